package org.puiseux.internal.formula;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Dyadic;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.formula.HalfLine.Shape;
import org.puiseux.internal.work.Work;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Rational;

/**
 * Cuts a segment or a ray x = start + direction s into {@link Stretch}es, and gaps between them.
 *
 * <p>The germs at the ends cover a part of it. Each gap that is left gets a point, whose two germs
 * cover more. That point is a zero of a radicand or a denominator if one is known in the gap, and
 * else a simple fraction. Those zeros are found exactly, but only once they are in the way. So the
 * gaps that remain are those in which a radicand crosses or touches its cut. They shrink as far as
 * the precision asks, and the formula is bounded on them.
 */
public final class Partition {
  /** Zeros are sought once a gap is shorter than 2^-SHORT_BITS, and later for more conjugates. */
  private static final int SHORT_BITS = 8;

  /** For a node with so many conjugates the gap must have no bound. With more, none are sought. */
  private static final int MOST_CONJUGATES = 128;

  /** A gap without a bound may be given up once it is so many bits shorter than asked for. */
  private static final int HOPELESS_BITS = 64;

  /** A stretch ends within 2^-END_BITS of its germ's reach, relative to that. */
  private static final int END_BITS = 44;

  private final Subformula formula;
  private final LeafBalls leaves = new LeafBalls();
  private final HalfLine line;
  private final Work work;
  private final List<Stretch> stretches = new ArrayList<>();
  private final Deque<Span> gaps = new ArrayDeque<>();
  private final List<Stop> zeros = new ArrayList<>();
  private final Set<Subformula> searched = new HashSet<>();

  /** The radicands and denominators that have limited a disc since the last gap was split. */
  private final List<Subformula> obstacles = new ArrayList<>();

  /**
   * A point of the line, and its parameter s.
   *
   * @param leastValues as in {@link GermSetting}
   */
  private record Stop(
      AlgebraicNumber x, AlgebraicNumber s, Map<Subformula, Magnitude> leastValues) {}

  /** An open interval of s. */
  private record Span(Rational low, Rational high) {
    Rational width() {
      return high.subtract(low);
    }

    /** About how many halvings take 1, or the larger s of a ray, to the width. */
    long depth() {
      return Math.max(0, log2(high)) - log2(width());
    }
  }

  /**
   * Covers the ends.
   *
   * @param end the point at s = 1; empty for a ray
   * @throws InvalidInputException if the integral diverges there
   */
  Partition(Subformula formula, HalfLine line, Optional<AlgebraicNumber> end, Work work) {
    this.formula = formula;
    this.line = line;
    this.work = work;
    for (Subformula part : formula.parts()) {
      if (part.needsNonZeroOperand() && part.left().kind() == Subformula.Kind.POLYNOMIAL) {
        search(part.left());
      }
    }
    Rational low = cover(line, end(0), 1, Rational.ONE);
    if (end.isEmpty()) {
      Rational far = cover(line.farEnd(), end(0), 1, Rational.ONE.divide(low));
      leave(low, Rational.ONE.divide(far));
    } else if (low.compareTo(Rational.ONE) < 0) {
      leave(low, cover(line.from(end.get()).reversed(), end(1), -1, low));
    }
  }

  /** The derivative of x by s. */
  public AlgebraicNumber direction() {
    return line.direction();
  }

  /** The stretches so far. Those on which the formula is zero are left out. */
  public List<Stretch> stretches() {
    return List.copyOf(stretches);
  }

  /**
   * Adds stretches until every gap is narrower than 2^-bits.
   *
   * @return a bound on the integral of the formula in s over all the gaps
   * @throws InvalidInputException if the integral diverges, or the formula has no value
   */
  public Magnitude refine(Arithmetic arithmetic, int bits) {
    List<Span> narrow = new ArrayList<>();
    Magnitude error = Magnitude.ZERO;
    while (!gaps.isEmpty()) {
      Work.checkpoint();
      Span gap = gaps.pop();
      Optional<Magnitude> bound = gap.depth() > bits ? bound(arithmetic, gap) : Optional.empty();
      if (bound.isPresent()) {
        narrow.add(gap);
        error = error.plus(bound.get());
      } else {
        split(gap, bits);
      }
    }
    gaps.addAll(narrow);
    return error;
  }

