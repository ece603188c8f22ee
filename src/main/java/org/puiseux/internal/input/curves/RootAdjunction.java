package org.puiseux.internal.input.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.puiseux.internal.algebra.Algebraic;
import org.puiseux.internal.algebra.Embedding;
import org.puiseux.internal.algebra.ExactPoint;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.NumberField;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.model.Rational;

/** A number field with a root of an irreducible polynomial added, under one generator. */
final class RootAdjunction {
  private final NumberField field;
  private final Algebraic root;
  private final List<ExactPolynomial> powers;
  private final Span span;

  private RootAdjunction(
      NumberField field, Algebraic root, List<ExactPolynomial> powers, Span span) {
    this.field = field;
    this.root = root;
    this.powers = powers;
    this.span = span;
  }

  /**
   * The generator is root + k * a, where a generates the smaller field. All but finitely many k
   * will do, which shows in the powers being independent.
   */
  static RootAdjunction of(
      ExactPolynomial irreducible, String rootName, Function<Arithmetic, ComplexBall> root) {
    NumberField base = irreducible.field();
    for (int k = 0; ; k++) {
      ExactPoint shift = new ExactPoint(base, base.generator().scale(Rational.of(k)));
      ExactPolynomial generator = ExactPolynomial.linear(base, shift.value().negate());
      Span span = new Span();
      List<ExactPolynomial> powers = new ArrayList<>();
      ExactPolynomial power = ExactPolynomials.one(base);
      while (span.add(flattened(power.coefficients(), base.degree()))) {
        powers.add(power);
        power =
            ExactPolynomials.divide(ExactPolynomials.multiply(power, generator), irreducible)
                .remainder();
      }
      if (powers.size() == base.degree() * irreducible.degree()) {
        String sum = "(" + (k == 1 ? "" : k + "*") + base.name() + " + " + rootName + ")";
        NumberField field =
            Embedded.field(
                k == 0 ? rootName : sum,
                span.relation(flattened(power.coefficients(), base.degree())),
                arithmetic ->
                    arithmetic.add(root.apply(arithmetic), Embedding.of(arithmetic, shift)));
        return new RootAdjunction(
            field, field.generator().subtract(span.coordinates(shift.value())), powers, span);
      }
    }
  }

  NumberField field() {
    return field;
  }

  Algebraic root() {
    return root;
  }

  /** The powers of the generator below its degree, as polynomials in the root. */
  List<ExactPolynomial> powers() {
    return powers;
  }

  /** The image of an element of the smaller field. */
  Algebraic embed(Algebraic element) {
    return span.coordinates(element);
  }

  /** Vectors of one length, end to end. */
  static Algebraic flattened(List<Algebraic> vectors, int length) {
    List<Rational> coordinates = new ArrayList<>();
    for (Algebraic vector : vectors) {
      for (int k = 0; k < length; k++) {
        coordinates.add(vector.coordinate(k));
      }
    }
    return new Algebraic(coordinates);
  }
}
