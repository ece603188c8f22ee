package org.puiseux.internal.asymptotics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.number.ExactPoints;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.asymptotics.DiscWalk.Arrival;
import org.puiseux.internal.asymptotics.DiscWalk.Limit;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.input.curves.ParsedCurve;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.roots.Spacing;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.surface.RiemannSurface;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.CoefficientGrowth;
import org.puiseux.model.CoefficientGrowth.Check;
import org.puiseux.model.CoefficientGrowth.Coefficient;
import org.puiseux.model.DominantSingularity;
import org.puiseux.model.Polynomial;
import org.puiseux.model.Rational;

/** From one power series at 0 to its dominant singularities, and the growth of its coefficients. */
public final class SingularityAnalysis {
  /** So many coefficients are given, from the first that is not zero. */
  private static final int FIRST_TERMS = 10;

  /** Zeros at the start of a series, and the terms of a polynomial, are given up to this power. */
  private static final int MOST_TERMS = 200;

  private final RiemannSurface surface;
  private final int digits;
  private final Work work;
  private final DiscWalk walk;
  private final LocalSeries origin;

  public SingularityAnalysis(RiemannSurface surface, int digits, Work work) {
    this.surface = surface;
    this.digits = digits;
    this.work = work;
    walk = new DiscWalk(surface, digits, work);
    origin = walk.centre(SeriesChoice.aboveZero(surface, work));
  }

  /** The choice of a series at 0. Its positions are those that {@link #growth} takes. */
  public SeriesChoice choice() {
    return new SeriesChoice(surface.curve(), origin, work);
  }

  /**
   * The growth of the series at a position.
   *
   * @param order how far below the largest power of n the terms reach; empty for that one alone
   * @param checked the positive n at which the true coefficient is set beside the formula
   * @param parsed the curve as it was read, in whose names and radicals polynomials are given
   */
  public CoefficientGrowth growth(
      int position, Optional<Rational> order, List<Integer> checked, ParsedCurve parsed) {
    work.begin("dominant singularities");
    Limit limit = Objects.requireNonNull(walk.limits(origin, Set.of(position)).get(position));
    List<Arrival> arrivals = limit.arrivals();
    List<Transfer> transfers =
        arrivals.stream().map(a -> Transfer.of(a.singularPart(), order)).toList();
    MinimalPolynomials minimal = new MinimalPolynomials(surface.locus(work));
    List<DominantSingularity> singularities =
        work.map(
            "singularities",
            arrivals.size(),
            i ->
                singularity(
                    limit.convergence().limitedBy().get(i),
                    arrivals.get(i),
                    transfers.get(i),
                    minimal,
                    parsed));
    return new CoefficientGrowth(
        digits,
        first(position, arrivals.isEmpty()),
        isReal(position),
        limit.convergence().radius(),
        singularities,
        transfers.stream().flatMap(t -> t.remainder().stream()).max(Comparator.naturalOrder()),
        checked.isEmpty() ? List.of() : checks(position, arrivals, transfers, checked),
        limit.convergence().unprovedTie(),
        Optional.of(walk.nextRadius(origin, arrivals)));
  }

  private DominantSingularity singularity(
      Ball x, Arrival arrival, Transfer transfer, MinimalPolynomials minimal, ParsedCurve parsed) {
    RefinablePoint amplitude = arithmetic -> Contribution.amplitude(arithmetic, arrival, transfer);
    Rational exponent = Rational.of(transfer.first(), transfer.ramification());
    Optional<ExactPolynomial> ofPoint = minimal.ofPoint(arrival.point().centre());
    Optional<Polynomial> equation = ofPoint.map(parsed::shown);
    return new DominantSingularity(
        x,
        equation.map(Polynomial::toString),
        Precision.raise(
            work.alone(),
            Precision.startingBits(digits),
            arithmetic -> Contribution.of(arithmetic, arrival, transfer).decimals(digits)),
        equation,
        Optional.of(ExactPoints.decimal(amplitude, digits, work.alone())),
        ofPoint
            .flatMap(point -> minimal.ofAmplitude(amplitude, point, exponent))
            .map(polynomial -> parsed.basis().polynomial(polynomial, parsed.newVariable("c"))));
  }

