package org.puiseux.internal.curve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.Gcd;
import org.puiseux.internal.algebra.factor.Squarefree;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/** Resultants against Sylvester's determinant, and gcds against planted factors. */
class CriticalLocusTest {
  private static final List<NumberField> FIELDS =
      List.of(
          NumberField.RATIONALS,
          NumberField.GAUSSIAN,
          Curves.field("a^3-a/2-1/3@0.93"),
          Curves.field("a^5-a-1@1.17"));

  private static ExactPolynomial random(NumberField field, Random random, int degree, int percent) {
    List<NumberFieldElement> coefficients = new ArrayList<>();
    for (int j = 0; j <= degree; j++) {
      List<Rational> coordinates = new ArrayList<>();
      for (int k = random.nextInt(100) < percent ? field.degree() : 0; k > 0; k--) {
        int size = random.nextInt(8) == 0 ? 1_000_000_000 : 2;
        coordinates.add(Rational.of(random.nextInt(-size, size + 1), random.nextInt(1, 3)));
      }
      coefficients.add(new NumberFieldElement(coordinates));
    }
    return new ExactPolynomial(field, coefficients);
  }

  private static NumberFieldElement value(ExactPolynomial polynomial, int x) {
    NumberFieldElement value = NumberFieldElement.ZERO;
    for (int j = polynomial.degree(); j >= 0; j--) {
      value = value.scale(Rational.of(x)).add(polynomial.coefficient(j));
    }
    return value;
  }

  private static NumberFieldElement sylvester(BivariatePolynomial curve, int x) {
    return sylvester(curve, curve.derivativeY(), x);
  }

  private static NumberFieldElement sylvester(BivariatePolynomial f, BivariatePolynomial g, int x) {
    int size = f.degreeY() + g.degreeY();
    NumberFieldElement[][] matrix = new NumberFieldElement[size][size];
    for (int row = 0; row < size; row++) {
      Arrays.fill(matrix[row], NumberFieldElement.ZERO);
      BivariatePolynomial source = row < g.degreeY() ? f : g;
      for (int i = source.degreeY(); i >= 0; i--) {
        matrix[row][(row < g.degreeY() ? row + f.degreeY() : row) - i] =
            value(source.coefficients().get(i), x);
      }
    }
    return determinant(f.field(), matrix);
  }

  private static BivariatePolynomial randomCurve(
      NumberField field, Random random, int d, int percent) {
    List<ExactPolynomial> rows = new ArrayList<>();
    while (rows.size() <= d) {
      ExactPolynomial row = random(field, random, random.nextInt(7), percent);
      if (rows.size() < d || !row.isZero()) {
        rows.add(row);
      }
    }
    return new BivariatePolynomial(field, rows);
  }

  private static NumberFieldElement determinant(NumberField field, NumberFieldElement[][] matrix) {
    NumberFieldElement product = NumberFieldElement.ONE;
    for (int k = 0; k < matrix.length; k++) {
      for (int row = k + 1; row < matrix.length && matrix[k][k].isZero(); row++) {
        Collections.swap(Arrays.asList(matrix), k, row);
        product = product.negate();
      }
      if (matrix[k][k].isZero()) {
        return NumberFieldElement.ZERO;
      }
      product = field.multiply(product, matrix[k][k]);
      NumberFieldElement inverse = field.inverse(matrix[k][k]);
      for (int row = k + 1; row < matrix.length; row++) {
        NumberFieldElement factor = field.multiply(matrix[row][k], inverse);
        for (int column = k; column < matrix.length; column++) {
          matrix[row][column] =
              matrix[row][column].subtract(field.multiply(factor, matrix[k][column]));
        }
      }
    }
    return product;
  }

