package org.puiseux.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.algebra.number.IntegralQuotients;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.work.Memo;
import org.puiseux.model.LimitExceededException;

/**
 * Finds the first term of the series of a node G exactly, from balls alone. It does the same for a
 * difference G - G', where G' has the conjugate coefficients, or t turned by a root of unity.
 *
 * <p>Two bounds end the search. An algebraic function other than zero has no more zeros than poles,
 * which bounds the order of its first term. And write it as U / L, where both are integral over
 * Z[s], with conjugates of size at most u and l on |s| = 1. If they lie in a field of degree D over
 * Q(s), the minimal polynomial of U has integer coefficients of size at most (2u)^D. The first
 * coefficient of U is a root of the polynomial of an edge of its Newton polygon, so Cauchy's bound
 * puts it between 1 / (2 (2u)^D) and 2 (2u)^D. The same holds for L. A smaller coefficient than
 * these allow, after terms that are all zero, is therefore zero too.
 */
final class FirstTerm {
  /** The most that the square of the terms, times the bits, may be. That takes some seconds. */
  private static final double EFFORT = 0x1p33;

  /** The highest precision that is spent on a proof that a term is zero. */
  private static final int MOST_BITS = 1 << 20;

  /** If that would not do, a digit of the term is still looked for up to this precision. */
  private static final int PATIENCE_BITS = 1 << 14;

  private final FormulaGerm germ;
  private final Subformula node;
  private final int low;
  private final boolean isDifference;
  private final Memo<Double> gap = new Memo<>(this::gap);

  /** The terms below this one are proved to be zero. */
  private int next;

  /** The binary logarithms of u and l. */
  private record Sizes(double upper, double lower) {
    Sizes plus(Sizes other) {
      return new Sizes(Math.max(upper + other.lower, other.upper + lower) + 1, lower + other.lower);
    }
  }

  /**
   * A search that can be run once.
   *
   * @param low the power of t at which the series to be searched begins
   * @param isDifference whether it is that of G - G'
   */
  FirstTerm(FormulaGerm germ, Subformula node, int low, boolean isDifference) {
    this.germ = germ;
    this.node = node;
    this.low = low;
    this.isDifference = isDifference;
  }

  /**
   * The position of the first coefficient that is not zero; empty if all are zero.
   *
   * @param series gives so many coefficients at a precision. Each is zero only if the true one is,
   *     and has at least half its size.
   * @throws LimitExceededException if the proof that all are zero is too long
   */
  OptionalInt of(BiFunction<Arithmetic, Integer, BallPolynomial> series) {
    return Precision.raise(germ.work(), FormulaGerm.STARTING_BITS, at -> search(at, series));
  }

  private OptionalInt search(
      Arithmetic arithmetic, BiFunction<Arithmetic, Integer, BallPolynomial> series) {
    double last = Double.POSITIVE_INFINITY;
    while (next <= last) {
      int count = (int) Math.min(2.0 * next + 1, last + 1);
      double inS = Math.ceil((double) count / germ.ramification());
      if (inS > germ.setting().mostTerms()
          || (count > 1 && count * inS * arithmetic.bits() > EFFORT)) {
        throw tooLong();
      }
      BallPolynomial terms = series.apply(arithmetic, count);
      for (; next < count; next++) {
        ComplexBall term = terms.get(next);
        if (term.excludesZero()) {
          return OptionalInt.of(next);
        }
        requireZero(term, arithmetic.bits());
      }
      last = lastPosition();
    }
    return OptionalInt.empty();
  }

  /** Proves that the next term is zero, or asks for more bits. */
  private void requireZero(ComplexBall term, int bits) {
    boolean isValue = !isDifference && low + next == 0;
    Magnitude least = isValue ? germ.setting().leastValues().get(node) : null;
    if (term.isZero() || (least != null && term.upper().isLessThan(least))) {
      return;
    }
    if (least == null && term.upper().exponent() + 1 < -gap.get()) {
      return;
    }
    if (least == null && gap.get() > MOST_BITS && bits > PATIENCE_BITS) {
      throw tooLong();
    }
    throw new InsufficientPrecisionException("a term of a formula is not told from zero");
  }

