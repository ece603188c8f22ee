/** Good primes, and the polygon trees of a curve from its reduction. */
@NullMarked
package org.puiseux.internal.series.modular;

import org.jspecify.annotations.NullMarked;
