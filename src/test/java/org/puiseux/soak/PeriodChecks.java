package org.puiseux.soak;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.puiseux.soak.PeriodLattices.WIDE;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.puiseux.Curve;
import org.puiseux.Options;
import org.puiseux.Periods;
import org.puiseux.Points;
import org.puiseux.Puiseux;
import org.puiseux.Syntax;
import org.puiseux.Topology;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.number.ComplexEmbedding;
import org.puiseux.internal.ball.matrix.BallMatrix;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.input.curves.naming.Variables;
import org.puiseux.internal.input.curves.values.Basis;
import org.puiseux.internal.integrals.PeriodMatrices;
import org.puiseux.internal.integrals.differentials.HolomorphicDifferentials;
import org.puiseux.internal.surface.RiemannSurface;
import org.puiseux.internal.work.Work;
import org.puiseux.model.AbelImage;
import org.puiseux.model.Ball;
import org.puiseux.model.Branch;
import org.puiseux.model.PeriodMatrix;
import org.puiseux.model.Polynomial;

/**
 * Theorems that periods and Abel's map must obey. Each check takes a seed, fails with an assertion,
 * and says whether the seed's curve had periods to check.
 */
final class PeriodChecks {
  private static final int DIGITS = 15;
  private static final Options OPTIONS = Options.defaults().withDigits(DIGITS).withThreads(1);

  private PeriodChecks() {}

  /** Riemann's relations hold as printed, and three times the digits refine the same matrix. */
  static boolean relationsAndDigits(long seed) {
    Optional<Curve> curve = withPeriods(RandomCurves.curve(seed));
    curve.ifPresent(PeriodChecks::relationsAndDigits);
    return curve.isPresent();
  }

  /** The divisors of (x - a) / (x - b) and of x - a are principal, by Abel's theorem. */
  static boolean fibresAreEquivalent(long seed) {
    Optional<Curve> curve = withPeriods(RandomCurves.curve(seed));
    if (curve.isPresent()) {
      Random random = random(seed);
      // The integers are often critical points.
      String a = random.nextInt(-1, 3) + (random.nextBoolean() ? "" : "+2/7*I");
      String b = random.nextBoolean() ? "infinity" : random.nextInt(-9, 10) + "/5-I/3";
      assertPrincipal(curve.get(), fibre(curve.get(), a, "+") + fibre(curve.get(), b, "-"));
    }
    return curve.isPresent();
  }

  /**
   * A line meets a curve of degree n in n chosen points, and these are equivalent to a vertical
   * line's. With one of them exchanged for another, they are not.
   */
  static boolean linesAreEquivalent(long seed) {
    Random random = random(seed);
    int n = random.nextInt(3, 6);
    int slope = random.nextInt(-3, 4);
    int height = random.nextInt(-3, 4);
    int[] xs = random.ints(-6, 7).distinct().limit(n).toArray();
    StringBuilder text = new StringBuilder("(y-(" + slope + ")*x-(" + height + "))*(y^" + (n - 1));
    for (int terms = 0; terms < 3; terms++) {
      int i = random.nextInt(n - 1);
      text.append("+(" + random.nextInt(-9, 10) + ")*y^" + i + "*x^" + random.nextInt(n - i));
    }
    text.append(")+1");
    IntStream.of(xs).forEach(x -> text.append("*(x-(" + x + "))"));
    Optional<Curve> curve =
        withPeriods(Curve.parse(text.toString(), Syntax.defaults().withSquarefree(true)));
    if (curve.isEmpty() || IntStream.of(xs).anyMatch(x -> places(curve.get(), "" + x).size() < n)) {
      return false;
    }
    String rest = fibre(curve.get(), "1/3+I", "-");
    for (int k = 1; k < n; k++) {
      rest += "+[" + xs[k] + "," + (slope * xs[k] + height) + "]";
    }
    assertPrincipal(curve.get(), rest + "+[" + xs[0] + "," + (slope * xs[0] + height) + "]");
    assertNotEquals(
        OptionalInt.of(1), Periods.abel(curve.get(), rest + "+[1/7,#1]", 1, OPTIONS).order());
    return true;
  }

