package org.puiseux.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.puiseux.ClosedForm;
import org.puiseux.Curve;
import org.puiseux.internal.input.curves.tokens.Source;
import org.puiseux.internal.output.BallText;
import org.puiseux.internal.output.CurveText;
import org.puiseux.internal.output.integrate.IntegralReport;
import org.puiseux.internal.output.picture.GraphPicture;
import org.puiseux.internal.output.picture.GraphPicture.Captions;
import org.puiseux.model.Ball;
import org.puiseux.model.Integral;
import org.puiseux.model.IntegralGraph;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.PathGraph;

/**
 * A function along a path, as the SVG documents that {@code eval} and {@code integrate} draw. Each
 * method throws {@link InvalidInputException} if the path has no length.
 *
 * <pre>{@code
 * Curve curve = Curve.parse("y^3 - y - x");
 * String svg = Pictures.ofSheets(curve, curve.evaluator().graph(Route.circle("0", "1/2")));
 * }</pre>
 */
public final class Pictures {
  /** An integrand that is longer than this is not written on an axis. */
  private static final int LONGEST_NAME = 24;

  private Pictures() {}

  /** The path among the critical points, and the sheets along it. */
  public static String ofSheets(Curve curve, PathGraph graph) {
    int count = graph.samples().isEmpty() ? 0 : graph.samples().get(0).values().size();
    List<String> sheets =
        count < curve.degreeY()
            ? Collections.nCopies(count, "the chosen sheet")
            : IntStream.rangeClosed(1, count).mapToObj(k -> "sheet " + k).toList();
    return GraphPicture.of(
        graph, new Captions(heading(curve), List.of(), curve.xName(), curve.yName(), sheets));
  }

  /** The path among the critical points, the integrand along it, and the value on each sheet. */
  public static String ofIntegrals(Curve curve, String integrand, IntegralGraph graph) {
    String typed = integrand.strip();
    List<String> lines = new ArrayList<>(List.of("integrand: " + Source.abridged(typed)));
    List<String> sheets = new ArrayList<>();
    int number = 0;
    for (Integral integral : graph.integrals()) {
      String sheet = graph.integrals().size() == 1 ? "sheet" : "sheet " + ++number;
      String result =
          integral
              .value()
              .map(IntegralReport::statement)
              .orElseGet(() -> "no value: " + integral.error().orElseThrow());
      lines.add(
          sheet
              + " through "
              + curve.xName()
              + " = "
              + BallText.of(integral.x())
              + ", "
              + curve.yName()
              + " = "
              + BallText.of(integral.y())
              + ": "
              + result);
      integral.value().ifPresent(value -> sheets.add(sheet));
    }
    String name = typed.length() <= LONGEST_NAME ? typed : "integrand";
    return GraphPicture.of(
        graph.integrand(), new Captions(heading(curve), lines, curve.xName(), name, sheets));
  }

  /** The path among the critical points of a formula, and its value along it. */
  public static String ofValues(ClosedForm form, PathGraph graph) {
    return of(form, graph, List.of());
  }

  /** The same, with the formula's integral along that path. */
  public static String ofIntegral(ClosedForm form, Ball integral, PathGraph graph) {
    return of(form, graph, List.of(IntegralReport.statement(integral)));
  }

  private static String of(ClosedForm form, PathGraph graph, List<String> lines) {
    String heading = Source.abridged(form.yName() + " = " + form + CurveText.field(form.syntax()));
    return GraphPicture.of(
        graph, new Captions(heading, lines, form.xName(), form.yName(), List.of(form.yName())));
  }

  private static String heading(Curve curve) {
    return Source.abridged(CurveText.of(curve));
  }
}
