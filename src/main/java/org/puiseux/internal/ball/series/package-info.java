/** Polynomials and truncated series of balls, and their fast products. */
@NullMarked
package org.puiseux.internal.ball.series;

import org.jspecify.annotations.NullMarked;
