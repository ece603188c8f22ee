package org.puiseux.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RationalCommandTest {
  /** Each curve, with the options of its run. */
  private static final List<List<String>> PASTED =
      List.of(
          List.of("x*y^3-y+x^2"),
          List.of("(y^2-2*x^3)*(y^2-2*x^2)*(y^3-2*x)", "--at=0"),
          List.of("((y^2-x)^2-3*(x^2-2)^2)^2-(x^2-2)^5", "--at-root=x^2-2"),
          List.of("(x^2+1)*y^4-x*y+2", "--at=I"),
          List.of("y^4-(1+I)*x^3*(x-1)^2"),
          List.of("(y^3-x)*((y-1)^2-x)*(y-2-x^2)+x^2*y^5", "--mod=7"),
          List.of("(y^2-x)^2*x-(x^3-2)^3+y^5*x^2", "--mod=11^2"),
          List.of("y^3-I*x*y+x^4", "--mod=7^4"),
          List.of("y^3-I*x*y+x^4", "--mod=13"),
          List.of("y^4-x*y+x^3-5", "--mod=618970019642690137449562111"));

  /**
   * Requires that Newton's correction to each truncated series be no larger than its error term.
   * The last input shows that a wrong term is noticed.
   */
  private static final String GP_CHECK =
      """
      right(F, b) = {my(Y = truncate(b[2]) + O(t^60), at = (G -> substvec(G, [x, y], [b[1], Y])));
        valuation(at(F), t) - valuation(at(deriv(F, y)), t) >= serprec(b[2], t)};
      print(right(y^2 - 1 - x, [t, 1 + t/2 - t^2/4 + O(t^3)]));
      """;

  @TempDir Path folder;

  private static Cli run(List<String> words, String... more) {
    return Cli.run(
        Stream.of(List.of("rational"), words, List.of(more))
            .flatMap(List::stream)
            .toArray(String[]::new));
  }

  @Test
  void gpFindsThatTheExpansionsSolveTheCurve() {
    StringBuilder script = new StringBuilder("t = 't;\n" + GP_CHECK);
    for (List<String> words : PASTED) {
      script.append(run(words, "--format=gp", "--order=4").text());
      script.append("F = " + words.get(0).replace("I", "a1") + ";\n");
      script.append("print(#branches > 0 && vecmin([right(F, b) | b <- branches]))\n");
    }
    Cli gp = External.run(folder, script.toString(), "gp", "-q", "-f", "-s", "100M");
    assertEquals("0\n" + "1\n".repeat(PASTED.size()), gp.text(), gp.err());
  }

  @Test
  void theorem12HoldsAboveEveryPoint() {
    for (List<String> words : PASTED) {
      JsonNode result = run(words, "--format=json", "--singular").json();
      for (JsonNode point : result.get("points")) {
        int series = 0;
        for (JsonNode branch : point.get("branches")) {
          series += branch.get("ramification").asInt() * branch.get("residue_degree").asInt();
        }
        assertEquals(result.get("degree_y").asInt(), series, words.toString());
      }
    }
  }

  @Test
  void text() {
    assertEquals(
        """
        y^2 - x^2 + 2 = 0
        over Q

        x = b, where b^2 - 2 = 0  (2 conjugate points)
          e = 2, f = 1, r = 1, residue field Q(b)
            x = b + 1/4*b*T^2
            y = T + O(T^2)
        """,
        Cli.run("rational", "--at-root=(x^2-2)^2", "--singular", "y^2-x^2+2").text());
  }

  @Test
  void json() {
    JsonNode point =
        Cli.run("rational", "--format=json", "--at=1/4", "--order=1", "x*y^2-y+1")
            .json()
            .get("points")
            .get(0);
    assertEquals(
        Cli.parse(
            """
            {"x": "1/4", "minimal_polynomial": "x - 1/4", "conjugates": 1,
             "field": {"characteristic": "0", "degree": 1, "generators": []},
             "branches": [{"ramification": 2, "residue_degree": 1, "regularity": 1, "order": 2,
               "residue_field": {"characteristic": "0", "degree": 1, "generators": []}, "gamma": "-1",
               "terms": [{"k": 0, "coefficient": "2"}, {"k": 1, "coefficient": "4"}]}]}
            """),
        point);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          latex       | y &= b \\, T + O(T^{2})
          latex       | 0 &= b^{2} - 2
          sage        | K = K.extension(z^2 - 2, 'a1')
          maple       | a1 := RootOf(_Z^2 - 2):
          mathematica | AppendTo[branches, {t, a1*t + O[t]^2}];
          """)
  void dialects(String format, String line) {
    String text =
        Cli.run("rational", "--format", format, "--at=0", "--singular", "y^2-2*x^2").text();
    assertTrue(text.contains(line), text);
  }

  @Test
  void latexSpellsRadicals() {
    String text = Cli.run("rational", "--format=latex", "--at=0", "y-sqrt(2)*x").text();
    assertTrue(text.contains("y &= \\sqrt{2} \\, T"), text);
  }

  @Test
  void generatorsAvoidTheNamesOfTheCurve() {
    String text = Cli.run("rational", "--vars=b,T", "--at=0", "--singular", "T^2-2*b^2").text();
    assertTrue(text.contains("b = S\n    T = c*S + O(S^2)"), text);
  }

  /** Modulo 5, Example 37 is another curve, y^2 - x^4. */
  @Test
  void aBadPrimeGivesTheExpansionsOfTheReduction() {
    String text = Cli.run("rational", "--mod=5", "--at=0", "y^2-x^3*(5+x)").text();
    assertTrue(text.contains("y = T^2 + O(T^3)") && text.contains("y = 4*T^2 + O(T^3)"), text);
  }

  @Test
  void aVerticalLineOfTheReductionIsRemoved() {
    Cli run = Cli.run("rational", "--mod=5", "--format=json", "(x-1)*(y^2-x)+5");
    assertEquals(List.of("0", "infinity"), run.json().findValuesAsText("x"));
    assertTrue(run.err().contains("factor in x alone"), run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3      | y^3-x         | 2 | above the degree in y
          2^5    | y^2-x         | 2 | above the degree in y
          49     | y^2-x         | 2 | not a prime
          -7     | y^2-x         | 2 | not a prime
          seven  | y^2-x         | 2 | whole number
          7^0    | y^2-x         | 2 | at least 1
          7^999  | y^2-x         | 3 | K up to 200
          7      | y^2-x/7       | 2 | denominator
          7      | 7*y^3+y^2-x   | 2 | highest power of y
          7      | (y-x)^2-7*x   | 2 | repeated factor
          7^3    | y^2-I*x       | 2 | F_7^2
          """)
  void finiteFieldsAreChecked(String size, String curve, int status, String words) {
    Cli run = Cli.run("rational", "--mod=" + size, curve);
    assertEquals(status, run.status(), run.err());
    assertTrue((run.out() + run.err()).contains(words), run.err());
  }

  /** The curve ramifies at I alone, whether or not the prime splits or the field is extended. */
  @ParameterizedTest
  @CsvSource({"5, --at=I", "5^2, --at=I", "5^3, --at-root=x-I", "7^2, --at=I", "7^4, --at=I"})
  void aPointIsReducedAsTheCurveIs(String size, String point) {
    JsonNode all = Cli.run("rational", "--mod", size, "--format=json", "y^2-x+I").json();
    JsonNode one = Cli.run("rational", "--mod", size, point, "--format=json", "y^2-x+I").json();
    assertEquals(2, one.at("/points/0/branches/0/ramification").asInt());
    assertEquals(all.at("/points/0"), one.at("/points/0"));
  }

  @ParameterizedTest
  @CsvSource({
    "--at=0, y^2-sqrt(2)*x, - (1.41421356237",
    "--field=a^2-2@-1.4, w^2-a*z, - (-1.41421356237",
    "--field=a^2+2@-I, y^2-a*x, + (-1.41421356237"
  })
  void mathematicaIsToldWhichRootTheGeneratorIs(String option, String curve, String value) {
    String text = Cli.run("rational", option, "--format=mathematica", curve).text();
    assertTrue(text.contains(value), text);
  }

  /** The digits are those of sqrt(2) as PARI prints it. */
  @Test
  void mapleIsToldWhichRootTheGeneratorIs() {
    String text = Cli.run("rational", "--field=a^2-2@-1.4", "--format=maple", "y^2-a*x").text();
    Matcher root =
        Pattern.compile("a1 := RootOf\\(_Z\\^2 - 2, (-[0-9.]{50,}) \\+ \\(0\\)\\*I\\):")
            .matcher(text);
    assertTrue(root.find(), text);
    BigDecimal printed = new BigDecimal(root.group(1));
    BigDecimal exact =
        new BigDecimal("-1.414213562373095048801688724209698078569671875376948073176679737990732");
    assertTrue(printed.subtract(exact).abs().compareTo(printed.ulp()) < 0, text);
  }

  @Test
  void aPointWithoutImageIsRefused() {
    Cli.run("rational", "--mod=7", "--at=1/7", "y^2-x").assertRefused(2, "no finite image");
  }
}
