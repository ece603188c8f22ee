package org.puiseux.soak;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded curves of the kinds that break numerical methods. The seed decides the kind. */
final class RandomCurves {
  private static final List<String> IRRATIONAL_PLACES =
      List.of("(x^2-2)", "(x^2+x+1)", "(x^3-x-1)", "(2*x^2+3)");

  private final Random random;

  /** The kinds, which take turns. */
  enum Kind {
    SPARSE,
    NON_MONIC,
    PRODUCT,
    HIGH_CONTACT,
    WIDE_SCALES,
    NUMBER_FIELD
  }

  private RandomCurves(long seed) {
    // Neighbouring seeds of Random begin with like numbers.
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  static Kind kind(long seed) {
    return Kind.values()[Math.floorMod(seed, Kind.values().length)];
  }

  /** The text of the curve. It can have repeated factors. */
  static String text(long seed) {
    RandomCurves curves = new RandomCurves(seed);
    return switch (kind(seed)) {
      case SPARSE -> curves.monic(curves.between(2, 7), 6, curves::integer);
      case NON_MONIC -> curves.nonMonic();
      case PRODUCT -> curves.product();
      case HIGH_CONTACT -> curves.highContact();
      case WIDE_SCALES -> curves.monic(curves.between(2, 4), 3, curves::wide);
      case NUMBER_FIELD -> curves.monic(curves.between(2, 4), 3, curves::algebraic);
    };
  }

  private int between(int low, int high) {
    return random.nextInt(low, high + 1);
  }

  private String integer() {
    return "(" + (random.nextBoolean() ? "-" : "") + between(1, 9) + ")";
  }

  private String wide() {
    return integer() + "*10^(" + between(-200, 200) + ")";
  }

  private String algebraic() {
    return "("
        + integer()
        + "+"
        + between(0, 2)
        + "*"
        + (random.nextBoolean() ? "I" : "sqrt(2)")
        + ")";
  }

  private String place() {
    return IRRATIONAL_PLACES.get(random.nextInt(IRRATIONAL_PLACES.size()));
  }

  private String monic(int degreeY, int degreeX, Supplier<String> coefficient) {
    StringBuilder text = new StringBuilder("y^" + degreeY);
    for (int terms = between(2, 5); terms > 0; terms--) {
      text.append("+").append(coefficient.get());
      text.append("*x^").append(between(0, degreeX)).append("*y^").append(between(0, degreeY - 1));
    }
    return text.toString();
  }

  private String nonMonic() {
    String leading =
        (random.nextBoolean() ? place() : "(x-" + between(0, 2) + ")") + "^" + between(1, 3);
    return leading + "*" + monic(between(1, 5), 4, this::integer);
  }

  private String product() {
    return IntStream.range(0, between(2, 3))
        .mapToObj(
            unused ->
                "("
                    + (random.nextInt(4) == 0 ? "x*" : "")
                    + monic(between(1, 2), 3, this::integer)
                    + ")")
        .collect(Collectors.joining("*"));
  }

  /** Sheets that agree to a high order above the roots of a polynomial, or nearly do. */
  private String highContact() {
    String u = place();
    String w = "(y-" + integer() + "*x^" + between(0, 2) + ")";
    String cusp =
        "(" + w + "^" + between(1, 3) + "-" + integer() + "*" + u + "^" + between(1, 4) + ")";
    String nudge = random.nextInt(4) == 0 ? "+1/10^" + between(5, 60) : "";
    return cusp
        + "^2-"
        + integer()
        + "*"
        + u
        + "^"
        + between(3, 7)
        + "*"
        + w
        + "^"
        + between(0, 1)
        + nudge;
  }
}
