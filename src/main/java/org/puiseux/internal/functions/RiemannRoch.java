package org.puiseux.internal.functions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.series.exact.ExactPlace;
import org.puiseux.internal.series.exact.OrderConditions;
import org.puiseux.internal.series.exact.PartialFractions;
import org.puiseux.internal.series.modular.Chart;
import org.puiseux.internal.series.modular.PrimeIdeal;
import org.puiseux.internal.work.Limits;
import org.puiseux.internal.work.Memo;
import org.puiseux.internal.work.Parallel;
import org.puiseux.internal.work.Work;
import org.puiseux.model.LimitExceededException;

/**
 * A proved basis of the functions f with div f + D >= 0, on a curve that is irreducible over C.
 *
 * <p>Bounds on the poles leave finitely many partial fractions. {@link ModularKernel} solves the
 * conditions on their coefficients modulo good primes and lifts the solutions, and {@link
 * OrderProof} proves each. The proofs are in docs/functions.md.
 */
public final class RiemannRoch implements ModularKernel.Conditions {
  private final BivariatePolynomial curve;
  private final DivisorPrimes primes;

  /** Infinity comes first. The others are in the order of the fractions' denominators. */
  private final List<PoleGroup> groups = new ArrayList<>();

  private final PartialFractions fractions;
  private final Memo<OrderProof> proof;

  private RiemannRoch(
      CriticalLocus locus, Map<ExactPlace, Integer> divisor, int weight, Work work) {
    curve = locus.curve();
    Chart critical = Chart.critical(locus);
    Chart infinity = Chart.infinity(locus);
    primes = new DivisorPrimes(critical, infinity, divisor.keySet());
    PrimeIdeal good = primes.first();
    List<PartialFractions.Summand> terms = new ArrayList<>();
    for (PoleGroup group : PoleGroup.of(critical, infinity, divisor, weight)) {
      // The bounds depend only on the polygon trees, so that one good prime tells them.
      List<OrderConditions> conditions = group.conditions(good);
      int[] bounds = new int[curve.degreeY()];
      Arrays.setAll(
          bounds, i -> conditions.stream().mapToInt(c -> c.poleBound(i)).max().orElseThrow());
      if (group.fibres().atInfinity()
          || Arrays.stream(bounds).anyMatch(bound -> bound > 0)
          || !conditions.stream().allMatch(OrderConditions::admitsPolynomials)) {
        addTerms(group, bounds, terms);
        groups.add(group);
      }
    }
    fractions =
        new PartialFractions(groups.stream().skip(1).map(PoleGroup::polynomial).toList(), terms);
    List<OrderProof.Fibres> fibres = groups.stream().map(PoleGroup::fibres).toList();
    proof = new Memo<>(() -> new OrderProof(locus, fibres, weight, work));
  }

  /**
   * A basis of L(D) over the field of the curve, with small poles first.
   *
   * @param locus of a curve that is irreducible over C, and whose field is embedded
   * @param divisor places over that field, with their factors
   * @throws LimitExceededException if the divisor or the linear system is too large
   */
  public static List<CurveFunction> basis(
      CriticalLocus locus, Map<ExactPlace, Integer> divisor, Work work) {
    return basis(locus, divisor, 0, work);
  }

  /**
   * A basis of L(D + weight K), where K is the divisor of dx / F_y. So the weight 1 gives the
   * differentials f dx / F_y with poles in D, and the weight -1 gives vector fields.
   */
  public static List<CurveFunction> basis(
      CriticalLocus locus, Map<ExactPlace, Integer> divisor, int weight, Work work) {
    long degree = 0;
    long size = 0;
    for (Map.Entry<ExactPlace, Integer> term : divisor.entrySet()) {
      degree += (long) term.getValue() * term.getKey().degree();
      size += Math.abs((long) term.getValue()) * term.getKey().degree();
    }
    if (weight == 0 && degree < 0) {
      return List.of();
    }
    checkSize(BigInteger.valueOf(size));
    work.begin("functions");
    return Parallel.onDeepStack(
        () -> {
          RiemannRoch space = new RiemannRoch(locus, divisor, weight, work);
          return ModularKernel.solve(locus.curve().field(), space, space::proved, work);
        });
  }

  /**
   * Refuses a divisor that is past the limit.
   *
   * @param size the sum of the absolute values of its factors, over C
   */
  public static void checkSize(BigInteger size) {
    if (size.compareTo(BigInteger.valueOf(Limits.DIVISOR_SIZE)) > 0) {
      throw new LimitExceededException(
          "the factors of the divisor add up to "
              + size
              + " without their signs, and the limit is "
              + Limits.DIVISOR_SIZE);
    }
  }

  @Override
  public int unknowns() {
    return fractions.terms().size();
  }

  @Override
  public List<PrimeIdeal> idealsIfAllGood(BigInteger prime) {
    return primes.idealsIfAllGood(prime);
  }

  @Override
  public List<long[]> equations(PrimeIdeal ideal, Work work) {
    List<long[]> rows = new ArrayList<>();
    for (PoleGroup group : groups) {
      group.conditions(ideal).forEach(conditions -> rows.addAll(conditions.equations(fractions)));
    }
    return rows;
  }

  /** Adds the polynomials for infinity, and else the fractions with the group's denominator. */
  private void addTerms(PoleGroup group, int[] bounds, List<PartialFractions.Summand> terms) {
    boolean atInfinity = group.fibres().atInfinity();
    int degree = group.polynomial().degree();
    long count = terms.size();
    for (int bound : bounds) {
      count += Math.max(0, atInfinity ? bound + 1L : (long) bound * degree);
    }
    if (count > Limits.FUNCTION_UNKNOWNS) {
      throw new LimitExceededException(
          "the functions of this divisor have at least "
              + count
              + " unknown coefficients, and the limit is "
              + Limits.FUNCTION_UNKNOWNS);
    }
    if (atInfinity) {
      for (int i = 0; i < bounds.length; i++) {
        for (int a = 0; a <= bounds[i]; a++) {
          terms.add(new PartialFractions.Summand(a, i, 0, 0));
        }
      }
      return;
    }
    for (int k = 1; k <= Arrays.stream(bounds).max().orElseThrow(); k++) {
      for (int i = 0; i < bounds.length; i++) {
        for (int a = 0; a < degree && k <= bounds[i]; a++) {
          terms.add(new PartialFractions.Summand(a, i, groups.size() - 1, k));
        }
      }
    }
  }

  /** The functions with some vectors of coefficients, or null unless all lie in the space. */
  private @Nullable List<CurveFunction> proved(List<ExactPolynomial> vectors) {
    List<CurveFunction> basis = new ArrayList<>();
    List<OrderProof.Candidate> candidates = new ArrayList<>();
    for (ExactPolynomial vector : vectors) {
      FractionSum sum = new FractionSum(fractions, ExactPolynomials.primitive(vector));
      CurveFunction function = sum.function().primitive();
      List<Integer> orders = new ArrayList<>(List.of(-function.denominator().degree()));
      orders.addAll(sum.powers());
      candidates.add(new OrderProof.Candidate(function.numerator(), orders));
      for (PoleGroup group : groups) {
        // The denominators of the divisor are irreducible, and their highest powers are needed.
        if (group.fibres().divisor().isEmpty() && group.polynomial().degree() > 1) {
          function = function.cancelled(group.polynomial()).primitive();
        }
      }
      basis.add(function);
    }
    return basis.isEmpty() || proof.get().holds(candidates) ? List.copyOf(basis) : null;
  }
}
