package org.puiseux.internal.integrals.differentials;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.curve.SparsePolynomial;
import org.puiseux.internal.functions.ModularKernel;
import org.puiseux.internal.series.modular.Chart;
import org.puiseux.internal.series.modular.GoodReduction;
import org.puiseux.internal.series.modular.PrimeIdeal;
import org.puiseux.internal.work.Parallel;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Vertex;

/**
 * The reduced echelon basis of the holomorphic differentials P dx / F_y of an irreducible curve.
 *
 * <p>If the Newton polygon has just g inner points, their monomials are the basis (Baker). Else
 * {@link ModularKernel} solves the adjoint conditions modulo good primes, and lifts the solution to
 * the field of the curve, as for any Riemann-Roch space. That is a guess, until {@link Holomorphy}
 * proves each of its g members.
 */
public final class HolomorphicDifferentials implements ModularKernel.Conditions {
  private final int genus;
  private final List<Vertex> monomials;
  private final NumberField field;
  private final GoodReduction reduction;
  private final List<SingularGroup> groups;
  private final Holomorphy holomorphy;

  private HolomorphicDifferentials(
      CriticalLocus locus, int genus, List<Vertex> monomials, Work work) {
    this.genus = genus;
    this.monomials = monomials;
    field = locus.curve().field();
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
        () -> {
          HolomorphicDifferentials space =
              new HolomorphicDifferentials(locus, genus, monomials, work);
          return ModularKernel.solve(space.field, space, space::proved, work);
        });
  }

  @Override
  public int unknowns() {
    return monomials.size();
  }

  @Override
  public List<PrimeIdeal> idealsIfAllGood(BigInteger prime) {
    return reduction.idealsIfAllGood(prime);
  }

  @Override
  public List<long[]> equations(PrimeIdeal ideal, Work work) {
    return work.map(groups.size(), k -> groups.get(k).conditions(ideal)).stream()
        .flatMap(List::stream)
        .toList();
  }

  /**
   * The basis, or null unless it is proved to be right.
   *
   * @param vectors a multiple of the coefficients of each member
   */
  private @Nullable List<BivariatePolynomial> proved(List<ExactPolynomial> vectors) {
    if (vectors.size() != genus) {
      throw new IllegalStateException("the adjoint conditions do not leave the genus");
    }
    List<BivariatePolynomial> basis =
        vectors.stream()
            .map(v -> polynomial(field, monomials, ExactPolynomials.monic(v).coefficients()))
            .toList();
    return holomorphy.holds(vectors, basis) ? basis : null;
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
