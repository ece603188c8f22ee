package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.functions.OrderProof;
import org.puiseux.internal.functions.RiemannRoch;
import org.puiseux.internal.series.exact.ExactPlace;
import org.puiseux.internal.series.exact.ExactPlaces;
import org.puiseux.internal.work.Work;
import org.puiseux.model.FieldExtension;
import org.puiseux.model.FunctionSpace;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;

class RiemannRochTest {
  private static FunctionSpace space(String curve, String divisor) {
    return Divisors.riemannRoch(Curve.parse(curve), Divisor.parse(divisor));
  }

  /** Each basis can be checked by hand, from the orders of x and y. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          y^2-x^3+x-1       | 5*[infinity,infinity]           | [1, x, x^2, y, x*y]
          y^3+x^3*y+x       | 5*[0,0]                         | [1, 1/x, y/x^2]
          y^3+2*x^3*y-x^7   | 7*[infinity,infinity]           | [1, x, x^2, y, y/x, y^2/x^3]
          y^3-x^4-1         | 2*[0,1]                         | [1]
          y^2-x^3           | [infinity,infinity]             | [1, y/x]
          x*y^2-1           | [0,infinity]                    | [1, y]
          y-x^2             | 2*[0,0]-[1,1]                   | [(x - 1)/x, (x^2 - 1)/x^2]
          y^2-x^3-2         | 2*[0,1.4]+2*[0,-1.4]            | [1, 1/x, 1/x^2, y/x^2]
          y^2-x^3+2*x       | [sqrt(2),0]+[-sqrt(2),0]        | [1, y/(x^2 - 2)]
          y^2-x^3-1         | [0,1]-[0,-1]                    | []
          y^2-x^3-1         | -[0,1]                          | []
          y^2-x^3-2         | [0,1.4]+[1,2]-[0,1.5]-[2/2,1.7] | [1]
          """)
  void givesTheKnownBasisOverTheFieldOfTheCurve(String curve, String divisor, String basis) {
    FunctionSpace space = space(curve, divisor);
    assertEquals(basis, space.basis().toString());
    assertEquals(Optional.empty(), space.extension());
  }

  @Test
  void extendsTheFieldByThePlaceThatIsMeant() {
    // The tangent y = -y0 at the opposite place is a flex.
    for (String sign : List.of("", "-")) {
      FunctionSpace space = space("y^2-x^3-2", "3*[0," + sign + "1.4]");
      assertEquals("[1, (y + b)/x^2, (y + b)/x^3]", space.basis().toString());
      String definition = space.extension().orElseThrow().definition();
      assertTrue(definition.startsWith("b^2 - 2@" + sign + "1.414"), definition);
    }
  }

  @Test
  void theGeneratorIsASmallAlgebraicInteger() {
    // At x = 0, y is sqrt(3)/2.
    FunctionSpace space = space("4*y^2-x^3-3", "2*[0,0.9]");
    assertEquals("[1, (2*y + b)/x^2]", space.basis().toString());
    String definition = space.extension().orElseThrow().definition();
    assertTrue(definition.startsWith("b^2 - 3@1.732"), definition);
  }

  @Test
  void relatesTheExtensionToTheFieldOfTheCurve() {
    FieldExtension field = space("y^2-x^3-sqrt(2)", "2*[0,1.2]").extension().orElseThrow();
    assertTrue(field.definition().startsWith("b^4 - 2@1.189"), field.definition());
    assertEquals(Optional.of("sqrt(2) = b^2"), field.generatorOfBase());
  }

  @Test
  void tellsApartBranchesThatAgreeForManyTerms() {
    // With t = (y - x^2)/x^4 the curve is t^2 = 1 + x, and the branches are t = 1 and t = -1.
    Set<String> bases = new HashSet<>();
    for (String divisor : List.of("[0,#1]-[0,#2]", "[0,#2]-[0,#1]")) {
      bases.add(space("(y-x^2)^2-x^8*(1+x)", divisor).basis().toString());
    }
    assertEquals(
        Set.of("[(2*y + x^5 + 2*x^4 - 2*x^2)/x^5]", "[(2*y - x^5 - 2*x^4 - 2*x^2)/x^5]"), bases);
  }

  @Test
  void passesOverPrimesAtWhichThePlacesMeet() {
    // The lift starts with the prime 2^31 - 1.
    assertEquals(
        "[1, 1/x, 1/(x - 2147483647)]", space("y-x", "[0,0]+[2147483647,#1]").basis().toString());
  }

  @Test
  void aTorsionPointModuloThePrimeIsNone() {
    String divisor = "5*[0,0]-5*[infinity,infinity]";
    assertEquals(1, space("y^2+y-x^3+x^2", divisor).dimension());
    assertEquals(0, space("y^2+y-x^3+x^2+2147483647*x", divisor).dimension());
  }

  @Test
  void obeysRiemannRochOnRandomCurves() {
    RandomDivisors cases = new RandomDivisors(1);
    for (int k = 0; k < 12; k++) {
      RandomDivisors.Outcome outcome = cases.next();
      assertTrue(outcome.obeysTheTheorem(), outcome.toString());
    }
  }

  /** The dimensions of L(k K) are g and (2k - 1)(g - 1); in genus 0, that of L(-K) is 3. */
  @ParameterizedTest
  @CsvSource({
    "y^3+2*x^3*y-x^7, 1, 2",
    "y^3+2*x^3*y-x^7, 2, 3",
    "x^3*y+y^3+x, 3, 10",
    "x^2*y^2+x^2+y^2-2, 1, 1",
    "(x^2+y^2)^3-4*x^2*y^2, -1, 3",
    "x^2+y^2+3, -1, 3"
  })
  void countsDifferentialsOfAnyWeight(String curve, int weight, int dimension) {
    Work work = Work.sequential();
    assertEquals(
        dimension,
        RiemannRoch.basis(Curve.parse(curve).locus(work), Map.of(), weight, work).size());
  }

