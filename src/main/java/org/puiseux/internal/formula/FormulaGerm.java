package org.puiseux.internal.formula;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.euclid.Euclid;
import org.puiseux.internal.formula.HalfLine.Shape;
import org.puiseux.internal.formula.Lead.Cut;
import org.puiseux.internal.formula.Lead.Phase;
import org.puiseux.internal.work.Work;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Rational;

/**
 * The sheet that a formula is at the start of a {@link HalfLine}, as a Laurent series in t, where
 * t^e = s and t &gt; 0. This is the one place where the value of a root is chosen.
 *
 * <p>The nodes are settled from the leaves up. The first term of a radicand gives its root the
 * first term. If that term is negative, the side of the cut is the sign of the first term of the
 * radicand's imaginary part. {@link FirstTerm} finds first terms exactly, or proves that there is
 * none.
 */
final class FormulaGerm {
  /** Decisions start at this precision. */
  static final int STARTING_BITS = 128;

  /**
   * The leading coefficient of a radicand is taken to so many bits before its half-plane is named.
   */
  private static final int SHARP_BITS = 20;

  private final Subformula formula;
  private final List<Subformula> parts;
  private final HalfLine line;
  private final GermSetting setting;
  private final Work work;
  private final Lead[] leads;
  private final Map<Integer, GermSeries> series = new HashMap<>();
  private int ramification = 1;

