package org.puiseux.internal.series.guided;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.series.guided.GuidedPuiseux.Arrangement;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.Branch;
import org.puiseux.model.Expansion;
import org.puiseux.model.Term;

/** Takes the series of points to the digits asked for. Each point has a precision of its own. */
public final class Expander {
  private static final int RADIUS_DIGITS = 6;
  private static final int LONG_SERIES = 32;
  private static final Truncation STANDARD = Truncation.below(StandardOrder.ORDER);
  private static final int USUAL_CAP = Work.sequential().maxBits();

  private final Truncation truncation;
  private final int digits;
  private final Work work;
  private final Magnitude accuracy;

  /** The precision at which a cycle is first lifted. */
  private final int liftingBits;

  /**
   * Long series have their singular parts to this many more bits, so that a cycle that loses more
   * than the others can be lifted again alone.
   */
  private final int spareBits;

  public Expander(Truncation truncation, int digits, Work work) {
    this.truncation = truncation;
    this.digits = digits;
    this.work = work;
    accuracy = Magnitude.tenToMinus(digits);
    int terms = truncation.end(1, 0);
    int doublings = terms < LONG_SERIES ? 0 : Integer.SIZE - Integer.numberOfLeadingZeros(terms);
    liftingBits = Precision.startingBits(digits) + 3 * doublings;
    spareBits = 14 * doublings;
  }

  /** The expansion of each point, in order. Of two conjugate points, only one is computed. */
  public List<Expansion> expand(List<ExpansionPoint> points) {
    IdentityHashMap<RefinablePoint, ExpansionPoint> byX = new IdentityHashMap<>();
    for (ExpansionPoint point : points) {
      point.finite().ifPresent(x -> byX.put(x, point));
    }
    List<ExpansionPoint> own = new ArrayList<>();
    for (ExpansionPoint point : points) {
      if (point.mirror().map(byX::get).isEmpty()) {
        own.add(point);
      }
    }
    Work each = work.withThreads(Math.max(1, work.threads() / Math.max(1, own.size())));
    List<Expansion> computed = work.map("series", own.size(), n -> expand(own.get(n), each));
    Map<ExpansionPoint, Expansion> byPoint = new HashMap<>();
    for (int n = 0; n < own.size(); n++) {
      byPoint.put(own.get(n), computed.get(n));
    }
    List<Expansion> expansions = new ArrayList<>();
    for (ExpansionPoint point : points) {
      Expansion known = byPoint.get(point);
      expansions.add(
          known != null
              ? known
              : conjugate(point.mirror().map(byX::get).map(byPoint::get).orElseThrow(), point));
    }
    return expansions;
  }

  private Expansion expand(ExpansionPoint point, Work threads) {
    int bits = liftingBits + spareBits;
    List<Branch> branches =
        Precision.raise(work, bits, arithmetic -> branches(point, arithmetic, threads));
    return new Expansion(point.value(digits, work), radius(point), point.tree(), branches);
  }

  /**
   * The run of CNPuiseux that gives the standard expansion of a point. A lowered cap on precision
   * does not apply to it, since the names of places must not depend on the cap.
   */
  static Walk standardWalk(ExpansionPoint point, Work work) {
    Work alone = work.alone().withMaxBits(Math.max(work.maxBits(), USUAL_CAP));
    Expander standard = new Expander(STANDARD, StandardOrder.DIGITS, alone);
    return Precision.raise(
        alone,
        standard.liftingBits + standard.spareBits,
        arithmetic -> {
          Walk walk = point.walk(arithmetic, STANDARD, true, Arrangement.AS_FOUND);
          standard.accurateCycles(walk, arithmetic, alone);
          return walk;
        });
  }

  private List<Branch> branches(ExpansionPoint point, Arithmetic arithmetic, Work threads) {
    boolean isStandard =
        digits == StandardOrder.DIGITS
            && truncation.order().equals(STANDARD.order())
            && work.maxBits() >= USUAL_CAP;
    Arrangement arrangement = isStandard ? Arrangement.AS_FOUND : point.standard(arithmetic, work);
    Walk walk = point.walk(arithmetic, truncation, true, arrangement);
    List<BranchDigits> cycles = accurateCycles(walk, arithmetic, threads);
    return threads.map(cycles.size(), n -> cycles.get(n).toBranch());
  }

  /** Lifts every cycle, and asks for more precision unless all of them have their digits. */
  private List<BranchDigits> accurateCycles(Walk walk, Arithmetic arithmetic, Work threads) {
    List<BranchDigits> cycles = threads.map(walk.leaves().size(), n -> lift(walk, n, arithmetic));
    Magnitude excess = Magnitude.ZERO;
    for (BranchDigits cycle : cycles) {
      excess = excess.max(cycle.excess());
    }
    Precision.require(excess, Magnitude.ONE);
    return cycles;
  }

  private BranchDigits lift(Walk walk, int n, Arithmetic arithmetic) {
    int bits = Math.max(liftingBits, arithmetic.bits() - spareBits);
    if (bits < arithmetic.bits()) {
      BranchDigits cycle = new BranchDigits(walk.lift(arithmetic.withBits(bits), n), accuracy);
      if (cycle.excess().isLessThan(Magnitude.ONE)) {
        return cycle;
      }
    }
    return new BranchDigits(walk.lift(arithmetic, n), accuracy);
  }

  private static Optional<BigDecimal> radius(ExpansionPoint point) {
    return point.radius().map(radius -> Decimals.roundedDown(radius, RADIUS_DIGITS));
  }

  private Expansion conjugate(Expansion mirror, ExpansionPoint point) {
    List<Branch> branches = new ArrayList<>();
    for (Branch branch : mirror.branches()) {
      List<Term> terms = new ArrayList<>();
      for (Term term : branch.terms()) {
        Ball ball = term.coefficient();
        terms.add(new Term(term.k(), new Ball(ball.re(), ball.im().negate(), ball.rad())));
      }
      branches.add(new Branch(branch.ramification(), branch.regularity(), branch.order(), terms));
    }
    return new Expansion(point.value(digits, work), radius(point), point.tree(), branches);
  }
}
