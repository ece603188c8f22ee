package org.puiseux.internal.algebra.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.internal.input.curves.Numbers;
import org.puiseux.internal.input.curves.naming.Variables;
import org.puiseux.internal.series.guided.Nearest;
import org.puiseux.internal.series.guided.PointSet;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

class AlgebraicNumberTest {
  /** Far too low for Liouville's bound with the factor below, so that only a gcd can decide. */
  private static final Work CAPPED = Work.sequential().withMaxBits(2000);

  private static final String BALLAST = "*(x^12-3^400*x^11+7^300*x+5^500)";

  private static AlgebraicNumber number(String text) {
    return AlgebraicNumber.of(Numbers.parse(text, GivenField.NONE));
  }

  private static ExactPolynomial polynomial(String text) {
    return Numbers.polynomial(
        text, new Variables("x", "y"), GivenField.NONE, NumberField.RATIONALS);
  }

  /** Each call makes a new object, which has no part in common with an earlier one. */
  private static AlgebraicNumber root(String text, String near) {
    ExactPolynomial p = polynomial(text);
    List<RefinablePoint> roots = PointSet.roots(p, Work.sequential());
    int nearest = Nearest.among(roots, number(near), Work.sequential()).get(0);
    return AlgebraicNumber.root(List.of(p), roots.get(nearest), false);
  }

  @Test
  void rootMadeTwiceIsOneNumber() {
    String p = "(x^3-x-1)" + BALLAST;
    assertTrue(root(p, "1.3").minus(root(p, "1.3")).isZero(CAPPED));
    assertTrue(root(p, "1.3").minus(root("x^3-x-1", "1.3")).isZero(CAPPED));
    assertFalse(root(p, "-0.6+0.5*I").minus(root(p, "-0.6-0.5*I")).isZero(CAPPED));
  }

  @Test
  void exactPointIsARoot() {
    AlgebraicNumber root = root("(x^2-2)" + BALLAST, "1.4");
    assertTrue(root.minus(number("sqrt(2)")).isZero(CAPPED));
    assertEquals(-1, root.minus(number("sqrt(2)+1/10^200")).realSign(CAPPED));
  }

  /** The two differ by 2e-150, and each is a root of the other's polynomial. */
  @Test
  void closeRootsOfOnePolynomialDiffer() {
    String p = "((x-1)^2-1/10^300)*(x^2-3)";
    assertEquals(1, root(p, "1.01").minus(root(p, "0.99")).realSign(CAPPED));
  }

  @Test
  void rootLiesOnALineOrACircle() {
    AlgebraicNumber onDiagonal = root("(x^4+3)" + BALLAST, "1+I");
    assertEquals(0, onDiagonal.times(number("1-I")).imaginarySign(CAPPED));
    assertEquals(-1, onDiagonal.times(number("1-I-I/10^200")).imaginarySign(CAPPED));
    AlgebraicNumber salem = root("(x^4-x^3-x^2-x+1)" + BALLAST, "-0.6+0.7*I");
    assertTrue(salem.norm().minus(number("1")).isZero(CAPPED));
    assertEquals(1, salem.norm().minus(number("1-1/10^200")).realSign(CAPPED));
  }

  @Test
  void constantsComeFromSeveralFields() {
    AlgebraicNumber root = root("(x^2-4*x+6)" + BALLAST, "2+I");
    AlgebraicNumber exact = number("sqrt(2)").times(number("I")).plus(number("2"));
    assertTrue(root.minus(exact).isZero(CAPPED));
    AlgebraicNumber cube = number("(-2)^(1/3)");
    assertEquals(
        0, root("(x^3+16)" + BALLAST, "1+2*I").times(cube.conjugate()).imaginarySign(CAPPED));
  }

  @Test
  void rootsOnOneAxisAreInLine() {
    String p = "(x^2+2)*(x^2+3)" + BALLAST;
    AlgebraicNumber product = root(p, "1.4*I").times(root(p, "1.7*I").conjugate());
    assertEquals(0, product.imaginarySign(CAPPED));
  }

  @Test
  void rootsOfUnityCancel() {
    ExactPolynomial p = polynomial("(x^128+1)" + BALLAST);
    assertTrue(AlgebraicNumber.rootOfUnity(77, 256).under(p).isZero(CAPPED));
    AlgebraicNumber product =
        AlgebraicNumber.rootOfUnity(5, 384).times(AlgebraicNumber.rootOfUnity(2, 384).conjugate());
    assertTrue(product.times(AlgebraicNumber.rootOfUnity(1, 256)).under(p).isZero(CAPPED));
  }

  /** Three roots are beyond the gcd. */
  @Test
  void liouvillesBoundDecidesTheRest() {
    AlgebraicNumber product = root("x^2-2", "1").times(root("x^2-3", "1"));
    AlgebraicNumber difference = product.minus(root("x^2-6", "1"));
    assertTrue(difference.isZero(CAPPED));
    Rational tiny = new Rational(BigInteger.ONE, BigInteger.TWO.pow(900));
    assertEquals(1, difference.plus(AlgebraicNumber.of(tiny)).realSign(CAPPED));
  }
}
