package org.puiseux.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

class SingularitiesCommandTest {
  @Test
  void text() {
    assertEquals(
        """
        y^4 - x^2*y = 0
        2 singular points, total delta 4

        x = 0, y = 0
          D5: multiplicity 3, 2 branches, delta 3, Milnor number 5
          branch 1: smooth
          branch 2: characteristic (2; 3), tangent to the vertical with series (3; 2); \
        intersection 2 with branch 1

        [1 : 0 : 0] at infinity
          A1: multiplicity 2, 2 branches, delta 1, Milnor number 1
          branch 1: smooth
          branch 2: smooth, tangent to the line at infinity with series (3; 1); \
        intersection 1 with branch 1
        """,
        Cli.run("singularities", "y*(y^3-x^2)").text());
  }

  @Test
  void json() {
    JsonNode result = Cli.run("singularities", "--format=json", "y-x^3").json();
    assertEquals(
        Cli.parse(
            """
            [{"x": {"re": "0", "im": "0", "rad": "0"}, "y": {"re": "1", "im": "0", "rad": "0"},
              "at_infinity": true, "type": "A2", "multiplicity": 2, "delta": 1, "milnor": 2,
              "branches": [{"multiplicity": 2, "characteristic": [2, 3],
                            "series_characteristic": [3, 2], "delta": 1}],
              "intersections": [[0]]}]
            """),
        result.get("singularities"));
    assertEquals(1, result.get("total_delta").asInt());
  }

  @Test
  void aBadPrimeIsRefused() {
    Cli.run("singularities", "--prime=5", "y^2-x^3*(5+x)").assertRefused(2, "5");
  }
}