  private Optional<Magnitude> bound(Arithmetic arithmetic, Span gap) {
    Arithmetic at =
        arithmetic.withBits(AlgebraicNumber.rung((int) gap.depth() + FormulaGerm.STARTING_BITS));
    try {
      Magnitude width = at.of(gap.width()).upper();
      ComplexBall s = at.of(gap.low).widened(width);
      ComplexBall x = at.multiplyAdd(line.direction().ball(at), s, line.origin().ball(at));
      return IntervalBound.of(formula, leaves, at, x).map(width::times);
    } catch (InsufficientPrecisionException unknown) {
      return Optional.empty();
    }
  }

  /** Covers a part of a gap, and keeps what is left of it. */
  private void split(Span gap, int bits) {
    Stop stop = zeros.stream().filter(zero -> isInside(zero, gap)).findFirst().orElse(middle(gap));
    HalfLine forward = line.from(stop.x);
    obstacles.clear();
    leave(cover(forward, stop, 1, gap.high), gap.high);
    leave(gap.low, cover(forward.reversed(), stop, -1, gap.low));
    if (gap.depth() < SHORT_BITS) {
      return;
    }
    List<Subformula> suspects = suspects();
    double most =
        gap.depth() > bits
            ? MOST_CONJUGATES
            : Math.min(MOST_CONJUGATES - 1, Math.scalb(1.0, (int) gap.depth() / 2));
    Optional<Subformula> next =
        suspects.stream().filter(node -> ZeroCandidates.conjugates(node) <= most).findFirst();
    next.ifPresent(this::search);
    // An obstacle whose zeros are all known is passed in the end, however close they are.
    if (gap.depth() > bits + HOPELESS_BITS && next.isEmpty() && !suspects.isEmpty()) {
      throw undecided(
          forward, "a denominator may vanish, but has too many roots for that to be decided");
    }
    if (gap.depth() > 4L * (bits + HOPELESS_BITS) && obstacles.isEmpty()) {
      throw undecided(
          forward, "several radicands meet their cuts, and a denominator is not bounded");
    }
  }

  private LimitExceededException undecided(HalfLine here, String cause) {
    return new LimitExceededException(
        "beside the point "
            + here.start(work)
            + " "
            + cause
            + "; make the exact point a vertex of the path, or simplify the formula");
  }

  /**
   * The obstacles and their radicands and denominators whose zeros are unknown, inner ones first.
   */
  private List<Subformula> suspects() {
    List<Subformula> suspects = new ArrayList<>();
    for (Subformula obstacle : obstacles) {
      obstacle.parts().stream()
          .filter(Subformula::needsNonZeroOperand)
          .forEach(part -> suspects.add(part.left()));
      suspects.add(obstacle);
    }
    suspects.removeAll(searched);
    return suspects;
  }

  private void leave(Rational low, Rational high) {
    if (low.compareTo(high) < 0) {
      gaps.push(new Span(low, high));
    }
  }

  private Stop end(int s) {
    return at(Rational.of(s));
  }

  private Stop at(Rational position) {
    AlgebraicNumber s = AlgebraicNumber.of(position);
    return new Stop(line.origin().plus(line.direction().times(s)), s, Map.of());
  }

  private boolean isInside(Stop stop, Span gap) {
    return stop.s.minus(AlgebraicNumber.of(gap.low)).realSign(work) > 0
        && stop.s.minus(AlgebraicNumber.of(gap.high)).realSign(work) < 0;
  }

  /** The simplest fraction in the middle half, which soon hits a special point that is rational. */
  private Stop middle(Span gap) {
    Rational quarter = gap.width().divide(Rational.of(4));
    return at(simplest(gap.low.add(quarter), gap.high.subtract(quarter)));
  }

