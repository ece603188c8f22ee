package org.puiseux.internal.work;

/** The stated limits on the size of a request. */
public final class Limits {
  /** The most digits that can be asked for. */
  public static final int DIGITS = 100_000;

  /** The highest order that can be asked for. */
  public static final int ORDER = 100_000;

  /** The default cap on the working precision, in digits. */
  public static final int DEFAULT_WORKING_DIGITS = 1_000_000;

  /** The highest cap on the working precision that can be set, in digits. */
  public static final int WORKING_DIGITS = 100_000_000;

  /** The most threads that can be asked for. */
  public static final int THREADS = 1024;

  /** The highest genus for periods and Abel's map. There the matrices hold three million balls. */
  public static final int PERIOD_GENUS = 1000;

  /** The highest genus for the exact differentials alone. */
  public static final int DIFFERENTIAL_GENUS = 100_000;

  /** The most that the factors of a divisor may add up to, without their signs. */
  public static final int DIVISOR_SIZE = 1000;

  /** The highest degree over Q to which a divisor may extend the field of its curve. */
  public static final int DIVISOR_FIELD = 32;

  /** The highest degree over Q of the field that the x of a place adds to that of the divisor. */
  public static final int PLACE_FIELD = 256;

  /** The most unknown coefficients that the functions of a Riemann-Roch space may have. */
  public static final int FUNCTION_UNKNOWNS = 5000;

  /** The most that the sheets times the finite critical points may be in a report. */
  public static final int REPORT_SIZE = 200_000;

  /** The most terms that the resultant may have when a curve is checked against those limits. */
  public static final int RESULTANT_TERMS = 100_000;

  /** Polygon trees are as deep as the contact of two branches, and recursion follows them. */
  public static final long STACK_BYTES = 512L << 20;

  private static final double BITS_PER_DIGIT = Math.log(10) / Math.log(2);

  private Limits() {}

  /** The bits that hold this many decimal digits. */
  public static int bits(int digits) {
    return (int) Math.ceil(digits * BITS_PER_DIGIT);
  }

  /** The decimal digits that this many bits hold. */
  public static int digits(int bits) {
    return (int) (bits / BITS_PER_DIGIT);
  }
}
