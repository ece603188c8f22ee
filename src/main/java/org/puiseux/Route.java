package org.puiseux;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.surface.paths.Circle;
import org.puiseux.internal.surface.paths.PathVertex;
import org.puiseux.internal.surface.paths.Polyline;
import org.puiseux.internal.surface.paths.SampledPath;
import org.puiseux.internal.work.Work;
import org.puiseux.model.InvalidInputException;

/**
 * A path in the x-plane, with the points on it at which values are wanted. A vertex, and the centre
 * of a circle, is an exact number, read like those of {@link Points}, or {@code "near(Z)"} for the
 * critical point that is nearest to Z, to which an offset may be added.
 */
public final class Route {
  private final Shape shape;
  private final List<Coordinate> numbers;
  private final int count;
  private final boolean relative;

  private enum Shape {
    SEGMENT,
    CIRCLE,
    POLYLINE
  }

  private Route(Shape shape, List<Coordinate> numbers, int count, boolean relative) {
    int least = shape == Shape.SEGMENT ? 2 : 1;
    if (count < least) {
      throw new InvalidInputException(
          "a "
              + shape.name().toLowerCase(Locale.ROOT)
              + (least == 2 ? " needs at least 2 points" : " needs at least 1 point")
              + ", not "
              + count);
    }
    this.shape = shape;
    this.numbers = List.copyOf(numbers);
    this.count = count;
    this.relative = relative;
  }

  /** Evenly spaced points from one number to another, both included. */
  public static Route segment(String from, String to, int count) {
    return segment(Coordinate.of(from), Coordinate.of(to), count);
  }

  /** The same, with the ends as values. */
  public static Route segment(Coordinate from, Coordinate to, int count) {
    return new Route(Shape.SEGMENT, List.of(from, to), count, false);
  }

  /**
   * The points centre + radius exp(2 pi i k / count), for k from 0 to count - 1. The path between
   * them is the circle itself, counter-clockwise.
   */
  public static Route circle(String centre, String radius, int count) {
    return circle(Coordinate.of(centre), Coordinate.of(radius), count);
  }

  /** The same, with the centre and the radius as values. */
  public static Route circle(Coordinate centre, Coordinate radius, int count) {
    return new Route(Shape.CIRCLE, List.of(centre, radius), count, false);
  }

  /** A whole circle for an integral, counter-clockwise from centre + radius. */
  public static Route circle(String centre, String radius) {
    return circle(centre, radius, 1);
  }

  /** The same, with the centre and the radius as values. */
  public static Route circle(Coordinate centre, Coordinate radius) {
    return circle(centre, radius, 1);
  }

  /**
   * The vertices of a path of straight segments. The first or the last may be {@code "infinity"},
   * which prolongs the neighbouring segment to a ray: 0, I, infinity is the positive imaginary
   * axis. As one of just two vertices it is an end of the real axis.
   */
  public static Route polyline(List<String> vertices) {
    return polyline(vertices.stream().map(Coordinate::of).toArray(Coordinate[]::new));
  }

  /** The same, with the vertices as values. */
  public static Route polyline(Coordinate... vertices) {
    return new Route(Shape.POLYLINE, List.of(vertices), vertices.length, false);
  }

  /** The same route, measured from the finite centre of the {@link Evaluator} in place of 0. */
  public Route relative() {
    return new Route(shape, numbers, count, true);
  }

  boolean isRelative() {
    return relative;
  }

  /** The first and the last vertex as they were given, each once. A circle has none. */
  List<Coordinate> ends() {
    if (shape == Shape.CIRCLE) {
      return List.of();
    }
    Coordinate first = numbers.get(0);
    Coordinate last = numbers.get(numbers.size() - 1);
    return first.toString().equals(last.toString()) ? List.of(first) : List.of(first, last);
  }

  /** The centre and the radius of a circle; none for another route. */
  List<Coordinate> centreAndRadius() {
    return shape == Shape.CIRCLE ? numbers : List.of();
  }

  SampledPath path(PlaceReader reader, Work work) {
    return path(reader::vertex, given -> given.number(reader.curve()), work);
  }

  /**
   * The path itself.
   *
   * @param vertex reads a vertex
   * @param number reads an exact number
   */
  SampledPath path(
      Function<Coordinate, PathVertex> vertex, Function<Coordinate, ExactPoint> number, Work work) {
    if (shape == Shape.CIRCLE) {
      AlgebraicNumber centre = finite(vertex.apply(numbers.get(0)), "the centre of a circle").x();
      if (numbers.get(1).isInfinity()) {
        throw new InvalidInputException("the radius of a circle must be finite");
      }
      return new Circle(centre, AlgebraicNumber.of(number.apply(numbers.get(1))), count, work);
    }
    if (shape == Shape.POLYLINE) {
      return new Polyline(numbers.stream().map(vertex).toList(), 1, work);
    }
    List<PathVertex> ends =
        numbers.stream().map(end -> finite(vertex.apply(end), "an end of a segment")).toList();
    return new Polyline(ends, count - 1, work);
  }

  private static PathVertex finite(PathVertex vertex, String what) {
    if (vertex.isInfinity()) {
      throw new InvalidInputException(what + " must be finite");
    }
    return vertex;
  }
}
