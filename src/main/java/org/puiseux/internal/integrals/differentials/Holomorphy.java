package org.puiseux.internal.integrals.differentials;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.field.MonogenicRing;
import org.puiseux.internal.algebra.word.Integers;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.functions.OrderProof;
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

  private final BivariatePolynomial curve;
  private final Work work;
  private final Memo<List<Rational[]>> conditions;
  private final List<OrderProof.Fibres> others = new ArrayList<>();
  private final Memo<OrderProof> counted;

  Holomorphy(CriticalLocus locus, List<SingularGroup> groups, Work work) {
    this.curve = locus.curve();
    this.work = work;
    List<SingularGroup> exact = new ArrayList<>();
    for (SingularGroup group : groups) {
      ExactPolynomial points = group.points().polynomial();
      if (points.degree() * curve.field().degree() <= EXACT_DEGREE) {
        exact.add(group);
      } else {
        boolean atInfinity = group.chart().kind() == Chart.Kind.INFINITY;
        others.add(new OrderProof.Fibres(points, atInfinity, Map.of()));
      }
    }
    conditions = new Memo<>(() -> conditions(exact, work));
    counted = new Memo<>(() -> new OrderProof(locus, others, 1, work));
  }

  private static List<Rational[]> conditions(List<SingularGroup> groups, Work work) {
    return work.map(groups.size(), k -> groups.get(k).exactConditions()).stream()
        .flatMap(List::stream)
        .toList();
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
    List<Integer> zeros = Collections.nCopies(others.size(), 0);
    return others.isEmpty()
        || counted
            .get()
            .holds(numerators.stream().map(p -> new OrderProof.Candidate(p, zeros)).toList());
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
}
