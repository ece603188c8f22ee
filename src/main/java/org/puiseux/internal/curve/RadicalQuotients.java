package org.puiseux.internal.curve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.IntConsumer;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.factor.Squarefree;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.curve.RootTower.Element;
import org.puiseux.internal.euclid.Euclid;

/**
 * Computes with expressions in x and y that have roots in them, as quotients in a {@link
 * RootTower}. All the powers of one expression come from one root of it.
 */
public final class RadicalQuotients {
  /** A quotient. A sum may change its first operand. */
  public record Quotient(Element numerator, Element denominator) {
    /** Whether it has no root in it. */
    public boolean isRational() {
      return numerator.isPolynomial() && denominator.isPolynomial();
    }

    private boolean isSame(Quotient other) {
      return numerator.isSame(other.numerator) && denominator.isSame(other.denominator);
    }

    /** The same quotient, which a sum may change without harm to this one. */
    public Quotient copy() {
      return new Quotient(numerator.scale(NumberFieldElement.ONE), denominator);
    }
  }

  /**
   * A root that has been taken.
   *
   * @param real whether it is the real root where the radicand is negative
   */
  private record Radical(Quotient radicand, int index, boolean real, Quotient root) {}

  private record RootObject(Quotient polynomial, String selector, Quotient root) {}

  private final NumberField field;
  private final RootTower tower;
  private final IntConsumer rankCheck;

  /** The finest root of each radicand. */
  private final List<Radical> radicals = new ArrayList<>();

  private final List<RootObject> rootObjects = new ArrayList<>();

  /**
   * The caller keeps the limits: it multiplies polynomials, and sees each new count of conjugates.
   */
  public RadicalQuotients(
      NumberField field, BinaryOperator<SparsePolynomial> product, IntConsumer rankCheck) {
    this.field = field;
    this.tower = new RootTower(field, product);
    this.rankCheck = rankCheck;
  }

  public Quotient of(SparsePolynomial numerator, SparsePolynomial denominator) {
    return new Quotient(tower.of(numerator), tower.of(denominator));
  }

  /** An element with no root in it. */
  public SparsePolynomial polynomial(Element element) {
    return element.parts().getOrDefault(0, new SparsePolynomial(field));
  }

  public Quotient negate(Quotient value) {
    return new Quotient(value.numerator.scale(NumberFieldElement.of(-1)), value.denominator);
  }

  public Quotient add(Quotient left, Quotient right) {
    if (left.denominator.isSame(right.denominator)) {
      return new Quotient(left.numerator.add(right.numerator, 0), left.denominator);
    }
    return new Quotient(
        tower
            .multiply(left.numerator, right.denominator)
            .add(tower.multiply(right.numerator, left.denominator), 0),
        tower.multiply(left.denominator, right.denominator));
  }

  public Quotient multiply(Quotient left, Quotient right) {
    return new Quotient(
        tower.multiply(left.numerator, right.numerator),
        tower.multiply(left.denominator, right.denominator));
  }

  /** The inverse of a quotient that is not zero. */
  public Quotient inverse(Quotient value) {
    return new Quotient(value.denominator, value.numerator).copy();
  }

  /** A power with an exponent that is not negative. */
  public Quotient power(Quotient base, int n) {
    return new Quotient(tower.power(base.numerator, n), tower.power(base.denominator, n));
  }

  /** An n-th root of a quotient that is not zero. */
  public Quotient root(Quotient radicand, int n, boolean real) {
    Quotient kept = radicand.copy();
    Radical known = new Radical(kept, 1, real, kept);
    for (int k = radicals.size() - 1; k >= 0; k--) {
      if (radicals.get(k).real == real && radicals.get(k).radicand.isSame(radicand)) {
        known = radicals.remove(k);
      }
    }
    int further = n / (int) Euclid.gcd(n, known.index);
    if (further > 1) {
      known = new Radical(known.radicand, known.index * further, real, adjoin(known.root, further));
    }
    radicals.add(known);
    return power(known.root, known.index / n);
  }

  /** The n-th root of p/q is t/q, with t^n = p q^(n-1). */
  private Quotient adjoin(Quotient radicand, int n) {
    rankCheck.accept(tower.rank() * n);
    Element power = tower.multiply(radicand.numerator, tower.power(radicand.denominator, n - 1));
    return new Quotient(tower.adjoin(n, Map.of(0, power)), radicand.denominator);
  }

