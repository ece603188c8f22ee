package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.format.Printout;
import org.puiseux.internal.cli.Cli;
import org.puiseux.model.Genus;
import org.puiseux.model.Probable;

class CurveFamilyTest {
  private static final Options OPTIONS = Options.defaults();

  private static CurveFamily family(String text) {
    return CurveFamily.parse(text, Syntax.defaults(), List.of("a", "b"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "y^2 = x^3 + a*x + b | 1 | 1",
        "y^2 = x^3 - 3*a^2*x + 2*a^3 | 1 | 0",
        "y^3 = (x-a)^2*(x^2-1) | 1 | 2",
        "y^2 = x*(x-1)*(x-a)*(x-b)*(x-a*b) | 1 | 2",
        "x^3 + y^3 + z^3 - 3*a*x*y*z | 1 | 1",
        "y^2 = a*x^2 | 2 | 0",
        "(x-a)*(y^2-x^3-b) | 2 | 1",
        "y^2 = (x^3+sqrt(2))/(a-1) + I/(a-b) | 1 | 1",
        "(x^2+a)/(x-b) | 1 | 0",
        "A(x) = a + b*x*A(x)^2 + x^3 | 1 | 1"
      })
  void hasTheGenusOfAlmostAllMembers(String text, int components, int genusSum) {
    CurveFamily family = family(text);
    Probable<Genus> genus = Unchecked.genus(family, 1e-9, OPTIONS);
    assertEquals(components, genus.value().components());
    assertEquals(genusSum, genus.value().genusSum());
    assertEquals(1e-9, genus.epsilon());
    Curve member = family.member(OPTIONS);
    assertEquals(member, Curve.parse(family.toString(), member.syntax()));
  }

  @Test
  void hasTheTreesOfAGeneralMember() {
    assertEquals(
        Unchecked.trees(Curve.parse("y^3 = (x-5)^2*(x^2-7)"), 1e-9, OPTIONS),
        Unchecked.trees(family("y^3 = (x-a)^2*(x^2-b)"), 1e-9, OPTIONS));
  }

  /** The degree 1000 needs 66 bits beyond the 44 of 16 * 1000^4. */
  @Test
  void drawsLongValuesThatDependOnTheSeed() {
    CurveFamily family = family("y - x - 0*(a^10)^100 - b");
    int longest = 0;
    for (int seed = 0; seed < 4; seed++) {
      String value = family.member(OPTIONS.withSeed(seed)).syntax().parameters().get("a");
      longest = Math.max(longest, new BigInteger(value).bitLength());
    }
    assertTrue(longest >= 110, "only " + longest + " bits");
    assertNotEquals(family.member(OPTIONS.withSeed(1)), family.member(OPTIONS.withSeed(2)));
  }

  @Test
  void showsTheFamilyAndNotItsMember() {
    JsonNode result =
        Cli.run("genus", "--format=json", "--generic=g", "--let=k=2", "--matrix=[[x,g],[g,k]]")
            .json();
    assertEquals("det([[-x + y, -g], [-g, -2 + y]])", result.get("curve").asText());
    assertEquals("[\"g\"]", result.get("generic").toString());
    assertEquals("false", result.get("proved").toString());
    CurveFamily family = family("y^2-a*x-b");
    assertEquals(
        Cli.run("genus", "--generic", "a,b", "y^2-a*x-b").text(),
        Printout.ofGenericGenus(family, OPTIONS, Unchecked.genus(family, 1e-6, OPTIONS)).text());
    assertEquals(
        Cli.run("tree", "--generic", "a", "--generic", "b", "y^2-a*x-b").text(),
        Printout.ofGenericTrees(family, OPTIONS, Unchecked.trees(family, 1e-6, OPTIONS)).text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "genus --generic a y^2-sqrt(a)*x | a root may hold only numbers",
        "genus --generic a y=(x+a)^(1/2) | a root may hold only numbers",
        "genus --generic n y^2-x^n | exponent",
        "genus --generic a (y-a*x)^2 | repeated factor",
        "genus --generic a y^2-x/(a-a) | division by zero",
        "genus --generic a y^2-a*x-b | --let b=",
        "genus --generic k {A=1+k*x*A*B,B=x+A^2} | need a single equation",
        "genus --generic a,a y^2-a*x | given twice",
        "genus --generic a --let a=1 y^2-a*x | given twice",
        "genus --generic x y^2-x | both a variable and a parameter",
        "genus --generic a, y^2-a*x | not a name",
        "genus --generic a --mod 5 y^2-a*x | --mod",
        "tree --generic a --at 0 y^2-a*x | --generic cannot go with --at",
        "tree --generic a --rational y^2-a*x | --rational",
        "tree --generic a --format svg y^2-a*x | not svg"
      })
  void refuses(String line, String cause) {
    Cli.run(line.split(" ")).assertRefused(2, cause);
  }
}