  /** Says that a denominator is zero at the point, or all along the start of the half-line. */
  static final class ZeroDivisor extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ZeroDivisor() {
      super(null, null, false, false);
    }
  }

  /**
   * Settles every node.
   *
   * @throws ZeroDivisor if a denominator vanishes
   * @throws InvalidInputException if the argument of abs is not real
   */
  FormulaGerm(Subformula formula, HalfLine line, GermSetting setting, Work work) {
    this.formula = formula;
    this.parts = formula.parts();
    this.line = line;
    this.setting = setting;
    this.work = work;
    leads = new Lead[formula.number() + 1];
    Arrays.fill(leads, Lead.ZERO);
    for (Subformula part : parts) {
      Work.checkpoint();
      leads[part.number()] = settled(part);
    }
  }

  /** The germ of a formula in x alone. A denominator that vanishes is refused. */
  static FormulaGerm of(Subformula formula, HalfLine line, GermSetting setting, Work work) {
    try {
      return new FormulaGerm(formula, line, setting, work);
    } catch (ZeroDivisor zero) {
      throw new InvalidInputException(
          "division by zero: a denominator vanishes on a whole interval beside the point "
              + line.start(work));
    }
  }

  Subformula formula() {
    return formula;
  }

  List<Subformula> parts() {
    return parts;
  }

  HalfLine line() {
    return line;
  }

  GermSetting setting() {
    return setting;
  }

  Work work() {
    return work;
  }

  /** The e of t^e = s. It serves all nodes, so the formula itself may need a smaller one. */
  int ramification() {
    return ramification;
  }

  Lead lead(Subformula part) {
    return leads[part.number()];
  }

  /** The series of the settled nodes at one precision. They are kept, so one thread must ask. */
  GermSeries series(Arithmetic arithmetic) {
    return series.computeIfAbsent(arithmetic.bits(), bits -> new GermSeries(this, arithmetic));
  }

  private Lead settled(Subformula part) {
    return switch (part.kind()) {
      case POLYNOMIAL -> leaf(part);
      case UNKNOWN -> searched(part, 0, Phase.UNKNOWN);
      case SUM -> sum(part, lead(part.left()), lead(part.right()));
      case PRODUCT -> product(lead(part.left()), lead(part.right()));
      case INVERSE -> inverse(lead(part.left()));
      case ROOT, REAL_ROOT, ABS -> root(part);
    };
  }

  private Lead leaf(Subformula leaf) {
    ExactPolynomial p = leaf.polynomial();
    if (p.isZero()) {
      return Lead.ZERO;
    }
    Phase phase =
        (line.isReal() || p.degree() == 0) && setting.leaves().isReal(leaf, work)
            ? Phase.REAL
            : Phase.UNKNOWN;
    if (line.shape() == Shape.FROM_INFINITY) {
      return new Lead(-p.degree(), phase).inflated(ramification);
    }
    int multiplicity = 0;
    if (!Precision.raise(work, STARTING_BITS, at -> value(at, leaf)).excludesZero()) {
      for (; line.origin().under(p).isZero(work); p = ExactPolynomials.derivative(p)) {
        multiplicity++;
      }
    }
    return multiplicity > 0 && line.shape() == Shape.POINT
        ? Lead.ZERO
        : new Lead(multiplicity, phase).inflated(ramification);
  }

  private ComplexBall value(Arithmetic arithmetic, Subformula leaf) {
    return arithmetic.evaluate(setting.leaves().of(arithmetic, leaf), series(arithmetic).origin());
  }

  private Lead sum(Subformula sum, Lead a, Lead b) {
    int low = Math.min(a.order(), b.order());
    if (a.isZero() || b.isZero()) {
      return new Lead(low, (a.isZero() ? b : a).phase());
    }
    Phase phase = a.phase().plus(b.phase());
    return a.order() == b.order() ? searched(sum, low, phase) : new Lead(low, phase);
  }

  /** The lead of a node that has no term below t^low, but may lack that one too. */
  private Lead searched(Subformula part, int low, Phase phase) {
    OptionalInt first =
        new FirstTerm(this, part, low, false).of((at, count) -> series(at).from(part, low, count));
    return first.isPresent() ? new Lead(low + first.getAsInt(), phase) : Lead.ZERO;
  }

  private static Lead product(Lead a, Lead b) {
    return a.isZero() || b.isZero()
        ? Lead.ZERO
        : new Lead(Lead.checked(a.order() + b.order()), a.phase().times(b.phase()));
  }

  private static Lead inverse(Lead a) {
    if (a.isZero()) {
      throw new ZeroDivisor();
    }
    return new Lead(-a.order(), a.phase().inverse());
  }

  private Lead root(Subformula root) {
    Subformula radicand = root.left();
    if (lead(radicand).isZero()) {
      return Lead.ZERO;
    }
    int n = root.index();
    ramify(n / (int) Euclid.gcd(n, Math.abs(lead(radicand).order())));
    boolean isAbs = root.kind() == Subformula.Kind.ABS;
    boolean isLeft = beginsOnTheLeft(radicand);
    boolean isReal = lead(radicand).phase().isReal();
    Cut cut = new Cut(isLeft, 0, 0);
    if (!isReal && (isLeft || isAbs)) {
      cut = side(radicand, isLeft);
      isReal = cut.side() == 0;
    }
    if (isAbs && !isReal) {
      throw new InvalidInputException(
          "abs needs a real argument, but has another one "
              + (line.shape() == Shape.POINT ? "at" : "beside")
              + " the point "
              + line.start(work));
    }
    Phase phase = setting.twists().containsKey(root) ? Phase.UNKNOWN : phase(root, isReal, isLeft);
    return new Lead(lead(radicand).order() / n, phase, cut);
  }

  /** The phase of a root, from the argument of its radicand's first term, if that is known. */
  private Phase phase(Subformula root, boolean isReal, boolean isLeft) {
    Rational n = Rational.of(root.index());
    if (isReal) {
      boolean turns = isLeft && root.kind() == Subformula.Kind.ROOT;
      return turns ? Phase.of(Rational.ONE.divide(n)) : Phase.REAL;
    }
    return lead(root.left())
        .phase()
        .angle()
        .map(angle -> side(root.left(), isLeft).side() > 0 ? angle : angle.subtract(Rational.ONE))
        .map(argument -> Phase.of(argument.divide(n)))
        .orElse(Phase.UNKNOWN);
  }

  /** Replaces t by t^factor. */
  private void ramify(int factor) {
    if (factor > 1) {
      ramification = Lead.checked((long) ramification * factor);
      Arrays.setAll(leads, k -> leads[k].inflated(factor));
      series.clear();
    }
  }

  /** Either answer serves beside the imaginary axis, so the midpoint of a narrow ball decides. */
  private boolean beginsOnTheLeft(Subformula radicand) {
    return Precision.raise(
        work,
        STARTING_BITS,
        at -> {
          ComplexBall first = series(at).unit(radicand, 1).get(0);
          Precision.require(first.radius(), first.lower().scaled(-SHARP_BITS));
          return first.dyadic().re().signum() < 0;
        });
  }

  private Cut side(Subformula radicand, boolean isLeft) {
    BiFunction<Arithmetic, Integer, BallPolynomial> imaginary =
        (at, count) -> {
          BallPolynomial unit = series(at).unit(radicand, count);
          return unit.plus(at, unit.conjugate().negate());
        };
    OptionalInt first = new FirstTerm(this, radicand, lead(radicand).order(), true).of(imaginary);
    if (first.isEmpty()) {
      return new Cut(isLeft, 0, 0);
    }
    int term = first.getAsInt();
    return Precision.raise(
        work,
        STARTING_BITS,
        at -> {
          ComplexBall z = imaginary.apply(at, term + 1).get(term);
          Precision.require(z.radius(), z.lower());
          return new Cut(isLeft, z.dyadic().im().signum(), term);
        });
  }
}