  /** The degree in y of the numerator; -1 if the denominator has a y, or the quotient is zero. */
  public int degreeY(Quotient value) {
    return value.numerator.isZero() || hasY(value.denominator)
        ? -1
        : tower.byPowerOfY(value.numerator).lastKey();
  }

  private boolean hasY(Element element) {
    return !element.isZero() && tower.byPowerOfY(element).lastKey() > 0;
  }

  /**
   * A root of a polynomial in y of positive degree; empty if another root of it has been taken,
   * from which this one could not be kept apart.
   */
  public Optional<Quotient> rootOf(Quotient polynomial, String selector) {
    for (RootObject known : rootObjects) {
      if (known.polynomial.isSame(polynomial)) {
        return known.selector.equals(selector) ? Optional.of(known.root.copy()) : Optional.empty();
      }
    }
    // With the leading coefficient c, the root is t/c, and the polynomial of t is monic.
    NavigableMap<Integer, Element> coefficients = tower.byPowerOfY(polynomial.numerator);
    int degree = coefficients.lastKey();
    Element leading = coefficients.pollLastEntry().getValue();
    rankCheck.accept(tower.rank() * degree);
    Map<Integer, Element> power = new TreeMap<>(Map.of(0, new Element()));
    coefficients.forEach(
        (k, c) ->
            power.put(
                k,
                tower
                    .multiply(c, tower.power(leading, degree - 1 - k))
                    .scale(NumberFieldElement.of(-1))));
    Element t = degree == 1 ? Objects.requireNonNull(power.get(0)) : tower.adjoin(degree, power);
    Quotient root = new Quotient(t, leading);
    rootObjects.add(new RootObject(polynomial.copy(), selector, root));
    return Optional.of(root.copy());
  }

  /** The matrix whose determinant is the product of an element over all choices of the roots. */
  public List<List<SparsePolynomial>> normMatrix(Element element) {
    return tower.matrix(element);
  }

  /**
   * A block of that matrix, whose determinant has the same irreducible factors. It is far smaller
   * where some roots occur only in products with each other.
   */
  public List<List<SparsePolynomial>> normBlock(Element element) {
    return tower.block(element);
  }

  /** Whether a quotient is a multiple of y - f(x) by a number. */
  public boolean isSolvedForY(Quotient value) {
    if (!isLinearInY(value)) {
      return false;
    }
    Element slope = tower.byPowerOfY(value.numerator).lastEntry().getValue();
    return normalised(slope).isSame(normalised(value.denominator));
  }

  private Element normalised(Element element) {
    SparsePolynomial last = element.parts().lastEntry().getValue();
    NumberFieldElement leading =
        Objects.requireNonNull(last.terms().get(Collections.max(last.terms().keySet())));
    return element.scale(field.inverse(leading));
  }

  private boolean isLinearInY(Quotient value) {
    return degreeY(value) == 1
        && radicals.stream()
            .noneMatch(root -> hasY(root.radicand.numerator) || hasY(root.radicand.denominator));
  }

  /**
   * Whether one radical might be a function of the others. None is if each, in turn, is fully
   * ramified above a point where those before it are not ramified at all.
   */
  public boolean mayDepend() {
    if (radicals.size() < 2) {
      return false;
    }
    ExactPolynomial ramified = ExactPolynomials.one(field);
    for (Radical radical : radicals) {
      if (!radical.radicand.isRational()) {
        return true;
      }
      ExactPolynomial p = polynomial(radical.radicand.numerator).dense().leadingCoefficient();
      ExactPolynomial q = polynomial(radical.radicand.denominator).dense().leadingCoefficient();
      ExactPolynomial elsewhere = ExactPolynomials.multiply(ramified, q);
      if (p.degree() == 0
          || Squarefree.parts(p).stream()
              .noneMatch(part -> ramifiesFully(part, radical.index, elsewhere))) {
        return true;
      }
      ramified = ExactPolynomials.multiply(elsewhere, p);
    }
    return false;
  }

  private static boolean ramifiesFully(Squarefree.Part part, int index, ExactPolynomial elsewhere) {
    return Euclid.gcd(index, part.multiplicity()) == 1
        && ExactPolynomials.gcd(part.polynomial(), elsewhere).degree() < part.polynomial().degree();
  }
}
