/** Certified integrals on a Riemann surface: quadrature, periods and Abel's map. */
@NullMarked
package org.puiseux.internal.integrals;

import org.jspecify.annotations.NullMarked;
