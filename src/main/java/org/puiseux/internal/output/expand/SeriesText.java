package org.puiseux.internal.output.expand;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.Curve;
import org.puiseux.internal.output.BallText;
import org.puiseux.internal.output.SumBuilder;
import org.puiseux.model.Ball;
import org.puiseux.model.Branch;
import org.puiseux.model.Formula;
import org.puiseux.model.Notation;
import org.puiseux.model.Term;
import org.puiseux.model.Value;

/** The two equations of a branch, y as a series in a parameter t and t in terms of x. */
public final class SeriesText {
  private final Notation notation;
  private final BallText numbers;
  private final Formula parameter;

  SeriesText(Notation notation, int digits, String parameter) {
    this.notation = notation;
    this.numbers = new BallText(notation, digits);
    this.parameter = Formula.symbol(parameter);
  }

  /** For equations that also name the curve's variables, which the parameter must differ from. */
  public static SeriesText beside(Curve curve, Notation notation, int digits) {
    return beside(curve.xName(), curve.yName(), notation, digits);
  }

  static SeriesText beside(String x, String y, Notation notation, int digits) {
    List<String> free = new ArrayList<>(List.of("t", "s", "u"));
    free.remove(x);
    free.remove(y);
    return new SeriesText(notation, digits, free.get(0));
  }

  /** The terms that are proved not to be zero, and the error term. */
  public Formula series(Branch branch) {
    SumBuilder sum = new SumBuilder();
    for (Term term : branch.terms()) {
      sum.add(numbers.formula(term.coefficient()), parameter.power(term.k()));
    }
    return sum.add(SumBuilder.bigO(notation, parameter, branch.order())).formula();
  }

  /** The left side of t^e = x - x0. */
  public Formula parameterPower(Branch branch) {
    return parameter.power(branch.ramification());
  }

  /** The right side: x - x0, or 1/x at infinity. */
  Formula localCoordinate(String name, Value point) {
    Formula x = Formula.symbol(name);
    return point instanceof Ball ball
        ? new SumBuilder().add(x).subtract(numbers.formula(ball)).formula()
        : Formula.ONE.over(x);
  }

  /** The same equation, solved for x. */
  Formula abscissa(Value point, Branch branch) {
    return point instanceof Ball ball
        ? new SumBuilder().add(numbers.formula(ball)).add(parameterPower(branch)).formula()
        : parameter.power(-branch.ramification());
  }
}
