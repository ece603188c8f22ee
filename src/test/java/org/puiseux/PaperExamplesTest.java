package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.puiseux.Series.branch;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.Test;
import org.puiseux.model.Branch;
import org.puiseux.model.Expansion;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.PrimeChoice;
import org.puiseux.model.Term;
import org.puiseux.model.Vertex;

/** The examples of Poteaux and Rybowicz, against the values that they print. */
class PaperExamplesTest {
  private static final Options SINGULAR = Options.defaults().withSingularPartsOnly();

  private static Expansion atZero(String curve, Options options) {
    return Puiseux.expand(Curve.parse(curve), Points.at("0"), options).get(0);
  }

  /** The generic polygon of a curve whose fibre above 0 is a power of y. */
  private static List<Vertex> genericPolygon(String curve) {
    return atZero(curve, SINGULAR).tree().edges().get(0).children().get(0).polygon();
  }

  private static void assertSeries(String curve, Branch... expected) {
    List<Branch> branches = atZero(curve, SINGULAR).branches();
    assertTrue(Series.agree(branches, List.of(expected)), branches.toString());
  }

  private static Branch monomial(int e, int k, Apfloat coefficient) {
    return new Branch(e, k, k + 1, List.of(new Term(k, Series.near(coefficient, 45))));
  }

  private static Apfloat root(int radicand, int n) {
    return ApfloatMath.root(new Apfloat(radicand, 50), n);
  }

  @Test
  void example15MasksTheSteepEdge() {
    assertEquals(
        List.of(new Vertex(0, 4), new Vertex(2, 2), new Vertex(4, 1), new Vertex(7, 0)),
        genericPolygon("y^7+x^2*y^2+x*y^4+x^8+x^6+y^3*x^2+y^5*x+y^3*x^4"));
  }

  @Test
  void example16ProlongsTheEdgeOfSlopeMinusOne() {
    assertEquals(
        List.of(new Vertex(0, 5), new Vertex(3, 2), new Vertex(5, 1), new Vertex(8, 0)),
        genericPolygon("y^8+3*x^2*y^3+x*y^5+y*x^8+2*x^6+4*y^2*x^3+y^5*x^2+y^5*x^3+y^3*x^4"));
  }

  @Test
  void example17HasOneEdge() {
    assertEquals(List.of(new Vertex(0, 1), new Vertex(1, 0)), genericPolygon("y"));
  }

  @Test
  void example22() {
    assertSeries("y^3-x^5", branch(3, 5, 6, 5, 1));
  }

  @Test
  void example23() {
    assertSeries(
        "(y-1-2*x-x^2)*(y-1-2*x-x^7)",
        branch(1, 2, 3, 0, 1, 1, 2, 2, 1),
        branch(1, 2, 3, 0, 1, 1, 2));
  }

  @Test
  void example24() throws IOException {
    String curve = Cases.named("paper-24").get("curve").asText();
    assertSeries(curve, branch(6, 6, 7, 5, 1, 6, 1), branch(12, 11, 12, 10, 1, 11, 1));
  }

  /** (2 T^2, 4 T^3), (4 T^3, 2 T) and (T, sqrt(2) T), with its conjugate, as classical series. */
  @Test
  void example27() {
    assertSeries(
        "(y^2-2*x^3)*(y^2-2*x^2)*(y^3-2*x)",
        monomial(2, 3, root(2, 2)),
        monomial(3, 1, root(2, 3)),
        monomial(1, 1, root(2, 2)),
        monomial(1, 1, root(2, 2).negate()));
  }

  @Test
  void example37() {
    Apfloat first = root(5, 2);
    List<Term> terms =
        List.of(
            new Term(3, Series.near(first, 45)),
            new Term(5, Series.near(first.divide(new Apfloat(2 * 5)), 45)),
            new Term(7, Series.near(first.divide(new Apfloat(-8 * 25)), 45)));
    Expansion point = atZero("y^2-x^3*(5+x)", Options.defaults().withOrder(4));
    assertTrue(Series.agree(point.branches(), List.of(new Branch(2, 3, 8, terms))));
  }

  @Test
  void example37RefusesItsBadPrime() {
    Options forced = SINGULAR.withPrime(new PrimeChoice.Given(BigInteger.valueOf(5)));
    assertThrows(InvalidInputException.class, () -> atZero("y^2-x^3*(5+x)", forced));
  }

  /** The prime 5 is good, though it makes F(0, 0) vanish: the first polygon is the exceptional. */
  @Test
  void remark47() {
    Options forced = SINGULAR.withPrime(new PrimeChoice.Given(BigInteger.valueOf(5)));
    Expansion point = atZero("(y+5+x)*(y+1+x)", forced);
    assertEquals(List.of(new Vertex(0, 0), new Vertex(2, 0)), point.tree().polygon());
    assertTrue(
        Series.agree(point.branches(), List.of(branch(1, 0, 1, 0, -5), branch(1, 0, 1, 0, -1))));
  }
}
