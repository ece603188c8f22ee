package org.puiseux.internal.series.modular;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.factor.Factor;
import org.puiseux.internal.algebra.field.Field;
import org.puiseux.internal.algebra.word.WordPolynomials;
import org.puiseux.internal.algebra.word.WordResultant;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.series.exact.PlaneCurve;
import org.puiseux.internal.work.Work;
import org.puiseux.model.PolygonTree;

/** A curve modulo a word prime that nobody has checked, with the critical points it has there. */
public final class ReducedCurve {
  /**
   * The conditions of a good prime say that four numbers are those of the curve itself. No prime
   * makes one of them larger while it keeps the earlier ones, so that a good prime is maximal in
   * this order.
   */
  static final Comparator<ReducedCurve> BY_WHAT_IS_KEPT =
      Comparator.comparingLong((ReducedCurve reduced) -> reduced.sum(Points::multiplicity))
          .thenComparingLong(ReducedCurve::criticalPoints)
          .thenComparingLong(reduced -> reduced.sum(Points::fibreDegree))
          .thenComparingInt(ReducedCurve::degreeAtInfinity);

  /** Beyond this many values for each double root, the test for nodes does not pay. */
  private static final int VALUES_PER_NODE = 64;

  private final WordPolynomials ring;
  private final List<long[]> rows;
  private final int degreeX;
  private final WordResultant resultants;
  private final List<Points> critical = new ArrayList<>();

  /** The roots of a monic squarefree polynomial, as in {@link Chart.Group}. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Points(long[] polynomial, int multiplicity, int fibreDegree) {
    int count() {
      return polynomial.length - 1;
    }
  }

  private ReducedCurve(WordPolynomials ring, List<long[]> rows, int degreeX, Work work) {
    this.ring = ring;
    this.rows = rows;
    this.degreeX = degreeX;
    this.resultants = new WordResultant(ring, rows, work);
  }

  /**
   * The reduction; empty if the prime is seen to be bad.
   *
   * @param generator a root of the minimal polynomial of the curve's field
   */
  static Optional<ReducedCurve> of(
      BivariatePolynomial curve, WordPolynomials ring, long generator, Work work) {
    long[] basis = ring.powers(generator, curve.field().degree());
    List<long[]> rows = new ArrayList<>();
    for (int i = 0; i <= curve.degreeY(); i++) {
      long[] row = ring.reduce(curve.coefficients().get(i).coefficients(), basis);
      if (row == null) {
        return Optional.empty();
      }
      rows.add(WordPolynomials.trim(row));
    }
    ReducedCurve reduced = new ReducedCurve(ring, rows, curve.degreeX(), work);
    Optional<List<WordResultant.Roots>> parts = reduced.resultants.parts(curve.coefficients());
    boolean usable =
        parts.isPresent()
            && reduced.degreeAtInfinity() >= 0
            && parts.get().stream().allMatch(reduced::split);
    return usable ? Optional.of(reduced) : Optional.empty();
  }

  /** Sorts roots by the degree of their fibre; false if a fibre vanishes altogether. */
  private boolean split(WordResultant.Roots part) {
    long[] rest = part.polynomial();
    for (int i = rows.size() - 1; i >= 0 && rest.length > 1; i--) {
      long[] lower = ring.gcd(rest, rows.get(i));
      if (lower.length < rest.length) {
        critical.add(new Points(ring.quotient(rest, lower), part.multiplicity(), i));
      }
      rest = lower;
    }
    return rest.length == 1;
  }

  private long sum(ToIntFunction<Points> atEachPoint) {
    return critical.stream().mapToLong(p -> (long) p.count() * atEachPoint.applyAsInt(p)).sum();
  }

  private int degreeAtInfinity() {
    int i = rows.size() - 1;
    while (i >= 0 && rows.get(i).length <= degreeX) {
      i--;
    }
    return i;
  }

  /** The number of distinct finite critical points. */
  public long criticalPoints() {
    return sum(points -> 1);
  }

  public WordPolynomials ring() {
    return ring;
  }

  /** The coefficients of the powers of y, with a regular point moved to 0. */
  public long[][] atRegularPoint() {
    for (long x = 0; ; x++) {
      long point = x;
      if (critical.stream().allMatch(points -> ring.evaluate(points.polynomial(), point) != 0)) {
        return rows.stream().map(row -> ring.translate(row, point)).toArray(long[][]::new);
      }
    }
  }

  /** One tree for each finite critical point, and last that above infinity. */
  public List<PolygonTree> trees(Work work) {
    return trees(Field.finite(BigInteger.valueOf(ring.field().prime())), work);
  }

  private <E> List<PolygonTree> trees(Field<E> field, Work work) {
    int d = rows.size() - 1;
    PlaneCurve<E> curve =
        new PlaneCurve<>(field, rows.stream().map(row -> in(field, row)).toList());
    List<PolygonTree> trees = new ArrayList<>();
    List<Factor<E>> open = new ArrayList<>();
    for (Points points : critical) {
      PolygonTree known = known(points);
      if (known != null) {
        trees.addAll(Collections.nCopies(points.count(), known));
        continue;
      }
      for (Factor<E> factor : FieldPolynomials.factor(field, in(field, points.polynomial()))) {
        open.add(new Factor<>(factor.polynomial(), points.multiplicity()));
      }
    }
    int atInfinity = Math.toIntExact((2L * d - 1) * degreeX - sum(Points::multiplicity));
    open.add(new Factor<>(curve.origin(), atInfinity));
    List<PolygonTree> found =
        work.map(
            "points",
            open.size(),
            k ->
                (k + 1 < open.size() ? curve : curve.atInfinity())
                    .tree(open.get(k).polynomial(), open.get(k).multiplicity()));
    for (int k = 0; k < open.size(); k++) {
      trees.addAll(Collections.nCopies(open.get(k).degree(), found.get(k)));
    }
    return trees;
  }

  /** The cases of {@link KnownTrees}, which spare the factoring of the points. */
  private @Nullable PolygonTree known(Points points) {
    int d = rows.size() - 1;
    int k = points.multiplicity();
    if (points.fibreDegree() < d) {
      return k == 1 ? KnownTrees.simplePole(d) : null;
    }
    if (k == 1
        || (k < d
            && rows.subList(0, k + 1).stream()
                .allMatch(row -> ring.remainder(row, points.polynomial()).length == 0))) {
      return KnownTrees.oneRepeatedRoot(d, k + 1, 1);
    }
    long values = (2L * d - 3) * degreeX + 1;
    boolean nodes =
        k == 2
            && values <= (long) VALUES_PER_NODE * points.count()
            && ring.gcd(points.polynomial(), resultants.subresultant((int) values)).length == 1;
    return nodes ? KnownTrees.oneRepeatedRoot(d, 2, 2) : null;
  }

  private static <E> List<E> in(Field<E> field, long[] polynomial) {
    return Arrays.stream(polynomial).mapToObj(field::integer).toList();
  }
}
