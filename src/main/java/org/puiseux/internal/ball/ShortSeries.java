package org.puiseux.internal.ball;

import java.util.List;
import java.util.stream.IntStream;
import org.puiseux.internal.work.Work;

/**
 * A polynomial in Y whose coefficients are short series, ready for Horner's rule at many series. Up
 * to {@link WordBall#MAX_BITS} the work is done on machine words, several times faster than with
 * balls of big integers; results are then never exact. It can be shared between threads.
 */
public final class ShortSeries {
  private static final WordBall ONE = new WordBall(ComplexBall.ONE);

  private final Arithmetic arithmetic;
  private final List<Polynomial> coefficients;

  /** The same coefficients; empty where words do not serve. */
  private final List<WordBall[]> words;

  /** Takes the coefficients of the powers of Y. */
  public ShortSeries(Arithmetic arithmetic, List<Polynomial> coefficients) {
    this.arithmetic = arithmetic;
    this.coefficients = coefficients;
    words =
        fitsWords(arithmetic) ? coefficients.stream().map(ShortSeries::words).toList() : List.of();
  }

  /** With constant coefficients: its value at x + X is a Taylor shift. */
  public static ShortSeries of(Arithmetic arithmetic, Polynomial p) {
    return new ShortSeries(
        arithmetic, IntStream.range(0, p.size()).mapToObj(k -> Polynomial.of(p.get(k))).toList());
  }

  /** The value at a series, modulo X^length. */
  public Polynomial at(Polynomial y, int length) {
    if (!words.isEmpty()) {
      return onWords(words(y), length);
    }
    Polynomial value = Polynomial.ZERO;
    for (int k = coefficients.size() - 1; k >= 0; k--) {
      value =
          arithmetic
              .multiply(value, y, 0, length)
              .plus(arithmetic, coefficients.get(k).slice(0, length));
    }
    return value;
  }

  private Polynomial onWords(WordBall[] y, int length) {
    WordBall[] value = zeros(arithmetic, length);
    WordBall[] factors = new WordBall[2 * y.length + 2];
    WordBall spare = new WordBall(arithmetic.bits());
    int size = 0;
    for (int k = words.size() - 1; k >= 0; k--) {
      Work.checkpoint();
      WordBall[] term = words.get(k);
      size = Math.min(length, Math.max(size + y.length - 1, Math.max(size, term.length)));
      for (int m = size - 1; m >= 0; m--) {
        int count = m < term.length ? add(factors, 0, term[m], ONE) : 0;
        for (int l = Math.min(m, y.length - 1); l >= 0; l--) {
          count = add(factors, count, value[m - l], y[l]);
        }
        spare.setDot(factors, count, arithmetic.bits());
        WordBall old = value[m];
        value[m] = spare;
        spare = old;
      }
    }
    return Polynomial.of(size, m -> value[m].toBall());
  }

  /**
   * The quotient of two series modulo X^length.
   *
   * @throws InsufficientPrecisionException if the divisor's constant term may be zero
   */
  public static Polynomial quotient(Arithmetic arithmetic, Polynomial a, Polynomial b, int length) {
    if (!fitsWords(arithmetic)) {
      return arithmetic.multiply(a, b.inverse(arithmetic, length), 0, length);
    }
    WordBall inverse = new WordBall(arithmetic.inverse(b.get(0)));
    WordBall[] dividend = words(a.slice(0, length));
    WordBall[] negated = words(b.slice(0, length).negate());
    WordBall[] quotient = zeros(arithmetic, length);
    WordBall[] factors = new WordBall[2 * length + 2];
    WordBall rest = new WordBall(arithmetic.bits());
    for (int m = 0; m < length; m++) {
      int count = m < dividend.length ? add(factors, 0, dividend[m], ONE) : 0;
      for (int l = Math.min(m, negated.length - 1); l > 0; l--) {
        count = add(factors, count, quotient[m - l], negated[l]);
      }
      rest.setDot(factors, count, arithmetic.bits());
      quotient[m].setDot(factors, add(factors, 0, rest, inverse), arithmetic.bits());
    }
    return Polynomial.of(length, m -> quotient[m].toBall());
  }

  /** Appends a product that is not zero to some factors, and gives the new count. */
  private static int add(WordBall[] factors, int count, WordBall a, WordBall b) {
    if (a.isZero() || b.isZero()) {
      return count;
    }
    factors[2 * count] = a;
    factors[2 * count + 1] = b;
    return count + 1;
  }

  private static boolean fitsWords(Arithmetic arithmetic) {
    return arithmetic instanceof BinaryArithmetic && arithmetic.bits() <= WordBall.MAX_BITS;
  }

  private static WordBall[] words(Polynomial series) {
    WordBall[] words = new WordBall[series.size()];
    for (int m = 0; m < words.length; m++) {
      words[m] = new WordBall(series.get(m));
    }
    return words;
  }

  private static WordBall[] zeros(Arithmetic arithmetic, int length) {
    WordBall[] zeros = new WordBall[length];
    for (int m = 0; m < length; m++) {
      zeros[m] = new WordBall(arithmetic.bits());
    }
    return zeros;
  }
}
