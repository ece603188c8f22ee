package org.puiseux.internal.integrals.differentials;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.elimination.ModularLift;
import org.puiseux.internal.algebra.field.MonogenicRing;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.word.WordField;
import org.puiseux.internal.algebra.word.WordPolynomials;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.curve.SparsePolynomial;
import org.puiseux.internal.series.modular.Chart;
import org.puiseux.internal.series.modular.GoodReduction;
import org.puiseux.internal.series.modular.PrimeIdeal;
import org.puiseux.internal.work.Parallel;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;
import org.puiseux.model.Vertex;

/**
 * The reduced echelon basis of the holomorphic differentials P dx / F_y of an irreducible curve.
 *
 * <p>If the Newton polygon has just g inner points, their monomials are the basis (Baker). Else the
 * adjoint conditions are solved modulo good primes, and the solution is lifted to the field of the
 * curve. That is a guess, until {@link Holomorphy} proves each of its g members.
 */
public final class HolomorphicDifferentials {
  /** Finite fields are fastest below this. */
  private static final long PRIME_BOUND = 1L << 31;

  private final int genus;
  private final List<Vertex> monomials;
  private final MonogenicRing integers;
  private final GoodReduction reduction;
  private final Work work;
  private final List<SingularGroup> groups;
  private final Holomorphy holomorphy;

  private HolomorphicDifferentials(
      CriticalLocus locus, int genus, List<Vertex> monomials, Work work) {
    this.genus = genus;
    this.monomials = monomials;
    this.work = work;
    integers = new MonogenicRing(locus.curve().field());
    List<Chart> charts = List.of(Chart.critical(locus), Chart.infinity(locus));
    reduction = new GoodReduction(charts);
    groups = SingularGroup.of(charts, monomials, reduction.firstGood());
    holomorphy = new Holomorphy(locus, groups, work);
  }

  /** The numerators P, by rising leading monomial. The genus must be that of the curve. */
  public static List<BivariatePolynomial> basis(CriticalLocus locus, int genus, Work work) {
    if (genus == 0) {
      return List.of();
    }
    List<Vertex> monomials = InnerPoints.monomials(locus.curve());
    if (monomials.size() == genus) {
      return monomials.stream()
          .map(m -> polynomial(locus.curve().field(), List.of(m), List.of(NumberFieldElement.ONE)))
          .toList();
    }
    work.begin("differentials");
    return Parallel.onDeepStack(
        () -> new HolomorphicDifferentials(locus, genus, monomials, work).lift());
  }

  private List<BivariatePolynomial> lift() {
    return ModularLift.until(integers, PRIME_BOUND, this::image, this::proved);
  }

  /**
   * The basis modulo a prime: its members one after another, each with a coefficient for every
   * monomial. An unlucky prime lowers some leading monomials. Zeros are added for each step down,
   * since the lift knows such a prime by its longer image.
   */
  private long @Nullable [] image(WordPolynomials ring) {
    WordField field = ring.field();
    List<PrimeIdeal> ideals = reduction.idealsIfAllGood(BigInteger.valueOf(field.prime()));
    if (ideals.isEmpty()) {
      return null;
    }
    int w = integers.degree();
    int width = monomials.size() * w;
    WordEchelon echelon = new WordEchelon(field, width);
    List<List<Rational[]>> conditions =
        work.map(
            ideals.size() * groups.size(),
            k -> groups.get(k % groups.size()).conditions(ideals.get(k / groups.size()).field()));
    conditions.forEach(rows -> rows.forEach(echelon::add));
    List<Integer> free = echelon.freeColumns();
    if (free.size() != genus * w) {
      throw new IllegalStateException("the adjoint conditions do not leave the genus");
    }
    int padding = 0;
    for (int k = 0; k < genus; k++) {
      int lead = free.get(k * w);
      if (lead % w != 0 || free.get(k * w + w - 1) != lead + w - 1) {
        return null;
      }
      padding += width - lead;
    }
    long[] image = new long[genus * width + padding];
    for (int k = 0; k < genus; k++) {
      System.arraycopy(echelon.solution(free.get(k * w)), 0, image, k * width, width);
    }
    return image;
  }

  /**
   * The basis, or null unless it is proved to be right.
   *
   * @param guess the coefficients of the basis, times a common denominator
   */
  private @Nullable List<BivariatePolynomial> proved(ExactPolynomial guess) {
    NumberField field = integers.field();
    List<ExactPolynomial> vectors = new ArrayList<>();
    List<BivariatePolynomial> basis = new ArrayList<>();
    for (int k = 0; k < genus; k++) {
      List<NumberFieldElement> coefficients = new ArrayList<>();
      for (int m = 0; m < monomials.size(); m++) {
        coefficients.add(guess.coefficient(k * monomials.size() + m));
      }
      ExactPolynomial vector = new ExactPolynomial(field, coefficients);
      if (vector.isZero()) {
        return null;
      }
      vectors.add(vector);
      basis.add(polynomial(field, monomials, ExactPolynomials.monic(vector).coefficients()));
    }
    return holomorphy.holds(vectors, basis) ? List.copyOf(basis) : null;
  }

  /** The sum of the first monomials times these coefficients. */
  private static BivariatePolynomial polynomial(
      NumberField field, List<Vertex> monomials, List<NumberFieldElement> coefficients) {
    SparsePolynomial sum = new SparsePolynomial(field);
    for (int k = 0; k < coefficients.size(); k++) {
      Vertex monomial = monomials.get(k);
      sum.add(SparsePolynomial.term(field, coefficients.get(k), monomial.j(), monomial.i()));
    }
    return sum.dense();
  }
}
