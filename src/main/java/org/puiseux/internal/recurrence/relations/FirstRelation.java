package org.puiseux.internal.recurrence.relations;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.elimination.ModularLift;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.word.LongIntegers;
import org.puiseux.internal.algebra.word.WordField;
import org.puiseux.internal.recurrence.relations.RelationImage.Attempt;
import org.puiseux.internal.work.Work;
import org.puiseux.model.LimitExceededException;

/**
 * The first linear relation p_0 v_0 + ... + p_m v_m = 0 among vectors of rational functions over Q.
 *
 * <p>The vectors before v_m are independent modulo a prime, and so over Q. The integer polynomials
 * p_j are guessed from their images. Over a common denominator, the sum is then an integer vector
 * that vanishes modulo every prime used. Primes are added until their product exceeds a bound on
 * its coefficients, which proves that it is zero.
 */
public final class FirstRelation {
  /** The most residues that the elimination for one prime may hold. */
  public static final long MOST_RESIDUES = 1L << 23;

  /** The most products modulo primes that one relation may take, by an estimate. */
  public static final long MOST_PRODUCTS = 30_000_000_000L;

  /** Every prime is above 2 to this power. */
  private static final int PRIME_BITS = 47;

  private static final int FEWEST_POINTS = 8;

  /** Less work than this many products for each prime is not worth a second thread. */
  private static final long SHARED_PRODUCTS = 100_000;

  private final VectorSequence vectors;
  private final Work work;
  private final List<WordField> fields = new ArrayList<>();
  private final List<RelationImage> images = new ArrayList<>();
  private long lastPrime = WordField.LIMIT;
  private int points = FEWEST_POINTS;

  /** How many vectors are known to be independent. In the end that is m. */
  private int last;

  private FirstRelation(VectorSequence vectors, Work work) {
    this.vectors = vectors;
    this.work = work;
  }

  /**
   * The polynomials p_0 to p_m. They have integer coefficients and no common factor in x.
   *
   * @throws LimitExceededException if finding them would take more than the stated memory or work
   */
  public static List<ExactPolynomial> of(VectorSequence vectors, Work work) {
    return new FirstRelation(vectors, work).proved();
  }

  private List<ExactPolynomial> proved() {
    extendTo(1);
    extendTo(primesFor(0));
    while (true) {
      RelationImage shape = images.get(0);
      BigInteger[][] guess =
          ModularLift.reconstruct(1, fields, images.stream().map(i -> i.coefficients()).toList());
      if (guess == null) {
        extendTo(images.size() + 1 + images.size() / 3);
        continue;
      }
      int known = images.size();
      int bits = 0;
      List<NumberFieldElement> numbers = new ArrayList<>();
      for (BigInteger[] integer : guess) {
        bits = Math.max(bits, integer[0].abs().bitLength());
        numbers.add(NumberFieldElement.of(integer, BigInteger.ONE));
      }
      extendTo(primesFor(bits));
      if (images.get(0).compareSize(shape) == 0 && fits(numbers, known)) {
        List<ExactPolynomial> polynomials = new ArrayList<>();
        for (int from = 0; from < numbers.size(); from += shape.width()) {
          polynomials.add(
              new ExactPolynomial(
                  NumberField.RATIONALS, numbers.subList(from, from + shape.width())));
        }
        return polynomials;
      }
    }
  }

  /** How many primes prove a relation whose coefficients have at most this many bits. */
  private long primesFor(int bits) {
    int sumBits = Integer.SIZE - Integer.numberOfLeadingZeros(last + 1);
    return (bits + vectors.bits(last) + sumBits) / PRIME_BITS + 1;
  }

  /** Whether a guess is a multiple of each image from one on. It was made from the earlier ones. */
  private boolean fits(List<NumberFieldElement> guess, int from) {
    LongIntegers integers = LongIntegers.numerators(guess, 1);
    for (int k = from; k < images.size(); k++) {
      Work.checkpoint();
      RelationImage image = images.get(k);
      long[] residues = integers.modulo(fields.get(k));
      long factor = residues[image.last() * image.width() + image.leadingDegree()];
      for (int i = 0; i < residues.length; i++) {
        if (residues[i] != fields.get(k).multiply(factor, image.coefficients()[i])) {
          return false;
        }
      }
    }
    return true;
  }

  /** Adds primes until there are this many images of the largest size that has been seen. */
  private void extendTo(long count) {
    while (images.size() < count) {
      requireAffordable(Math.max(count, primesFor(0)));
      List<WordField> next = new ArrayList<>();
      while (images.size() + next.size() < count) {
        next.add(WordField.below(lastPrime, FourierGrid.MOST_POINTS));
        lastPrime = next.get(next.size() - 1).prime();
      }
      List<Optional<Attempt>> attempts =
          (products() < SHARED_PRODUCTS ? work.alone() : work)
              .map(next.size(), k -> attempt(next.get(k)));
      boolean tooFew = false;
      for (int k = 0; k < next.size(); k++) {
        if (attempts.get(k).isPresent()) {
          RelationImage image = attempts.get(k).get().image();
          last = Math.max(last, attempts.get(k).get().independent());
          tooFew |= image == null;
          if (image != null) {
            keep(next.get(k), image);
          }
        }
      }
      points *= tooFew ? 2 : 1;
    }
  }

  private Optional<Attempt> attempt(WordField field) {
    try {
      return Optional.of(RelationImage.on(vectors, new FourierGrid(field, points)));
    } catch (FourierGrid.UnluckyPoint unlucky) {
      return Optional.empty();
    }
  }

  private void keep(WordField field, RelationImage image) {
    int comparison = images.isEmpty() ? 0 : image.compareSize(images.get(0));
    if (comparison > 0) {
      images.clear();
      fields.clear();
    }
    if (comparison >= 0) {
      images.add(image);
      fields.add(field);
    }
  }

  /** About the number of products for one prime: the transforms, the elimination, and Euclid. */
  private long products() {
    long rows = vectors.dimension();
    long euclid = images.isEmpty() ? points / 2 : images.get(0).leadingDegree();
    return points
        * (rows * (last + 1) * (rows + Integer.numberOfTrailingZeros(points)) + 2 * euclid);
  }

  private void requireAffordable(long primes) {
    long rows = vectors.dimension();
    if (points > FourierGrid.MOST_POINTS || points * rows * rows > MOST_RESIDUES) {
      throw tooLarge("tables of more than " + MOST_RESIDUES + " residues");
    }
    if (products() > MOST_PRODUCTS / primes) {
      throw tooLarge("more than " + MOST_PRODUCTS + " products modulo primes");
    }
  }

  private static LimitExceededException tooLarge(String need) {
    return new LimitExceededException(
        "the differential equation of this curve is past the limit: finding it would take " + need);
  }
}
