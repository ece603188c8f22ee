/** Arithmetic modulo primes that fit a machine word, and the way back to integers. */
@NullMarked
package org.puiseux.internal.algebra.word;

import org.jspecify.annotations.NullMarked;
