/** Roots of polynomials with balls for coefficients. Guessing and proving are kept apart. */
@NullMarked
package org.puiseux.internal.roots;

import org.jspecify.annotations.NullMarked;
