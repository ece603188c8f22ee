package org.puiseux.internal.series.guided;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.puiseux.internal.algebra.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.Branch;
import org.puiseux.model.Expansion;
import org.puiseux.model.Term;

/** Takes the series of points to the digits asked for. Each point has a precision of its own. */
public final class Expander {
  private static final int RADIUS_DIGITS = 6;

  private final Truncation truncation;
  private final int digits;
  private final Work work;

  public Expander(Truncation truncation, int digits, Work work) {
    this.truncation = truncation;
    this.digits = digits;
    this.work = work;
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
    int bits = Precision.startingBits(digits) + truncation.lostBits();
    List<Branch> branches =
        Precision.raise(work, bits, arithmetic -> branches(point, arithmetic, threads));
    return new Expansion(point.value(digits, work), radius(point), point.tree(), branches);
  }

  private List<Branch> branches(ExpansionPoint point, Arithmetic arithmetic, Work threads) {
    Magnitude part = Magnitude.tenToMinus(digits);
    List<BranchDigits> cycles = new ArrayList<>();
    Magnitude excess = Magnitude.ZERO;
    for (Cycle cycle : point.cycles(arithmetic, truncation, true, threads)) {
      BranchDigits measured = new BranchDigits(cycle, part);
      cycles.add(measured);
      excess = excess.max(measured.excess());
    }
    Precision.require(excess, Magnitude.ONE);
    return threads.map(cycles.size(), n -> cycles.get(n).toBranch());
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
