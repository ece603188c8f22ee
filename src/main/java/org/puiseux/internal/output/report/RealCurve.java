package org.puiseux.internal.output.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.puiseux.Curve;
import org.puiseux.Evaluator;
import org.puiseux.Options;
import org.puiseux.Points;
import org.puiseux.Puiseux;
import org.puiseux.internal.output.DecimalText;
import org.puiseux.internal.output.picture.CurvePicture;
import org.puiseux.internal.output.picture.CurvePicture.Overlay;
import org.puiseux.internal.output.picture.CurvePicture.Point;
import org.puiseux.internal.output.picture.Interval;
import org.puiseux.internal.output.picture.Picture;
import org.puiseux.internal.output.picture.Plot;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.Branch;
import org.puiseux.model.Expansion;

/** Chooses the frames of the plots of the real curve, and what is laid over it. */
final class RealCurve {
  private static final int HEIGHT = 560;
  private static final double ASPECT = (double) Plot.MAIN_WIDTH / HEIGHT;
  private static final int LOCAL_WIDTH = 260;
  private static final int LOCAL_HEIGHT = 170;

  private final Curve curve;
  private final Options options;
  private final Work work;
  private final Evaluator function;
  private final List<Entry> finite;
  private final List<Entry> real;

  /** The x of each real vertical line. */
  private final List<BigDecimal> verticalLines = new ArrayList<>();

  /**
   * The plots of one curve.
   *
   * @param options have the digits of the points' fine expansions
   */
  RealCurve(Curve curve, Options options, List<Entry> points, int threads) {
    this.work = Work.sequential().withThreads(threads);
    this.curve = curve;
    this.options = options;
    this.function = curve.evaluator(options);
    this.finite = points.stream().filter(Entry::isFinite).toList();
    this.real = points.stream().filter(Entry::isReal).toList();
    Optional<Points> lines = curve.verticalLines().map(Points::rootsOf);
    if (lines.isPresent()) {
      for (Expansion line : Puiseux.expand(curve, lines.get(), options.withSingularPartsOnly())) {
        if (line.x() instanceof Ball x && SeriesArcs.isReal(x)) {
          verticalLines.add(x.re());
        }
      }
    }
  }

  /** The curve around its real critical points; the real parts of y if it has no arc there. */
  Picture whole() {
    Interval x = withVerticalLines(range()).stretched(ASPECT);
    Trace trace = trace(x, 440);
    boolean realParts = trace.arcs(false).isEmpty();
    List<List<Point>> arcs = trace.arcs(realParts);
    List<Overlay> overlays = new ArrayList<>();
    for (Entry point : real) {
      Overlay overlay = overlay(point, point.id(), x, realParts);
      if (x.contains(point.x().re())
          && !(overlay.arcs().isEmpty() && overlay.centres().isEmpty())) {
        overlays.add(overlay);
      }
    }
    List<BigDecimal> heights = new ArrayList<>(usual(trace.heights(realParts)));
    overlays.forEach(overlay -> overlay.centres().forEach(centre -> heights.add(centre.y())));
    if (overlays.stream().noneMatch(overlay -> isSeen(overlay, x))) {
      overlays.add(
          regular(Collections.max(arcs, Comparator.comparingInt(List::size)), x, realParts));
    }
    Interval y = frame(heights);
    // Where little room is lost by it, both axes get one scale, so that a circle is round.
    BigDecimal height = Interval.times(x.length(), 1 / ASPECT);
    if (new Interval(Interval.times(height, 0.3), height).contains(y.length())) {
      y = y.withLength(height);
    }
    arcs = new ArrayList<>(arcs);
    for (BigDecimal line : verticalLines) {
      arcs.add(List.of(new Point(line, y.low()), new Point(line, y.high())));
    }
    String title = realParts ? "Real parts: no real arc is seen" : "Real curve";
    String yName = (realParts ? "Re " : "") + curve.yName();
    return new CurvePicture(curve.xName(), x, yName, y, Plot.MAIN_WIDTH, HEIGHT)
        .draw(title, arcs, overlays);
  }

  private static boolean isSeen(Overlay overlay, Interval x) {
    BigDecimal least = Interval.times(x.length(), 0.01);
    return overlay.arcs().stream().anyMatch(arc -> span(arc).length().compareTo(least) > 0);
  }

  private static Interval span(List<Point> arc) {
    return Interval.of(arc.stream().map(Point::x).toList());
  }

