package org.puiseux.internal.input.curves;

import java.util.Locale;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;

/**
 * Random expressions in all the spellings of the grammar. Each comes with its value at one point,
 * computed in doubles and apart from the parser.
 */
final class RandomText {
  static final Complex X = new Complex(0.625, 0.25);
  static final Complex Y = new Complex(-0.375, 0.75);

  /** A text, its value, and the sum of the sizes of what was added, which bounds the rounding. */
  record Sample(String text, Complex value, double size) {
    Sample(String text, Complex value) {
      this(text, value, value.abs());
    }
  }

  private final Random random;

  RandomText(long seed) {
    random = new Random(seed);
  }

  Sample curve() {
    Sample left = sum(2);
    Sample right = sum(1);
    // No random terms cancel this coefficient, so that the curve depends on y.
    String text =
        pick("", "", "f := ", "f(x,y) = ", "# a curve\n", "$")
            + left.text
            + " + 1.0009765625*y^7 + x"
            + pick("=", " == ", " &= ")
            + right.text
            + pick("", "", ";", ":", "\r\n", " # end");
    Complex value = left.value.add(Y.pow(7).multiply(1.0009765625)).add(X).subtract(right.value);
    return new Sample(text, value, left.size + right.size + 2);
  }

  /** A curve in what other systems print around one. Its value is that of the curve. */
  Sample wrapped() {
    Sample left = sum(1);
    Sample right = sum(1);
    String first = left.text + " + 1.0009765625*y^7 + x";
    String text =
        String.format(
            Locale.ROOT,
            pick(
                "Eq(%s, %s)",
                "Out[3]= %s == %s",
                "o3 = ideal(%s - (%s))",
                "_[1]=%s - (%s)",
                "myCurve := %s - Rational(2, 2)*(%s);",
                "{\\displaystyle %s = %s,}",
                "Curve over Rational Field defined by %s = %s",
                "det([[%s, 1], [%s, 1]])",
                "Det[{{%s, 0, 1}, {5, 1, x}, {%s, 0, 1}}]"),
            first,
            right.text);
    Complex value = left.value.add(Y.pow(7).multiply(1.0009765625)).add(X).subtract(right.value);
    return new Sample(text, value, left.size + right.size + 2);
  }

  /** A function of x with at least one radical, and its principal value. */
  Sample closedForm() {
    Sample first = radical(1);
    Sample second = random.nextBoolean() ? radical(0) : linear();
    return switch (random.nextInt(3)) {
      case 0 -> new Sample(first.text + " + " + second.text, first.value.add(second.value));
      case 1 -> new Sample(first.text + "*" + second.text, first.value.multiply(second.value));
      default ->
          new Sample(
              first.text + "/(9 + " + second.text + ")", first.value.divide(second.value.add(9)));
    };
  }

  /** All radicands lie in the right half-plane, so that the principal roots are continuous. */
  private Sample radical(int depth) {
    Sample radicand = linear();
    if (depth > 0 && random.nextInt(3) == 0) {
      Sample inner = radical(depth - 1);
      radicand = new Sample("(2 + " + inner.text + ")", inner.value.add(2));
    }
    String form = pick("sqrt%s", "Sqrt[%s]", "\\sqrt{%s}", "%s^(1/2)", "%s^(-1/2)", "%s^(2/3)");
    double exponent = form.contains("2/3") ? 2.0 / 3 : form.contains("-") ? -0.5 : 0.5;
    return new Sample(form.replace("%s", radicand.text), radicand.value.pow(exponent));
  }

  private Sample linear() {
    int slope = 1 + random.nextInt(4);
    int constant = random.nextInt(3);
    return new Sample("(" + slope + "x + " + constant + ")", X.multiply(slope).add(constant));
  }

  /** The text with a few characters removed, replaced or added, as a careless paste leaves it. */
  String damaged(String text) {
    StringBuilder damaged = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int place = random.nextInt(damaged.length() + 1);
      String noise =
          random.nextBoolean()
              ? pick(
                  "", "^", "/", "(", ")", "{", "]", "\\", "_", ".", ",", "=", "e", "0", "99", "\n",
                  "a", "²", "%", "\"", ";", "\t", " ", "-")
              : pick(
                  "",
                  "sqrt",
                  "\\frac",
                  "^-",
                  "^(1/2)",
                  "1e9",
                  "(*",
                  "$.1",
                  "(x)",
                  "#1",
                  "z",
                  "Root[",
                  "det(",
                  "^999999",
                  Character.toString(random.nextInt(0x2300)));
      damaged.replace(place, Math.min(damaged.length(), place + random.nextInt(3)), noise);
    }
    return damaged.toString();
  }

  private Sample sum(int depth) {
    Sample sum = product(depth);
    for (int terms = random.nextInt(3); terms > 0; terms--) {
      Sample term = product(depth);
      boolean minus = random.nextBoolean();
      String sign = minus ? pick("-", " − ", " + -", " –\n") : pick("+", " + ", "\n+ ", "--");
      Complex value = minus ? sum.value.subtract(term.value) : sum.value.add(term.value);
      sum = new Sample(sum.text + sign + term.text, value, sum.size + term.size);
    }
    return sum;
  }

  private Sample product(int depth) {
    Sample product = random.nextBoolean() ? number() : power(depth);
    for (int factors = random.nextInt(3); factors > 0; factors--) {
      Sample factor = power(depth);
      String sign =
          factor.text.startsWith("(") ? pick("*", " · ") : pick("*", "×", " \\cdot ", " ", "\\,");
      product =
          new Sample(
              product.text + sign + factor.text,
              product.value.multiply(factor.value),
              product.size * factor.size);
    }
    return product;
  }

  private Sample power(int depth) {
    Sample base = random.nextBoolean() ? new Sample("x", X) : new Sample("y", Y);
    if (depth > 0 && random.nextInt(3) == 0) {
      Sample inner = sum(depth - 1);
      String text =
          random.nextBoolean() ? "(" + inner.text + ")" : "(\\left[" + inner.text + "\\right])";
      base = new Sample(text, inner.value, inner.size);
    }
    return switch (random.nextInt(5)) {
      case 0 -> raised(base, pick("^2", "**2", "²", "^{2}", "^(4/2)"), 2);
      case 1 -> raised(base, pick("^3", " ^ 3", "³", "^(1+2)"), 3);
      default -> base;
    };
  }

  private static Sample raised(Sample base, String exponent, int n) {
    Complex value = base.value.multiply(n == 2 ? base.value : base.value.multiply(base.value));
    return new Sample(base.text + exponent, value, Math.pow(base.size, n));
  }

  Sample number() {
    int n = random.nextInt(100);
    int d = 1 + random.nextInt(9);
    return switch (random.nextInt(14)) {
      case 0 -> new Sample(pick("I", "i", "sqrt(-1)"), Complex.I);
      case 1 -> new Sample(pick("sqrt(2)", "Sqrt[2]", "√2", "2^(1/2)"), new Complex(Math.sqrt(2)));
      case 2 -> new Sample(pick("3^(1/3)", "\\sqrt[3]{3}", "cbrt(3)"), new Complex(Math.cbrt(3)));
      case 3 ->
          new Sample(
              pick(n + "/" + d, "\\frac{" + n + "}{" + d + "}"), new Complex((double) n / d));
      case 4 -> new Sample(n + "." + d, new Complex(n + d / 10.0));
      case 5 -> new Sample(n + pick("e-2", "E-02", "*10^-2", "*^-2"), new Complex(n / 100.0));
      default -> new Sample(Integer.toString(n), new Complex(n));
    };
  }

  String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
