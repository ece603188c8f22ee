package org.puiseux;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.input.points.PathText;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.series.guided.NearMiss;
import org.puiseux.internal.surface.DivisorTerm;
import org.puiseux.internal.surface.Place;
import org.puiseux.internal.surface.paths.PathVertex;
import org.puiseux.internal.surface.paths.PuncturedPlane;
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
  /** The terms of a divisor on a curve, as {@link #divisor} reads them. */
  static List<DivisorTerm> terms(Curve curve, Divisor divisor, Options options) {
    Work work = options.work();
    PuncturedPlane plane = new PuncturedPlane(curve.surface(), List.of(), options.digits(), work);
    return new PlaceReader(curve, plane, Optional.empty()).divisor(divisor, options.digits(), work);
  }

  /**
   * An exact point, near(Z) with or without an offset, or infinity. Only the first depends on the
   * origin.
   */
  PathVertex vertex(Coordinate given) {
    Optional<LocalSeries> named = named(given);
    if (named.isPresent() && named.get().isInfinity()) {
      return PathVertex.infinity(PathText.sign(given.toString()));
    }
    if (named.isPresent()) {
      AlgebraicNumber centre = named.get().centre();
      return PathVertex.at(
          given.offset().map(h -> centre.plus(AlgebraicNumber.of(h.number(curve)))).orElse(centre));
    }
    AlgebraicNumber x = AlgebraicNumber.of(given.number(curve));
    return PathVertex.at(origin.map(centre -> centre.plus(x)).orElse(x));
  }

  /** Gives a note if an end of a path is an exact point that seems to be a rounded critical one. */
  void warnOfRoundedEnd(Coordinate given, Work work) {
    if (given.isInfinity() || given.target().isPresent()) {
      return;
    }
    PathVertex end = vertex(given);
    if (!plane.isCritical(end)) {
      NearMiss.warnOfEnd(plane.criticalPoints(), end.x(), given.toString().strip(), work);
    }
  }

  /**
   * A vertex that must be finite.
   *
   * @param what how a message names the vertex
   */
  AlgebraicNumber finite(Coordinate given, Object what) {
    PathVertex vertex = vertex(given);
    if (vertex.isInfinity()) {
      throw new InvalidInputException(Message.of(what, " must be finite"));
    }
    return vertex.x();
  }

  /** The x of the point by which a sheet is chosen. */
  AlgebraicNumber throughX(Coordinate given) {
    return finite(given, Message.of("the X of ", Remedy.Kind.THROUGH));
  }

  /** The y of that point. */
  ExactPoint throughY(Coordinate given) {
    if (given.isInfinity()) {
      throw new InvalidInputException(
          Message.of(
              "the Y of ", Remedy.Kind.THROUGH, " must be finite, as y is at a regular point"));
    }
    return given.number(curve);
  }

  /**
   * A sum of places [X,Y] or [X,#C], with the cycles of expand. A Y that is far off gets a note.
   */
  List<DivisorTerm> divisor(Divisor divisor, int digits, Work work) {
    return divisor.summands().stream().map(term -> term(term, digits, work)).toList();
  }

  private DivisorTerm term(Divisor.Summand term, int digits, Work work) {
    if (term.x().offset().isPresent()) {
      throw new InvalidInputException(
          "the x of a place is an exact point, near(Z) or infinity, without an offset");
    }
    Optional<LocalSeries> critical = named(term.x()).or(() -> puncture(term.x()));
    if (critical.isPresent()) {
      ExactPolynomial resultant = plane.surface().locus(work).integralResultant();
      return new DivisorTerm(term.factor(), place(critical.get(), term, work), resultant);
    }
    Selection.At at = curve.at(term.x().number(curve));
    LocalSeries point = plane.surface().seriesAt(at, digits, work);
    return new DivisorTerm(term.factor(), place(point, term, work), at.minimalPolynomial());
  }

  private Place place(LocalSeries point, Divisor.Summand term, Work work) {
    if (term.y().isEmpty()) {
      return Place.numbered(point, term.cycle());
    }
    Optional<ExactPoint> y =
        term.y().filter(given -> !given.isInfinity()).map(given -> given.number(curve));
    Place place = Place.nearest(point, y, work);
    if (y.isPresent() && place.isFarFrom(y.get(), work)) {
      work.listener()
          .note(term.place() + " is far from the curve; it is read as " + place.description(work));
    }
    return place;
  }

  /** Infinity, or the finite critical point of near(Z). */
  private Optional<LocalSeries> named(Coordinate given) {
    if (given.isInfinity()) {
      return Optional.of(plane.infinity());
    }
    return given.target().map(target -> plane.nearestCritical(target.number(curve)));
  }

  private Optional<LocalSeries> puncture(Coordinate given) {
    OptionalInt found = plane.find(AlgebraicNumber.of(given.number(curve)));
    return found.isPresent() ? Optional.of(plane.puncture(found.getAsInt())) : Optional.empty();
  }
}