  /** The curve across the disc of a real point; empty if its singular series are not real. */
  Optional<Picture> near(Entry point) {
    if (!point.isReal() || point.fine().radius().isEmpty()) {
      return Optional.empty();
    }
    Interval centre = Interval.of(List.of(point.x().re()));
    Interval x = centre.withLength(Interval.times(point.fine().radius().orElseThrow(), 2));
    Overlay overlay = overlay(point, "", x, false);
    if (overlay.arcs().isEmpty()) {
      return Optional.empty();
    }
    List<Point> samples = overlay.arcs().stream().flatMap(List::stream).toList();
    List<BigDecimal> heights = new ArrayList<>(bulk(samples.stream().map(Point::y).toList(), 10));
    overlay.centres().forEach(c -> heights.add(c.y()));
    return Optional.of(
        new CurvePicture(curve.xName(), x, curve.yName(), frame(heights), LOCAL_WIDTH, LOCAL_HEIGHT)
            .draw("Real curve near " + point.name(), trace(x, 80).arcs(false), List.of(overlay)));
  }

  private Interval withVerticalLines(Interval range) {
    if (verticalLines.stream().allMatch(range.stretched(0.9)::contains)) {
      return range;
    }
    List<BigDecimal> xs = new ArrayList<>(verticalLines);
    xs.addAll(List.of(range.low(), range.high()));
    return Interval.of(xs).stretched(1.2);
  }

  /** Holds the real critical points, but for a few that lie far out, and a margin. */
  private Interval range() {
    List<Entry> held = real.isEmpty() ? finite : real;
    List<BigDecimal> xs = held.stream().map(point -> point.x().re()).toList();
    if (xs.isEmpty()) {
      return Interval.of(List.of(BigDecimal.ZERO)).stretched(2);
    }
    Interval fence = Interval.of(bulk(xs, 6)).stretched(5);
    Interval hull = Interval.of(xs.stream().filter(fence::contains).toList());
    BigDecimal radius = held.get(0).fine().radius().orElse(BigDecimal.ZERO);
    if (real.size() > 1 || radius.signum() == 0) {
      return hull.stretched(real.size() > 3 ? 1.4 : 2);
    }
    return hull.withLength(Interval.times(hull.length().max(radius), 3));
  }

  /** Leaves out the peaks at poles, and a steep branch that would flatten all the others. */
  private static List<BigDecimal> usual(List<BigDecimal> heights) {
    List<BigDecimal> most = bulk(heights, 16);
    if (most.isEmpty()) {
      return most;
    }
    Interval middle = Interval.of(bulk(heights, 3));
    boolean flat = Interval.times(middle.length(), 2000).compareTo(Interval.of(most).length()) <= 0;
    return flat ? most : most.stream().filter(middle.stretched(10)::contains).toList();
  }

  /** The numbers without the least and the greatest, each one part in so many. */
  private static List<BigDecimal> bulk(List<BigDecimal> numbers, int parts) {
    int cut = numbers.size() / parts;
    return numbers.stream().sorted().toList().subList(cut, numbers.size() - cut);
  }

  /** Heights that differ only by their rounding count as one. */
  private Interval frame(List<BigDecimal> heights) {
    Interval hull = Interval.of(heights.isEmpty() ? List.of(BigDecimal.ZERO) : heights);
    BigDecimal noise = hull.high().abs().scaleByPowerOfTen(4 - options.digits());
    return (hull.length().compareTo(noise) > 0 ? hull : hull.withLength(BigDecimal.ZERO))
        .stretched(1.3);
  }

  private Trace trace(Interval x, int steps) {
    return new Trace(function, x, steps, finite.stream().map(Entry::x).toList(), work);
  }

  private static Overlay overlay(Entry point, String target, Interval x, boolean realParts) {
    List<Branch> singular = point.fine().branches().stream().filter(Entry::isSingular).toList();
    return overlay(point.name(), target, point.fine(), singular, x, realParts);
  }

  private static Overlay overlay(
      String name,
      String target,
      Expansion at,
      List<Branch> branches,
      Interval x,
      boolean realParts) {
    BigDecimal x0 = ((Ball) at.x()).re();
    BigDecimal reach = at.radius().orElse(x.length()).min(Interval.times(x.length(), 0.75));
    List<Point> centres = new ArrayList<>();
    List<List<Point>> arcs = new ArrayList<>();
    for (Branch branch : branches) {
      arcs.addAll(SeriesArcs.of(x0, branch, reach, realParts));
      if (!Entry.isPole(branch) && (realParts || SeriesArcs.isReal(branch.coefficient(0)))) {
        centres.add(new Point(x0, branch.coefficient(0).re()));
      }
    }
    return new Overlay(name, target, centres, arcs);
  }

  /** The series at a round number amid an arc, for a curve whose critical points show none. */
  private Overlay regular(List<Point> arc, Interval x, boolean realParts) {
    int places = 1 - Interval.magnitude(span(arc).stretched(1).length());
    BigDecimal middle =
        span(arc).middle().setScale(places, RoundingMode.HALF_EVEN).stripTrailingZeros();
    Expansion at = Puiseux.expand(curve, Points.at(middle.toPlainString()), options).get(0);
    String name = curve.xName() + " = " + DecimalText.of(middle);
    return overlay(name, "", at, at.branches(), x, realParts);
  }
}
