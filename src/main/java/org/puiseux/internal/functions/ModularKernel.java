package org.puiseux.internal.functions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.elimination.ModularLift;
import org.puiseux.internal.algebra.field.MonogenicRing;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.word.WordField;
import org.puiseux.internal.algebra.word.WordPolynomials;
import org.puiseux.internal.series.modular.PrimeIdeal;
import org.puiseux.internal.work.Work;

/**
 * The solutions over a number field of linear conditions that are known only modulo primes. Their
 * reduced echelon basis is lifted, and stays a guess until the caller has proved each member to be
 * a solution. The members are independent, and as many as modulo some good prime, so they are then
 * a basis.
 */
public final class ModularKernel {
  /** Finite fields are fastest below this. */
  private static final long PRIME_BOUND = 1L << 31;

  private final MonogenicRing integers;
  private final Conditions conditions;
  private final Work work;

  /** The least dimension modulo any good ideal so far. */
  private int dimension = Integer.MAX_VALUE;

  /**
   * Linear conditions whose solutions over the field reduce to solutions modulo each good ideal.
   */
  public interface Conditions {
    int unknowns();

    /** All the ideals above a prime, or none if one of them is bad. */
    List<PrimeIdeal> idealsIfAllGood(BigInteger prime);

    /**
     * The equations over the residue field. Where that has degree f, each is f rows in succession:
     * the coordinates of its entries.
     */
    List<long[]> equations(PrimeIdeal ideal, Work work);
  }

  private ModularKernel(NumberField field, Conditions conditions, Work work) {
    this.integers = new MonogenicRing(field);
    this.conditions = conditions;
    this.work = work;
  }

  /**
   * Uses more and more primes, until the caller proves a guess.
   *
   * @param proof gets multiples of the members as the coefficients of polynomials, by rising
   *     degree, and gives null unless all are solutions
   */
  public static <T> T solve(
      NumberField field,
      Conditions conditions,
      Function<List<ExactPolynomial>, @Nullable T> proof,
      Work work) {
    ModularKernel kernel = new ModularKernel(field, conditions, work);
    return ModularLift.<T>until(
        kernel.integers,
        PRIME_BOUND,
        kernel::image,
        guess -> {
          List<ExactPolynomial> members = kernel.members(guess);
          return members == null ? null : proof.apply(members);
        });
  }

  /** The members of a guess, or null if they are not in echelon form. */
  private @Nullable List<ExactPolynomial> members(ExactPolynomial guess) {
    int width = conditions.unknowns();
    List<ExactPolynomial> members = new ArrayList<>();
    for (int n = 0; n < dimension; n++) {
      ExactPolynomial member =
          guess.with(
              IntStream.range(n * width, (n + 1) * width).mapToObj(guess::coefficient).toList());
      if (member.degree() <= (n == 0 ? -1 : members.get(n - 1).degree())) {
        return null;
      }
      members.add(member);
    }
    return members;
  }

  /**
   * The basis modulo a prime: its members one after another, each with all its entries. An unlucky
   * prime has more members, or lowers the last entry of some. Zeros are added for each step down,
   * since the lift knows such a prime by its longer image.
   */
  private long @Nullable [] image(WordPolynomials ring) {
    List<PrimeIdeal> ideals = conditions.idealsIfAllGood(BigInteger.valueOf(ring.field().prime()));
    if (ideals.isEmpty()) {
      return null;
    }
    Work inner = ideals.size() > 1 ? work.alone() : work;
    List<ResidueEchelon> systems = work.map(ideals.size(), k -> system(ring, ideals.get(k), inner));
    List<Integer> free = systems.get(0).freeColumns();
    dimension = Math.min(dimension, free.size());
    if (!systems.stream().allMatch(system -> system.freeColumns().equals(free))) {
      return null;
    }
    int w = integers.degree();
    int width = conditions.unknowns();
    int padding = free.stream().mapToInt(last -> width - last).sum();
    long[] image = new long[(free.size() * width + padding) * w];
    for (int n = 0; n < free.size(); n++) {
      image[(n * width + free.get(n)) * w] = 1;
    }
    for (int k = 0; k < ideals.size(); k++) {
      addLifts(ring.field(), systems.get(k).solutions(), lifts(ring, ideals, k), image);
    }
    return image;
  }

  /** Adds to an image the share of one ideal: the values of its unknowns, times their lifts. */
  private void addLifts(WordField field, long[][][] values, List<long[]> lifts, long[] image) {
    int w = integers.degree();
    for (int column = 0; column < values.length; column++) {
      for (int s = 0; s < values[column].length; s++) {
        for (int n = 0; n < values[column][s].length; n++) {
          int position = (n * values.length + column) * w;
          field.addMultiple(image, position, values[column][s][n], lifts.get(s), w);
        }
      }
    }
  }

  private ResidueEchelon system(WordPolynomials ring, PrimeIdeal ideal, Work inner) {
    ResidueEchelon system = new ResidueEchelon(ring, modulus(ideal), conditions.unknowns());
    List<long[]> rows = conditions.equations(ideal, inner);
    int degree = ideal.factor().size() - 1;
    for (int k = 0; k < rows.size(); k += degree) {
      system.add(rows.subList(k, k + degree).toArray(long[][]::new));
    }
    return system;
  }

  /**
   * Chinese remainders: entry s is the number that is a^s modulo the k-th ideal and 0 modulo the
   * others, by its coordinates in the {@link MonogenicRing}.
   */
  private List<long[]> lifts(WordPolynomials ring, List<PrimeIdeal> ideals, int k) {
    WordField field = ring.field();
    long[] own = modulus(ideals.get(k));
    long[] others = {1};
    for (int j = 0; j < ideals.size(); j++) {
      others = j == k ? others : ring.multiply(others, modulus(ideals.get(j)));
    }
    long[] scales = ring.powers(field.inverse(field.of(integers.scale())), integers.degree());
    long[] cofactor = Objects.requireNonNull(ring.inverse(ring.remainder(others, own), own));
    List<long[]> lifts = new ArrayList<>();
    for (int s = 0; s < own.length - 1; s++) {
      long[] lift = Arrays.copyOf(ring.multiply(others, cofactor), integers.degree());
      Arrays.setAll(lift, j -> field.multiply(lift[j], scales[j]));
      lifts.add(lift);
      cofactor = ring.remainder(ring.multiply(cofactor, new long[] {0, 1}), own);
    }
    return lifts;
  }

  private static long[] modulus(PrimeIdeal ideal) {
    return ideal.factor().stream().mapToLong(c -> c.numerator().longValue()).toArray();
  }
}
