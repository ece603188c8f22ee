package org.puiseux.internal.experiment;

/**
 * What is held fixed in one run.
 *
 * @param precision the working precision, in digits
 * @param decade for values, x - x0 is 10^-decade of the radius of convergence; 0 for series
 */
public record Setting(Method method, int precision, int decade) {
  /** The nearest number of bits, so that 16 digits are the 53 bits of a double. */
  static int bits(int precision) {
    return (int) Math.round(precision / Reference.DIGITS_PER_BIT);
  }
}
