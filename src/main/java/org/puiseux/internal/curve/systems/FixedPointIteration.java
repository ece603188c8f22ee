package org.puiseux.internal.curve.systems;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.elimination.Echelon;
import org.puiseux.internal.algebra.field.Field;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.word.WordField;
import org.puiseux.internal.work.Limits;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Rational;

/**
 * Decides whether the iteration Y = R(x, Y), from Y = 0, defines power series.
 *
 * <p>The constant terms follow the iteration at x = 0. Once they have settled at a point c, the
 * lowest term of the error is multiplied in each step by the Jacobian of R at (0, c). So if that is
 * nilpotent, every other coefficient settles too, and only the constant terms need to be followed.
 */
public final class FixedPointIteration {
  /** The constant terms are followed exactly for so many steps, and up to so many digits. */
  private static final int MOST_STEPS = 300;

  private static final int MOST_DIGITS = 30_000;

  /** They are then followed modulo the primes below this bound, for so many steps each. */
  private static final int PRIME_BOUND = 100;

  private static final int MOST_MODULAR_STEPS = 2_000;

  private final NumberField field;
  private final List<String> names;
  private final List<MultivariateFraction> sides;

  /**
   * The iteration of a system.
   *
   * @param names those of the unknowns, for messages
   * @param sides the right side for each unknown
   */
  public FixedPointIteration(List<String> names, List<MultivariateFraction> sides) {
    this.field = sides.get(0).numerator().field();
    this.names = names;
    this.sides = sides;
  }

  /**
   * The polynomial equations of the limit, for one unknown and those on which it depends.
   *
   * @param first the index of the unknown that comes first in the result
   * @throws InvalidInputException if a coefficient does not settle, or the Jacobian is not
   *     nilpotent
   * @throws LimitExceededException if it is not decided whether the constant terms settle
   */
  public ImplicitSystem limit(int first) {
    List<NumberFieldElement> point = constantTerms();
    if (!isNilpotent(field, jacobian(field, point))) {
      throw new InvalidInputException(
          "the system defines no series by iteration: its Jacobian at the limit is not nilpotent"
              + " at 0, so a coefficient depends on itself");
    }
    List<Integer> needed = new ArrayList<>(List.of(first));
    List<MultivariatePolynomial> equations = new ArrayList<>();
    for (int k = 0; k < needed.size(); k++) {
      MultivariateFraction side = sides.get(needed.get(k));
      MultivariatePolynomial negated =
          MultivariatePolynomial.term(
              field, NumberFieldElement.of(-1), PowerProduct.unknown(needed.get(k)));
      MultivariatePolynomial equation = side.numerator().add(negated.multiply(side.denominator()));
      equations.add(equation);
      equation.terms().keySet().stream()
          .flatMap(monomial -> monomial.factors().stream())
          .distinct()
          .sorted()
          .filter(unknown -> !needed.contains(unknown))
          .forEachOrdered(needed::add);
    }
    return new ImplicitSystem(
        equations.stream().map(equation -> equation.renumbered(needed)).toList(),
        needed.stream().map(point::get).toList());
  }

  private List<NumberFieldElement> constantTerms() {
    List<NumberFieldElement> point = Collections.nCopies(sides.size(), NumberFieldElement.ZERO);
    Set<List<NumberFieldElement>> seen = new HashSet<>();
    while (seen.size() < MOST_STEPS && isShort(point)) {
      if (!seen.add(point)) {
        throw unsettled("they repeat in a cycle");
      }
      List<NumberFieldElement> next = step(field, point);
      if (next.size() < point.size()) {
        throw new InvalidInputException(
            "the iteration from 0 does not stay among the power series: in step "
                + seen.size()
                + ", the denominator in the equation of "
                + names.get(next.size())
                + " has the constant term 0");
      }
      if (next.equals(point)) {
        return point;
      }
      point = next;
    }
    refuteModuloPrimes();
    throw new LimitExceededException(
        "the constant terms of the iteration from 0 did not settle within the limit of "
            + MOST_STEPS
            + " steps and "
            + MOST_DIGITS
            + " digits");
  }

  /** Whether the next step keeps within the limit on the length of numbers. */
  private boolean isShort(List<NumberFieldElement> point) {
    int[] bits = new int[point.size()];
    for (int i = 0; i < bits.length; i++) {
      for (int k = 0; k < point.get(i).size(); k++) {
        bits[i] = Math.max(bits[i], point.get(i).numerator(k).bitLength());
      }
      bits[i] += point.get(i).denominator().bitLength();
    }
    return polynomials()
        .flatMap(polynomial -> polynomial.terms().keySet().stream())
        .filter(monomial -> monomial.x() == 0)
        .allMatch(
            monomial ->
                monomial.factors().stream().mapToLong(i -> bits[i]).sum()
                    < Limits.bits(MOST_DIGITS));
  }

