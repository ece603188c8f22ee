/** The exact basis of the holomorphic differentials of a curve. */
@NullMarked
package org.puiseux.internal.integrals.differentials;

import org.jspecify.annotations.NullMarked;
