package org.puiseux.internal.local;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.curve.Curves;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.series.guided.ExpansionPoint;
import org.puiseux.internal.series.guided.ExpansionPoints;
import org.puiseux.internal.work.Work;

class ValuationsTest {
  /** The orders are those of parametrisations. Points are apart by a slash, and * is "vanishes". */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          y^2-x^3;                        y;               x;             3
          y^2-x^3;                        x^2*y+x;         infinity;      -7
          y^2-x^3;                        y^2-x^3+x;       infinity;      -2
          y^2-x^3;                        y^2-x^3;         x;             *
          y^2-x^3;                        0;               x;             *
          y^2-x^3;                        y-1;             x^3-1;         0 1 / 0 1 / 0 1
          x*y^2-y+1;                      y-1-x-2*x^2;     x;             -1 3
          (x^2-2)*y^2-1;                  (x^2-2)*y;       x^2-2;         1 / 1
          (3*y-x)^2-(x^2-2)^81;           3*y-x;           x^2-2;         81 / 81
          y^2-x;                          y^2-x+(x^2-2)^9; (x^2-2)*(x-5); 0 0 / 9 9 / 9 9
          3*y-x;                          3*y-1-1/10^90;   3*x-3;         0
          (3*y-x^2-1)*(3*y-x^2-1-(x^2-3)^40); 3*y-x^2-1;   x^2-3;         * 40 / * 40
          (y^2-x)*(x*y-1);                (y^2-x)*y;       infinity;      * 0
          """)
  void ordersAreExact(String curve, String polynomial, String points, String expected) {
    Work work = Work.sequential();
    CriticalLocus locus = Curves.locus(curve);
    boolean infinite = points.equals("infinity");
    ExactPolynomial vanishing = Curves.inX(infinite ? "x" : points);
    Valuations valuations = new Valuations(locus.curve(), polynomial(polynomial), work);
    List<String> found = new ArrayList<>();
    for (ExpansionPoint point :
        new ExpansionPoints(locus, 128, work)
            .select(infinite ? new Selection.AtInfinity() : new Selection.RootsOf(vanishing))) {
      found.add(
          valuations.above(point, vanishing).stream()
              .map(order -> order.isEmpty() ? "*" : String.valueOf(order.getAsInt()))
              .sorted()
              .collect(Collectors.joining(" ")));
    }
    found.sort(null);
    assertEquals(expected, String.join(" / ", found));
  }

  private static BivariatePolynomial polynomial(String text) {
    BivariatePolynomial curve = Curves.of("y^9+x+(" + text + ")*y");
    List<ExactPolynomial> columns = new ArrayList<>(curve.coefficients().subList(1, 9));
    while (columns.size() > 1 && columns.get(columns.size() - 1).isZero()) {
      columns.remove(columns.size() - 1);
    }
    return new BivariatePolynomial(curve.field(), columns);
  }
}
