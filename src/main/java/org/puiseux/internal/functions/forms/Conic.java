package org.puiseux.internal.functions.forms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.elimination.Echelon;
import org.puiseux.internal.algebra.factor.IntegerFactors;
import org.puiseux.internal.algebra.field.Field;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.word.Integers;
import org.puiseux.internal.work.Work;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Message;
import org.puiseux.model.Rational;
import org.puiseux.model.Remedy;

/**
 * Finds a rational point on a conic, by Simon's method. A ternary quadratic form is scaled and
 * restricted to sublattices until its determinant is 1 or -1, and is then reduced to a diagonal
 * one. Only the determinant has to be factored.
 */
final class Conic {
  /** Enough for prime factors of about 14 digits. */
  private static final int FACTORING_STEPS = 1 << 24;

  private final BigInteger[][] form;

  /** A basis of the present lattice, on which the form is divided by the scale. */
  private final BigInteger[][] basis = new BigInteger[3][3];

  private BigInteger scale = BigInteger.ONE;

  private Conic(BigInteger[][] form) {
    this.form = form;
    for (int i = 0; i < 3; i++) {
      Arrays.fill(basis[i], BigInteger.ZERO);
      basis[i][i] = BigInteger.ONE;
    }
  }

  /**
   * A zero of a form other than (0, 0, 0), or nothing if it has none over Q.
   *
   * @param form a symmetric 3 by 3 matrix whose determinant is not zero
   * @throws LimitExceededException if the determinant cannot be factored
   */
  static Optional<List<BigInteger>> point(BigInteger[][] form) {
    Conic conic = new Conic(form);
    BigInteger determinant = conic.determinant();
    if (conic.minor(1).signum() > 0 && determinant.signum() == form[0][0].signum()) {
      return Optional.empty();
    }
    // A step takes time with the square of the length, so a long determinant gets fewer.
    int words = 1 + determinant.bitLength() / 256;
    IntegerFactors factors = IntegerFactors.of(determinant, FACTORING_STEPS / words / words);
    for (BigInteger p : factors.primes()) {
      if (!conic.minimise(Field.finite(p, NumberField.RATIONALS.minimalPolynomial()))) {
        return Optional.empty();
      }
    }
    if (!factors.composites().isEmpty()) {
      throw new LimitExceededException(
          Message.of(
              "whether the curve has a place over Q depends on the factors of a number of "
                  + factors.composites().last().toString().length()
                  + " digits, which were not found; name a place with ",
              Remedy.Kind.PLACE));
    }
    return Optional.of(List.of(conic.zeroOfUnimodular()));
  }

  private BigInteger gram(int i, int j) {
    BigInteger sum = BigInteger.ZERO;
    for (int k = 0; k < 9; k++) {
      sum = sum.add(basis[i][k / 3].multiply(form[k / 3][k % 3]).multiply(basis[j][k % 3]));
    }
    return sum.divide(scale);
  }

  /** The product of the members i and j apart from the first member, times its norm. */
  private BigInteger projected(int i, int j) {
    return gram(0, 0).multiply(gram(i, j)).subtract(gram(0, i).multiply(gram(0, j)));
  }

  /** The determinant of the form on the first member and the member i. */
  private BigInteger minor(int i) {
    return projected(i, i);
  }

  private BigInteger determinant() {
    BigInteger sum = BigInteger.ZERO;
    for (int j = 0; j < 3; j++) {
      int k = (j + 1) % 3;
      int l = (j + 2) % 3;
      BigInteger cofactor =
          gram(1, k).multiply(gram(2, l)).subtract(gram(1, l).multiply(gram(2, k)));
      sum = sum.add(gram(0, j).multiply(cofactor));
    }
    return sum;
  }

