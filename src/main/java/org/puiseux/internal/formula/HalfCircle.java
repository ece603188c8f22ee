package org.puiseux.internal.formula;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.algebra.number.RootAdjunction;
import org.puiseux.model.Rational;

/** Puts x = C + R (1 + i s) / (1 - i s) into a formula. From s = -1 to 1, that is half a circle. */
final class HalfCircle {
  private static final ExactPoint I = ExactPoint.gaussian(Rational.ZERO, Rational.ONE);

  private final Subformula formula;
  private final ExactPoint centre;
  private final ExactPoint radius;

  /** The steps from the formula's field to one that also holds i, C and R, in that order. */
  private final List<RootAdjunction> steps = new ArrayList<>();

  private final Subformulas nodes;

  /**
   * The half whose middle is C + R.
   *
   * @param radius R, which is not zero
   */
  HalfCircle(Subformula formula, ExactPoint centre, ExactPoint radius) {
    this.formula = formula;
    this.centre = centre;
    this.radius = radius;
    NumberField field = formula.field();
    for (ExactPoint number : List.of(I, centre, radius)) {
      RootAdjunction step = RootAdjunction.of(field, number);
      steps.add(step);
      field = step.field();
    }
    nodes = new Subformulas(field);
  }

  /** The formula times dx/ds, as a function of s. */
  RadicalFunction integrand() {
    Subformula is = nodes.multiply(adjoined(0), nodes.variable());
    Subformula below = nodes.add(number(1), nodes.negate(is));
    Subformula above =
        nodes.add(
            nodes.multiply(adjoined(1), below),
            nodes.multiply(adjoined(2), nodes.add(number(1), is)));
    Subformula[] images = new Subformula[formula.number() + 1];
    for (Subformula part : formula.parts()) {
      images[part.number()] =
          part.operands().isEmpty()
              ? substituted(part.polynomial(), above, below)
              : nodes.like(
                  part, part.operands().stream().map(each -> images[each.number()]).toList());
    }
    Subformula slope =
        nodes.multiply(
            nodes.multiply(number(2), nodes.multiply(adjoined(0), adjoined(2))),
            nodes.power(nodes.inverse(below), 2));
    return new RadicalFunction(nodes.multiply(images[formula.number()], slope), this::point);
  }

  /** The value of a polynomial at a quotient, over one denominator. */
  private Subformula substituted(ExactPolynomial p, Subformula above, Subformula below) {
    int degree = Math.max(0, p.degree());
    Subformula sum = number(0);
    for (int k = degree; k >= 0; k--) {
      Subformula term =
          nodes.multiply(embedded(p.coefficient(k), 0), nodes.power(below, degree - k));
      sum = nodes.add(nodes.multiply(sum, above), term);
    }
    return nodes.multiply(sum, nodes.power(nodes.inverse(below), degree));
  }

  private AlgebraicNumber point(AlgebraicNumber s) {
    AlgebraicNumber one = AlgebraicNumber.of(Rational.ONE);
    AlgebraicNumber is = AlgebraicNumber.of(I).times(s);
    AlgebraicNumber turn = one.plus(is).times(one.minus(is).inverse());
    return AlgebraicNumber.of(centre).plus(AlgebraicNumber.of(radius).times(turn));
  }

  private Subformula number(int integer) {
    return nodes.constant(NumberFieldElement.of(integer));
  }

  /** The number that a step has added. */
  private Subformula adjoined(int step) {
    return embedded(steps.get(step).root(), step + 1);
  }

  /** A number of the field at which a step begins. */
  private Subformula embedded(NumberFieldElement number, int step) {
    return step == steps.size()
        ? nodes.constant(number)
        : embedded(number.isRational() ? number : steps.get(step).embed(number), step + 1);
  }
}
