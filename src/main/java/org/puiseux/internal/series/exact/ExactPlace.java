package org.puiseux.internal.series.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.series.polygon.Side;
import org.puiseux.model.FieldElement;
import org.puiseux.model.Rational;

/**
 * A place of a curve over its number field L: one place over C with all its conjugates over L. It
 * is named by its path through the calls of RNPuiseux, which needs no series. Its residue field is
 * the tower L(x0)(xi_1)(xi_2)..., where xi_k is the root that step k takes.
 *
 * @param abscissa the monic minimal polynomial of x0 over L; at infinity, x itself
 * @param atInfinity whether the place lies above infinity, so that x0 is a value of 1/x
 * @param steps the last one takes a simple root
 */
public record ExactPlace(ExactPolynomial abscissa, boolean atInfinity, List<Step> steps) {
  /** Copies the list. */
  public ExactPlace {
    steps = List.copyOf(steps);
  }

  /**
   * A side of a polygon, and a factor of its characteristic polynomial.
   *
   * @param q with m, the slope of the side, as in {@link Side}
   * @param polynomial monic and irreducible over the tower of the earlier steps, constant term
   *     first
   */
  public record Step(int q, int m, List<FieldElement> polynomial) {
    public int degree() {
      return polynomial.size() - 1;
    }

    /** The v of this step's substitution X = xi^v X'^q. */
    public int bezout() {
      return Substitution.bezout(q, m);
    }
  }

  /**
   * Numbers into which the tower is mapped, such as balls or residues.
   *
   * @param image takes the coordinates of an element of L to its image
   */
  public record Target<T>(
      Function<List<Rational>, T> image, BinaryOperator<T> add, BinaryOperator<T> multiply) {}

  /** The place at a point of the curve over L at which F_y is not zero. */
  public static ExactPlace regular(NumberField field, NumberFieldElement x, NumberFieldElement y) {
    Step step = new Step(1, 0, List.of(field.export(y.negate()), field.export(field.one())));
    return new ExactPlace(ExactPolynomial.linear(field, x), false, List.of(step));
  }

  /** The start of every path above the roots of a monic irreducible polynomial. */
  public static ExactPlace startAt(ExactPolynomial abscissa) {
    return new ExactPlace(abscissa, false, List.of());
  }

  /** The start of every path above infinity. */
  public static ExactPlace startAtInfinity(NumberField field) {
    return new ExactPlace(ExactPolynomial.linear(field, field.zero()), true, List.of());
  }

  /** The number of places over C that this one stands for. */
  public int degree() {
    return abscissa.degree() * degreeAbovePoint();
  }

  /** How many of them lie above each root of the abscissa. */
  public int degreeAbovePoint() {
    return steps.stream().mapToInt(Step::degree).reduce(1, Math::multiplyExact);
  }

  /** The e in t^e = x - x0, or 1/x. */
  public int ramification() {
    return steps.stream().mapToInt(Step::q).reduce(1, Math::multiplyExact);
  }

  /** The path that is one step longer. */
  ExactPlace then(Step step) {
    List<Step> longer = new ArrayList<>(steps);
    longer.add(step);
    return new ExactPlace(abscissa, atInfinity, longer);
  }

  /**
   * The image of the polynomial of one step.
   *
   * @param roots the images of x0 and of the roots of all the steps before that one
   */
  public <T> List<T> polynomialAfter(List<T> roots, Target<T> target) {
    return steps.get(roots.size() - 1).polynomial().stream()
        .map(coefficient -> image(coefficient.coordinates(), roots, target))
        .toList();
  }

  /** Horner's rule in the last root, with coefficients from the tower of the earlier ones. */
  private <T> T image(List<Rational> coordinates, List<T> roots, Target<T> target) {
    int block = abscissa.field().degree();
    if (coordinates.size() <= block) {
      return target.image().apply(coordinates);
    }
    List<T> earlier = roots.subList(0, roots.size() - 1);
    for (int k = 0; k < earlier.size(); k++) {
      block *= k == 0 ? abscissa.degree() : steps.get(k - 1).degree();
    }
    T value = target.image().apply(List.of());
    for (int from = (coordinates.size() - 1) / block * block; from >= 0; from -= block) {
      List<Rational> part = coordinates.subList(from, Math.min(coordinates.size(), from + block));
      value = target.multiply().apply(value, roots.get(earlier.size()));
      value = target.add().apply(value, image(part, earlier, target));
    }
    return value;
  }
}
