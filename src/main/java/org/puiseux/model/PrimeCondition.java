package org.puiseux.model;

/** What a prime p must satisfy, so that the polygon trees modulo p are those over the field. */
public enum PrimeCondition {
  /** The prime exceeds the degree in y. */
  DEGREE,

  /** It divides no denominator of the curve, of the field or of the points asked for. */
  DENOMINATOR,

  /** It does not divide the discriminant of the minimal polynomial of the field's generator. */
  FIELD,

  /** At each point, the lowest term of Res_y(F, F_y) does not vanish modulo p. */
  DISCRIMINANT,

  /** At each point x0 with a pole, F(x0, y) keeps its degree modulo p. */
  POLES
}
