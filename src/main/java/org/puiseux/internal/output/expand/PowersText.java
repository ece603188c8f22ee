package org.puiseux.internal.output.expand;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.puiseux.Curve;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.functions.Radicals;
import org.puiseux.internal.output.BallText;
import org.puiseux.internal.output.ProvedDigits;
import org.puiseux.internal.output.SumBuilder;
import org.puiseux.model.ArithmeticKind;
import org.puiseux.model.Ball;
import org.puiseux.model.Branch;
import org.puiseux.model.Formula;
import org.puiseux.model.Notation;
import org.puiseux.model.Rational;
import org.puiseux.model.Term;
import org.puiseux.model.Value;

/**
 * The series above one point in fractional powers of x - x0, as a textbook writes them.
 *
 * <p>With t = w s and w^(2e) = 1, the same cycle is a series in s, where s^e is x - x0 or x0 - x.
 * Of these 2e forms one is taken in which every coefficient is written as a real number, if
 * possible with a positive first fractional term; else that of t itself. All of them are true, so
 * the choice needs no proof.
 */
final class PowersText {
  /** A point that takes more characters than this gets a name. */
  private static final int LONGEST_POINT = 8;

  private final Notation notation;
  private final BallText numbers;
  private final int digits;
  private final Formula x;
  private final Value point;
  private final Optional<String> name;

  PowersText(Curve curve, Value point, Notation notation, int digits) {
    this.notation = notation;
    this.numbers = new BallText(notation, digits);
    this.digits = digits;
    this.x = Formula.symbol(curve.xName());
    this.point = point;
    String plain = curve.xName() + "0";
    boolean clash = plain.equals(curve.yName()) || !curve.xName().matches(".*\\D");
    boolean isLong = point instanceof Ball && BallText.of(point).length() > LONGEST_POINT;
    this.name = isLong ? Optional.of(clash ? curve.xName() + "_c" : plain) : Optional.empty();
  }

  /** What the series call the point, unless they write out the number. */
  Optional<String> name() {
    return name;
  }

  String series(Branch branch) {
    int e = branch.ramification();
    // The even turns keep x - x0, and come first.
    for (int parity = 0; parity < 2 && e > 1; parity++) {
      Optional<List<Term>> real =
          IntStream.iterate(parity, turn -> turn < 2 * e, turn -> turn + 2)
              .mapToObj(turn -> realTerms(branch, turn))
              .flatMap(Optional::stream)
              .max(Comparator.comparingInt(terms -> firstFractionalSign(terms, e)));
      if (real.isPresent()) {
        return series(branch, real.get(), parity == 1);
      }
    }
    return series(branch, branch.terms(), false);
  }

  private String series(Branch branch, List<Term> terms, boolean opposite) {
    Formula base = base(opposite);
    int e = point instanceof Ball ? branch.ramification() : -branch.ramification();
    SumBuilder sum = new SumBuilder();
    for (Term term : terms) {
      sum.add(numbers.formula(term.coefficient()), power(base, Rational.of(term.k(), e)));
    }
    return sum.add(Formula.call("O", base.power(Rational.of(branch.order(), e))))
        .formula()
        .toString(notation);
  }

  private static int firstFractionalSign(List<Term> terms, int e) {
    return terms.stream()
        .filter(term -> term.k() % e != 0)
        .mapToInt(term -> term.coefficient().re().signum())
        .findFirst()
        .orElse(0);
  }

  /** x - x0 or x0 - x; at infinity, x or -x. */
  private Formula base(boolean opposite) {
    Formula centre =
        point instanceof Ball ball
            ? name.map(Formula::symbol).orElse(numbers.formula(ball))
            : Formula.ZERO;
    SumBuilder sum = new SumBuilder();
    return (opposite ? sum.add(centre).subtract(x) : sum.add(x).subtract(centre)).formula();
  }

  /** A power of the base, which keeps its brackets even for the exponent 1. */
  private Formula power(Formula base, Rational exponent) {
    boolean first = exponent.equals(Rational.ONE) && base.kind() != Formula.Kind.SYMBOL;
    return first ? new Formula(Formula.Kind.SUM, "", List.of(base)) : base.power(exponent);
  }

  /** The terms in s, where t = exp(pi i turn / e) s, if none shows an imaginary part. */
  private Optional<List<Term>> realTerms(Branch branch, int turn) {
    int circle = 2 * branch.ramification();
    List<Term> terms = new ArrayList<>();
    for (Term term : branch.terms()) {
      Ball turned =
          turned(term.coefficient(), Math.floorMod((long) turn * term.k(), circle), circle);
      if (!ProvedDigits.of(turned).isReal()) {
        return Optional.empty();
      }
      terms.add(new Term(term.k(), turned));
    }
    return Optional.of(terms);
  }

  /** The ball times exp(2 pi i k / n). Quarter turns keep all its digits. */
  private Ball turned(Ball ball, int k, int n) {
    if (ball.containsZero()) {
      return new Ball(BigDecimal.ZERO, BigDecimal.ZERO, ball.rad().add(ball.rad()));
    }
    if (4L * k % n == 0) {
      Ball turned = ball;
      for (long quarters = 4L * k / n; quarters > 0; quarters--) {
        turned = new Ball(turned.im().negate(), turned.re(), turned.rad());
      }
      return turned;
    }
    int length = Math.max(digits, Math.max(ball.re().precision(), ball.im().precision()));
    Arithmetic arithmetic = Arithmetic.of(ArithmeticKind.AUTO, Precision.startingBits(length));
    ComplexBall z =
        arithmetic.multiply(
            Decimals.fromBall(arithmetic, ball), Radicals.rootOfUnity(arithmetic, k, n));
    return Decimals.toAllDigits(z, digits);
  }
}
