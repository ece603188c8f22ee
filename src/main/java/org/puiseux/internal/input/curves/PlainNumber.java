package org.puiseux.internal.input.curves;

import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.input.curves.tokens.Characters;
import org.puiseux.internal.input.curves.tokens.Numerals;
import org.puiseux.model.Rational;

/** The fast path for complex decimals such as {@code 0.3-2.5e-3*I} and {@code (0.3+2j)}. */
public final class PlainNumber {
  /** Longer texts and exponents go through the parser, which checks their size. */
  private static final int LONGEST = 2_000;

  private static final int EXPONENT_DIGITS = 3;

  private final String text;
  private int offset;

  private PlainNumber(String text) {
    this.text = text;
  }

  /** The number; null if the text has any other form. */
  public static @Nullable ExactPoint parse(String text) {
    return text.length() > LONGEST ? null : new PlainNumber(text).complex();
  }

  /** The number if it is one real decimal, else null. */
  public static @Nullable Rational real(String text) {
    PlainNumber reader = new PlainNumber(text);
    Rational value = text.length() > LONGEST ? null : reader.decimal(false);
    return reader.offset == text.length() ? value : null;
  }

  public static ExactPoint point(Rational re, Rational im) {
    return im.signum() == 0
        ? new ExactPoint(NumberField.RATIONALS, NumberFieldElement.of(re))
        : ExactPoint.gaussian(re, im);
  }

  private @Nullable ExactPoint complex() {
    boolean bracket = accept("(");
    Rational re = decimal(false);
    Rational im = Rational.ZERO;
    if (re == null) {
      return null;
    }
    if (unit()) {
      im = re;
      re = Rational.ZERO;
    } else if (offset < text.length() && text.charAt(offset) != ')') {
      im = decimal(true);
      if (im == null || !unit()) {
        return null;
      }
    }
    return (!bracket || accept(")")) && offset == text.length() ? point(re, im) : null;
  }

  private boolean unit() {
    int start = offset;
    accept("*");
    if (accept("Iij")) {
      return true;
    }
    offset = start;
    return false;
  }

  private @Nullable Rational decimal(boolean needsSign) {
    skipSpaces();
    boolean negative = accept("-");
    if (!negative && !accept("+") && needsSign) {
      return null;
    }
    skipSpaces();
    int start = offset;
    int digits = digits();
    digits += accept(".") ? digits() : 0;
    if (digits == 0) {
      return null;
    }
    if (accept("eE")) {
      accept("+-");
      int exponentDigits = digits();
      if (exponentDigits == 0 || exponentDigits > EXPONENT_DIGITS) {
        return null;
      }
    }
    String unsigned = text.substring(start, offset);
    return Numerals.Decimal.of(negative ? "-" + unsigned : unsigned).value();
  }

  private int digits() {
    int start = offset;
    offset = Characters.digitsEnd(text, offset);
    return offset - start;
  }

  private void skipSpaces() {
    while (text.startsWith(" ", offset)) {
      offset++;
    }
  }

  private boolean accept(String anyOf) {
    boolean found = offset < text.length() && anyOf.indexOf(text.charAt(offset)) >= 0;
    offset += found ? 1 : 0;
    return found;
  }
}
