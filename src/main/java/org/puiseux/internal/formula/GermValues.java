package org.puiseux.internal.formula;

import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;

/**
 * The values of a {@link FormulaGerm} at points t &gt; 0 of a {@link GermDisc}, at one precision.
 */
final class GermValues {
  private final FormulaGerm germ;
  private final Arithmetic arithmetic;
  private final GermSeries series;
  private final ComplexBall[] turns;

  GermValues(FormulaGerm germ, Arithmetic arithmetic) {
    this.germ = germ;
    this.arithmetic = arithmetic;
    this.series = new GermSeries(germ, arithmetic);
    turns = new ComplexBall[germ.formula().number() + 1];
    for (Subformula part : germ.parts()) {
      turns[part.number()] = germ.lead(part).turn(arithmetic, part);
    }
  }

  /** The unit of the whole formula; zero if that vanishes identically. */
  ComplexBall unit(ComplexBall t) {
    ComplexBall s = arithmetic.pow(t, germ.ramification());
    ComplexBall[] units = new ComplexBall[turns.length];
    for (Subformula part : germ.parts()) {
      units[part.number()] = germ.lead(part).isZero() ? ComplexBall.ZERO : unit(part, t, s, units);
    }
    return units[germ.formula().number()];
  }

  private ComplexBall unit(Subformula part, ComplexBall t, ComplexBall s, ComplexBall[] units) {
    if (part.operands().isEmpty()) {
      return arithmetic.evaluate(series.leaf(part), s);
    }
    ComplexBall a = units[part.left().number()];
    return switch (part.kind()) {
      case SUM ->
          arithmetic.add(term(part, part.left(), t, units), term(part, part.right(), t, units));
      case PRODUCT -> arithmetic.multiply(a, units[part.right().number()]);
      case INVERSE -> arithmetic.inverse(a);
      default -> {
        Lead lead = germ.lead(part);
        ComplexBall root = GermSeries.root(arithmetic, part, lead, a);
        yield lead.cut().isLeft() ? arithmetic.multiply(root, turns[part.number()]) : root;
      }
    };
  }

  /** What one term adds to the unit of its sum. */
  private ComplexBall term(Subformula sum, Subformula term, ComplexBall t, ComplexBall[] units) {
    ComplexBall unit = units[term.number()];
    int shift = germ.lead(term).isZero() ? 0 : germ.lead(term).order() - germ.lead(sum).order();
    return shift == 0 ? unit : arithmetic.multiply(unit, arithmetic.pow(t, shift));
  }
}
