package org.puiseux.model;

/** Which implementation of ball arithmetic runs the numeric stage. Both prove their results. */
public enum ArithmeticKind {
  /** The tuned binary kernel. */
  AUTO,
  /** The slower reference arithmetic on apfloat. */
  APFLOAT
}
