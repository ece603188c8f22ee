package org.puiseux.soak;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.puiseux.Curve;
import org.puiseux.Syntax;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.experiment.Subject;

/**
 * Seeded curves of the kinds that break numerical methods, and of the {@link NamedFamilies} that
 * people bring. The seed decides the kind.
 */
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
    NUMBER_FIELD,
    CHEBYSHEV,
    WILKINSON,
    MATRIX,
    ITERATED_MAP,
    FERMAT,
    LISSAJOUS,
    LARGE_FIELD
  }

  private RandomCurves(long seed) {
    // Neighbouring seeds of Random begin with like numbers.
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  static Kind kind(long seed) {
    return Kind.values()[Math.floorMod(seed, Kind.values().length)];
  }

  /** The curve, with each repeated factor kept once. */
  static Curve curve(long seed) {
    Syntax syntax = Syntax.defaults().withVariables("x", "y").withSquarefree(true);
    String text = text(seed);
    return kind(seed) == Kind.MATRIX
        ? Curve.parseMatrix(text, syntax)
        : Curve.parse(text, field(seed).map(syntax::withField).orElse(syntax));
  }

  static BivariatePolynomial exact(Curve curve) {
    return new Subject(curve).surface().curve();
  }

  /** The words that give the curve to a command. */
  static List<String> arguments(long seed) {
    List<String> words = new ArrayList<>(List.of("--vars=x,y", "--squarefree"));
    field(seed).ifPresent(field -> words.add("--field=" + field));
    words.addAll(List.of(kind(seed) == Kind.MATRIX ? "--matrix" : "--", text(seed)));
    return words;
  }

  /** The polynomial a^n - a - 1 is irreducible, with the Galois group S_n and a root near 1. */
  private static Optional<String> field(long seed) {
    int degree = 5 + Math.floorMod(seed / Kind.values().length, 8);
    double root = Math.pow(2, 1 / (degree - 0.5));
    return kind(seed) == Kind.LARGE_FIELD
        ? Optional.of("a^" + degree + "-a-1@" + Math.round(100 * root) + "/100")
        : Optional.empty();
  }

  private static String text(long seed) {
    RandomCurves curves = new RandomCurves(seed);
    NamedFamilies families = new NamedFamilies(curves.random);
    return switch (kind(seed)) {
      case SPARSE -> curves.monic(families.degree(2, 7), families.degree(2, 6), curves::integer);
      case NON_MONIC -> curves.nonMonic(families.degree(1, 5));
      case PRODUCT -> curves.product();
      case HIGH_CONTACT -> curves.highContact(families.degree(1, 3));
      case WIDE_SCALES -> curves.monic(families.degree(2, 4), 3, curves::wide);
      case NUMBER_FIELD -> curves.monic(families.degree(2, 4), 3, curves::algebraic);
      case CHEBYSHEV -> families.chebyshev();
      case WILKINSON -> families.wilkinson();
      case MATRIX -> families.matrix();
      case ITERATED_MAP -> families.iteratedMap();
      case FERMAT -> families.fermat();
      case LISSAJOUS -> families.lissajous();
      case LARGE_FIELD -> curves.monic(families.degree(2, 3), 3, curves::inLargeField);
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

  private String inLargeField() {
    return "(" + integer() + "+" + between(0, 1) + "*a^" + between(1, 4) + ")";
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

  private String nonMonic(int degreeY) {
    String leading =
        (random.nextBoolean() ? place() : "(x-" + between(0, 2) + ")") + "^" + between(1, 3);
    return leading + "*" + monic(degreeY, 4, this::integer);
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
  private String highContact(int sheets) {
    String u = place();
    String w = "(y-" + integer() + "*x^" + between(0, 2) + ")";
    String cusp = "(" + w + "^" + sheets + "-" + integer() + "*" + u + "^" + between(1, 4) + ")";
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
