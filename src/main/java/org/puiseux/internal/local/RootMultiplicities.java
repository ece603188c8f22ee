package org.puiseux.internal.local;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.factor.Squarefree;
import org.puiseux.internal.algebra.factor.Squarefree.Part;
import org.puiseux.internal.algebra.number.ComplexEmbedding;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.series.guided.ExpansionPoint;

/** The order of a polynomial N(x), which is not zero, at points that are known as balls. */
final class RootMultiplicities {
  private final ExactPolynomial polynomial;
  private final Map<ExactPolynomial, List<Part>> splits = new HashMap<>();

  RootMultiplicities(ExactPolynomial polynomial) {
    this.polynomial = polynomial;
  }

  /**
   * The order in x - x0, or in 1/x. The roots of a polynomial that vanishes at x0 are sorted
   * exactly by their multiplicity in N, and balls rule out all the parts but one.
   */
  int at(Arithmetic arithmetic, ExpansionPoint point, ExactPolynomial vanishing) {
    if (point.isInfinity()) {
      return -polynomial.degree();
    }
    ComplexEmbedding embedding = new ComplexEmbedding(arithmetic, polynomial.field());
    ComplexBall x = point.ball(arithmetic);
    if (arithmetic.evaluate(embedding.of(polynomial), x).excludesZero()) {
      return 0;
    }
    List<Part> parts = new ArrayList<>(split(vanishing));
    if (parts.size() > 1) {
      parts.removeIf(
          part -> arithmetic.evaluate(embedding.of(part.polynomial()), x).excludesZero());
    }
    if (parts.size() > 1) {
      throw new InsufficientPrecisionException("a point is not told from another factor's");
    }
    return parts.get(0).multiplicity();
  }

  private synchronized List<Part> split(ExactPolynomial vanishing) {
    return splits.computeIfAbsent(vanishing, this::sortRoots);
  }

  private List<Part> sortRoots(ExactPolynomial vanishing) {
    List<Part> parts = new ArrayList<>();
    ExactPolynomial roots =
        Squarefree.radical(new ExactPolynomial(polynomial.field(), vanishing.coefficients()));
    ExactPolynomial rest = polynomial;
    for (int multiplicity = 0; roots.degree() > 0; multiplicity++) {
      ExactPolynomial deeper = ExactPolynomials.gcd(rest, roots);
      if (deeper.degree() < roots.degree()) {
        parts.add(new Part(ExactPolynomials.divideExactly(roots, deeper), multiplicity));
      }
      rest = ExactPolynomials.divideExactly(rest, deeper);
      roots = deeper;
    }
    return parts;
  }
}
