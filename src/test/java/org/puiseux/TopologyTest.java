package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.model.Genus;

/** Components and genera that are known by construction. */
class TopologyTest {
  @ParameterizedTest
  @CsvSource({
    "x^5+y^5-1, 1, 6",
    "x^60+y^60, 60, 0",
    "y^200-x^3-x-1, 1, 199",
    "y^3-x^500-x-1, 1, 499",
    "(y^2-x^3-1)^2-2*x^2, 2, 2",
    "(x^4+y^4-1)^3-2*x^3*y^3, 3, 9",
    "y^12-2*(x^4+1)^4, 4, 12",
    "(y^2-x^5-1)*(y^2-x^5-2), 2, 4",
    "(x*y^2-x^2-1)*((x-1)*y^2-x^4-3)*(x*y-1), 3, 3",
    "(x*y^2-x^2-1)^2+1, 2, 2",
    "(x*y^2-x^2-I)*(y^2-x^3-I), 2, 2",
    // The Galois group is (Z/2)^2: every fibre splits, and the curve does not.
    "(y^2-x-(x^2+1))^2-4*x*(x^2+1), 1, 1",
    "(y^2-(x^3+1)-2*(x^3+1)*x^2)^2-8*x^2*(x^3+1)^2, 2, 2"
  })
  void knownCurves(String curve, int components, int genusSum) {
    Genus genus = Topology.genus(Curve.parse(curve));
    assertEquals(components, genus.components());
    assertEquals(genusSum, genus.genusSum());
    assertEquals(components == 1, genus.genus().isPresent());
  }

  /** Distinct elliptic curves, moved by a birational map that makes them singular and not monic. */
  @Property(seed = "66", tries = 30)
  void unionsOfEllipticCurves(@ForAll long seed) {
    Random random = new Random(seed);
    int count = random.nextInt(1, 4);
    int shift = random.nextInt(5);
    int square = random.nextInt(1, 4);
    String y = "((x+" + shift + ")*y+" + square + "*x^2+1)";
    int lines = 0;
    List<String> factors = new ArrayList<>();
    for (int k = 1; k <= count; k++) {
      int constant = random.nextInt(9);
      factors.add("(" + y + "^2-x^3-" + k + "*x-" + constant + ")");
      // The map contracts the line x = -shift to a point, which may lie on the curve.
      int height = square * shift * shift + 1;
      lines = height * height == constant - shift * (shift * shift + k) ? 1 : lines;
    }
    Genus genus = Topology.genus(Curve.parse(String.join("*", factors)));
    assertEquals(List.of(count + lines, count), List.of(genus.components(), genus.genusSum()));
  }

  @ParameterizedTest
  @CsvSource({"dense-10, 36", "dense-20, 171", "nodal-12, 0", "tower-4, 0"})
  void benchmarkCurves(String name, int expected) throws IOException {
    Curve curve = Curve.parse(Files.readString(Path.of("data/bench", name + ".txt")));
    assertEquals(expected, Topology.genus(curve).genus().orElseThrow());
  }
}
