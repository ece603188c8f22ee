package org.puiseux.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.puiseux.Curve;
import org.puiseux.GoodPrimes;
import org.puiseux.Integrals;
import org.puiseux.Monodromies;
import org.puiseux.Options;
import org.puiseux.Periods;
import org.puiseux.Points;
import org.puiseux.PolygonTrees;
import org.puiseux.RationalPuiseux;
import org.puiseux.Route;
import org.puiseux.Unchecked;
import org.puiseux.internal.cli.Cli;
import org.puiseux.model.PrimeChoice;

/** The library prints each result as the command line does. */
class PrintoutTest {
  /** With a vertical line, which some results keep and others drop with a note. */
  private static final String TEXT = "(x-5)*(y^2-x^3-1)";

  private static final Curve CURVE = Curve.parse(TEXT);
  private static final Options OPTIONS = Options.defaults();
  private static final Points ALL = Points.all();

  static Stream<Arguments> results() {
    return Stream.of(
        result("expand", c -> Printout.ofExpansions(c, c.expand())),
        result("eval --x=1/3", c -> Printout.of(c, c.evaluator().at("1/3"))),
        result(
            "eval --segment 0 1 3",
            c -> Printout.ofEvaluations(c, c.evaluator().along(Route.segment("0", "1", 3)))),
        result("genus", c -> Printout.of(c, c.genus())),
        result(
            "genus --unchecked --epsilon=0.001",
            c -> Printout.ofProbableGenus(c, Unchecked.genus(c, 0.001, OPTIONS))),
        result("singularities", c -> Printout.ofSingularities(c, c.singularities())),
        result("monodromy", c -> Printout.of(c, c.monodromy())),
        result(
            "monodromy --local", c -> Printout.ofLocalMonodromy(c, Monodromies.local(c, OPTIONS))),
        result("tree", c -> Printout.ofTrees(c, PolygonTrees.of(c, ALL, OPTIONS))),
        result(
            "tree --unchecked --epsilon=0.001",
            c -> Printout.ofProbableTrees(c, Unchecked.trees(c, 0.001, OPTIONS))),
        result(
            "tree --rational",
            c -> Printout.ofRationalTrees(c, PolygonTrees.rational(c, ALL, OPTIONS))),
        result(
            "prime",
            c -> Printout.of(c, GoodPrimes.find(c, ALL, OPTIONS), new PrimeChoice.FirstGood())),
        result("rational", c -> Printout.ofRationalExpansions(c, RationalPuiseux.expand(c))),
        result(
            "integrate --of=y --along=0,1",
            c -> Printout.ofIntegrals(c, Integrals.of(c, "y", Route.polyline(List.of("0", "1"))))),
        result("asymptotics --start=1", c -> Printout.of(c, c.asymptotics("1"))),
        result("periods", c -> Printout.of(c, c.periods())),
        result(
            "abel --divisor=[0,1]-[0,-1]", c -> Printout.of(c, Periods.abel(c, "[0,1]-[0,-1]"))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("results")
  void isThatOfTheCommandLine(String command, Function<Curve, Printout> result) {
    Printout printout = result.apply(CURVE);
    assertEquals(Cli.run((command + " " + TEXT).split(" ")).text(), printout.text());
    assertEquals(Cli.run((command + " --format=json " + TEXT).split(" ")).text(), printout.json());
  }

  private static Arguments result(String command, Function<Curve, Printout> result) {
    return Arguments.of(command, result);
  }
}
