package org.puiseux.internal.output.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.puiseux.Curve;
import org.puiseux.Monodromies;
import org.puiseux.NewtonDiagrams;
import org.puiseux.Options;
import org.puiseux.Points;
import org.puiseux.Puiseux;
import org.puiseux.Singularities;
import org.puiseux.Topology;
import org.puiseux.internal.input.curves.ParsedCurve;
import org.puiseux.internal.output.monodromy.MonodromySvg;
import org.puiseux.internal.output.picture.Picture;
import org.puiseux.internal.output.picture.PointMap;
import org.puiseux.internal.work.Limits;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.Expansion;
import org.puiseux.model.Genus;
import org.puiseux.model.Listener;
import org.puiseux.model.Monodromy;
import org.puiseux.model.NewtonDiagram;
import org.puiseux.model.PrimeChoice;
import org.puiseux.model.Singularity;
import org.puiseux.model.Value;

/**
 * All that is computed for one report.
 *
 * @param points the finite critical points, then infinity
 * @param fine the options of the pictures, with enough digits to zoom in on the closest points
 */
record Findings(
    Curve curve,
    Genus genus,
    List<Singularity> singularities,
    Monodromy monodromy,
    List<Entry> points,
    Options fine) {

  static Findings of(Curve curve, Options options, int threads) {
    PageLimit.check(
        ParsedCurve.of(curve.polynomial(), curve.syntax().field()).curve(),
        Work.sequential().withThreads(threads));
    List<Expansion> shown = Puiseux.expand(curve, Points.all(), options);

    // The first result has given the notes, and each later one would repeat them.
    Options quiet = options.withListener(new Listener() {});
    Monodromy monodromy = Monodromies.of(curve, quiet);
    int digits = Math.min(Limits.DIGITS, PictureDigits.of(shown, monodromy.fiber()));
    // A given prime need not be good at the points that the plots choose.
    Options fine = quiet.withDigits(digits).withPrime(new PrimeChoice.FirstGood());
    List<Expansion> expansions = Puiseux.expand(curve, Points.all(), fine);
    Options finest = fine.withDigits(Math.max(digits, options.digits()));
    List<Map.Entry<Value, NewtonDiagram>> diagrams =
        List.copyOf(NewtonDiagrams.of(curve, Points.all(), finest).entrySet());

    List<Entry> points = new ArrayList<>();
    for (Expansion point : expansions) {
      int n = points.size();
      NewtonDiagram diagram = at(point.x(), diagrams, Map.Entry::getKey, n).getValue();
      Expansion printed = at(point.x(), shown, Expansion::x, n);
      Monodromy.Loop loop = at(point.x(), monodromy.loops(), Monodromy.Loop::x, n);
      points.add(new Entry(n + 1, curve.xName(), printed, point, diagram, loop));
    }
    return new Findings(
        curve,
        Topology.genus(curve, quiet),
        Singularities.of(curve, quiet),
        monodromy,
        points,
        fine);
  }

  /** The map and its details; none if there is no finite point. */
  List<Picture> maps() {
    List<PointMap.Mark> marks = new ArrayList<>();
    Map<Value, Ball> finer = new HashMap<>();
    for (Entry point : points.subList(0, points.size() - 1)) {
      marks.add(point.mark());
      finer.put(point.loop().x(), point.x());
    }
    PointMap.Routes routes = MonodromySvg.routes(monodromy);
    // The ends of the edges have only the printed digits, which a detail would show.
    List<PointMap.Segment> tree = new ArrayList<>();
    for (PointMap.Segment edge : routes.tree()) {
      tree.add(
          new PointMap.Segment(
              finer.getOrDefault(edge.from(), edge.from()),
              finer.getOrDefault(edge.to(), edge.to())));
    }
    return marks.isEmpty()
        ? List.of()
        : PointMap.of(
            curve.xName(),
            marks,
            new PointMap.Routes(routes.base(), tree, routes.loops(), routes.arrows()));
  }

  /** The result for a point. Close points can come in another order when the digits differ. */
  private static <T> T at(Value x, List<T> results, Function<T, Value> pointOf, int likely) {
    return Stream.concat(Stream.of(results.get(likely)), results.stream())
        .filter(result -> isSame(x, pointOf.apply(result)))
        .findFirst()
        .orElseThrow();
  }

  private static boolean isSame(Value a, Value b) {
    return (a instanceof Ball first && b instanceof Ball second)
        ? first.overlaps(second)
        : a.equals(b);
  }
}
