/** The functions and differentials on a curve that have given poles: Riemann-Roch spaces. */
@NullMarked
package org.puiseux.internal.functions;

import org.jspecify.annotations.NullMarked;
