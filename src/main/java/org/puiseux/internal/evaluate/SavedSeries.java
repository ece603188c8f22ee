package org.puiseux.internal.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.local.TailBound;
import org.puiseux.internal.local.TruncatedSeries;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.series.guided.NumericCurve;
import org.puiseux.internal.work.Limits;
import org.puiseux.internal.work.Memo;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.Branch;
import org.puiseux.model.Expansion;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Term;

/** The series above one point as they were saved: a fixed number of terms and of digits. */
final class SavedSeries {
  private static final double REACH = 0.9;

  private final BivariatePolynomial curve;
  private final Expansion expansion;
  private final Arithmetic arithmetic;
  private final ComplexBall centre;
  private final Optional<Magnitude> radius;
  private final Memo<TruncatedSeries> series;

  SavedSeries(BivariatePolynomial curve, Expansion expansion, Arithmetic arithmetic) {
    this.curve = curve;
    this.expansion = expansion;
    this.arithmetic = arithmetic;
    centre =
        expansion.x() instanceof Ball ball ? Decimals.fromBall(arithmetic, ball) : ComplexBall.ZERO;
    Optional<Magnitude> bound = expansion.radius().map(r -> Decimals.of(arithmetic, r).lower());
    radius = bound;
    Memo<TailBound> tail =
        new Memo<>(
            () -> {
              BivariatePolynomial local =
                  expansion.x() instanceof Ball ? curve : curve.atInfinity();
              return new TailBound(
                  arithmetic, new NumericCurve(local), centre, expansion.tree(), bound);
            });
    series =
        new Memo<>(() -> new TruncatedSeries(arithmetic, cycles(arithmetic, expansion), tail::get));
  }

  /** Whether the centre of a disc is proved to be theirs. They reach no other critical point. */
  boolean belongsTo(LocalSeries disc, Work work) {
    if (disc.isInfinity() || !(expansion.x() instanceof Ball)) {
      return disc.isInfinity() && !(expansion.x() instanceof Ball);
    }
    ComplexBall apart = arithmetic.subtract(disc.centre().sharp(arithmetic.bits(), work), centre);
    return apart.isZero() || (disc.isCritical() && reaches(apart));
  }

  /** A ball for the local coordinate X of a point, if the series reach it and X is not zero. */
  Optional<ComplexBall> coordinate(ComplexBall x) {
    if (expansion.x() instanceof Ball) {
      return Optional.of(arithmetic.subtract(x, centre)).filter(this::reaches);
    }
    return x.excludesZero()
        ? Optional.of(arithmetic.inverse(x)).filter(this::reaches)
        : Optional.empty();
  }

  /**
   * The values at x, whose local coordinate is z, if the saved terms and digits meet the goal.
   *
   * @throws InvalidInputException if the values are proved not to be roots of F(x, y)
   */
  Optional<Values> fibre(
      AlgebraicNumber x, ComplexBall z, NumericCurve numeric, FibreAccuracy goal) {
    if (!z.excludesZero() || !reaches(z)) {
      return Optional.empty();
    }
    try {
      List<ComplexBall> values =
          goal.met(curve, x, series.get().values(arithmetic, z, Limits.ORDER));
      BallPolynomial equation = numeric.fibre(arithmetic, x.ball(arithmetic));
      if (values.stream().anyMatch(y -> arithmetic.evaluate(equation, y).excludesZero())) {
        throw new InvalidInputException(
            "the saved series above " + expansion.x() + " do not solve the saved curve");
      }
      return Optional.of(
          new Values(values, Optional.of(expansion.x()), series.get().labels(), Optional.empty()));
    } catch (InsufficientPrecisionException tooShort) {
      return Optional.empty();
    }
  }

  private boolean reaches(ComplexBall z) {
    return radius.isEmpty() || z.upper().isLessThan(radius.get().timesDown(REACH));
  }

  private static List<Cycle> cycles(Arithmetic arithmetic, Expansion expansion) {
    List<Cycle> cycles = new ArrayList<>();
    for (Branch branch : expansion.branches()) {
      List<Term> terms = branch.terms();
      int start = terms.isEmpty() ? 0 : Math.min(0, terms.get(0).k());
      int size = terms.isEmpty() ? 0 : terms.get(terms.size() - 1).k() + 1 - start;
      BallPolynomial coefficients =
          BallPolynomial.of(
              size, k -> Decimals.fromBall(arithmetic, branch.coefficient(k + start)));
      cycles.add(
          new Cycle(
              branch.ramification(),
              branch.regularity(),
              start,
              branch.order(),
              coefficients,
              Map.of()));
    }
    return cycles;
  }
}
