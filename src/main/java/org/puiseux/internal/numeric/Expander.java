package org.puiseux.internal.numeric;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.Branch;
import org.puiseux.model.Expansion;
import org.puiseux.model.Term;

/** Takes the series of sites to the digits asked for. Each site has a precision of its own. */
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

  /** The expansion of each site, in order. Of two conjugate sites, only one is computed. */
  public List<Expansion> expand(List<Site> sites) {
    IdentityHashMap<Location, Site> byPlace = new IdentityHashMap<>();
    for (Site site : sites) {
      site.place().ifPresent(place -> byPlace.put(place, site));
    }
    List<Site> own = new ArrayList<>();
    for (Site site : sites) {
      if (site.mirror().map(byPlace::get).isEmpty()) {
        own.add(site);
      }
    }
    List<Expansion> computed = work.map("points", own.size(), n -> expand(own.get(n)));
    Map<Site, Expansion> bySite = new HashMap<>();
    for (int n = 0; n < own.size(); n++) {
      bySite.put(own.get(n), computed.get(n));
    }
    List<Expansion> expansions = new ArrayList<>();
    for (Site site : sites) {
      Expansion known = bySite.get(site);
      expansions.add(
          known != null
              ? known
              : conjugate(site.mirror().map(byPlace::get).map(bySite::get).orElseThrow(), site));
    }
    return expansions;
  }

  private Expansion expand(Site site) {
    List<Branch> branches =
        Precision.raise(
            work, Precision.startingBits(digits), arithmetic -> branches(site, arithmetic));
    return new Expansion(site.value(digits, work), radius(site), site.tree(), branches);
  }

  private List<Branch> branches(Site site, Arithmetic arithmetic) {
    Magnitude part = Magnitude.tenToMinus(digits);
    List<BranchDigits> cycles = new ArrayList<>();
    Magnitude excess = Magnitude.ZERO;
    for (Cycle cycle : site.cycles(arithmetic, truncation)) {
      BranchDigits measured = new BranchDigits(cycle, part);
      cycles.add(measured);
      excess = excess.max(measured.excess());
    }
    Precision.require(excess, Magnitude.ONE);
    return cycles.stream().map(BranchDigits::toBranch).toList();
  }

  private static Optional<BigDecimal> radius(Site site) {
    return site.radius().map(radius -> Decimals.roundedDown(radius, RADIUS_DIGITS));
  }

  private Expansion conjugate(Expansion mirror, Site site) {
    List<Branch> branches = new ArrayList<>();
    for (Branch branch : mirror.branches()) {
      List<Term> terms = new ArrayList<>();
      for (Term term : branch.terms()) {
        Ball ball = term.coefficient();
        terms.add(new Term(term.k(), new Ball(ball.re(), ball.im().negate(), ball.rad())));
      }
      branches.add(new Branch(branch.ramification(), branch.regularity(), branch.order(), terms));
    }
    return new Expansion(site.value(digits, work), radius(site), site.tree(), branches);
  }
}
