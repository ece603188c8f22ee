package org.puiseux.internal.algebra.elimination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.Division;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.Gcd;
import org.puiseux.internal.algebra.field.MonogenicRing;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.word.WordField;
import org.puiseux.internal.algebra.word.WordPolynomials;

/**
 * The gcd of two polynomials in x and y over a number field, by Brown's algorithm. A polynomial is
 * the list of its coefficients of the powers of y.
 *
 * <p>Modulo each prime, gcds in y at many values of x are interpolated. As in {@link ModularGcd},
 * none has too low a degree, so a common divisor of their degree is the gcd, up to its content.
 */
public final class BivariateGcd {
  private final MonogenicRing integers;
  private final IntegralTerms first;
  private final IntegralTerms second;

  /** A multiple of the gcd's leading coefficient, which every image is made to have. */
  private final IntegralTerms leading;

  /** The gcd with that leading coefficient has a lower degree in x than this. */
  private final int stride;

  private BivariateGcd(List<ExactPolynomial> f, List<ExactPolynomial> g) {
    ExactPolynomial common = ExactPolynomials.gcd(f.get(f.size() - 1), g.get(g.size() - 1));
    integers = new MonogenicRing(common.field());
    first = IntegralTerms.of(f, integers);
    second = IntegralTerms.of(g, integers);
    leading = IntegralTerms.of(List.of(ExactPolynomials.monic(common)), integers);
    stride = Math.min(degreeX(f), degreeX(g)) + 1;
  }

  /**
   * The gcd of two polynomials f and g that are not zero. The gcd has the leading coefficient 1 or,
   * over Q, coprime integer coefficients.
   */
  public static Gcd<List<ExactPolynomial>> of(List<ExactPolynomial> f, List<ExactPolynomial> g) {
    List<ExactPolynomial> both = new ArrayList<>(f);
    both.addAll(g);
    ExactPolynomial content = content(both);
    BivariateGcd gcd = new BivariateGcd(f, g);
    return ModularLift.until(
        gcd.integers,
        gcd::image,
        guess -> {
          List<ExactPolynomial> common = normalised(unpacked(guess, gcd.stride), content);
          if (common.size() == 1) {
            return new Gcd<>(common, divided(f, common.get(0)), divided(g, common.get(0)));
          }
          List<ExactPolynomial> left = quotient(f, common);
          List<ExactPolynomial> right = left == null ? null : quotient(g, common);
          return left == null || right == null ? null : new Gcd<>(common, left, right);
        });
  }

  /** The primitive gcd of some polynomials in x, of which the last is not zero. */
  public static ExactPolynomial content(List<ExactPolynomial> f) {
    // Starting from the lowest degree, most curves need no gcd at all.
    ExactPolynomial content = f.get(f.size() - 1);
    for (ExactPolynomial row : f) {
      content = !row.isZero() && row.degree() < content.degree() ? row : content;
    }
    for (ExactPolynomial row : f) {
      content = ExactPolynomials.gcd(content, row);
    }
    return content;
  }

  /** The quotient by a polynomial in x that is known to divide. */
  public static List<ExactPolynomial> divided(List<ExactPolynomial> f, ExactPolynomial divisor) {
    return f.stream().map(row -> ExactPolynomials.divideExactly(row, divisor)).toList();
  }

  public static int degreeX(List<ExactPolynomial> f) {
    int degree = 0;
    for (ExactPolynomial row : f) {
      degree = Math.max(degree, row.degree());
    }
    return degree;
  }

