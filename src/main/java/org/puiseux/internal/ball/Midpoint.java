package org.puiseux.internal.ball;

/** The exact centre of a ball, in the form of one arithmetic. None of its methods rounds it. */
sealed interface Midpoint permits Limbs, Dyadic, ApfloatMidpoint {
  Dyadic dyadic();

  Midpoint negate();

  Midpoint conjugate();

  Midpoint realPart();

  /** The number times 2^shift. */
  Midpoint scaled(long shift);

  /** Within 2^-52 of the number, relative to its size. */
  WideComplex approximation();

  boolean isZero();
}
