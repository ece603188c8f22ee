package org.puiseux.internal.series.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.factor.Factor;
import org.puiseux.internal.algebra.factor.Squarefree;
import org.puiseux.internal.algebra.field.Field;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.series.polygon.Side;
import org.puiseux.model.FieldElement;
import org.puiseux.model.Rational;

/**
 * Finds the places above a point by RNPuiseux over the curve's field. It follows only the paths
 * that the caller chooses, and so builds no field that the chosen places do not have.
 */
public final class ExactPlaces {
  private final UnaryOperator<List<ExactPlace>> choice;
  private final List<ExactPlace> found = new ArrayList<>();

  private ExactPlaces(UnaryOperator<List<ExactPlace>> choice) {
    this.choice = choice;
  }

  /**
   * The places that continue a path without steps. This needs a deep stack.
   *
   * @param start from {@link ExactPlace#startAt} or {@link ExactPlace#startAtInfinity}
   * @param choice gets paths that differ in their last step, and returns those to follow: the
   *     identity gives all places. Each step is offered twice: first with the squarefree parts of
   *     the characteristic polynomials, and then with the irreducible factors of a chosen part.
   */
  public static List<ExactPlace> above(
      BivariatePolynomial curve, ExactPlace start, UnaryOperator<List<ExactPlace>> choice) {
    PlaneCurve<NumberFieldElement> whole =
        PlaneCurve.of(curve.field(), start.atInfinity() ? curve.atInfinity() : curve);
    PlaneCurve<NumberFieldElement> plane = new PlaneCurve<>(curve.field(), whole.coefficients());
    ExactPlaces places = new ExactPlaces(choice);
    places.follow(plane.translated(start.abscissa().coefficients(), 1), start);
    return places.found;
  }

  /**
   * The places into which one splits over a larger field. Only its own polynomials are factored.
   *
   * @param embedding takes the coordinates of a number of its field to that number in the larger
   *     one
   * @param start above a factor of its abscissa over the larger field
   * @param choice as for {@link #above}; each step is offered once
   */
  public static List<ExactPlace> within(
      ExactPlace whole,
      Function<List<Rational>, NumberFieldElement> embedding,
      ExactPlace start,
      UnaryOperator<List<ExactPlace>> choice) {
    ExactPlaces places = new ExactPlaces(choice);
    ExactPolynomial abscissa = start.abscissa();
    PlaceTrail<NumberFieldElement> trail =
        new PlaceTrail<>(abscissa.field(), embedding, List.of(), Map.of());
    places.split(whole, trail.adjoin(abscissa.coefficients()), start);
    return places.found;
  }

  private <E> void split(ExactPlace whole, PlaceTrail<E> trail, ExactPlace path) {
    Field<E> field = trail.field();
    ExactPlace.Step step = whole.steps().get(path.steps().size());
    List<Factor<E>> factors = FieldPolynomials.factor(field, trail.next(whole));
    List<ExactPlace> paths = new ArrayList<>();
    for (Factor<E> factor : factors) {
      List<FieldElement> polynomial = factor.polynomial().stream().map(field::export).toList();
      paths.add(path.then(new ExactPlace.Step(step.q(), step.m(), polynomial)));
    }
    for (ExactPlace longer : choice.apply(paths)) {
      if (longer.steps().size() == whole.steps().size()) {
        found.add(longer);
      } else {
        split(whole, trail.adjoin(factors.get(paths.indexOf(longer)).polynomial()), longer);
      }
    }
  }

  /** Some roots of one multiplicity on a side. */
  private record SideFactor<E>(Side side, Factor<E> factor) {}

  private <E> void follow(Germ<E> h, ExactPlace path) {
    Field<E> field = h.field();
    List<SideFactor<E>> parts = new ArrayList<>();
    for (Side side : Side.of(h.polygon())) {
      for (Factor<E> part : Squarefree.parts(field, RnPuiseux.characteristic(h, side))) {
        parts.add(new SideFactor<>(side, part));
      }
    }
    for (SideFactor<E> part : chosen(field, path, parts)) {
      int multiplicity = part.factor().multiplicity();
      List<SideFactor<E>> factors = new ArrayList<>();
      for (Factor<E> factor : FieldPolynomials.factor(field, part.factor().polynomial())) {
        factors.add(new SideFactor<>(part.side(), new Factor<>(factor.polynomial(), multiplicity)));
      }
      for (SideFactor<E> root : chosen(field, path, factors)) {
        if (multiplicity == 1) {
          found.add(continued(field, path, root));
        } else {
          follow(RnPuiseux.substitute(h, root.side(), root.factor()), continued(field, path, root));
        }
      }
    }
  }

  private <E> List<SideFactor<E>> chosen(
      Field<E> field, ExactPlace path, List<SideFactor<E>> candidates) {
    List<ExactPlace> paths = candidates.stream().map(c -> continued(field, path, c)).toList();
    return choice.apply(paths).stream().map(one -> candidates.get(paths.indexOf(one))).toList();
  }

  private static <E> ExactPlace continued(Field<E> field, ExactPlace path, SideFactor<E> root) {
    List<FieldElement> polynomial = root.factor().polynomial().stream().map(field::export).toList();
    return path.then(new ExactPlace.Step(root.side().q(), root.side().m(), polynomial));
  }
}
