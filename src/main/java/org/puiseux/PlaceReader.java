package org.puiseux;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.puiseux.internal.algebra.AlgebraicNumber;
import org.puiseux.internal.algebra.ExactPoint;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.input.points.PathText;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.series.guided.NearMiss;
import org.puiseux.internal.surface.DivisorTerm;
import org.puiseux.internal.surface.PathVertex;
import org.puiseux.internal.surface.Place;
import org.puiseux.internal.surface.PuncturedPlane;
import org.puiseux.internal.work.Work;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Message;
import org.puiseux.model.Remedy;

/**
 * Reads the vertices of paths, and places.
 *
 * @param origin what exact points are measured from, if that is not 0
 */
record PlaceReader(Curve curve, PuncturedPlane plane, Optional<AlgebraicNumber> origin) {
  /**
   * An exact point, near(Z) with or without an offset, or infinity. Only the first depends on the
   * origin.
   */
  PathVertex vertex(String text) {
    Optional<LocalSeries> named = named(text);
    if (named.isPresent() && named.get().isInfinity()) {
      return PathVertex.infinity(PathText.sign(text));
    }
    if (named.isPresent()) {
      AlgebraicNumber centre = named.get().centre();
      return PathVertex.at(
          offset(text).map(h -> centre.plus(AlgebraicNumber.of(curve.point(h)))).orElse(centre));
    }
    AlgebraicNumber x = AlgebraicNumber.of(curve.point(text));
    return PathVertex.at(origin.map(centre -> centre.plus(x)).orElse(x));
  }

  /** Gives a note if an end of a path is an exact point that seems to be a rounded critical one. */
  void warnOfRoundedEnd(String text, Work work) {
    if (Curve.isInfinity(text) || PathText.near(text).isPresent()) {
      return;
    }
    PathVertex end = vertex(text);
    if (!plane.isCritical(end)) {
      NearMiss.warnOfEnd(plane.criticalPoints(), end.x(), text.strip(), work);
    }
  }

  /** A vertex that must be finite. Takes how a message names it. */
  AlgebraicNumber finite(String text, Object what) {
    PathVertex vertex = vertex(text);
    if (vertex.isInfinity()) {
      throw new InvalidInputException(Message.of(what, " must be finite"));
    }
    return vertex.x();
  }

  /** The x of the point by which a sheet is chosen. */
  AlgebraicNumber throughX(String text) {
    return finite(text, Message.of("the X of ", Remedy.Kind.THROUGH));
  }

  /** The y of that point. */
  ExactPoint throughY(String text) {
    if (Curve.isInfinity(text)) {
      throw new InvalidInputException(
          Message.of(
              "the Y of ", Remedy.Kind.THROUGH, " must be finite, as y is at a regular point"));
    }
    return curve.point(text);
  }

  /**
   * A sum of places [X,Y] or [X,#C], with the cycles of expand. A Y that is far off gets a note.
   */
  List<DivisorTerm> divisor(String text, int digits, Work work) {
    return PathText.divisor(text).stream().map(term -> term(term, digits, work)).toList();
  }

  private DivisorTerm term(PathText.PlaceText term, int digits, Work work) {
    if (offset(term.x()).isPresent()) {
      throw new InvalidInputException(
          "the x of a place is an exact point, near(Z) or infinity, without an offset");
    }
    Optional<LocalSeries> critical = named(term.x()).or(() -> puncture(term.x()));
    if (critical.isPresent()) {
      ExactPolynomial resultant = plane.surface().locus(work).integralResultant();
      return new DivisorTerm(term.factor(), place(critical.get(), term, work), resultant);
    }
    Selection.At at = curve.at(curve.point(term.x()));
    LocalSeries point = plane.surface().seriesAt(at, digits, work);
    return new DivisorTerm(term.factor(), place(point, term, work), at.minimalPolynomial());
  }

  private Place place(LocalSeries point, PathText.PlaceText term, Work work) {
    if (term.cycle().isPresent()) {
      return Place.numbered(point, term.cycle().get());
    }
    Optional<ExactPoint> y =
        Optional.of(term.y()).filter(text -> !Curve.isInfinity(text)).map(curve::point);
    Place place = Place.nearest(point, y, work);
    if (y.isPresent() && place.isFarFrom(y.get(), work)) {
      work.listener()
          .note(
              ("[" + term.x() + "," + term.y() + "] is far from the curve; it is read as ")
                  + place.description(work));
    }
    return place;
  }

  /** Infinity, or the finite critical point of near(Z). */
  private Optional<LocalSeries> named(String text) {
    if (Curve.isInfinity(text)) {
      return Optional.of(plane.infinity());
    }
    return PathText.near(text).map(near -> plane.nearestCritical(curve.point(near.z())));
  }

  private static Optional<String> offset(String text) {
    return PathText.near(text).flatMap(PathText.NearText::offset);
  }

  private Optional<LocalSeries> puncture(String text) {
    OptionalInt found = plane.find(AlgebraicNumber.of(curve.point(text)));
    return found.isPresent() ? Optional.of(plane.puncture(found.getAsInt())) : Optional.empty();
  }
}
