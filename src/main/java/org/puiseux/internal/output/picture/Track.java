package org.puiseux.internal.output.picture;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.puiseux.model.Ball;
import org.puiseux.model.Evaluation;
import org.puiseux.model.InvalidInputException;

/** The finite points of a sampled path, and their places on the horizontal axis of a plot. */
final class Track {
  private static final MathContext ROUGH = MathContext.DECIMAL64;

  /** The map gets a corner wherever the path has turned by this angle, in radians. */
  private static final double TURN = 0.1;

  private final List<Evaluation> samples;

  /** The points, or their offsets from a centre if they have any, which keep more digits. */
  private final List<Ball> points = new ArrayList<>();

  private final List<BigDecimal> distances = new ArrayList<>(List.of(BigDecimal.ZERO));

  /**
   * The track through some points.
   *
   * @throws InvalidInputException if it has no length
   */
  Track(List<Evaluation> path) {
    samples = path.stream().filter(sample -> sample.x().isFinite()).toList();
    samples.forEach(sample -> points.add(sample.offset().orElse((Ball) sample.x())));
    for (int k = 1; k < points.size(); k++) {
      distances.add(distances.get(k - 1).add(distance(points.get(k - 1), points.get(k))));
    }
    if (length().signum() == 0) {
      throw new InvalidInputException(
          "a picture needs a path whose points differ within the digits that are asked for");
    }
  }

  static BigDecimal distance(Ball a, Ball b) {
    BigDecimal re = a.re().subtract(b.re(), ROUGH);
    BigDecimal im = a.im().subtract(b.im(), ROUGH);
    return re.multiply(re).add(im.multiply(im), ROUGH).sqrt(ROUGH);
  }

  List<Evaluation> samples() {
    return samples;
  }

  BigDecimal length() {
    return distances.get(distances.size() - 1);
  }

  /** Whether the path runs along the real axis in one direction, so that x itself is the place. */
  boolean isReal() {
    int direction = points.get(points.size() - 1).re().compareTo(points.get(0).re());
    for (int k = 0; k < points.size(); k++) {
      Ball point = points.get(k);
      boolean turns = k > 0 && point.re().compareTo(points.get(k - 1).re()) == -direction;
      if (direction == 0 || turns || point.im().abs().compareTo(point.rad()) > 0) {
        return false;
      }
    }
    return true;
  }

  /** The title of the axis, given the name of x. */
  String title(String x) {
    if (!isReal()) {
      return "distance along the path";
    }
    return samples.get(0).offset().isPresent() ? "offset of " + x + " from the centre" : x;
  }

  /** The place of each sample on the axis. */
  List<BigDecimal> places() {
    return isReal() ? points.stream().map(Ball::re).toList() : distances;
  }

  /** The numbers of some samples that are evenly spaced along the path, away from its ends. */
  List<Integer> evenlySpaced(int count) {
    List<Integer> chosen = new ArrayList<>();
    int k = 0;
    while (chosen.size() < count) {
      BigDecimal wanted = Interval.times(length(), (chosen.size() + 0.5) / count);
      while (distances.get(k).compareTo(wanted) < 0) {
        k++;
      }
      chosen.add(k);
    }
    return chosen;
  }

  /** The ends of the path, and the points at which it turns. */
  List<Ball> corners() {
    List<Ball> corners = new ArrayList<>();
    double heading = 0;
    for (int k = 0; k + 1 < points.size(); k++) {
      BigDecimal step = distances.get(k + 1).subtract(distances.get(k));
      if (step.signum() > 0) {
        double angle =
            StrictMath.atan2(
                points
                    .get(k + 1)
                    .im()
                    .subtract(points.get(k).im())
                    .divide(step, ROUGH)
                    .doubleValue(),
                points
                    .get(k + 1)
                    .re()
                    .subtract(points.get(k).re())
                    .divide(step, ROUGH)
                    .doubleValue());
        if (corners.isEmpty()
            || Math.abs(Math.IEEEremainder(angle - heading, 2 * Math.PI)) > TURN) {
          corners.add((Ball) samples.get(k).x());
          heading = angle;
        }
      }
    }
    corners.add((Ball) samples.get(samples.size() - 1).x());
    return corners;
  }
}
