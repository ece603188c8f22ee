/** Threads, interruption, notes and limits of one computation. */
@NullMarked
package org.puiseux.internal.work;

import org.jspecify.annotations.NullMarked;
