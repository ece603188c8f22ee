package org.puiseux.internal.evaluate;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.algebra.number.ComplexEmbedding;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.evaluate.DoubleDisc.Position;
import org.puiseux.internal.roots.DoubleRoots;
import org.puiseux.internal.work.Memo;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.Evaluation;
import org.puiseux.model.Rational;
import org.puiseux.model.Value;

/**
 * Chooses how a point in doubles is answered: by series, by roots, or else in balls. The values
 * have the order of {@link AlgebraicFunction}, which is left to answer wherever doubles cannot tell
 * it.
 */
public final class DoubleFunction {
  /** The largest relative error that is handed out. */
  private static final double WORST = 1e-11;

  private static final int LEAST_DIGITS = 20;
  private static final int BITS = 128;

  private final AlgebraicFunction function;
  private final int degree;
  private final boolean real;
  private final boolean large;
  private final @Nullable DoubleDisc chosen;
  private final Memo<DoubleDisc[]> atlas;
  private final Memo<DoubleRoots> roots;
  private final Memo<DoubleLabels> labels;

  /** The version in doubles of a function, whose own digits play no part. */
  public DoubleFunction(AlgebraicFunction function) {
    Work work = function.work();
    BivariatePolynomial curve = function.curve();
    this.function = function.withDigits(Math.max(LEAST_DIGITS, function.goal().digits()));
    real = function.solver().numeric().isReal();
    large = function.isLarge();
    degree = curve.degreeY();
    chosen = function.chosen().map(disc -> DoubleDisc.chosen(disc, work)).orElse(null);
    labels =
        new Memo<>(
            () ->
                new DoubleLabels(
                    function.centre(),
                    Objects.requireNonNull(chosen).reach(),
                    function.solver(),
                    work));
    atlas =
        new Memo<>(
            () ->
                Stream.concat(
                        function.atlas().finite().stream(), Stream.of(function.atlas().infinity()))
                    .map(disc -> DoubleDisc.of(disc, work))
                    .toArray(DoubleDisc[]::new));
    roots =
        new Memo<>(
            () ->
                Precision.raise(
                    work,
                    BITS,
                    a ->
                        new DoubleRoots(
                            new ComplexEmbedding(a, curve.field()).of(curve.coefficients()))));
  }

  /** Writes the two parts and the error of each value. */
  public void at(double re, double im, double[] out) {
    if (!tryAt(re, im, out)) {
      write(function.at(exact(re, im)), out);
    }
  }

  /** The same, at an offset from the centre. */
  public void atOffset(double re, double im, double[] out) {
    if (chosen == null
        || !(chosen.offsetPosition(re, im) == Position.INSIDE
            && chosen.sumAtOffset(re, im, out)
            && isAccurate(out))) {
      write(function.atOffset(exact(re, im)), out);
    }
  }

  static AlgebraicNumber exact(double re, double im) {
    return AlgebraicNumber.of(
        ExactPoint.gaussian(Rational.of(new BigDecimal(re)), Rational.of(new BigDecimal(im))));
  }

  private boolean tryAt(double re, double im, double[] out) {
    if (chosen != null) {
      Position position = chosen.position(re, im);
      if (position != Position.OUTSIDE) {
        return position == Position.INSIDE && inChosen(chosen, re, im, out);
      }
    }
    for (DoubleDisc disc : atlas.get()) {
      Position position = disc.position(re, im);
      if (position != Position.OUTSIDE) {
        return position == Position.INSIDE
            && disc.coordinate(re, im, out)
            && disc.sumAtOffset(out[0], out[1], out)
            && isAccurate(out)
            && (!large || DoubleOrder.sort(out, degree, real && im == 0));
      }
    }
    return roots.get().solve(re, im, out)
        && isAccurate(out)
        && DoubleOrder.sort(out, degree, real && im == 0);
  }

  private boolean inChosen(DoubleDisc disc, double re, double im, double[] out) {
    if (!disc.coordinate(re, im, out)) {
      return false;
    }
    if (!disc.isOuter(out[0], out[1])) {
      return disc.sumAtOffset(out[0], out[1], out) && isAccurate(out);
    }
    double[] found = new double[3 * degree];
    return roots.get().solve(re, im, found)
        && isAccurate(found)
        && labels.get().write(out[0], out[1], found, real && im == 0, out);
  }

  private boolean isAccurate(double[] out) {
    boolean accurate = true;
    for (int at = 0; at < 3 * degree; at += 3) {
      double size = Math.abs(out[at]) + Math.abs(out[at + 1]);
      accurate &= out[at + 2] <= 0.7 * WORST * size && size <= Double.MAX_VALUE;
    }
    return accurate;
  }

  private static void write(Evaluation evaluation, double[] out) {
    int at = 0;
    for (Value value : evaluation.values()) {
      if (value instanceof Ball ball) {
        out[at] = ball.re().doubleValue();
        out[at + 1] = ball.im().doubleValue();
        boolean zero = ball.containsZero();
        double rounding = Math.ulp(out[at]) + Math.ulp(out[at + 1]);
        out[at + 2] = zero ? 0 : Math.nextUp(rounding + 2 * ball.rad().doubleValue());
      } else {
        out[at] = Double.POSITIVE_INFINITY;
        out[at + 1] = 0;
        out[at + 2] = 0;
      }
      at += 3;
    }
  }
}
