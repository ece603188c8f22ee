/** Decides whether a divisor has finite order in the Jacobian. */
@NullMarked
package org.puiseux.internal.integrals.torsion;

import org.jspecify.annotations.NullMarked;