  /** A branch that is a polynomial divides F, so its degree is at most that of F in x. */
  private List<Coefficient> first(int position, boolean polynomial) {
    FirstTerms terms = new FirstTerms(surface.curve(), origin, work);
    int bound = Math.min(surface.curve().degreeX() + 1, MOST_TERMS);
    int count =
        Math.max(
            polynomial ? bound : FIRST_TERMS,
            origin.singularParts().get(position).regularity() + 1);
    List<Coefficient> first = terms.of(position, count, digits);
    if (zeros(first) == count && count < bound) {
      first = terms.of(position, bound, digits);
    }
    int wanted = zeros(first) + FIRST_TERMS;
    return polynomial || wanted == first.size()
        ? first
        : terms.of(position, Math.max(count, wanted), digits);
  }

  private static int zeros(List<Coefficient> coefficients) {
    return (int) coefficients.stream().takeWhile(c -> c.value().containsZero()).count();
  }

  /**
   * The conjugate of a series of a real curve is one of its series: the same, if it fits no other.
   */
  private boolean isReal(int position) {
    BivariatePolynomial curve = surface.curve();
    if (curve.field().root().im().signum() != 0
        && !curve.coefficients().stream().allMatch(ExactPolynomial::isRational)) {
      return false;
    }
    Arithmetic arithmetic = Arithmetic.of(work.arithmetic(), origin.reference().bits());
    List<Cycle> cycles = origin.singularParts();
    Cycle mirror = cycles.get(position).conjugate();
    return position
        == Spacing.only(
            cycles.size(),
            c ->
                !cycles.get(c).isSingular()
                    && IntStream.range(0, Math.min(mirror.end(), cycles.get(c).end()))
                        .allMatch(
                            k ->
                                Spacing.meet(
                                    arithmetic,
                                    mirror.coefficient(k),
                                    cycles.get(c).coefficient(k))));
  }

  private List<Check> checks(
      int position, List<Arrival> arrivals, List<Transfer> transfers, List<Integer> checked) {
    work.begin("coefficients");
    return Precision.raise(
        work,
        Precision.startingBits(digits),
        arithmetic -> {
          Cycle series = origin.cycle(arithmetic, position, Collections.max(checked) + 1);
          List<Contribution> contributions =
              work.map(
                  arrivals.size(),
                  i -> Contribution.of(arithmetic, arrivals.get(i), transfers.get(i)));
          // The last coefficient tends to lack the most bits, and so says best how many to add.
          List<Check> checks = new ArrayList<>();
          for (int i = checked.size() - 1; i >= 0; i--) {
            checks.add(check(arithmetic, checked.get(i), series, contributions));
          }
          Collections.reverse(checks);
          return checks;
        });
  }

  /** A number that may be zero is measured against the leading terms of the formula. */
  private Check check(
      Arithmetic arithmetic, int n, Cycle series, List<Contribution> contributions) {
    Work.checkpoint();
    ComplexBall formula = ComplexBall.ZERO;
    Magnitude scale = contributions.isEmpty() ? Magnitude.ONE : Magnitude.ZERO;
    for (Contribution contribution : contributions) {
      List<ComplexBall> terms = contribution.at(arithmetic, n);
      formula = terms.stream().reduce(formula, arithmetic::add);
      scale = scale.max(terms.get(0).lower());
    }
    ComplexBall coefficient = series.coefficient(n);
    return new Check(
        n,
        decimal(coefficient, scale),
        decimal(formula, scale),
        formula.excludesZero()
            ? Optional.of(decimal(arithmetic.divide(coefficient, formula), Magnitude.ONE))
            : Optional.empty());
  }

  private Ball decimal(ComplexBall z, Magnitude scaleOfZero) {
    return Decimals.toBall(z, Decimals.tolerance(z, Magnitude.tenToMinus(digits), scaleOfZero));
  }
}
