package org.puiseux.internal.series.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.puiseux.Cases;
import org.puiseux.internal.algebra.field.Field;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.Curves;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.internal.input.curves.ParsedCurve;
import org.puiseux.internal.input.curves.naming.Variables;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.RationalTree;
import org.puiseux.model.Vertex;

/** Trees against the reference cases, which were computed with SageMath. */
class RnPuiseuxTest {
  @ParameterizedTest
  @MethodSource("org.puiseux.Cases#files")
  void treesAtZeroAndInfinity(Path file) throws IOException {
    JsonNode json = Cases.read(file);
    String text = json.get("curve").asText();
    GivenField given =
        json.get("field").isNull() ? GivenField.NONE : GivenField.parse(json.get("field").asText());
    BivariatePolynomial curve =
        ParsedCurve.of(text, given, Variables.declared("x", "y"), false).curve();
    for (JsonNode point : json.get("points")) {
      JsonNode x = point.get("x");
      if (x.isTextual() || (x.get("re").asText().equals("0") && x.get("im").asText().equals("0"))) {
        for (Field<?> field : fieldsFor(curve.field())) {
          check(
              PlaneCurve.of(field, x.isTextual() ? curve.atInfinity() : curve),
              Cases.tree(point.get("tree")));
        }
      }
    }
  }

  /** Fields that hold the curve's own, or its image modulo a prime. */
  private static List<Field<?>> fieldsFor(NumberField own) {
    BigInteger p = BigInteger.valueOf(1000039);
    if (own.degree() > 1) {
      return List.of(own);
    }
    return List.of(
        own,
        Field.finite(p),
        Field.finite(BigInteger.TWO.pow(89).nextProbablePrime()),
        Field.finite(p, NumberField.GAUSSIAN.minimalPolynomial()),
        NumberField.GAUSSIAN);
  }

  @Test
  void towersOfExtensions() {
    BivariatePolynomial curve = Curves.of("((y^2-3)^2-5*x^2)^2*((y^2-3)^2-7*x^2)-x^9");
    PlaneCurve<?> exact = PlaneCurve.of(NumberField.GAUSSIAN, curve);
    PolygonTree expected = atOrigin(exact);
    for (long p : new long[] {19, 23, 31, 43, 47, 4294967311L}) {
      check(
          PlaneCurve.of(
              Field.finite(BigInteger.valueOf(p), NumberField.GAUSSIAN.minimalPolynomial()), curve),
          expected);
      check(PlaneCurve.of(Field.finite(BigInteger.valueOf(p)), curve), expected);
    }
    check(exact, expected);
  }

  /** Figure 3 of the paper. */
  @Test
  void labelsOfExample27() {
    RationalTree.Root simple = new RationalTree.Root(1, 1, RationalTree.LEAF);
    RationalTree cusp =
        new RationalTree(
            List.of(new Vertex(0, 1), new Vertex(2, 0)),
            List.of(new RationalTree.Edge(List.of(simple))));
    List<RationalTree.Root> lines =
        List.of(new RationalTree.Root(1, 2, RationalTree.LEAF), new RationalTree.Root(2, 1, cusp));
    BivariatePolynomial curve = Curves.of("(y^2-2*x^3)*(y^2-2*x^2)*(y^3-2*x)");
    assertEquals(
        new RationalTree(
            List.of(new Vertex(0, 5), new Vertex(4, 1), new Vertex(7, 0)),
            List.of(new RationalTree.Edge(lines), new RationalTree.Edge(List.of(simple)))),
        labelled(PlaneCurve.of(NumberField.RATIONALS, curve))
            .edges()
            .get(0)
            .roots()
            .get(0)
            .child());
  }

  private static <E> RationalTree labelled(PlaneCurve<E> curve) {
    return curve.rationalTree(curve.origin(), 20);
  }

  private static <E> PolygonTree atOrigin(PlaneCurve<E> curve) {
    return curve.tree(curve.origin(), 0);
  }

  private static <E> void check(PlaneCurve<E> curve, PolygonTree expected) {
    assertEquals(expected, atOrigin(curve));
    assertEquals(expected, labelled(curve).classical());
  }
}