  /** A fraction with the least denominator between two positive ones, by continued fractions. */
  private static Rational simplest(Rational low, Rational high) {
    Rational above = Rational.of(low.ceiling());
    if (above.compareTo(high) <= 0) {
      return above;
    }
    Rational whole = above.subtract(Rational.ONE);
    Rational rest =
        simplest(
            Rational.ONE.divide(high.subtract(whole)), Rational.ONE.divide(low.subtract(whole)));
    return whole.add(Rational.ONE.divide(rest));
  }

  /**
   * Adds the stretch at the start of a half-line, and gives the parameter at which it ends.
   *
   * @param start gives the parameter of the start
   * @param sign that of the way in which the parameter moves along the half-line
   * @param limit where the stretch ends at the latest
   */
  private Rational cover(HalfLine half, Stop start, int sign, Rational limit) {
    AlgebraicNumber position = start.s;
    FormulaGerm germ =
        FormulaGerm.of(formula, half, GermSetting.of(leaves, start.leastValues), work);
    boolean isZero = germ.lead(formula).isZero();
    if (!isZero && Stretch.power(germ) < 0) {
      throw divergence(germ);
    }
    int e = germ.ramification();
    Magnitude wanted = AlgebraicNumber.of(limit).minus(position).sharp(END_BITS, work).upper();
    GermDisc disc = new GermDisc(germ, wanted.root(e).times(2.001));
    Magnitude reach = Magnitude.ONE.dividedByDown(Magnitude.ONE.dividedBy(disc.reach()).pow(e));
    Rational end = wanted.isLessThan(reach) ? limit : nearlyAt(position, sign, reach, limit);
    if (!isZero) {
      AlgebraicNumber step = AlgebraicNumber.of(end).minus(position);
      stretches.add(new Stretch(germ, disc, sign > 0 ? step : AlgebraicNumber.ZERO.minus(step)));
    }
    disc.obstacle().ifPresent(obstacles::add);
    return end;
  }

  /**
   * A fraction whose distance from a position is a little less than a reach, but not past a limit.
   */
  private Rational nearlyAt(AlgebraicNumber position, int sign, Magnitude reach, Rational limit) {
    long unit = reach.exponent() - END_BITS;
    long top = position.rough(work).upper().exponent();
    ComplexBall start = position.sharp((int) Math.max(1, top - unit + 3), work);
    BigInteger steps = reach.ceiling(-unit).subtract(BigInteger.valueOf(3));
    BigInteger units = start.dyadic().nearest(unit).re().add(sign > 0 ? steps : steps.negate());
    Rational end = new Dyadic(units, BigInteger.ZERO, unit).exactRe();
    return end.compareTo(limit) * sign > 0 ? limit : end;
  }

  private void search(Subformula node) {
    if (searched.add(node)) {
      for (ZeroCandidates.Candidate zero : ZeroCandidates.of(node, work)) {
        AlgebraicNumber s = zero.x().minus(line.origin()).times(line.direction().inverse());
        if (s.isKnownReal() || s.imaginarySign(work) == 0) {
          zeros.add(
              new Stop(
                  zero.x(),
                  s,
                  zero.least().get().map(size -> Map.of(node, size)).orElse(Map.of())));
        }
      }
    }
  }

  private InvalidInputException divergence(FormulaGerm germ) {
    Rational order = Rational.of(germ.lead(formula).order(), germ.ramification());
    boolean atInfinity = germ.line().shape() == Shape.FROM_INFINITY;
    return new InvalidInputException(
        "the integral diverges at "
            + germ.line().start(work)
            + ", where the function is as large as the power "
            + (atInfinity ? order.negate() + " of the variable" : order + " of the distance"));
  }

  /** The binary logarithm of a fraction, to within 1. */
  private static long log2(Rational number) {
    return (long) number.numerator().bitLength() - number.denominator().bitLength();
  }
}
