package org.puiseux.internal.series.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.factor.Factor;
import org.puiseux.internal.algebra.field.Extension;
import org.puiseux.internal.algebra.field.Field;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.work.Work;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Rational;

/** Takes a curve to a finite field of the user's choice, which need not be a good reduction. */
public final class FiniteReduction {
  /** The highest degree of the field over F_p. */
  public static final int DEGREE_LIMIT = 200;

  private static final int CERTAINTY = 128;
  private static final int PRIME_BITS = 10_000;

  /**
   * A curve modulo a prime ideal.
   *
   * @param curve the reduction without its factor in x alone
   * @param content that factor, which may be a constant
   * @param resultant Res_y(F, F_y) of the curve without it, up to a constant
   */
  public record Image<B>(
      BaseField<B> residues, PlaneCurve<B> curve, List<B> content, List<B> resultant) {}

  private FiniteReduction() {}

  /**
   * The expansions over F_(p^k). For k = 1 the field is the least that holds an image of the
   * curve's, whatever its degree.
   */
  public static RationalSystems<?> of(
      CriticalLocus locus, BigInteger p, int k, Set<String> reserved, Work work) {
    return over(image(locus, p, k, reserved, work), k, work);
  }

  /** The curve over the least subfield of F_(p^k) that holds an image of its field. */
  public static Image<?> image(
      CriticalLocus locus, BigInteger p, int k, Set<String> reserved, Work work) {
    check(locus.curve(), p, k);
    NumberField numbers = locus.curve().field();
    List<Rational> ideal = ideal(Field.finite(p), numbers, k);
    BaseField<?> residues = BaseField.of(Field.finite(p, ideal), numbers, ideal, reserved);
    int degree = ideal.size() - 1;
    if (k == 1 && degree > 1) {
      work.listener()
          .note(
              numbers.symbol()
                  + " has no image in F_"
                  + p
                  + ", so the field is F_"
                  + p
                  + "^"
                  + degree);
    }
    return reduce(locus, residues);
  }

  private static void check(BivariatePolynomial curve, BigInteger p, int k) {
    if (k < 1) {
      throw new InvalidInputException("the degree of a finite field is at least 1, not " + k);
    }
    if (k > DEGREE_LIMIT || p.bitLength() > PRIME_BITS) {
      throw new LimitExceededException(
          "a field P^K can have " + PRIME_BITS + " bits in P, and K up to " + DEGREE_LIMIT);
    }
    if (p.signum() <= 0 || !p.isProbablePrime(CERTAINTY)) {
      throw new InvalidInputException(p + " is not a prime; write a prime power as P^K");
    }
    if (p.compareTo(BigInteger.valueOf(curve.degreeY())) <= 0) {
      throw new InvalidInputException(
          "the prime "
              + p
              + " must be above the degree in y, "
              + curve.degreeY()
              + ": else Puiseux series need not exist");
    }
    requireIntegral(curve.field().minimalPolynomial(), p, "the field's minimal polynomial");
    for (ExactPolynomial coefficient : curve.coefficients()) {
      requireIntegral(coefficient, p);
    }
  }

  /** Refuses a prime that divides a denominator in a part of the curve. */
  public static void requireIntegral(ExactPolynomial part, BigInteger p) {
    for (NumberFieldElement number : part.coefficients()) {
      requireIntegral(number.coordinates(), p, "the curve");
    }
  }

  private static void requireIntegral(List<Rational> numbers, BigInteger p, String where) {
    for (Rational number : numbers) {
      if (number.denominator().mod(p).signum() == 0) {
        throw new InvalidInputException("the prime " + p + " divides a denominator in " + where);
      }
    }
  }

  /** The first factor of the generator's minimal polynomial that has a root in F_(p^k). */
  private static <E> List<Rational> ideal(Field<E> prime, NumberField numbers, int k) {
    ExactPolynomial minimal = ExactPolynomial.overRationals(numbers.minimalPolynomial());
    List<Factor<E>> factors = FieldPolynomials.factor(prime, FieldPolynomials.of(prime, minimal));
    for (Factor<E> factor : factors) {
      if (k == 1 || k % factor.degree() == 0) {
        return factor.polynomial().stream().map(c -> prime.coordinates(c).get(0)).toList();
      }
    }
    String power = "F_" + prime.characteristic() + "^";
    throw new InvalidInputException(
        numbers.symbol()
            + " has no image in "
            + (power + k)
            + "; the least field that holds one is "
            + (power + factors.get(0).degree()));
  }

  private static <B> Image<B> reduce(CriticalLocus locus, BaseField<B> residues) {
    Field<B> field = residues.field();
    String modulo = "modulo " + field.characteristic() + " the curve ";
    List<List<B>> coefficients = PlaneCurve.of(field, locus.curve()).coefficients();
    if (coefficients.size() <= locus.curve().degreeY()) {
      throw new InvalidInputException(modulo + "loses its highest power of y");
    }
    List<B> resultant = FieldPolynomials.of(field, locus.resultant());
    if (resultant.isEmpty()) {
      throw new InvalidInputException(modulo + "has a repeated factor");
    }
    List<B> content = coefficients.get(coefficients.size() - 1);
    for (List<B> coefficient : coefficients) {
      content = FieldPolynomials.euclid(field, content, coefficient);
    }
    if (content.size() > 1) {
      List<B> divisor = content;
      coefficients =
          coefficients.stream()
              .map(c -> FieldPolynomials.divide(field, c, divisor).quotient())
              .toList();
      for (int i = 0; i < 2 * locus.curve().degreeY() - 1; i++) {
        resultant = FieldPolynomials.divide(field, resultant, divisor).quotient();
      }
    }
    return new Image<>(residues, new PlaneCurve<>(field, coefficients), content, resultant);
  }

  private static <B> RationalSystems<?> over(Image<B> image, int k, Work work) {
    Field<B> field = image.curve().field();
    if (image.content().size() > 1) {
      work.listener()
          .note(
              "modulo "
                  + field.characteristic()
                  + " the curve has a factor in x alone, which is removed");
    }
    List<B> modulus = irreducible(field, Math.max(1, k / field.degree()));
    return over(
        image.residues(),
        Extension.of(field, modulus),
        image.curve().coefficients(),
        image.resultant());
  }

  private static <B, E> RationalSystems<E> over(
      BaseField<B> residues, Extension<B, E> extension, List<List<B>> curve, List<B> resultant) {
    return new RationalSystems<>(
        residues.extendedTo(extension.field()),
        new PlaneCurve<>(extension.field(), curve.stream().map(extension::embedAll).toList()),
        List.of(new Factor<>(extension.embedAll(resultant), 1)),
        polynomial -> extension.embedAll(FieldPolynomials.of(residues.field(), polynomial)));
  }

  /**
   * A monic irreducible polynomial with few and small coordinates, always the same. The choice
   * widens with each attempt, so that the search ends.
   */
  private static <E> List<E> irreducible(Field<E> field, int degree) {
    Random random = new Random(0);
    for (int attempt = 0; ; attempt++) {
      Work.checkpoint();
      List<E> candidate = new ArrayList<>(Collections.nCopies(degree, field.zero()));
      for (int j = 0; j < Math.min(degree, 2 + attempt / degree); j++) {
        List<Rational> coordinates = new ArrayList<>();
        for (int i = 0; i < field.degree(); i++) {
          coordinates.add(Rational.of(random.nextInt(2 + attempt)));
        }
        candidate.set(j, field.element(coordinates));
      }
      candidate.add(field.one());
      if (FieldPolynomials.factor(field, candidate).get(0).degree() == degree) {
        return candidate;
      }
    }
  }
}
