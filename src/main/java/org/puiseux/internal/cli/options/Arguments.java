package org.puiseux.internal.cli.options;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.internal.input.curves.Numbers;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Rational;

/**
 * A parsed command line.
 *
 * @param given the options, in their order
 * @param operands the other words
 */
public record Arguments(List<Given> given, List<String> operands) {
  /** Keeps 1e999999999 from being written out. */
  private static final int LARGEST_EXPONENT = 10_000;

  /** One use of an option, with one value for each of its labels. */
  public record Given(Option option, List<String> values) {
    public String name() {
      return option.name();
    }

    public boolean is(Option other) {
      return name().equals(other.name());
    }
  }

  public boolean has(Option option) {
    for (Given use : given) {
      if (use.is(option)) {
        return true;
      }
    }
    return false;
  }

  /** Whether there is a CURVE, a --file or a --matrix. */
  public boolean hasCurve() {
    return !operands.isEmpty() || has(SharedOptions.FILE) || has(SharedOptions.MATRIX);
  }

  /** All the values of an option, over all its uses. */
  public List<String> values(Option option) {
    List<String> values = new ArrayList<>();
    for (Given use : given) {
      if (use.is(option)) {
        values.addAll(use.values());
      }
    }
    return values;
  }

  public Optional<String> text(Option option) {
    List<String> values = values(option);
    return values.isEmpty() ? Optional.empty() : Optional.of(values.get(0));
  }

  /** The value of an option with choices, or its default. */
  public String choice(Option option) {
    return text(option).orElse(option.choices().get(0));
  }

  public int integer(Option option, int otherwise) {
    return integer(option, otherwise, Integer.MAX_VALUE);
  }

  /** The value of an option, read by {@link #integer(String, String, int)}, or else a default. */
  public int integer(Option option, int otherwise, int limit) {
    return has(option) ? integer(option.name(), values(option).get(0), limit) : otherwise;
  }

  /** Reads any int; the name is for the message. */
  public static int integer(String name, String text) {
    return integer(name, text, Integer.MAX_VALUE);
  }

  /**
   * Reads an int. The code that uses it checks its range, but never sees a number that is too long
   * for an int, so that is refused here.
   *
   * @param name what the message calls the number
   * @param limit the largest value that its user accepts, for the message
   */
  public static int integer(String name, String text, int limit) {
    BigInteger number = bigInteger(name, text);
    if (number.bitLength() < Integer.SIZE) {
      return number.intValue();
    }
    throw number.signum() > 0
        ? new LimitExceededException(name + " " + text + " is past the limit of " + limit)
        : new InvalidInputException(name + " " + text + " is too far below zero");
  }

  /** Reads an integer of any size, also as 1e6 or 2^61-1; the name is for the message. */
  public static BigInteger bigInteger(String name, String text) {
    try {
      return new BigInteger(text.strip());
    } catch (NumberFormatException e) {
      return power(text)
          .filter(number -> number.denominator().equals(BigInteger.ONE))
          .orElseThrow(
              () -> new InvalidInputException(name + " needs a whole number, not '" + text + "'"))
          .numerator();
    }
  }

  /** Reads 3, 7/2, 0.25, 1e-6 or 2^-40 exactly; the name is for the message. */
  public static Rational rational(String name, String text) {
    if (hasPower(text)) {
      return power(text).orElseThrow(() -> noNumber(name, text));
    }
    int slash = text.indexOf('/');
    Rational top = decimal(name, text, slash < 0 ? text : text.substring(0, slash));
    Rational bottom = slash < 0 ? Rational.ONE : decimal(name, text, text.substring(slash + 1));
    if (bottom.signum() == 0) {
      throw new InvalidInputException(name + " " + text + " divides by zero");
    }
    return top.divide(bottom);
  }

  /** Reads a number as {@link #rational} does, and rounds it. */
  public static double real(String name, String text) {
    Rational number = rational(name, text);
    BigDecimal bottom = new BigDecimal(number.denominator());
    double rounded =
        new BigDecimal(number.numerator()).divide(bottom, MathContext.DECIMAL128).doubleValue();
    if (rounded == 0 && number.signum() != 0) {
      throw new LimitExceededException(name + " " + text + " is too small: ask for 1e-300 or more");
    }
    return rounded;
  }

  /** Refuses two of these options together. */
  public void atMostOne(Option... options) {
    List<String> used = new ArrayList<>();
    for (Option option : options) {
      if (has(option)) {
        used.add(option.name());
      }
    }
    if (used.size() > 1) {
      throw new InvalidInputException(String.join(" and ", used) + " cannot be used together");
    }
  }

  private static Rational decimal(String name, String text, String part) {
    try {
      BigDecimal number = new BigDecimal(part.strip());
      if (Math.abs((long) number.scale()) > LARGEST_EXPONENT) {
        throw new LimitExceededException(
            name
                + " "
                + text
                + " is too large or too small: its exponent must lie between -"
                + LARGEST_EXPONENT
                + " and "
                + LARGEST_EXPONENT);
      }
      return Rational.of(number);
    } catch (NumberFormatException e) {
      throw noNumber(name, text);
    }
  }

  private static InvalidInputException noNumber(String name, String text) {
    return new InvalidInputException(
        name + " needs a number such as 3, 7/2 or 0.25, not '" + text + "'");
  }

  private static boolean hasPower(String text) {
    return text.contains("^") || text.contains("**");
  }

  /** A rational number that is written with an exponent. A bare 4-6 is more likely a range. */
  private static Optional<Rational> power(String text) {
    if (!hasPower(text) && !text.contains("e") && !text.contains("E")) {
      return Optional.empty();
    }
    try {
      NumberFieldElement value = Numbers.parse(text, GivenField.NONE).value();
      return value.isRational() ? Optional.of(value.coordinate(0)) : Optional.empty();
    } catch (InvalidInputException e) {
      return Optional.empty();
    }
  }
}
