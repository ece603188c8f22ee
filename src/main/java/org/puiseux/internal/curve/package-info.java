/** The exact curve, its resultant and its critical locus. */
@NullMarked
package org.puiseux.internal.curve;

import org.jspecify.annotations.NullMarked;
