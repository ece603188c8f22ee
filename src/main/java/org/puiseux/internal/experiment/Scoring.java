package org.puiseux.internal.experiment;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.puiseux.Curve;
import org.puiseux.Options;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.evaluate.AlgebraicFunction;
import org.puiseux.internal.experiment.floating.Doubles;
import org.puiseux.internal.input.points.PointRequest;
import org.puiseux.internal.input.saved.Claims;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.series.guided.Truncation;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.Branch;
import org.puiseux.model.Evaluation;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Rational;
import org.puiseux.model.Value;

/** Measures the series or values of a file against the reference. */
public final class Scoring {
  /**
   * A file's x may stand for the nearest critical point if it agrees with it to this many digits.
   */
  private static final int NAMING_DIGITS = 6;

  private final Curve curve;
  private final Subject subject;
  private final Claims claims;
  private final Plan plan;
  private final Work work;
  private final Setting setting;

  /** The series of a claim, measured above one point. */
  private record Reading(TrialPoint point, Trial trial) {}

  private Scoring(Curve curve, Claims claims, Plan plan, Work work) {
    this.curve = curve;
    this.claims = claims;
    this.plan = plan;
    this.work = work;
    this.subject = new Subject(curve);
    this.setting = new Setting(Method.SCORED, plan.greatestPrecision(), 0);
  }

  /** The digits that are counted at most: as many as the longest number has, within the limits. */
  public static int precision(Claims claims) {
    return Math.min(Plan.GREATEST_PRECISION, Math.max(Doubles.DIGITS, claims.longestNumber()));
  }

  /**
   * Measures what a file claims about a curve.
   *
   * @param point the exact point, if the file has only one and the user has named it
   */
  public static Study of(
      Curve curve, Claims claims, Optional<PointRequest> point, Plan plan, Work work) {
    if (point.isPresent() && claims.points().size() > 1) {
      throw new InvalidInputException(
          "a point can be named only for a file with one point, and this one has "
              + claims.points().size());
    }
    Scoring scoring = new Scoring(curve, claims, plan, work);
    return claims.areSeries() ? scoring.series(point) : scoring.values(point);
  }

  private Study values(Optional<PointRequest> point) {
    AlgebraicFunction function =
        new AlgebraicFunction(subject.surface(), List.of(), plan.referenceDigits() + 2, work);
    Arithmetic high =
        Arithmetic.of(work.arithmetic(), Precision.startingBits(plan.referenceDigits()));
    List<Trial> trials =
        work.map(
            "points",
            claims.points().size(),
            n -> {
              Claims.Claim claim = claims.points().get(n);
              Evaluation truth = truth(function, point, claim.x());
              List<ComplexBall> values =
                  truth.values().stream()
                      .filter(Value::isFinite)
                      .map(y -> Decimals.fromBall(high, y.toBall()))
                      .toList();
              if (claim.branches().size() > values.size()) {
                throw new InvalidInputException(
                    "the file has "
                        + claim.branches().size()
                        + " values at "
                        + claim.x()
                        + ", and the curve only "
                        + values.size());
              }
              return score(high, claim.x(), Reference.constants(values), claim);
            });
    return new Study(new Study.Member(curve), trials, Map.of());
  }

  /** The values at the point that the user has named, or else at the x of the file. */
  private Evaluation truth(AlgebraicFunction function, Optional<PointRequest> named, Value x) {
    if (named.isPresent()) {
      return function.centredOn(subject.selection(named.get())).atOffset(AlgebraicNumber.ZERO);
    }
    return x instanceof Ball ball
        ? function.at(
            AlgebraicNumber.of(ExactPoint.gaussian(Rational.of(ball.re()), Rational.of(ball.im()))))
        : function.atInfinity();
  }

