package org.puiseux.internal.output;

import org.puiseux.Curve;
import org.puiseux.Evaluator;
import org.puiseux.Options;
import org.puiseux.Syntax;
import org.puiseux.model.Ball;

/** The complex value of the generator of a curve's field, which tells a program the right root. */
public final class GeneratorValue {
  private GeneratorValue() {}

  /** Takes the generator as the curve's text writes it. */
  public static Ball of(Curve curve, String generator, int digits) {
    Syntax syntax =
        curve.syntax().field().map(Syntax.defaults()::withField).orElse(Syntax.defaults());
    Evaluator identity =
        Evaluator.of(Curve.parse("y-x", syntax), Options.defaults().withDigits(digits));
    return (Ball) identity.at(generator).values().get(0);
  }
}