  @Property(seed = "2", tries = 400)
  void resultantIsSylvestersDeterminant(@ForAll long seed) {
    Random random = new Random(seed);
    NumberField field = FIELDS.get(random.nextInt(4) == 0 ? random.nextInt(1, 4) : 0);
    int percent = random.nextInt(5, 70);
    int d = random.nextInt(1, field.degree() == 1 ? 8 : 4);
    BivariatePolynomial curve = randomCurve(field, random, d, percent);
    ExactPolynomial resultant = CriticalLocus.of(curve, Work.sequential()).resultant();
    assertEquals(sylvester(curve, 3), value(resultant, 3));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "y^40+x*y+1",
        "y^3+x*y-x^500-1",
        "(x^4-1)*y^3+x^2*y+1",
        "y^2-10^400*x",
        "y^3-7^4000*x*y+3^6000*x^2-1"
      })
  void sparseAndLargeCurves(String text) {
    BivariatePolynomial curve = Curves.of(text);
    CriticalLocus locus = CriticalLocus.of(curve, Work.sequential().withThreads(2));
    assertEquals(sylvester(curve, 2), value(locus.resultant(), 2));
  }

  @Property(seed = "3", tries = 60)
  void gcdFindsPlantedFactor(@ForAll long seed) {
    Random random = new Random(seed);
    NumberField field = FIELDS.get(random.nextInt(FIELDS.size()));
    ExactPolynomial common = random(field, random, 4, 100);
    ExactPolynomial a = random(field, random, 3, 100);
    ExactPolynomial b =
        new ExactPolynomial(
            field,
            FieldPolynomials.subtract(
                field, ExactPolynomials.power(a, 2).coefficients(), List.of(field.one())));
    ExactPolynomial product = ExactPolynomials.multiply(a, common);
    assertEquals(a, ExactPolynomials.divideExactly(product, common));
    assertEquals(
        ExactPolynomials.monic(common),
        ExactPolynomials.monic(
            ExactPolynomials.gcd(product, ExactPolynomials.multiply(b, common))));
  }

  @Test
  void gcdSurvivesPrimesAtWhichItGrowsOrVanishes() {
    String p = "(2^48-59)";
    assertEquals(
        Curves.inX("x-1"),
        ExactPolynomials.gcd(Curves.inX("(x-1)*(x+2)"), Curves.inX("(x-1)*(x+2+" + p + ")")));
    assertEquals(
        Curves.inX(p + "*x-1"),
        ExactPolynomials.gcd(Curves.inX("(" + p + "*x-1)*x"), Curves.inX("(" + p + "*x-1)*(x+1)")));
  }

  @Test
  void squarefreePartsAreThePlantedOnes() {
    assertEquals(
        List.of(
            new Squarefree.Part(Curves.inX("x"), 2),
            new Squarefree.Part(Curves.inX("(3*x^3-1)*(x^6+2)"), 2),
            new Squarefree.Part(Curves.inX("x^3+10^40"), 7)),
        Squarefree.parts(Curves.inX("-5/7*x^2*((3*x^3-1)*(x^6+2))^2*(x^3+10^40)^7")));
    assertEquals(
        List.of(
            new Squarefree.Part(Curves.inX("x+I"), 1), new Squarefree.Part(Curves.inX("2*x-I"), 3)),
        Squarefree.parts(Curves.inX("(x+I)*(2*x-I)^3")));
  }

  @Test
  void repeatedFactorGivesZero() {
    ExactPolynomial x = Curves.inX("x");
    List<ExactPolynomial> square = List.of(Curves.inX("x^2"), Curves.inX("2*x"), Curves.inX("1"));
    CriticalLocus locus =
        CriticalLocus.of(new BivariatePolynomial(x.field(), square), Work.sequential());
    assertTrue(locus.resultant().isZero());
    assertEquals(List.of(), locus.parts());
  }

  @Property(seed = "4", tries = 400)
  void resultantOfAnyTwoIsSylvestersDeterminant(@ForAll long seed) {
    Random random = new Random(seed);
    NumberField field = FIELDS.get(random.nextInt(6) == 0 ? random.nextInt(1, 4) : 0);
    int percent = random.nextInt(5, 70);
    BivariatePolynomial f = randomCurve(field, random, random.nextInt(5), percent);
    BivariatePolynomial g = randomCurve(field, random, random.nextInt(5), percent);
    assertEquals(sylvester(f, g, 3), value(f.resultant(g, Work.sequential()), 3));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"(x-1)*y^3+(x^2-1)*y^2+y+x", "(x+1)*y^2+y-1", "(x^2-1)*y^3+(x-1)*y+2", "y^3+x"})
  void resultantWhereLeadingCoefficientsVanishAtRootsOfUnity(String text) {
    BivariatePolynomial f = Curves.of(text);
    BivariatePolynomial g = Curves.of("(x+1)*y^3+2*y^2-x*y+5");
    assertEquals(sylvester(f, g, 2), value(f.resultant(g, Work.sequential()), 2));
    assertEquals(sylvester(g, f, 2), value(g.resultant(f, Work.sequential()), 2));
  }

  @Property(seed = "5", tries = 60)
  void bivariateGcdFindsPlantedFactor(@ForAll long seed) {
    Random random = new Random(seed);
    NumberField field = FIELDS.get(random.nextInt(FIELDS.size()));
    SparsePolynomial common = randomCurve(field, random, random.nextInt(3), 40).sparse();
    SparsePolynomial a = randomCurve(field, random, random.nextInt(1, 3), 40).sparse();
    SparsePolynomial b =
        a.multiply(a).add(SparsePolynomial.term(field, NumberFieldElement.ONE, 0, 0));
    BivariatePolynomial f = a.multiply(common).dense();
    BivariatePolynomial g = b.multiply(common).dense();
    Gcd<BivariatePolynomial> gcd = f.gcd(g);
    assertEquals(common.terms().keySet(), gcd.common().sparse().terms().keySet());
    assertEquals(f, gcd.common().sparse().multiply(gcd.left().sparse()).dense());
    assertEquals(g, gcd.common().sparse().multiply(gcd.right().sparse()).dense());
  }

  /** The curve is large enough for ParallelEuclid, which must give up the lanes of x = 1 and -1. */
  @Test
  void manyValuesSideBySide() {
    BivariatePolynomial curve =
        Curves.of("(x^2-1)*y^24+10^90*y+(x^5*y+x^9+2)*(y+x+1)^6*(y^2-3)^8+7");
    Work work = Work.sequential();
    ExactPolynomial resultant = CriticalLocus.of(curve, work).resultant();
    assertEquals(curve.resultant(curve.derivativeY(), work), resultant);
  }
}