  private Study series(Optional<PointRequest> named) {
    List<TrialPoint> candidates = select(named.orElse(PointRequest.ALL));
    List<TrialPoint> points = new ArrayList<>();
    List<Trial> trials = new ArrayList<>();
    for (Claims.Claim claim : claims.points()) {
      Reading reading =
          named.isPresent() ? atNamedPoint(claim, candidates) : atOwnPoint(claim, candidates);
      points.add(reading.point);
      trials.add(reading.trial);
      work.listener().progress("points", trials.size(), claims.points().size());
    }
    CriticalPointSweep sweep = new CriticalPointSweep(subject.surface().locus(work), plan, work);
    return new Study(new Study.Member(curve), trials, sweep.conditioning(points));
  }

  private Reading atNamedPoint(Claims.Claim claim, List<TrialPoint> named) {
    return at(claim, named.size() == 1 ? named.get(0) : nearest(claim.x(), named).orElseThrow());
  }

  /**
   * An x close to a critical point may be that point, rounded, or may be exact. Ramified series can
   * only be meant at the critical point. Others are measured at both, and the exact x is taken if
   * they have more correct digits there.
   *
   * @param critical all critical points, with infinity last
   */
  private Reading atOwnPoint(Claims.Claim claim, List<TrialPoint> critical) {
    if (!(claim.x() instanceof Ball x)) {
      return at(claim, critical.get(critical.size() - 1));
    }
    Optional<Reading> rounded =
        nearest(x, critical).filter(point -> agree(x, point)).map(point -> at(claim, point));
    if (rounded.isPresent() && claim.branches().stream().anyMatch(b -> b.ramification() > 1)) {
      return rounded.get();
    }
    PointRequest own =
        PointRequest.of(PointRequest.Kind.AT, Rational.of(x.re()), Rational.of(x.im()));
    Reading exact = at(claim, select(own).get(0));
    return rounded.filter(r -> r.trial.correct() >= exact.trial.correct()).orElse(exact);
  }

  private static boolean agree(Ball x, TrialPoint point) {
    Ball name = point.name().toBall();
    BigDecimal scale = name.containsZero() ? BigDecimal.ONE : x.re().abs().max(x.im().abs());
    return new Ball(x.re(), x.im(), scale.movePointLeft(NAMING_DIGITS)).overlaps(name);
  }

  private Reading at(Claims.Claim claim, TrialPoint point) {
    Rational order =
        claim.branches().stream()
            .map(branch -> Rational.of(branch.order(), branch.ramification()))
            .max(Comparator.naturalOrder())
            .orElseThrow();
    Truncation truncation = new Truncation(Options.defaults().withOrder(order).order());
    return new Reading(
        point,
        Precision.raise(
            work,
            Precision.startingBits(plan.referenceDigits()),
            high -> score(high, point.name(), point.point().cycles(high, truncation), claim)));
  }

  private static Optional<TrialPoint> nearest(Value x, List<TrialPoint> points) {
    Ball from = x.toBall();
    return points.stream()
        .filter(point -> point.name().isFinite())
        .min(
            Comparator.comparing(
                point -> {
                  Ball to = point.name().toBall();
                  return to.re().subtract(from.re()).pow(2).add(to.im().subtract(from.im()).pow(2));
                }));
  }

  private List<TrialPoint> select(PointRequest points) {
    return subject.points(points, plan, work);
  }

  private Trial score(Arithmetic high, Value x, List<Cycle> truth, Claims.Claim claim) {
    List<Cycle> found = claim.branches().stream().map(branch -> cycle(high, branch)).toList();
    return new Reference(high, x, truth, plan.referenceDigits())
        .score(setting, found, claims.haveRadii());
  }

  private static Cycle cycle(Arithmetic high, Branch branch) {
    int start = Math.min(0, branch.terms().isEmpty() ? 0 : branch.terms().get(0).k());
    BallPolynomial coefficients =
        BallPolynomial.of(
            Math.max(0, branch.order() - start),
            n -> Decimals.fromBall(high, branch.coefficient(start + n)));
    return new Cycle(branch.ramification(), 0, start, branch.order(), coefficients, Map.of());
  }
}
