package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.puiseux.model.NewtonDiagram;
import org.puiseux.model.Vertex;

/** Supports that were worked out on paper. A term is written "i,j", for Y^i X^j. */
class NewtonDiagramsTest {
  private static NewtonDiagram above(String point, String curve) {
    return NewtonDiagrams.of(Curve.parse(curve), Points.at(point), Options.defaults())
        .values()
        .iterator()
        .next();
  }

  private static void assertSupport(String expected, NewtonDiagram diagram) {
    assertEquals(Set.of(expected.split(" ")), terms(diagram.support()));
  }

  private static Set<String> terms(List<Vertex> vertices) {
    return vertices.stream().map(v -> v.i() + "," + v.j()).collect(Collectors.toSet());
  }

  @Test
  void theRootZeroLeavesTheSupportOfExample15() {
    NewtonDiagram f = above("0", "y^7+x^2*y^2+x*y^4+x^8+x^6+y^3*x^2+y^5*x+y^3*x^4");
    NewtonDiagram h = f.children().get(0);
    assertSupport("7,0 2,2 4,1 0,8 0,6 3,2 5,1 3,4", h);
    assertEquals(List.of(), h.undecided());
    assertEquals(OptionalInt.empty(), h.order());
  }

  @Test
  void aRamifiedStepSubstitutesItsRoot() {
    NewtonDiagram h2 = above("0", "(y^2-x^3)^2-x^7").children().get(0).children().get(0);
    assertSupport("4,0 2,1 0,2 0,3", h2); // (Y^2 - X)^2 - X^3
    assertSupport("2,0 3,0 4,0 0,2", h2.children().get(0)); // (2 Y + Y^2)^2 - X^2
  }

  @Test
  void siblingsWithOneTreeKeepTheirOwnSupports() {
    // At y = 1 the term x^2 (y - 1) adds Y X^2, and at y = 2 also X^2.
    NewtonDiagram f = above("0", "(y-1)^2*(y-2)^2-x+x^2*(y-1)");
    assertSupport("2,0 3,0 4,0 0,1 1,2", f.children().get(0));
    assertSupport("2,0 3,0 4,0 0,1 1,2 0,2", f.children().get(1));
  }

  @Test
  void polesAndInfinityHaveTheirOwnCoordinates() {
    assertSupport("2,0 0,3", above("0", "(x*y-1)^2-x^3").children().get(0));
    assertSupport("2,3 0,0", above("infinity", "y^2-x^3"));
  }

  @Test
  void aCoefficientThatCancelsIsNeverInTheSupport() {
    // At y = sqrt(2), the coefficient y^2 - 2 of x^5 vanishes, which no ball can show.
    NewtonDiagram h = above("0", "(y^2-2)^2-x+x^5*(y^2-2)").children().get(0);
    assertSupport("2,0 3,0 4,0 0,1 1,5 2,5", h);
    assertEquals(Set.of("0,5"), terms(h.undecided()));
  }

  @Test
  void looksAsFarAsTheMaskedSideGoes() {
    assertSupport("2,0 1,1 0,90", above("0", "y^2+x*y+x^90").children().get(0));
  }

  @Test
  void saysWhereItStoppedLooking() {
    NewtonDiagram h = above("0", "y^2-x-x^40").children().get(0);
    assertSupport("2,0 0,1", h);
    assertTrue(h.order().orElseThrow() <= 40);
  }

  @Test
  void conjugatePointsHaveOneSupport() {
    Curve curve = Curve.parse("(y-x)^2-(x^2+1)^3");
    List<NewtonDiagram> both =
        List.copyOf(NewtonDiagrams.of(curve, Points.rootsOf("x^2+1"), Options.defaults()).values());
    assertEquals(2, both.size());
    for (NewtonDiagram f : both) {
      // Y^2 - X (X + 2 x0)^3
      assertSupport("2,0 0,1 0,2 0,3 0,4", f.children().get(0).children().get(0));
    }
  }
}
