/** Exact fields, and polynomials over them. Only this package calls Rings. */
@NullMarked
package org.puiseux.internal.algebra;

import org.jspecify.annotations.NullMarked;