  /** P dx / F_y = -P dy / F_x, so that a swap of x and y keeps the lattice. */
  static boolean swapKeepsTheLattice(long seed) {
    Optional<Curve> curve = withPeriods(RandomCurves.curve(seed));
    if (curve.isEmpty()) {
      return false;
    }
    int g = Topology.genus(curve.get(), OPTIONS).genusSum();
    RiemannSurface surface = new RiemannSurface(RandomCurves.exact(curve.get()));
    RiemannSurface swapped = new RiemannSurface(swap(surface.curve()));
    List<BivariatePolynomial> basis = basis(surface, g);
    List<BivariatePolynomial> other = basis(swapped, g);
    // In an echelon basis, the coordinates are the coefficients of the leading monomials.
    ComplexEmbedding embedding = new ComplexEmbedding(WIDE, surface.curve().field());
    BallMatrix change =
        BallMatrix.of(
            g,
            g,
            (k, l) -> {
              int i = basis.get(l).degreeY();
              int j = basis.get(l).leadingCoefficient().degree();
              BivariatePolynomial p = other.get(k);
              return j > p.degreeY() ? WIDE.of(0) : embedding.of(p.coefficient(j, i)).negate();
            });
    PeriodLattices.assertEquivalent(
        change.times(WIDE, periods(surface, basis)), periods(swapped, other));
    return true;
  }

  private static void relationsAndDigits(Curve curve) {
    PeriodMatrix coarse = Periods.of(curve, OPTIONS);
    PeriodMatrix fine = Periods.of(curve, OPTIONS.withDigits(3 * DIGITS));
    assertEquals(coarse.homology().cycles(), fine.homology().cycles());
    assertMeet(coarse.periods(), fine.periods());
    assertMeet(coarse.riemannMatrix(), fine.riemannMatrix());
    int g = fine.genus();
    BallMatrix a = PeriodLattices.matrix(fine.periods()).block(0, 0, g, g);
    BallMatrix b = PeriodLattices.matrix(fine.periods()).block(0, g, g, g);
    BallMatrix tau = PeriodLattices.matrix(fine.riemannMatrix());
    assertTrue(a.times(WIDE, b.transpose()).minus(WIDE, b.times(WIDE, a.transpose())).mayBeZero());
    assertTrue(a.times(WIDE, tau).minus(WIDE, b).mayBeZero(), "A tau = B");
    assertTrue(tau.imaginaryPart().isProvedPositiveDefinite(WIDE), "Im tau > 0");
  }

  private static void assertMeet(List<List<Ball>> coarse, List<List<Ball>> fine) {
    assertTrue(PeriodLattices.matrix(coarse).minus(WIDE, PeriodLattices.matrix(fine)).mayBeZero());
  }

  private static void assertPrincipal(Curve curve, String divisor) {
    AbelImage image = Periods.abel(curve, divisor, 1, OPTIONS);
    assertEquals(OptionalInt.of(1), image.order(), divisor);
    assertTrue(image.value().stream().allMatch(Ball::containsZero), divisor);
  }

  /** The places above a point, each with a sign and its ramification. */
  private static String fibre(Curve curve, String x, String sign) {
    List<Branch> places = places(curve, x);
    StringBuilder text = new StringBuilder();
    for (int c = 0; c < places.size(); c++) {
      text.append(sign + places.get(c).ramification() + "*[" + x + ",#" + (c + 1) + "]");
    }
    return text.toString();
  }

  private static List<Branch> places(Curve curve, String x) {
    return Puiseux.expand(curve, Points.at(x), OPTIONS.withSingularPartsOnly()).get(0).branches();
  }

  private static Optional<Curve> withPeriods(Curve curve) {
    return Optional.of(curve).filter(c -> Topology.genus(c, OPTIONS).genus().orElse(0) > 0);
  }

  private static Random random(long seed) {
    return new Random(new SplittableRandom(seed).split().nextLong());
  }

  private static List<BivariatePolynomial> basis(RiemannSurface surface, int genus) {
    return HolomorphicDifferentials.basis(
        surface.locus(Work.sequential()), genus, Work.sequential());
  }

  private static BallMatrix periods(RiemannSurface surface, List<BivariatePolynomial> basis) {
    List<Polynomial> names =
        basis.stream()
            .map(p -> Basis.powers(p.field()).polynomial(p, new Variables("x", "y")))
            .toList();
    return PeriodLattices.matrix(
        PeriodMatrices.of(surface, basis, names, false, 2 * DIGITS, Work.sequential()).periods());
  }

  private static BivariatePolynomial swap(BivariatePolynomial f) {
    return new BivariatePolynomial(
        f.field(),
        IntStream.rangeClosed(0, f.degreeX())
            .mapToObj(j -> f.coefficients().stream().map(column -> column.coefficient(j)).toList())
            .map(row -> new ExactPolynomial(f.field(), row))
            .toList());
  }
}