  /** Newton's interpolation, in each coordinate of each coefficient, until a value adds nothing. */
  private long @Nullable [] image(WordPolynomials ring) {
    WordField field = ring.field();
    long[] modulus = field.of(integers.modulus());
    LongFunction<long[]> f = first.byValueOfX(ring);
    LongFunction<long[]> g = second.byValueOfX(ring);
    LongFunction<long[]> lead = leading.byValueOfX(ring);
    Random points = new Random(field.prime());
    long[][] interpolants = {};
    long[] vanishing = {1};
    for (boolean changed = true; changed && vanishing.length <= stride; ) {
      long x = field.of(points.nextLong());
      long[] gcd = ModularGcd.image(ring, modulus, f.apply(x), g.apply(x));
      long weight = ring.evaluate(vanishing, x);
      if (gcd == null
          || weight == 0
          || (vanishing.length > 1 && gcd.length != interpolants.length)) {
        return null;
      }
      if (gcd.length == integers.degree()) {
        return Arrays.copyOf(gcd, stride * gcd.length);
      }
      interpolants = vanishing.length > 1 ? interpolants : new long[gcd.length][0];
      changed =
          interpolate(
              ring,
              interpolants,
              scaled(ring, modulus, gcd, lead.apply(x)),
              x,
              ring.scale(vanishing, field.inverse(weight)));
      vanishing = ring.multiply(new long[] {field.negate(x), 1}, vanishing);
    }
    int w = integers.degree();
    long[] image = new long[interpolants.length * stride];
    for (int k = 0; k < interpolants.length; k++) {
      for (int j = 0; j < interpolants[k].length; j++) {
        image[(k / w * stride + j) * w + k % w] = interpolants[k][j];
      }
    }
    return image;
  }

  /**
   * Adds multiples of a polynomial that is 1 at x and 0 at the earlier points; false if none is
   * needed.
   */
  private static boolean interpolate(
      WordPolynomials ring, long[][] interpolants, long[] values, long x, long[] step) {
    boolean changed = false;
    for (int k = 0; k < values.length; k++) {
      long defect = ring.field().subtract(values[k], ring.evaluate(interpolants[k], x));
      if (defect != 0) {
        interpolants[k] = ring.addMultiple(interpolants[k], defect, step);
        changed = true;
      }
    }
    return changed;
  }

  private static long[] scaled(WordPolynomials ring, long[] modulus, long[] flat, long[] factor) {
    long[] scaled = new long[flat.length];
    for (int k = 0; k < flat.length; k += factor.length) {
      long[] element = Arrays.copyOfRange(flat, k, k + factor.length);
      long[] product = ring.remainder(ring.multiply(element, factor), modulus);
      System.arraycopy(product, 0, scaled, k, product.length);
    }
    return scaled;
  }

  /** Gives a polynomial the content that the gcd has, and its normal form. */
  public static List<ExactPolynomial> normalised(
      List<ExactPolynomial> guess, ExactPolynomial content) {
    List<ExactPolynomial> rows =
        divided(guess, content(guess)).stream()
            .map(row -> ExactPolynomials.multiply(row, content))
            .toList();
    int stride = degreeX(rows) + 1;
    ExactPolynomial monic = ExactPolynomials.monic(packed(rows, stride));
    return unpacked(
        content.field().degree() == 1 ? ExactPolynomials.primitive(monic) : monic, stride);
  }

  /** The quotient by Kronecker's substitution; null if there is a remainder. */
  public static @Nullable List<ExactPolynomial> quotient(
      List<ExactPolynomial> f, List<ExactPolynomial> divisor) {
    int stride = degreeX(f) + 1;
    if (degreeX(divisor) >= stride) {
      return null;
    }
    Division<ExactPolynomial> division =
        ExactPolynomials.divide(packed(f, stride), packed(divisor, stride));
    List<ExactPolynomial> quotient = unpacked(division.quotient(), stride);
    return division.remainder().isZero() && degreeX(quotient) + degreeX(divisor) < stride
        ? quotient
        : null;
  }

  /** The polynomial f(x, x^stride). */
  public static ExactPolynomial packed(List<ExactPolynomial> f, int stride) {
    List<NumberFieldElement> terms = new ArrayList<>();
    for (ExactPolynomial row : f) {
      terms.addAll(row.coefficients());
      terms.addAll(Collections.nCopies(stride - 1 - row.degree(), NumberFieldElement.ZERO));
    }
    return new ExactPolynomial(f.get(0).field(), terms);
  }

  /** The inverse of {@link #packed}. */
  public static List<ExactPolynomial> unpacked(ExactPolynomial packed, int stride) {
    List<ExactPolynomial> rows = new ArrayList<>();
    for (int k = 0; k <= packed.degree(); k += stride) {
      int end = Math.min(k + stride, packed.degree() + 1);
      rows.add(new ExactPolynomial(packed.field(), packed.coefficients().subList(k, end)));
    }
    return rows;
  }
}
