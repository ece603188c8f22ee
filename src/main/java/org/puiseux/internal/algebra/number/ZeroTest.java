package org.puiseux.internal.algebra.number;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.number.NumberExpression.PolynomialRoot;
import org.puiseux.internal.algebra.number.RootFractions.Quotient;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.work.Work;

/**
 * Decides by gcds whether an algebraic number is zero, if it is a rational function of one root u,
 * or of two roots u and v and linear in v. That covers a point that may be critical, a value that
 * may be zero, and a root that may lie on a line or a circle, where v is the conjugate of u.
 */
final class ZeroTest {
  private static final int STARTING_BITS = 176;

  /** Roots of unity of a higher common order would take too long a polynomial. */
  private static final BigInteger HIGHEST_ORDER = BigInteger.valueOf(1 << 14);

  enum Verdict {
    ZERO,
    NOT_ZERO,
    /** The number has none of the forms that are decided here. */
    OPEN
  }

  private ZeroTest() {}

  /**
   * The test for one number.
   *
   * @param height the number's height, which lists what it is made from
   */
  static Verdict of(AlgebraicNumber number, Height height, Work work) {
    List<PolynomialRoot> roots = new ArrayList<>(height.roots().keySet());
    Map<PolynomialRoot, AlgebraicNumber> twins = roots.size() > 2 ? twins(roots, work) : Map.of();
    roots.removeAll(twins.keySet());
    if (height.commonOrder().compareTo(HIGHEST_ORDER) > 0 || !height.squareRoots().isEmpty()) {
      return Verdict.OPEN;
    }
    RootsOfUnity unity = RootsOfUnity.of(height);
    if (unity.order() > 1 || roots.isEmpty()) {
      roots.add(unity.generator());
    }
    Set<NumberField> fields = new LinkedHashSet<>(height.fields());
    for (PolynomialRoot root : roots) {
      if (!root.polynomial().isRational()) {
        fields.add(root.polynomial().field());
      }
    }
    Optional<CommonField> field = roots.size() > 2 ? Optional.empty() : CommonField.of(fields);
    if (field.isEmpty()) {
      return Verdict.OPEN;
    }
    for (int i = 0; i < roots.size(); i++) {
      PolynomialRoot u = roots.get(i);
      PolynomialRoot v = roots.get(roots.size() - 1 - i);
      RootFractions fractions = new RootFractions(field.get(), u, unity, twins);
      List<ExactPolynomial> numerator = number.in(fractions, false).numerator();
      if (numerator.size() <= 2) {
        return isZero(numerator, u, v, fractions, work) ? Verdict.ZERO : Verdict.NOT_ZERO;
      }
    }
    return Verdict.OPEN;
  }

  /** The roots that equal an earlier one or its negative, as those on a line of symmetry do. */
  private static Map<PolynomialRoot, AlgebraicNumber> twins(List<PolynomialRoot> roots, Work work) {
    Map<PolynomialRoot, AlgebraicNumber> twins = new HashMap<>();
    List<AlgebraicNumber> earlier = new ArrayList<>();
    for (PolynomialRoot root : roots) {
      AlgebraicNumber number = AlgebraicNumber.of(root);
      Optional<AlgebraicNumber> twin =
          earlier.stream().filter(other -> number.minus(other).isZero(work)).findFirst();
      if (twin.isPresent()) {
        twins.put(root, twin.get());
      } else {
        earlier.addAll(List.of(number, number.negate()));
      }
    }
    return twins;
  }

  /**
   * Whether b(u) + a(u) v is zero. Unless a(u) is zero, that means v = w for w = -b(u) / a(u): w
   * must be a root of the polynomial of v, and then the same root.
   */
  private static boolean isZero(
      List<ExactPolynomial> linear,
      PolynomialRoot u,
      PolynomialRoot v,
      RootFractions fractions,
      Work work) {
    ExactPolynomial p = fractions.moved(u.polynomial());
    if (linear.size() == 1 || vanishes(linear.get(1), p, u)) {
      return vanishes(linear.get(0), p, u);
    }
    ExactPolynomial b = linear.get(0);
    ExactPolynomial a = linear.get(1);
    Quotient w = fractions.negative(new Quotient(List.of(b), List.of(a)));
    return vanishes(fractions.image(v.polynomial(), w).numerator().get(0), p, u)
        && isSameRoot(
            v, at -> at.divide(value(at, b, u::ball), value(at, a, u::ball)).negate(), work);
  }

  /** The root is one of gcd(f, p) or of its cofactor in p, and not of both. */
  private static boolean vanishes(ExactPolynomial f, ExactPolynomial p, PolynomialRoot root) {
    ExactPolynomial common = ExactPolynomials.gcd(f, p);
    if (common.degree() == 0 || common.degree() == p.degree()) {
      return common.degree() > 0;
    }
    ExactPolynomial cofactor = ExactPolynomials.divideExactly(p, common);
    return ExactPoints.factorAt(List.of(common, cofactor), root::ball).equals(common);
  }

  /**
   * For two roots of one polynomial q. If q' stays in a ball without zero on a disc, then so does
   * its mean over any segment there, and q takes no value twice on that disc.
   */
  private static boolean isSameRoot(PolynomialRoot root, RefinablePoint other, Work work) {
    ExactPolynomial slope = ExactPolynomials.derivative(root.polynomial());
    return Precision.raise(
        work,
        STARTING_BITS,
        arithmetic -> {
          ComplexBall z = root.ball(arithmetic);
          ComplexBall difference = arithmetic.subtract(z, other.ball(arithmetic));
          if (difference.excludesZero()) {
            return false;
          }
          if (!value(arithmetic, slope, unused -> z.widened(difference.upper())).excludesZero()) {
            throw new InsufficientPrecisionException("two roots are not told apart");
          }
          return true;
        });
  }

  private static ComplexBall value(Arithmetic arithmetic, ExactPolynomial p, RefinablePoint at) {
    BallPolynomial embedded = new ComplexEmbedding(arithmetic, p.field()).of(p);
    return arithmetic.evaluate(embedded, at.ball(arithmetic));
  }
}
