package org.puiseux;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.puiseux.internal.algebra.AlgebraicNumber;
import org.puiseux.internal.surface.Circle;
import org.puiseux.internal.surface.Polyline;
import org.puiseux.internal.surface.SampledPath;
import org.puiseux.model.InvalidInputException;

/**
 * A path in the x-plane, with the points on it at which values are wanted. Numbers are exact, and
 * are read like those of {@link Points}.
 */
public final class Route {
  private final Shape shape;
  private final List<String> numbers;
  private final int count;
  private final boolean relative;

  private enum Shape {
    SEGMENT,
    CIRCLE,
    POLYLINE
  }

  private Route(Shape shape, List<String> numbers, int count, boolean relative) {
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
    return new Route(Shape.SEGMENT, List.of(from, to), count, false);
  }

  /**
   * The points centre + radius exp(2 pi i k / count), for k from 0 to count - 1. The path between
   * them is the circle itself, counter-clockwise.
   */
  public static Route circle(String centre, String radius, int count) {
    return new Route(Shape.CIRCLE, List.of(centre, radius), count, false);
  }

  /** The vertices of a path of straight segments. */
  public static Route polyline(List<String> vertices) {
    return new Route(Shape.POLYLINE, vertices, vertices.size(), false);
  }

  /** The same route, measured from the finite centre of the {@link Evaluator} in place of 0. */
  public Route relative() {
    return new Route(shape, numbers, count, true);
  }

  boolean isRelative() {
    return relative;
  }

  SampledPath course(Function<String, AlgebraicNumber> reader) {
    List<AlgebraicNumber> read = numbers.stream().map(reader).toList();
    return switch (shape) {
      case SEGMENT -> new Polyline(read, count - 1);
      case CIRCLE -> new Circle(read.get(0), read.get(1), count);
      case POLYLINE -> new Polyline(read, 1);
    };
  }
}
