package org.puiseux.internal.integrals.differentials;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.field.MonogenicRing;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.word.Integers;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.local.Valuations;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.series.guided.ExpansionPoint;
import org.puiseux.internal.series.guided.ExpansionPoints;
import org.puiseux.internal.series.guided.Truncation;
import org.puiseux.internal.series.modular.Chart;
import org.puiseux.internal.work.Memo;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/**
 * Decides whether differentials P dx / F_y are holomorphic. Above points of low degree over Q it
 * checks the adjoint conditions exactly. Above the others, where exact numbers are long, it counts
 * the orders of P and F_y at each place, which takes a resultant for each P.
 */
final class Holomorphy {
  /** Conditions are found exactly above points whose field has at most this degree over Q. */
  private static final int EXACT_DEGREE = 8;

  private static final int FIRST_BITS = 128;

  private final BivariatePolynomial curve;
  private final Work work;
  private final Memo<List<Rational[]>> conditions;
  private final Memo<List<CountedPoint>> counted;

  /** A point, and a polynomial that has it as a root. */
  private record CountedPoint(ExpansionPoint point, ExactPolynomial vanishing) {}

  Holomorphy(CriticalLocus locus, List<SingularGroup> groups, Work work) {
    this.curve = locus.curve();
    this.work = work;
    List<SingularGroup> exact = new ArrayList<>();
    List<SingularGroup> others = new ArrayList<>();
    for (SingularGroup group : groups) {
      int degree = group.points().polynomial().degree() * curve.field().degree();
      (degree <= EXACT_DEGREE ? exact : others).add(group);
    }
    conditions = new Memo<>(() -> conditions(exact, curve.field(), work));
    counted = new Memo<>(() -> points(locus, others, work));
  }

  private static List<Rational[]> conditions(
      List<SingularGroup> groups, NumberField field, Work work) {
    return work.map(groups.size(), k -> groups.get(k).conditions(field)).stream()
        .flatMap(List::stream)
        .toList();
  }

  private static List<CountedPoint> points(
      CriticalLocus locus, List<SingularGroup> groups, Work work) {
    ExpansionPoints points = new ExpansionPoints(locus, FIRST_BITS, work);
    List<CountedPoint> counted = new ArrayList<>();
    for (SingularGroup group : groups) {
      ExactPolynomial vanishing = group.points().polynomial();
      Selection selection =
          group.chart().kind() == Chart.Kind.INFINITY
              ? new Selection.AtInfinity()
              : new Selection.RootsOf(vanishing);
      points.select(selection).forEach(point -> counted.add(new CountedPoint(point, vanishing)));
    }
    return counted;
  }

  /**
   * Whether all are holomorphic.
   *
   * @param vectors for each numerator, a multiple of its coefficients of the groups' monomials
   */
  boolean holds(List<ExactPolynomial> vectors, List<BivariatePolynomial> numerators) {
    List<Rational[]> rows = conditions.get();
    MonogenicRing integers = new MonogenicRing(curve.field());
    List<BigInteger[][]> unknowns = vectors.stream().map(integers::numerator).toList();
    if (work.map(rows.size(), k -> annuls(rows.get(k), unknowns)).contains(false)) {
      return false;
    }
    List<CountedPoint> points = counted.get();
    List<Valuations> valuations = new ArrayList<>();
    valuations.add(new Valuations(curve, curve.derivativeY(), work));
    numerators.forEach(p -> valuations.add(new Valuations(curve, p, work)));
    return !work.map("differentials", points.size(), k -> holdsAbove(points.get(k), valuations))
        .contains(false);
  }

  private static boolean annuls(Rational[] row, List<BigInteger[][]> unknowns) {
    BigInteger denominator = BigInteger.ONE;
    for (Rational entry : row) {
      denominator = Integers.lcm(denominator, entry.denominator());
    }
    BigInteger[] cleared = new BigInteger[row.length];
    for (int k = 0; k < row.length; k++) {
      cleared[k] = row[k].numerator().multiply(denominator.divide(row[k].denominator()));
    }
    for (BigInteger[][] vector : unknowns) {
      Work.checkpoint();
      BigInteger sum = BigInteger.ZERO;
      int column = 0;
      for (BigInteger[] coefficient : vector) {
        for (BigInteger coordinate : coefficient) {
          sum = sum.add(coordinate.multiply(cleared[column++]));
        }
      }
      if (sum.signum() != 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether the differentials have no pole above some points.
   *
   * @param valuations those of F_y, and then those of the numerators
   */
  private boolean holdsAbove(CountedPoint counted, List<Valuations> valuations) {
    return Precision.raise(
        work, FIRST_BITS, arithmetic -> holdsAbove(arithmetic, counted, valuations));
  }

  private static boolean holdsAbove(
      Arithmetic arithmetic, CountedPoint counted, List<Valuations> valuations) {
    ExpansionPoint point = counted.point();
    int order = 2;
    List<Cycle> cycles = point.cycles(arithmetic, Truncation.below(order));
    List<List<OptionalInt>> orders = new ArrayList<>();
    while (orders.size() < valuations.size()) {
      valuations
          .get(orders.size())
          .at(arithmetic, point, counted.vanishing(), cycles)
          .ifPresentOrElse(orders::add, orders::clear);
      if (orders.isEmpty()) {
        order *= 2;
        cycles = point.cycles(arithmetic, Truncation.below(order));
      }
    }
    for (int k = 0; k < cycles.size(); k++) {
      int e = cycles.get(k).ramification();
      int orderOfDx = point.isInfinity() ? -e - 1 : e - 1;
      int least = orders.get(0).get(k).orElseThrow() - orderOfDx;
      for (List<OptionalInt> numerator : orders.subList(1, orders.size())) {
        if (numerator.get(k).orElseThrow() < least) {
          return false;
        }
      }
    }
    return true;
  }
}
