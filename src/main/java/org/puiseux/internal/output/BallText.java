package org.puiseux.internal.output;

import java.math.BigDecimal;
import org.puiseux.model.Ball;
import org.puiseux.model.Formula;
import org.puiseux.model.Notation;
import org.puiseux.model.Value;

/** Balls as people read them: proved digits only, no trailing zeros and no noise. */
public final class BallText {
  private final Notation notation;
  private final int digits;

  /** Writes numbers for a reader. */
  public static final BallText PLAIN = new BallText(Notation.TEXT, 0);

  /**
   * Writes numbers in a notation.
   *
   * @param digits the least precision that Mathematica is to give an exact decimal
   */
  public BallText(Notation notation, int digits) {
    this.notation = notation;
    this.digits = digits;
  }

  /** Plain text: {@code 0.25}, {@code 4i}, {@code 1 - 2.5e-9i}, {@code 0} or {@code infinity}. */
  public static String of(Value value) {
    return value instanceof Ball ball ? PLAIN.number(ball) : "infinity";
  }

  /** The ball in this notation, as {@link #formula} gives it. */
  public String number(Ball ball) {
    return formula(ball).toString(notation);
  }

  /**
   * The proved digits of a ball, or 0 if it has none. An algebra system gets an integer only where
   * the ball is exact. Sage needs a field CF.
   */
  public Formula formula(Ball ball) {
    ProvedDigits parts = ProvedDigits.of(ball);
    if (parts.isZero()) {
      return Formula.ZERO;
    }
    if (notation == Notation.SAGE && !(isInteger(parts.re(), parts) && parts.isReal())) {
      return Formula.number(
          "CF('" + parts.re() + (parts.isReal() ? "" : "', '" + parts.im()) + "')");
    }
    SumBuilder sum = new SumBuilder().add(Formula.number(decimal(parts.re(), parts)));
    if (!parts.isReal()) {
      Formula part = Formula.number(decimal(parts.im(), parts));
      sum.add(isForReaders() ? part.times("", Formula.symbol("i")) : part.times(Formula.I));
    }
    return sum.formula();
  }

  private String decimal(String part, ProvedDigits parts) {
    if (part.equals("0") || isInteger(part, parts)) {
      return part;
    }
    int mark = part.indexOf('e');
    String mantissa = mark < 0 ? part : part.substring(0, mark);
    String exponent = mark < 0 ? "" : part.substring(mark + 1);
    return switch (notation) {
      case MATHEMATICA -> mantissa + precisionMark(part, parts) + (mark < 0 ? "" : "*^" + exponent);
      default -> mark < 0 && part.indexOf('.') < 0 ? part + ".0" : part;
    };
  }

  /**
   * Mathematica's x`p claims an error of at most 10^-p |x|, and x``a one of at most 10^-a. The
   * second form serves a part of which only one digit is known.
   */
  private String precisionMark(String part, ProvedDigits parts) {
    BigDecimal number = new BigDecimal(part);
    if (parts.scale().isEmpty()) {
      return "`" + Math.max(digits, number.precision());
    }
    int scale = parts.scale().getAsInt();
    int precision = number.precision() - number.scale() - 1 + scale;
    return precision > 0 ? "`" + precision : "``" + scale;
  }

  private boolean isInteger(String part, ProvedDigits parts) {
    return part.indexOf('.') < 0
        && part.indexOf('e') < 0
        && (isForReaders() || parts.scale().isEmpty());
  }

  private boolean isForReaders() {
    return notation == Notation.TEXT || notation == Notation.LATEX;
  }
}
