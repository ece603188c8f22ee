package org.puiseux;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.series.guided.ExpansionPoint;
import org.puiseux.internal.series.guided.Supports;
import org.puiseux.internal.work.Parallel;
import org.puiseux.internal.work.Work;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.NewtonDiagram;
import org.puiseux.model.Value;

/** The supports of the polynomials whose Newton polygons make up the polygon trees. */
public final class NewtonDiagrams {
  private NewtonDiagrams() {}

  /**
   * The diagram above each point, in the order of {@link Puiseux#expand}. More digits may leave
   * fewer terms undecided.
   *
   * @throws InvalidInputException if the points cannot be read, or a given prime is bad
   * @throws LimitExceededException if the proof needs more than the cap on precision
   */
  public static Map<Value, NewtonDiagram> of(Curve curve, Points points, Options options) {
    return Parallel.onDeepStack(
        () -> {
          Work work = options.work();
          Selection selection = points.resolve(curve);
          int bits = Precision.startingBits(options.digits());
          List<ExpansionPoint> chosen = curve.surface().points(selection, bits, work);
          List<NewtonDiagram> diagrams = Supports.of(curve.exact(), chosen, bits, work);
          Map<Value, NewtonDiagram> byPoint = new LinkedHashMap<>();
          for (int n = 0; n < chosen.size(); n++) {
            byPoint.put(chosen.get(n).value(options.digits(), work), diagrams.get(n));
          }
          return Collections.unmodifiableMap(byPoint);
        });
  }
}
