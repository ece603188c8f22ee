package org.puiseux.internal.rational;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.puiseux.internal.curve.Algebraic;
import org.puiseux.internal.curve.ExactCurve;
import org.puiseux.internal.curve.ExactPolynomial;
import org.puiseux.internal.curve.NumberField;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.Rational;
import org.puiseux.model.Vertex;

/** Trees against the reference cases, which were computed with SageMath. */
class RnPuiseuxTest {
  static ExactCurve curve(String text) {
    var f = MultivariatePolynomial.parse(text, Rings.Q, "x", "y");
    List<ExactPolynomial> rows = new ArrayList<>();
    for (int i = 0; i <= f.degree(1); i++) {
      List<Algebraic> row = new ArrayList<>(Collections.nCopies(f.degree(0) + 1, Algebraic.ZERO));
      for (var t : f) {
        if (t.exponents[1] == i) {
          row.set(
              t.exponents[0],
              Algebraic.of(
                  new Rational(
                      new BigInteger(t.coefficient.numerator().toString()),
                      new BigInteger(t.coefficient.denominator().toString()))));
        }
      }
      rows.add(new ExactPolynomial(NumberField.RATIONALS, row));
    }
    return new ExactCurve(NumberField.RATIONALS, rows);
  }

  static Stream<Path> cases() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("data/cases"))) {
      return files.sorted().toList().stream();
    }
  }

  static PolygonTree tree(JsonNode json) {
    List<Vertex> polygon = new ArrayList<>();
    json.get("polygon").forEach(v -> polygon.add(new Vertex(v.get(0).asInt(), v.get(1).asInt())));
    List<PolygonTree.Edge> edges = new ArrayList<>();
    for (JsonNode edge : json.get("edges")) {
      List<Integer> partition = new ArrayList<>();
      List<PolygonTree> children = new ArrayList<>();
      edge.get("partition").forEach(k -> partition.add(k.asInt()));
      edge.get("children").forEach(child -> children.add(tree(child)));
      edges.add(new PolygonTree.Edge(partition, children));
    }
    return new PolygonTree(polygon, edges);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void treesAtZeroAndInfinity(Path file) throws IOException {
    JsonNode json = new ObjectMapper().readTree(file.toFile());
    String text = json.get("curve").asText();
    if (!json.get("field").isNull() || text.contains("I") || text.contains(".")) {
      return;
    }
    ExactCurve curve = curve(text);
    for (JsonNode point : json.get("points")) {
      JsonNode x = point.get("x");
      if (x.isTextual() || (x.get("re").asText().equals("0") && x.get("im").asText().equals("0"))) {
        for (Field<?> field :
            List.of(
                Field.of(NumberField.RATIONALS),
                Field.finite(BigInteger.valueOf(1000039)),
                Field.finite(BigInteger.TWO.pow(89).nextProbablePrime()),
                Field.finite(BigInteger.valueOf(1000039), NumberField.GAUSSIAN.minimalPolynomial()),
                Field.of(NumberField.GAUSSIAN))) {
          check(
              PlaneCurve.of(field, x.isTextual() ? curve.atInfinity() : curve),
              tree(point.get("tree")));
        }
      }
    }
  }

  @Test
  void towersOfExtensions() {
    ExactCurve curve = curve("((y^2-3)^2-5*x^2)^2*((y^2-3)^2-7*x^2)-x^9");
    PlaneCurve<?> exact = PlaneCurve.of(Field.of(NumberField.GAUSSIAN), curve);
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

  private static <E> PolygonTree atOrigin(PlaneCurve<E> curve) {
    return curve.tree(curve.origin(), 0);
  }

  private static <E> void check(PlaneCurve<E> curve, PolygonTree expected) {
    assertEquals(expected, atOrigin(curve));
    assertEquals(expected, curve.rationalTree(curve.origin(), 20).classical());
  }
}