  private LimitExceededException tooLong() {
    return new LimitExceededException(
        "a part of the formula seems to vanish, or to be real, at or beside the point "
            + germ.line().start(germ.work())
            + ", but the proof is too long; simplify the formula");
  }

  /**
   * The last position at which a first term can be. On a surface of N sheets a function has at most
   * N h poles, where h is the degree for a polynomial, h adds up under sums and products, and an
   * n-th root divides it by n.
   */
  private double lastPosition() {
    if (germ.line().shape() == HalfLine.Shape.POINT) {
      return 0;
    }
    double[] height = new double[node.number() + 1];
    for (Subformula part : node.parts()) {
      double sum = part.operands().stream().mapToDouble(each -> height[each.number()]).sum();
      height[part.number()] =
          switch (part.kind()) {
            case POLYNOMIAL -> Math.max(0, part.polynomial().degree());
            case UNKNOWN -> (double) curve().degreeX() / curve().degreeY();
            default -> sum / part.index();
          };
    }
    double poles = sheets() * height[node.number()] * (isDifference ? 2 : 1);
    return Math.floor(1.001 * poles * germ.ramification()) - low;
  }

  private double sheets() {
    double sheets = node.conjugates() * (node.hasUnknown() ? curve().degreeY() : 1);
    return isDifference ? sheets * sheets : sheets;
  }

  /** A first coefficient is above 2^-gap, and so is its half. */
  private double gap() {
    AlgebraicNumber x = germ.line().origin().plus(germ.line().direction());
    Sizes[] sizes = new Sizes[node.number() + 1];
    for (Subformula part : node.parts()) {
      sizes[part.number()] = sizes(part, x, sizes);
    }
    Sizes own = sizes[node.number()];
    Sizes all = isDifference ? own.plus(own) : own;
    AlgebraicNumber numbers = x.plus(generator(node.field()));
    numbers = node.hasUnknown() ? numbers.plus(generator(curve().field())) : numbers;
    double degree =
        IntegralQuotients.degree(isDifference ? numbers.plus(numbers.conjugate()) : numbers);
    return 1.001 * degree * sheets() * (all.upper + all.lower + 2) + 3;
  }

  /**
   * The sizes of one node, from those of its operands.
   *
   * @param x the origin plus the direction, whose bounds hold for all of origin + direction s
   */
  private Sizes sizes(Subformula part, AlgebraicNumber x, Sizes[] known) {
    if (part.operands().isEmpty()) {
      double bits =
          part.hasUnknown() ? unknownBits() : IntegralQuotients.bits(x.under(part.polynomial()));
      return new Sizes(bits, bits);
    }
    Sizes a = known[part.left().number()];
    return switch (part.kind()) {
      case SUM -> a.plus(known[part.right().number()]);
      case PRODUCT -> {
        Sizes b = known[part.right().number()];
        yield new Sizes(a.upper + b.upper, a.lower + b.lower);
      }
      case INVERSE -> new Sizes(a.lower, a.upper);
      // An n-th root of U / L is one of U L^(n-1), over L.
      default -> new Sizes((a.upper + (part.index() - 1) * a.lower) / part.index(), a.lower);
    };
  }

  /**
   * The product of y and the leading coefficient is integral, and at most twice any coefficient.
   */
  private double unknownBits() {
    List<NumberFieldElement> all = new ArrayList<>();
    curve().coefficients().forEach(p -> all.addAll(p.coefficients()));
    return IntegralQuotients.bits(new ExactPolynomial(curve().field(), all)) + 1;
  }

  private BivariatePolynomial curve() {
    return germ.setting().unknown().orElseThrow().curve();
  }

  private static AlgebraicNumber generator(NumberField field) {
    return AlgebraicNumber.of(new ExactPoint(field, field.generator()));
  }
}
