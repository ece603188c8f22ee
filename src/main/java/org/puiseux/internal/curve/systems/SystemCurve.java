package org.puiseux.internal.curve.systems;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.elimination.BivariateGcd;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.systems.SeriesImages.RelationSize;
import org.puiseux.internal.curve.systems.SplitLift.SplitPrime;
import org.puiseux.model.LimitExceededException;

/**
 * Finds the minimal polynomial of the first series of a system, over K(x). The other factors of the
 * eliminant, which are often far larger, are never computed.
 *
 * <p>From the terms of the series modulo primes, it guesses a {@link KroneckerForm} of the one
 * component that holds them. That is then proved exactly. The polynomial is irreducible, since
 * modulo a prime it is the only relation of its size: a proper factor would give two.
 */
public final class SystemCurve {
  /** The highest degree in the unknown. */
  public static final int DEGREE = 64;

  /** A curve is found if (degree in x + 1)(degree in the unknown + 1) is at most this. */
  public static final int TERMS = 2_000;

  private static final int FIRST_LENGTH = 72;

  /** The search rounds the degree up to a power of 2, and it keeps a ninth as a margin. */
  private static final int LAST_LENGTH = 4_608;

  private static final List<Integer> FIRST_UNKNOWN = List.of(1);
  private static final int GENERIC_WEIGHT = 1 << 20;

  private final ImplicitSystem system;

  /** The weights of the unknowns in the primitive element u, and the size of its equation. */
  private final List<Integer> primitive;

  private final RelationSize primitiveSize;

  /** The weights of a combination that has all their denominators, and the size of its form. */
  private final List<Integer> generic;

  private final RelationSize genericSize;

  /** The size of the equation of the first unknown. */
  private final RelationSize firstSize;

  private SystemCurve(
      ImplicitSystem system,
      List<Integer> primitive,
      RelationSize primitiveSize,
      List<Integer> generic,
      RelationSize genericSize,
      RelationSize firstSize) {
    this.system = system;
    this.primitive = primitive;
    this.primitiveSize = primitiveSize;
    this.generic = generic;
    this.genericSize = genericSize;
    this.firstSize = firstSize;
  }

  /**
   * The first series of a system, with its curve.
   *
   * @throws LimitExceededException if that curve, or the one of all its series, is too large
   */
  public static AlgebraicSeries of(ImplicitSystem system) {
    long bound = LazySums.PRIME_LIMIT / 2;
    RelationSize first = null;
    for (int length = FIRST_LENGTH; length <= (first == null ? 1 : 2) * LAST_LENGTH; length *= 2) {
      SplitPrime prime = SplitLift.below(system.field(), bound);
      bound = prime.ring().field().prime();
      SeriesImages images = SeriesImages.of(system, prime, length);
      if (images == null) {
        continue;
      }
      // The degree that fewer terms suggested is likely to be the true one.
      int lowest = first == null ? 1 : first.last();
      first =
          images.minimalSize(images.combination(FIRST_UNKNOWN), lowest, system.degreeBound(DEGREE));
      SystemCurve plan = first == null ? null : plan(system, images, first, new Random(length));
      Optional<AlgebraicSeries> series =
          plan == null ? Optional.empty() : SplitLift.of(system.field(), plan::image, plan::proved);
      if (series.isPresent()) {
        return series.get();
      }
    }
    throw new LimitExceededException(
        "the curve of this system is too large: the limits are degree "
            + DEGREE
            + " in the unknown, and "
            + TERMS
            + " for (that degree + 1) * (degree in the variable + 1)");
  }

  /** The first unknown serves as the primitive element if it can, and else a random combination. */
  private static @Nullable SystemCurve plan(
      ImplicitSystem system, SeriesImages images, RelationSize first, Random random) {
    List<Integer> generic = random.ints(system.size(), 1, GENERIC_WEIGHT).boxed().toList();
    List<Integer> primitive = FIRST_UNKNOWN;
    RelationSize size = first;
    RelationSize form = formSize(images, primitive, size, generic);
    if (form == null) {
      primitive = random.ints(system.size(), 1, 4 * system.size()).boxed().toList();
      // The degree of the first unknown divides that of a primitive element.
      size =
          images.minimalSize(
              images.combination(primitive), 2 * first.last(), system.degreeBound(DEGREE));
      if (size == null || size.last() <= first.last()) {
        return null;
      }
      form = formSize(images, primitive, size, generic);
    }
    return form == null ? null : new SystemCurve(system, primitive, size, generic, form, first);
  }

  private static @Nullable RelationSize formSize(
      SeriesImages images, List<Integer> primitive, RelationSize size, List<Integer> generic) {
    List<long[]> powers = images.powers(images.combination(primitive), size.last());
    List<long[]> minimal = images.relation(powers, size);
    return minimal == null
        ? null
        : images.size(images.withQuotient(powers, images.derivative(minimal, powers), generic));
  }

  /** The coefficients of H, then q, those of each N, and those of the first unknown's equation. */
  private @Nullable List<long[]> image(SplitPrime prime) {
    int length = Math.max(genericSize.order(), Math.max(primitiveSize.order(), firstSize.order()));
    SeriesImages images = SeriesImages.of(system, prime, length);
    if (images == null) {
      return null;
    }
    int degree = primitiveSize.last();
    List<long[]> powers = images.powers(images.combination(primitive), degree);
    List<long[]> minimal = images.relation(powers, primitiveSize);
    if (minimal == null) {
      return null;
    }
    long[] derivative = images.derivative(minimal, powers);
    List<long[]> form =
        images.relation(images.withQuotient(powers, derivative, generic), genericSize);
    List<long[]> numerators =
        form == null ? null : images.numerators(powers, form.get(degree), derivative, genericSize);
    List<long[]> first =
        primitive.equals(FIRST_UNKNOWN)
            ? minimal
            : images.relation(
                images.powers(images.combination(FIRST_UNKNOWN), firstSize.last()), firstSize);
    if (form == null || numerators == null || first == null) {
      return null;
    }
    return Stream.of(minimal, List.of(form.get(degree)), numerators, first)
        .flatMap(List::stream)
        .toList();
  }

  /** Proves the polynomials of an {@link #image}; null if they are wrong. */
  private @Nullable AlgebraicSeries proved(List<ExactPolynomial> guess) {
    int degree = primitiveSize.last();
    List<List<ExactPolynomial>> numerators = new ArrayList<>();
    int from = degree + 2;
    for (; numerators.size() < system.size(); from += degree) {
      numerators.add(guess.subList(from, from + degree));
    }
    List<ExactPolynomial> minimal = guess.subList(0, degree + 1);
    List<ExactPolynomial> first = guess.subList(from, guess.size());
    KroneckerForm form = new KroneckerForm(minimal, guess.get(degree + 1), numerators);
    if (!form.satisfies(system.equations())
        || !form.liesOn(first)
        || !form.hasBranchOf(system, primitive)) {
      return null;
    }
    NumberField field = system.field();
    return AlgebraicSeries.of(
        new BivariatePolynomial(field, BivariateGcd.normalised(first, ExactPolynomials.one(field))),
        terms -> system.solution(terms).get(0));
  }
}
