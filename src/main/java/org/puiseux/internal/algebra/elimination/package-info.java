/** Resultants, determinants, gcds and linear systems, mostly from their images modulo primes. */
@NullMarked
package org.puiseux.internal.algebra.elimination;

import org.jspecify.annotations.NullMarked;
