package org.puiseux.internal.cli.commands;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.puiseux.Curve;
import org.puiseux.internal.algebra.number.ComplexEmbedding;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.cli.options.Arguments;
import org.puiseux.internal.cli.options.CurveInput;
import org.puiseux.internal.input.curves.Numbers;
import org.puiseux.internal.output.BallText;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.Evaluation;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.SeriesLabel;
import org.puiseux.model.Value;

/** The one value that --branch or --start keeps. */
sealed interface SheetChoice {
  /**
   * The position of the value, from 0.
   *
   * @throws InvalidInputException if the point has no such value
   */
  int position(Evaluation at);

  /** The choice that a command line makes, if any. */
  static Optional<SheetChoice> of(Arguments arguments, Curve curve, int digits) {
    Optional<String> start = arguments.text(EvalCommand.START);
    return start.isPresent()
        ? Optional.of(
            new Closest(Numbers.parse(start.get(), CurveInput.constants(curve.syntax())), digits))
        : arguments.text(EvalCommand.BRANCH).map(k -> branch(k, curve.degreeY()));
  }

  /** Reads K, or CYCLE:CONJUGATE. */
  private static SheetChoice branch(String text, int degree) {
    int colon = text.indexOf(':');
    if (colon >= 0) {
      return new Labelled(
          new SeriesLabel(
              Arguments.integer("the cycle of --branch", text.substring(0, colon), degree),
              Arguments.integer("the conjugate of --branch", text.substring(colon + 1), degree)));
    }
    int number = Arguments.integer("--branch", text, degree);
    if (number < 1 || number > degree) {
      throw new InvalidInputException(
          "--branch must be from 1 to " + degree + ", or CYCLE:CONJUGATE, not " + text);
    }
    return new Numbered(number);
  }

  /** The value with a number, from 1. */
  record Numbered(int number) implements SheetChoice {
    @Override
    public int position(Evaluation at) {
      return number - 1;
    }
  }

  /** The value of one series. */
  record Labelled(SeriesLabel label) implements SheetChoice {
    @Override
    public int position(Evaluation at) {
      if (at.centre().isEmpty()) {
        throw new InvalidInputException(
            "the values at "
                + BallText.of(at.x())
                + " do not come from series: name their point with --near, or give --branch a"
                + " number");
      }
      if (!at.labels().contains(label)) {
        throw new InvalidInputException(
            "the series at "
                + BallText.of(at.centre().get())
                + " have no branch "
                + name(label)
                + "; they have "
                + at.labels().stream().map(Labelled::name).collect(Collectors.joining(", ")));
      }
      return at.labels().indexOf(label);
    }

    private static String name(SeriesLabel label) {
      return label.cycle() + ":" + label.conjugate();
    }
  }

  /** The value that is proved to be nearest to a number. */
  record Closest(ExactPoint target, int digits) implements SheetChoice {
    /** Stands for the distance to a pole. */
    private static final ComplexBall FAR = ComplexBall.ONE.scaled(Magnitude.HUGE.exponent());

    @Override
    public int position(Evaluation at) {
      return Precision.raise(
          Work.sequential(),
          Precision.startingBits(digits),
          arithmetic -> {
            ComplexBall y = ComplexEmbedding.of(arithmetic, target);
            List<ComplexBall> distances = new ArrayList<>();
            for (Value value : at.values()) {
              distances.add(
                  value instanceof Ball ball
                      ? arithmetic.subtract(Decimals.fromBall(arithmetic, ball), y)
                      : FAR);
            }
            return smallest(distances);
          });
    }

    private static int smallest(List<ComplexBall> distances) {
      ComplexBall least = Collections.min(distances, Comparator.comparing(ComplexBall::upper));
      if (distances.stream().filter(z -> !least.upper().isLessThan(z.lower())).count() > 1) {
        throw new InvalidInputException(
            "two values at the start of the path are about equally near to --start: give a nearer"
                + " number, or use --through or --branch");
      }
      return distances.indexOf(least);
    }
  }
}
