package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.puiseux.model.Ball;
import org.puiseux.model.Evaluation;
import org.puiseux.model.Value;

/** Reference values in apfloat, far more precise than the balls that they are compared with. */
public final class ClosedForms {
  public static final int DIGITS = 120;

  private ClosedForms() {}

  public static Apcomplex number(String re, String im) {
    return new Apcomplex(new Apfloat(re, DIGITS), new Apfloat(im, DIGITS));
  }

  public static Apcomplex number(long integer) {
    return number(Long.toString(integer), "0");
  }

  /** The number exp(2 pi i k / n). */
  public static Apcomplex turn(int k, int n) {
    return k % n == 0 ? Apcomplex.ONE : ApcomplexMath.root(number(1), n, Math.floorMod(k, n));
  }

  /** The ball of radius 10^-100 of its size around a reference value. */
  public static Ball ball(Apcomplex z) {
    BigDecimal re = new BigDecimal(z.real().toString());
    BigDecimal im = new BigDecimal(z.imag().toString());
    return new Ball(re, im, re.abs().add(im.abs()).movePointLeft(100));
  }

  public static boolean holds(Value value, Apcomplex z) {
    return value instanceof Ball ball && ball.overlaps(ball(z));
  }

  /** Asserts that a ball holds the number, and has the digits relative to its own size. */
  public static void assertValue(Apcomplex expected, Value value, int digits) {
    assertTrue(holds(value, expected), () -> value + " does not hold " + expected);
    assertTight(value, digits);
  }

  public static void assertTight(Value value, int digits) {
    Ball ball = (Ball) value;
    BigDecimal size = ball.re().abs().max(ball.im().abs());
    assertTrue(ball.rad().movePointRight(digits).compareTo(size) <= 0, "too wide: " + ball);
  }

  /** Asserts that the balls hold the numbers, one each, in any order. */
  public static void assertValues(List<Apcomplex> expected, Evaluation at, int digits) {
    List<Value> left = new ArrayList<>(at.values());
    assertEquals(expected.size(), left.size());
    for (Apcomplex z : expected) {
      Optional<Value> found = left.stream().filter(value -> holds(value, z)).findFirst();
      assertTrue(found.isPresent(), () -> z + " is not among " + at.values());
      assertTight(found.get(), digits);
      left.remove(found.get());
    }
  }

  /** All the n-th roots. */
  public static List<Apcomplex> roots(Apcomplex z, int n) {
    return List.of(ApcomplexMath.allRoots(z, n));
  }
}
