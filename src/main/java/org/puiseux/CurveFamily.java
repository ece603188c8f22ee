package org.puiseux;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.input.curves.Parameters;
import org.puiseux.internal.input.curves.ParsedFamily;
import org.puiseux.internal.work.Parallel;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Message;

/**
 * A curve whose coefficients depend on parameters that have no values. {@link Unchecked} gives the
 * genus and the trees that almost all its members share. It can be shared between threads.
 *
 * <pre>{@code
 * CurveFamily family = CurveFamily.parse("y^2 = x^3 + a*x + b", Syntax.defaults(), List.of("a", "b"));
 * Probable<Genus> genus = Unchecked.genus(family, 1e-9, Options.defaults());
 * }</pre>
 */
public final class CurveFamily {
  private record Drawn(long seed, Curve member) {}

  private final String typed;
  private final boolean matrix;
  private final Syntax syntax;
  private final ParsedFamily parsed;

  /** The member that was drawn last, so that asking for it again costs nothing. */
  private volatile @Nullable Drawn last;

  private CurveFamily(String typed, boolean matrix, Syntax syntax, List<String> parameters) {
    this.typed = typed;
    this.matrix = matrix;
    this.syntax = syntax;
    if (parameters.isEmpty()) {
      throw new InvalidInputException("a family needs a parameter");
    }
    List<String> names = parameters.stream().map(Parameters::name).toList();
    this.parsed =
        Parallel.onDeepStack(
            () -> ParsedFamily.of(typed, matrix, syntax.constants(), syntax.conventions(), names));
  }

  /**
   * Reads a polynomial, a quotient or an equation. Only numbers may stand under a root or in an
   * exponent.
   *
   * @param parameters the names that are generic
   * @throws InvalidInputException if the text is no such family
   * @throws LimitExceededException if it is too large
   */
  public static CurveFamily parse(String text, Syntax syntax, List<String> parameters) {
    return new CurveFamily(text, false, syntax, parameters);
  }

  /**
   * Reads a square matrix M, and gives the family det(y I - M).
   *
   * @param parameters the names that are generic
   * @throws InvalidInputException if the text is no such matrix
   * @throws LimitExceededException if it is too large
   */
  public static CurveFamily parseMatrix(String text, Syntax syntax, List<String> parameters) {
    return new CurveFamily(text, true, syntax, parameters);
  }

  /** The names of the generic parameters. */
  public List<String> parameters() {
    return parsed.parameters();
  }

  /**
   * The member at random integers, which the seed of the options fixes. They are so long that its
   * trees and its components differ from the generic ones with a chance of at most 2^-66. Its
   * {@link Curve#syntax} holds them.
   *
   * @throws InvalidInputException if the member is no curve, as when it has a repeated factor
   * @throws LimitExceededException if it is too large
   */
  public Curve member(Options options) {
    long seed = options.work().seed();
    Drawn drawn = last;
    if (drawn == null || drawn.seed() != seed) {
      drawn = new Drawn(seed, read(parsed.draw(seed)));
      last = drawn;
    }
    return drawn.member();
  }

  private Curve read(List<BigInteger> values) {
    Syntax special = syntax;
    List<String> shown = new ArrayList<>();
    for (int k = 0; k < values.size(); k++) {
      special = special.withParameter(parameters().get(k), values.get(k).toString());
      shown.add(parameters().get(k) + " = " + values.get(k));
    }
    try {
      return matrix ? Curve.parseMatrix(typed, special) : Curve.parse(typed, special);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          Message.of("with the random " + String.join(", ", shown) + ": ", e.message()));
    }
  }

  /** The left side of the family's equation F = 0, in the plain syntax. It is not expanded. */
  @Override
  public String toString() {
    return parsed.text();
  }
}
