package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.format.Printout;
import org.puiseux.internal.cli.Cli;
import org.puiseux.model.Genus;

class GenusModuloTest {
  /** Each reducible case is written as a product, or as a norm, plus a multiple of the prime. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        // Klein's quartic has bad reduction at 7 alone.
        "x^3*y+y^3+x | 5 | 1 | 3",
        "x^3*y+y^3+x | 7 | 1 | 0",
        // The discriminant of this elliptic curve is 37.
        "y^2+y-x^3+x | 37 | 1 | 0",
        "y^2+y-x^3+x | 3 | 1 | 1",
        // The polynomial x^5 - x vanishes on all of F_5, and x^5 - 1 is a fifth power.
        "y^2-x^5+x | 5 | 1 | 2",
        "y^2-x^5+1 | 5 | 1 | 0",
        "y^2-7*x^5-x^3-1 | 7 | 1 | 1",
        "y-x^3 | 2 | 1 | 0",
        "y^3-2 | 7 | 3 | 0",
        "y^2-2*x^2-5 | 5 | 2 | 0",
        "(y^2-x^3-1)*(y^2-x^3-x)+5 | 5 | 2 | 2",
        "(y^2-x^3)^2-2*(x+1)^2+5*x*y | 5 | 2 | 2",
        "(y^2-x^3)^2-3*(x+1)^2+(2^61-1)*x*y | 2305843009213693951 | 2 | 2",
        "(y^2-x^3)^3-2*(x+2)^3+13*y | 13 | 3 | 3",
        "(y^2-x^3)^2-(1+I)*(x+1)^2+11*y | 11 | 2 | 2",
        "x*(y^2-x^3-1)+5 | 5 | 2 | 1",
        "(x^2-5)*(5*x+1)*(y^2-x) | 5 | 2 | 0"
      })
  void countsOverTheClosure(String text, BigInteger prime, int components, int genusSum) {
    Genus genus = Topology.genusModulo(Curve.parse(text), prime, 1, Options.defaults());
    assertEquals(components, genus.components());
    assertEquals(genusSum, genus.genusSum());
  }

  @Test
  void namesTheField() {
    Curve curve = Curve.parse("y^2-x^3-1");
    BigInteger prime = BigInteger.valueOf(5);
    String text = "y^2 - x^3 - 1 = 0\ncomponents over the closure of F_5: 1\ngenus: 1\n";
    assertEquals(text, Cli.run("genus", "--mod", "5^3", "y^2-x^3-1").text());
    Genus genus = Topology.genusModulo(curve, prime, 3, Options.defaults());
    assertEquals(text, Printout.ofGenusModulo(curve, prime, genus).text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--mod 3 y^3-x | above the degree",
        "--mod 9 y^2-x | not a prime",
        "--mod 5 y^2-x/5 | denominator",
        "--mod 5 y^2-5*x | repeated factor",
        "--mod 5 5*y^2+y-x | highest power",
        "--mod 7^3 y^2-I*x | no image",
        "--mod 5 --unchecked y^2-x | --unchecked",
        "--mod 5 --prime 7 y^2-x | --prime"
      })
  void refuses(String line, String cause) {
    Cli.run(("genus " + line).split(" ")).assertRefused(2, cause);
  }
}
