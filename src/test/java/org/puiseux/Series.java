package org.puiseux;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.puiseux.model.Ball;
import org.puiseux.model.Branch;
import org.puiseux.model.Term;

/** Compares series with outside values, up to the choice of the series that stands for a cycle. */
final class Series {
  private static final MathContext PRECISE = new MathContext(140);

  private Series() {}

  static Ball exact(String re, String im) {
    return new Ball(new BigDecimal(re), new BigDecimal(im), BigDecimal.ZERO);
  }

  /** A value with this many correct digits. */
  static Ball near(BigDecimal re, BigDecimal im, int digits) {
    return new Ball(
        re, im, re.abs().add(im.abs()).scaleByPowerOfTen(-digits).round(new MathContext(2)));
  }

  static Ball near(Apcomplex z, int digits) {
    return near(decimal(z.real()), decimal(z.imag()), digits);
  }

  /** A series with real, exact coefficients, given as powers and coefficients in turn. */
  static Branch branch(int ramification, int regularity, int order, int... powersAndCoefficients) {
    List<Term> terms = new ArrayList<>();
    for (int n = 0; n < powersAndCoefficients.length; n += 2) {
      terms.add(new Term(powersAndCoefficients[n], exact("" + powersAndCoefficients[n + 1], "0")));
    }
    return new Branch(ramification, regularity, order, terms);
  }

  /** Whether the cycles can be paired off so that, for some turn of t, all coefficients overlap. */
  static boolean agree(List<Branch> ours, List<Branch> theirs) {
    return ours.size() == theirs.size() && pairOff(ours, new ArrayList<>(theirs));
  }

  private static boolean pairOff(List<Branch> ours, List<Branch> left) {
    if (ours.isEmpty()) {
      return true;
    }
    for (int n = 0; n < left.size(); n++) {
      if (agree(ours.get(0), left.get(n))) {
        List<Branch> rest = new ArrayList<>(left);
        rest.remove(n);
        if (pairOff(ours.subList(1, ours.size()), rest)) {
          return true;
        }
      }
    }
    return false;
  }

  static boolean agree(Branch ours, Branch theirs) {
    int e = ours.ramification();
    if (e != theirs.ramification()
        || ours.regularity() != theirs.regularity()
        || ours.order() != theirs.order()) {
      return false;
    }
    List<Integer> powers =
        Stream.concat(ours.terms().stream(), theirs.terms().stream()).map(Term::k).toList();
    return IntStream.range(0, e)
        .anyMatch(
            turn ->
                powers.stream()
                    .allMatch(
                        k ->
                            ours.coefficient(k)
                                .overlaps(turned(theirs.coefficient(k), turn * k, e))));
  }

  /** The ball times exp(2 pi i k / n). */
  private static Ball turned(Ball ball, int k, int n) {
    if (k % n == 0) {
      return ball;
    }
    Apcomplex unit =
        ApcomplexMath.root(
            new Apcomplex(new Apfloat(1, PRECISE.getPrecision())), n, Math.floorMod(k, n));
    BigDecimal cos = decimal(unit.real());
    BigDecimal sin = decimal(unit.imag());
    Ball product =
        near(
            ball.re().multiply(cos).subtract(ball.im().multiply(sin)),
            ball.re().multiply(sin).add(ball.im().multiply(cos)),
            130);
    return new Ball(product.re(), product.im(), product.rad().add(ball.rad()));
  }

  /** Whether the radius is at most 10^-digits of the midpoint, or of the scale if it holds zero. */
  static boolean isTight(Ball ball, int digits, BigDecimal scale) {
    BigDecimal size = ball.containsZero() ? scale.max(BigDecimal.ONE) : size(ball);
    return ball.rad().scaleByPowerOfTen(digits).compareTo(size) <= 0;
  }

  static boolean isTight(Branch branch, int digits) {
    BigDecimal scale =
        branch.terms().stream()
            .map(term -> size(term.coefficient()))
            .reduce(BigDecimal.ONE, BigDecimal::max);
    return branch.terms().stream().allMatch(term -> isTight(term.coefficient(), digits, scale));
  }

  static BigDecimal size(Ball ball) {
    return ball.re().pow(2).add(ball.im().pow(2)).sqrt(MathContext.DECIMAL64);
  }

  private static BigDecimal decimal(Apfloat number) {
    return new BigDecimal(number.toString());
  }
}