  @Test
  void takesPlacesThatAreFoundExactly() {
    Work work = Work.sequential();
    CriticalLocus locus = Curve.parse("x^3+y^3-7").locus(work);
    NumberField field = NumberField.RATIONALS;
    List<ExactPlace> far =
        ExactPlaces.above(locus.curve(), ExactPlace.startAtInfinity(field), paths -> paths);
    assertEquals(List.of(1, 2), far.stream().map(ExactPlace::degree).toList());
    ExactPlace point =
        ExactPlace.regular(field, NumberFieldElement.of(2), NumberFieldElement.of(-1));
    assertEquals(5, RiemannRoch.basis(locus, Map.of(far.get(1), 3, point, -1), work).size());
  }

  /** On y^2 = x^3 + 1, y - 1 has a triple zero at (0, 1), and y - 1 + x^2 / 10^60 a double one. */
  @ParameterizedTest
  @CsvSource({"y-1, 3, true", "y-1, 4, false", "y+1, 1, false", "y-1+10^-60*x^2, 3, false"})
  void theProofAcceptsOnlyTheTrueOrders(String polynomial, int order, boolean holds) {
    Work work = Work.sequential();
    ExactPlace place =
        ExactPlace.regular(NumberField.RATIONALS, NumberFieldElement.ZERO, NumberFieldElement.ONE);
    OrderProof.Fibres origin =
        new OrderProof.Fibres(place.abscissa(), false, Map.of(place, -order));
    OrderProof proof =
        new OrderProof(Curve.parse("y^2-x^3-1").locus(work), List.of(origin), 0, work);
    OrderProof.Candidate candidate =
        new OrderProof.Candidate(Curve.parse(polynomial).exact(), List.of(0));
    assertEquals(holds, proof.holds(List.of(candidate)));
  }

  @Test
  void refusesAReducibleCurveAndLargeRequests() {
    assertRefused(InvalidInputException.class, "2 components", "y^2+x^2", "[1,I]");
    assertRefused(LimitExceededException.class, "limit is 1000", "y^2-x^3-1", "1001*[0,1]");
    assertRefused(
        LimitExceededException.class, "limit is 1000", "y^2-x^3-1", "600*[0,1]-600*[0,-1]");
    assertRefused(LimitExceededException.class, "degree 33", "y^2-x^33-x-1", "[near(-1),0]");
    assertRefused(LimitExceededException.class, "limit is 5000", "y^7-x^8-1", "900*[0,1]");
  }

  private static void assertRefused(
      Class<? extends Exception> kind, String words, String curve, String divisor) {
    String message = assertThrows(kind, () -> space(curve, divisor)).getMessage();
    assertTrue(message.contains(words), message);
  }
}
