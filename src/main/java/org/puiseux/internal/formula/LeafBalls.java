package org.puiseux.internal.formula;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.algebra.number.ComplexEmbedding;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.work.Work;

/** The polynomials of a formula in balls, kept for each precision. Threads may share it. */
final class LeafBalls {
  private final Map<Integer, ComplexEmbedding> embeddings = new ConcurrentHashMap<>();
  private final Map<List<Integer>, BallPolynomial> polynomials = new ConcurrentHashMap<>();
  private final Map<Integer, Boolean> real = new ConcurrentHashMap<>();

  BallPolynomial of(Arithmetic arithmetic, Subformula leaf) {
    return polynomials.computeIfAbsent(
        List.of(arithmetic.bits(), leaf.number()),
        key ->
            embeddings
                .computeIfAbsent(
                    arithmetic.bits(), bits -> new ComplexEmbedding(arithmetic, leaf.field()))
                .of(leaf.polynomial()));
  }

  /** Whether all coefficients of a leaf are real. */
  boolean isReal(Subformula leaf, Work work) {
    return real.computeIfAbsent(
        leaf.number(),
        key ->
            leaf.polynomial().coefficients().stream()
                .map(c -> AlgebraicNumber.of(new ExactPoint(leaf.field(), c)))
                .allMatch(c -> c.isKnownReal() || c.imaginarySign(work) == 0));
  }
}
