/** Matrices of balls. */
@NullMarked
package org.puiseux.internal.ball.matrix;

import org.jspecify.annotations.NullMarked;
