/** Algebraic numbers as complex numbers: their balls, and exact tests of zero and of sign. */
@NullMarked
package org.puiseux.internal.algebra.number;

import org.jspecify.annotations.NullMarked;
