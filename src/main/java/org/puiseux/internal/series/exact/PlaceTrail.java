package org.puiseux.internal.series.exact;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.field.Extension;
import org.puiseux.internal.algebra.field.Field;
import org.puiseux.internal.series.polygon.Side;
import org.puiseux.model.Rational;

/**
 * How far RNPuiseux has come in some field, and which places of a divisor still lie ahead.
 *
 * @param image takes the coordinates of a number of the curve's field to its image in this field
 * @param roots x0, and the root that each step so far has taken
 * @param places those of the divisor whose paths begin with these steps, with their factors
 */
record PlaceTrail<E>(
    Field<E> field,
    Function<List<Rational>, E> image,
    List<E> roots,
    Map<ExactPlace, Integer> places) {
  /** The trail in an extension, with its root added and with some of the places. */
  <N> PlaceTrail<N> then(Extension<E, N> extension, Map<ExactPlace, Integer> ahead) {
    List<N> more = extension.embedAll(roots);
    more.add(extension.root());
    return new PlaceTrail<>(extension.field(), image.andThen(extension::embed), more, ahead);
  }

  /** The trail with the root of a monic irreducible polynomial added. */
  PlaceTrail<?> adjoin(List<E> irreducible) {
    return then(Extension.of(field, irreducible), places);
  }

  /** The polynomial of a place's next step. */
  List<E> next(ExactPlace place) {
    return place.polynomialAfter(
        roots, new ExactPlace.Target<>(image, field::add, field::multiply));
  }

  /** The polynomial of a place's next step, or 1 if that step is not on this side. */
  List<E> next(ExactPlace place, Side side) {
    ExactPlace.Step step = place.steps().get(roots.size() - 1);
    return step.q() == side.q() && step.m() == side.m() ? next(place) : List.of(field.one());
  }

  /** The places that go on through the roots of an irreducible polynomial on a side. */
  Map<ExactPlace, Integer> through(Side side, List<E> irreducible) {
    Map<ExactPlace, Integer> ahead = new LinkedHashMap<>(places);
    ahead.keySet().removeIf(place -> !divides(field, irreducible, next(place, side)));
    return ahead;
  }

  /** The image of a polynomial over the curve's field. */
  List<E> residue(ExactPolynomial polynomial) {
    return polynomial.coefficients().stream().map(c -> image.apply(c.coordinates())).toList();
  }

  static <E> boolean divides(Field<E> field, List<E> divisor, List<E> multiple) {
    return FieldPolynomials.divide(field, multiple, divisor).remainder().isEmpty();
  }
}
