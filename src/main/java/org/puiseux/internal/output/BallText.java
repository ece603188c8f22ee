package org.puiseux.internal.output;

import org.puiseux.model.Ball;
import org.puiseux.model.Value;

/** Balls as people read them: proved digits only, no trailing zeros and no noise. */
public final class BallText {
  private final Notation notation;
  private final int digits;

  /** Takes the number of digits that Mathematica is to give a short decimal. */
  public BallText(Notation notation, int digits) {
    this.notation = notation;
    this.digits = digits;
  }

  /** Plain text: {@code 0.25}, {@code 4i}, {@code 1 - 2.5e-9i}, {@code 0} or {@code infinity}. */
  public static String of(Value value) {
    return value instanceof Ball ball ? new BallText(Notation.TEXT, 0).number(ball) : "infinity";
  }

  /** The ball in this notation; {@code 0} if it has no proved digit. Sage needs a field CF. */
  public String number(Ball ball) {
    ProvedDigits parts = ProvedDigits.of(ball);
    if (notation == Notation.SAGE && !(isInteger(parts.re()) && parts.isReal())) {
      return "CF('" + parts.re() + (parts.isReal() ? "" : "', '" + parts.im()) + "')";
    }
    Sum sum = new Sum(notation).add(decimal(parts.re()), "");
    return (parts.isReal() ? sum : sum.add(imaginary(parts.im()))).toString();
  }

  private String imaginary(String part) {
    String unit = notation == Notation.TEXT || notation == Notation.LATEX ? "i" : "I";
    if (part.equals("1") || part.equals("-1")) {
      return part.replace("1", unit);
    }
    return notation == Notation.TEXT ? part + unit : notation.product(decimal(part), unit);
  }

  private String decimal(String part) {
    if (isInteger(part)) {
      return part;
    }
    int mark = part.indexOf('e');
    String mantissa = mark < 0 ? part : part.substring(0, mark);
    String exponent = mark < 0 ? "" : part.substring(mark + 1);
    return switch (notation) {
      case LATEX -> mantissa + (mark < 0 ? "" : " \\cdot 10^{" + exponent + "}");
      case MATHEMATICA -> mantissa + "`" + digits + (mark < 0 ? "" : "*^" + exponent);
      default -> part;
    };
  }

  private static boolean isInteger(String part) {
    return part.indexOf('.') < 0 && part.indexOf('e') < 0;
  }
}
