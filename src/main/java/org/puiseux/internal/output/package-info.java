/** Output formats. Nothing here computes: it only writes results down. */
@NullMarked
package org.puiseux.internal.output;

import org.jspecify.annotations.NullMarked;
