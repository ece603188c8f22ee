package org.puiseux.internal.functions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.local.Valuations;
import org.puiseux.internal.series.exact.ExactPlace;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.series.guided.ExpansionPoint;
import org.puiseux.internal.series.guided.ExpansionPoints;
import org.puiseux.internal.series.guided.Truncation;
import org.puiseux.internal.work.Work;

/**
 * Proves that div(f (dx / F_y)^weight) + D is effective above some points, for fractions f = P(x,
 * y) / h(x). It counts the orders of P and F_y with {@link Valuations}, so it uses no prime and no
 * number field but the curve's.
 */
public final class OrderProof {
  private static final int FIRST_BITS = 128;

  private final BivariatePolynomial curve;
  private final int weight;
  private final Work work;
  private final Valuations derivative;
  private final List<Site> sites = new ArrayList<>();

  /**
   * Some points at which each denominator has one order.
   *
   * @param polynomial squarefree, with the points as its roots; x at infinity
   * @param divisor the places of D above them, whose abscissa is that polynomial
   */
  public record Fibres(
      ExactPolynomial polynomial, boolean atInfinity, Map<ExactPlace, Integer> divisor) {}

  /**
   * A fraction P / h.
   *
   * @param ordersOfDenominator for each of the {@link Fibres}, that of h in x - x0, or in 1/x
   */
  public record Candidate(BivariatePolynomial numerator, List<Integer> ordersOfDenominator) {}

  /** One point, and the position of its fibres in their list. */
  private record Site(ExpansionPoint point, Fibres fibres, int position) {}

  /**
   * The series above a point, at one precision and length.
   *
   * @param least the least order that f may have at each cycle
   */
  private record Expanded(
      Arithmetic arithmetic, Site site, List<Cycle> cycles, List<Integer> least) {
    /** Whether a candidate has those orders; empty if the series are too short to tell. */
    Optional<Boolean> admits(Candidate candidate, Valuations numerator) {
      int h = candidate.ordersOfDenominator().get(site.position());
      int[] bounds = new int[cycles.size()];
      Arrays.setAll(bounds, k -> least.get(k) + h * cycles.get(k).ramification());
      return numerator.reach(arithmetic, site.point(), site.fibres().polynomial(), cycles, bounds);
    }
  }

  /** Finds the points, for any number of proofs. */
  public OrderProof(CriticalLocus locus, List<Fibres> groups, int weight, Work work) {
    this.curve = locus.curve();
    this.weight = weight;
    this.work = work;
    derivative = new Valuations(curve, curve.derivativeY(), work);
    ExpansionPoints points = new ExpansionPoints(locus, FIRST_BITS, work);
    for (int k = 0; k < groups.size(); k++) {
      Fibres fibres = groups.get(k);
      Selection selection =
          fibres.atInfinity()
              ? new Selection.AtInfinity()
              : new Selection.RootsOf(fibres.polynomial());
      for (ExpansionPoint point : points.select(selection)) {
        sites.add(new Site(point, fibres, k));
      }
    }
  }

  /** Whether all the candidates meet the conditions above all the points. */
  public boolean holds(List<Candidate> candidates) {
    List<Valuations> numerators =
        candidates.stream().map(c -> new Valuations(curve, c.numerator(), work.alone())).toList();
    // The threads share the points or the candidates, whichever are more.
    boolean manyPoints = sites.size() > candidates.size();
    Work inner = manyPoints ? work.alone() : work;
    return !(manyPoints ? work : work.alone())
        .map("orders", sites.size(), k -> holdsAt(sites.get(k), candidates, numerators, inner))
        .contains(false);
  }

  private boolean holdsAt(
      Site site, List<Candidate> candidates, List<Valuations> numerators, Work threads) {
    // What is proved at one precision is not proved again at the next.
    List<Integer> open = new ArrayList<>(IntStream.range(0, candidates.size()).boxed().toList());
    return Precision.raise(
        work,
        FIRST_BITS,
        arithmetic -> {
          for (int order = 2; !open.isEmpty(); order *= 2) {
            List<Cycle> cycles = site.point().cycles(arithmetic, Truncation.below(order));
            Optional<List<Integer>> least = leastOrders(arithmetic, site, cycles);
            if (least.isEmpty()) {
              continue;
            }
            Expanded at = new Expanded(arithmetic, site, cycles, least.get());
            List<Optional<Boolean>> verdicts =
                threads.map(
                    open.size(),
                    n -> at.admits(candidates.get(open.get(n)), numerators.get(open.get(n))));
            if (verdicts.contains(Optional.of(false))) {
              return false;
            }
            for (int n = verdicts.size() - 1; n >= 0; n--) {
              if (verdicts.get(n).isPresent()) {
                open.remove(n);
              }
            }
          }
          return true;
        });
  }

  /** The least order that f may have at each cycle; empty if the series are too short to tell. */
  private Optional<List<Integer>> leastOrders(
      Arithmetic arithmetic, Site site, List<Cycle> cycles) {
    ExpansionPoint point = site.point();
    int[] least = new int[cycles.size()];
    if (weight != 0) {
      Optional<List<OptionalInt>> orders =
          derivative.at(arithmetic, point, site.fibres().polynomial(), cycles);
      if (orders.isEmpty()) {
        return Optional.empty();
      }
      for (int k = 0; k < least.length; k++) {
        int e = cycles.get(k).ramification();
        int orderOfDx = point.isInfinity() ? -e - 1 : e - 1;
        least[k] = weight * (orders.get().get(k).orElseThrow() - orderOfDx);
      }
    }
    for (Map.Entry<ExactPlace, Integer> term : site.fibres().divisor().entrySet()) {
      for (int k :
          new PlaceMatch(arithmetic, curve.field(), point).members(term.getKey(), cycles)) {
        least[k] -= term.getValue();
      }
    }
    return Optional.of(IntStream.of(least).boxed().toList());
  }
}
