package org.puiseux.internal.input.saved;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.puiseux.model.Ball;
import org.puiseux.model.Branch;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Term;
import org.puiseux.model.Value;

/**
 * Series or values that are to be scored, from whatever program.
 *
 * @param curve the curve, its field and its variables, where the file names them
 * @param areSeries false for values, each of which is a branch of one term
 * @param haveRadii whether the numbers are claimed as balls
 */
public record Claims(
    Optional<String> curve,
    Optional<String> field,
    List<String> variables,
    List<Claim> points,
    boolean areSeries,
    boolean haveRadii)
    implements CurveHeader {
  /** Far beyond what is scored, and small enough that no power of t overflows. */
  private static final int LARGEST_POWER = 10_000_000;

  /** What is claimed above one point. */
  public record Claim(Value x, List<Branch> branches) {}

  /** Refuses a file with no numbers. */
  public Claims {
    points = points.stream().filter(claim -> !claim.branches.isEmpty()).toList();
    if (points.isEmpty()) {
      throw new InvalidInputException("the file to score has no series and no finite values");
    }
  }

  /** A value as a branch of one term. */
  public static Branch value(Ball y) {
    return new Branch(1, 0, 1, List.of(new Term(0, y)));
  }

  /** A series from its terms in any order. Without an order, it is known up to its last term. */
  public static Branch series(int ramification, List<Term> terms, @Nullable Integer order) {
    List<Term> sorted = terms.stream().sorted(Comparator.comparingInt(Term::k)).toList();
    if (ramification < 1
        || ramification > LARGEST_POWER
        || sorted.stream().anyMatch(term -> Math.abs((long) term.k()) > LARGEST_POWER)) {
      throw new InvalidInputException(
          "a ramification must be positive, and it and each power k at most " + LARGEST_POWER);
    }
    if (sorted.stream().map(Term::k).distinct().count() < sorted.size()) {
      throw new InvalidInputException(
          "a series has the same power k twice: give each cycle its own number in a column 'cycle'");
    }
    int end = sorted.isEmpty() ? 1 : sorted.get(sorted.size() - 1).k() + 1;
    return new Branch(ramification, 0, order == null ? end : Math.max(order, end), sorted);
  }

  /** The most significant digits that a part of a number has. */
  public int longestNumber() {
    return points.stream()
        .flatMap(claim -> claim.branches.stream())
        .flatMap(branch -> branch.terms().stream())
        .mapToInt(
            term ->
                Math.max(term.coefficient().re().precision(), term.coefficient().im().precision()))
        .max()
        .orElse(0);
  }
}
