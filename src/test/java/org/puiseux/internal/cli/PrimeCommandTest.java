package org.puiseux.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrimeCommandTest {
  private static final String EXAMPLE_37 = "y^2-x^3*(5+x)";

  private static JsonNode prime(String... words) {
    Stream<String> all = Stream.concat(Stream.of("prime", "--format", "json"), Stream.of(words));
    return Cli.run(all.toArray(String[]::new)).json();
  }

  @ParameterizedTest
  @ValueSource(strings = {"prime", "tree", "genus", "expand"})
  void forcedBadPrimeIsRefused(String command) {
    Cli.run(command, "--prime", "5", EXAMPLE_37).assertRefused(2, "p = 5 is a bad prime");
    Cli.run(command, "--prime", "9", EXAMPLE_37).assertRefused(2, "9 is not a prime");
  }

  @Test
  void checkNamesTheCondition() {
    assertEquals("discriminant", prime("--check", "5", EXAMPLE_37).get("failed").asText());
    assertEquals("degree", prime("--check", "2", EXAMPLE_37).get("failed").asText());
    assertEquals("field", prime("--check", "3", "y^2-sqrt(3)-x").get("failed").asText());
    assertTrue(prime("--check", "5", "--at", "1", EXAMPLE_37).get("good").asBoolean());
    assertTrue(Cli.run("prime", "--check", "5", EXAMPLE_37).text().contains("fails discriminant"));
  }

  @Test
  void defaultIsTheLargestGoodWordPrime() {
    assertEquals("2147483647", prime(EXAMPLE_37).get("prime").asText());
    assertEquals("2147483587", prime("y^2-x*(x+2147483647*2147483629)").get("prime").asText());
    assertEquals("2147483629", prime("y^2-I*x").get("prime").asText());
  }

  @Test
  void oneGoodIdealIsEnough() {
    // Modulo 5, 2 + I vanishes where I is 3, and not where I is 2.
    JsonNode result = prime("--check", "5", "y^2-x*(x+2+I)");
    assertTrue(result.get("good").asBoolean());
    assertEquals("T + 3", result.at("/ideal/polynomial").asText());
    assertEquals(2, prime("--check", "7", "y^2-x*(x+2+I)").at("/ideal/degree").asInt());
  }

  /** The values are those of the paper's formulas in PARI/GP. */
  @Test
  void boundsAreThoseOfLemma50() {
    JsonNode overQ = prime("--strategy", "deterministic", "--at", "0", EXAMPLE_37);
    assertEquals("300000", overQ.at("/bounds/b0").asText());
    assertEquals("424267", overQ.get("prime").asText());
    JsonNode field = prime("--strategy", "deterministic", "--at", "0", "y^2-3*sqrt(2)*x");
    assertEquals("209952", field.at("/bounds/b0").asText());
    assertEquals("458091158760", field.at("/bounds/b1").asText());
    assertEquals("166", field.at("/bounds/b2").asText());
    assertEquals("458091158761", field.get("prime").asText());
    JsonNode drawn =
        prime("--strategy", "monte-carlo", "--epsilon", "0.01", "--at", "0", EXAMPLE_37);
    assertEquals("195578", drawn.at("/bounds/range").asText());
    // The trailing coefficient is 20, so that B' is below 100.
    assertEquals(
        "23", prime("--strategy", "las-vegas", "--at", "0", EXAMPLE_37).get("prime").asText());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--prime=7",
        "--prime=170141183460469231731687303715884105727",
        "--strategy=deterministic"
      })
  void resultsDoNotDependOnThePrime(String option) {
    // 7 and 2^127 - 1 have ideals of degree 2 here.
    String curve = "(y^2-I*(x^2-2)^3)*(y-1)";
    for (String command : List.of("tree", "expand")) {
      assertEquals(
          Cli.run(command, "--at-root", "x^2-2", curve).text(),
          Cli.run(command, "--at-root", "x^2-2", option, curve).text());
    }
    assertEquals(
        1,
        Cli.run("genus", "--format=json", option, "y^2-I*x^3*(x^3-2)").json().get("genus").asInt());
  }

  @Test
  void longBoundGivesAMersennePrimeOrALimit() {
    JsonNode result = prime("--strategy", "deterministic", "--at", "0", "y^2-10^400*x");
    assertEquals(
        BigInteger.TWO.pow(4253).subtract(BigInteger.ONE).toString(), result.get("prime").asText());
    Cli.run("prime", "--strategy", "deterministic", "--at", "0", "y^2-10^5000*x")
        .assertRefused(3, "use another strategy");
  }
}
