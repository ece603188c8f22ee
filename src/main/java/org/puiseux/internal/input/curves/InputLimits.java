package org.puiseux.internal.input.curves;

/** The stated limits on the size of input. */
public final class InputLimits {
  /** The highest degree in y. */
  public static final int DEGREE_Y = 1_000;

  /** The highest degree in x. */
  public static final int DEGREE_X = 10_000;

  /** The most characters of one text, and of one line of a file. */
  public static final int CHARACTERS = 16 << 20;

  /** The deepest nesting of brackets, powers and roots. */
  public static final int NESTING = 5_000;

  /** The most digits of a numerator or a denominator. */
  public static final int NUMBER_DIGITS = 250_000;

  /** The most terms of an expanded polynomial. */
  public static final int TERMS = 2_000_000;

  /** The most digits in all the coefficients of an expanded product or power. */
  public static final int TOTAL_DIGITS = 100_000_000;

  /** The most operations on small coefficients that expanding one text may take. */
  public static final int STEPS = 300_000_000;

  /** The highest degree of a number field over Q. */
  public static final int FIELD_DEGREE = 64;

  /** The most rows of a matrix, and the most conjugates of a closed form. */
  public static final int MATRIX_SIZE = 500;

  /** The most unknowns of a system. */
  public static final int UNKNOWNS = 100;

  /** The most terms of an expanded right side of a system. */
  public static final int SYSTEM_TERMS = 5_000;

  private InputLimits() {}
}
