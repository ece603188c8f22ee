/** The series at one point as a function: sums, tails and labels. */
@NullMarked
package org.puiseux.internal.local;

import org.jspecify.annotations.NullMarked;