  /** Takes the characteristic p out of the determinant; false if there is no p-adic point. */
  private <E> boolean minimise(Field<E> field) {
    BigInteger p = field.characteristic();
    while (determinant().mod(p).signum() == 0) {
      List<Integer> others = separateKernel(field);
      if (others.size() == 2) {
        int kernel = 3 - others.get(0) - others.get(1);
        if (gram(kernel, kernel).mod(p.multiply(p)).signum() == 0) {
          others.forEach(i -> multiply(i, p));
          scale = scale.multiply(p).multiply(p);
          continue;
        }
        int i = others.get(0);
        int j = others.get(1);
        if (gram(j, j).mod(p).signum() != 0 && !makeIsotropic(field, i, j)) {
          return false;
        }
        others = List.of(gram(j, j).mod(p).signum() == 0 ? i : j);
      }
      others.forEach(i -> multiply(i, p));
      scale = scale.multiply(p);
    }
    return true;
  }

  /** Changes the basis so that some members span the kernel modulo p, and lists the others. */
  private <E> List<Integer> separateKernel(Field<E> field) {
    List<List<E>> rows = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      rows.add(residues(field, gram(i, 0), gram(i, 1), gram(i, 2)));
    }
    Echelon<E> echelon = Echelon.of(field, rows);
    List<Integer> pivots = echelon.pivots();
    for (int free = 0; free < 3; free++) {
      for (int k = 0; k < pivots.size() && !pivots.contains(free); k++) {
        subtract(free, pivots.get(k), lifted(field, echelon.column(free).get(k)));
      }
    }
    return pivots;
  }

  /** Adds a multiple of the member j to the member i, so that p divides its norm, if one does. */
  private <E> boolean makeIsotropic(Field<E> field, int i, int j) {
    List<E> norm = residues(field, gram(i, i), gram(i, j).shiftLeft(1), gram(j, j));
    List<E> factor = FieldPolynomials.factor(field, norm).get(0).polynomial();
    if (factor.size() > 2) {
      return false;
    }
    subtract(i, j, lifted(field, factor.get(0)));
    return true;
  }

  /** Reduces the basis as LLL does, but by the absolute values of the norms. */
  private BigInteger[] zeroOfUnimodular() {
    while (gram(0, 0).signum() != 0) {
      Work.checkpoint();
      subtract(1, 0, nearest(gram(0, 1), gram(0, 0)));
      if (minor(1).signum() == 0) {
        BigInteger product = gram(0, 1);
        multiply(1, gram(0, 0));
        subtract(1, 0, product);
        return basis[1];
      }
      subtract(2, 1, nearest(projected(1, 2), minor(1)));
      subtract(2, 0, nearest(gram(0, 2), gram(0, 0)));
      if (gram(1, 1).abs().compareTo(gram(0, 0).abs()) < 0) {
        Collections.swap(Arrays.asList(basis), 0, 1);
      } else if (minor(2).abs().compareTo(minor(1).abs()) < 0) {
        Collections.swap(Arrays.asList(basis), 1, 2);
      } else {
        // The form is now diagonal, with the entries 1 and -1, and it is not definite.
        subtract(0, gram(1, 1).equals(gram(0, 0)) ? 2 : 1, BigInteger.ONE);
        break;
      }
    }
    return basis[0];
  }

  private static BigInteger nearest(BigInteger numerator, BigInteger denominator) {
    return Lattices.nearest(new Rational(numerator, denominator));
  }

  private void multiply(int i, BigInteger factor) {
    Arrays.setAll(basis[i], k -> basis[i][k].multiply(factor));
  }

  /** Subtracts a multiple of the member j from the member i. */
  private void subtract(int i, int j, BigInteger factor) {
    Arrays.setAll(basis[i], k -> basis[i][k].subtract(basis[j][k].multiply(factor)));
  }

  private static <E> List<E> residues(Field<E> field, BigInteger... integers) {
    return Arrays.stream(integers).map(n -> field.element(List.of(Rational.of(n)))).toList();
  }

  private static <E> BigInteger lifted(Field<E> field, E residue) {
    return Integers.balanced(field.vector(residue).numerator(0), field.characteristic());
  }
}
