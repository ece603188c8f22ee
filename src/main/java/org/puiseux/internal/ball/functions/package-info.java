/** Roots, elementary functions and Gamma, in balls. */
@NullMarked
package org.puiseux.internal.ball.functions;

import org.jspecify.annotations.NullMarked;
