/** Euclid's algorithm on long integers. It comes before the public fractions, which it reduces. */
@NullMarked
package org.puiseux.internal.euclid;

import org.jspecify.annotations.NullMarked;
