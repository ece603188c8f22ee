package org.puiseux.internal.output.expand;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.Curve;
import org.puiseux.internal.output.BallText;
import org.puiseux.internal.output.Notation;
import org.puiseux.internal.output.SumBuilder;
import org.puiseux.model.Ball;
import org.puiseux.model.Branch;
import org.puiseux.model.Term;
import org.puiseux.model.Value;

/** The two equations of a branch, y as a series in a parameter t and t in terms of x. */
public final class SeriesText {
  private final Notation notation;
  private final BallText numbers;
  private final String parameter;

  SeriesText(Notation notation, int digits, String parameter) {
    this.notation = notation;
    this.numbers = new BallText(notation, digits);
    this.parameter = parameter;
  }

  /** For equations that also name the curve's variables, which the parameter must differ from. */
  public static SeriesText beside(Curve curve, Notation notation, int digits) {
    List<String> free = new ArrayList<>(List.of("t", "s", "u"));
    free.remove(curve.xName());
    free.remove(curve.yName());
    return new SeriesText(notation, digits, free.get(0));
  }

  /** The terms that are proved not to be zero, and the error term. */
  public String series(Branch branch) {
    SumBuilder sum = new SumBuilder(notation);
    for (Term term : branch.terms()) {
      sum.add(numbers.number(term.coefficient()), notation.power(parameter, term.k()));
    }
    return sum.add(notation.bigO(parameter, branch.order())).toString();
  }

  /** The left side of t^e = x - x0. */
  public String parameterPower(Branch branch) {
    return notation.power(parameter, branch.ramification());
  }

  /** The right side: x - x0, or 1/x at infinity. */
  String localCoordinate(String x, Value point) {
    if (point instanceof Ball ball) {
      return new SumBuilder(notation).add(x).subtract(numbers.number(ball)).toString();
    }
    return "1/" + x;
  }

  /** The same equation, solved for x. */
  String abscissa(Value point, Branch branch) {
    if (point instanceof Ball ball) {
      return new SumBuilder(notation)
          .add(numbers.number(ball), "")
          .add(parameterPower(branch))
          .toString();
    }
    return notation.power(parameter, -branch.ramification());
  }
}