  /** The constant terms after one more step. The list ends where a denominator vanishes. */
  private <E> List<E> step(Field<E> in, List<E> point) {
    List<E> next = new ArrayList<>();
    for (MultivariateFraction side : sides) {
      E denominator = side.denominator().atZero(in, point);
      if (in.isZero(denominator)) {
        break;
      }
      next.add(in.multiply(side.numerator().atZero(in, point), in.inverse(denominator)));
    }
    return next;
  }

  /** Throws if the iteration modulo some prime ideal of degree 1 shows that the system is bad. */
  private void refuteModuloPrimes() {
    List<NumberFieldElement> numbers = new ArrayList<>(List.of(field.modulus()));
    polynomials().forEach(polynomial -> numbers.addAll(polynomial.terms().values()));
    for (long p = 2; p < PRIME_BOUND; p++) {
      BigInteger prime = BigInteger.valueOf(p);
      if (!WordField.isPrime(p)
          || numbers.stream().anyMatch(number -> number.denominator().mod(prime).signum() == 0)) {
        continue;
      }
      for (long root = 0; root < p; root++) {
        Field<?> residues = Field.finite(prime, List.of(Rational.of(-root), Rational.ONE));
        if (isResidueField(residues)) {
          refute(residues);
          break;
        }
      }
    }
  }

  private <E> boolean isResidueField(Field<E> finite) {
    return finite.isZero(finite.element(field.minimalPolynomial()));
  }

  /**
   * An orbit in a finite field ends in a cycle. If it meets no pole, it is the reduction of the
   * true orbit, and a good system would end in a fixed point with a nilpotent Jacobian.
   */
  private <E> void refute(Field<E> finite) {
    List<E> point = Collections.nCopies(sides.size(), finite.zero());
    Map<List<NumberFieldElement>, Integer> seen = new HashMap<>();
    for (int k = 0; k < MOST_MODULAR_STEPS && point.size() == sides.size(); k++) {
      Integer earlier = seen.put(point.stream().map(finite::vector).toList(), k);
      if (earlier == null) {
        point = step(finite, point);
      } else if (earlier < k - 1) {
        throw unsettled("they change for ever, as in a grammar with infinitely many empty words");
      } else if (isNilpotent(finite, jacobian(finite, point))) {
        return;
      } else {
        throw unsettled("they reach no point at which the Jacobian is nilpotent");
      }
    }
  }

  private static InvalidInputException unsettled(String how) {
    return new InvalidInputException(
        "the constant terms of the system do not settle in the iteration from 0: " + how);
  }

  private Stream<MultivariatePolynomial> polynomials() {
    return sides.stream().flatMap(side -> Stream.of(side.numerator(), side.denominator()));
  }

  /** The rows of the Jacobian at a fixed point, where (P/Q)' is (P' - c Q')/Q. */
  private <E> List<List<E>> jacobian(Field<E> in, List<E> point) {
    List<List<E>> rows = new ArrayList<>();
    for (int i = 0; i < sides.size(); i++) {
      MultivariateFraction side = sides.get(i);
      List<E> row = new ArrayList<>();
      for (int j = 0; j < sides.size(); j++) {
        E lower = in.multiply(point.get(i), side.denominator().derivative(j).atZero(in, point));
        row.add(in.subtract(side.numerator().derivative(j).atZero(in, point), lower));
      }
      E scale = in.inverse(side.denominator().atZero(in, point));
      rows.add(FieldPolynomials.trimmed(in, FieldPolynomials.scale(in, row, scale)));
    }
    return rows;
  }

  /** The row spaces of the powers of a nilpotent matrix shrink in every step, down to zero. */
  private static <E> boolean isNilpotent(Field<E> in, List<List<E>> matrix) {
    List<List<E>> image = Echelon.of(in, matrix).rows();
    int before = matrix.size();
    while (!image.isEmpty() && image.size() < before) {
      before = image.size();
      List<List<E>> next = new ArrayList<>();
      for (List<E> row : image) {
        List<E> sum = List.of();
        for (int k = 0; k < row.size(); k++) {
          if (!in.isZero(row.get(k))) {
            sum =
                FieldPolynomials.add(
                    in, sum, FieldPolynomials.scale(in, matrix.get(k), row.get(k)));
          }
        }
        next.add(sum);
      }
      image = Echelon.of(in, next).rows();
    }
    return image.isEmpty();
  }
}
