package org.puiseux.internal.algebra.number;

import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.functions.Radicals;
import org.puiseux.internal.work.Memo;

/**
 * How an {@link AlgebraicNumber} is made. Equal formulas stand for equal numbers. Nothing is ever
 * concluded from two formulas being unequal, so a number may be made any number of times.
 */
sealed interface NumberExpression {
  ComplexBall ball(Arithmetic arithmetic);

  /** The value in some structure, of the number or of its complex conjugate. */
  <T> T in(Structure<T> structure, boolean conjugated);

  /** What a formula can be evaluated in, besides balls. */
  interface Structure<T> {
    T constant(ExactPoint point);

    T root(PolynomialRoot root);

    T rootOfUnity(RootOfUnity root);

    T sum(T a, T b);

    T product(T a, T b);

    T negative(T a);

    T inverse(T a);

    /**
     * The value of a square root.
     *
     * @param a the value of what stands under the root
     */
    T squareRoot(SquareRoot root, T a);

    T image(ExactPolynomial p, T a);
  }

  record Constant(ExactPoint point) implements NumberExpression {
    @Override
    public ComplexBall ball(Arithmetic arithmetic) {
      return ComplexEmbedding.of(arithmetic, point);
    }

    @Override
    public <T> T in(Structure<T> structure, boolean conjugated) {
      return structure.constant(conjugated ? ComplexConjugates.of(point) : point);
    }
  }

  /** A point that is a root of a squarefree polynomial, or its complex conjugate. */
  record PolynomialRoot(
      RefinablePoint point, Memo<ExactPolynomial> source, boolean real, boolean mirrored)
      implements NumberExpression {
    /** A squarefree polynomial that vanishes at the number. */
    ExactPolynomial polynomial() {
      return mirrored ? ComplexConjugates.of(source.get()) : source.get();
    }

    @Override
    public ComplexBall ball(Arithmetic arithmetic) {
      return mirrored ? point.ball(arithmetic).conjugate() : point.ball(arithmetic);
    }

    @Override
    public <T> T in(Structure<T> structure, boolean conjugated) {
      return structure.root(
          conjugated && !real ? new PolynomialRoot(point, source, false, !mirrored) : this);
    }
  }

  /** The number exp(2 pi i k / order), for 0 &lt;= k &lt; order and k prime to the order. */
  record RootOfUnity(int k, int order) implements NumberExpression {
    @Override
    public ComplexBall ball(Arithmetic arithmetic) {
      return Radicals.rootOfUnity(arithmetic, k, order);
    }

    @Override
    public <T> T in(Structure<T> structure, boolean conjugated) {
      return structure.rootOfUnity(conjugated ? new RootOfUnity((order - k) % order, order) : this);
    }
  }

  record Addition(AlgebraicNumber a, AlgebraicNumber b) implements NumberExpression {
    @Override
    public ComplexBall ball(Arithmetic arithmetic) {
      return arithmetic.add(a.ball(arithmetic), b.ball(arithmetic));
    }

    @Override
    public <T> T in(Structure<T> structure, boolean conjugated) {
      return structure.sum(a.in(structure, conjugated), b.in(structure, conjugated));
    }
  }

  record Multiplication(AlgebraicNumber a, AlgebraicNumber b) implements NumberExpression {
    @Override
    public ComplexBall ball(Arithmetic arithmetic) {
      return arithmetic.multiply(a.ball(arithmetic), b.ball(arithmetic));
    }

    @Override
    public <T> T in(Structure<T> structure, boolean conjugated) {
      return structure.product(a.in(structure, conjugated), b.in(structure, conjugated));
    }
  }

  record Negation(AlgebraicNumber a) implements NumberExpression {
    @Override
    public ComplexBall ball(Arithmetic arithmetic) {
      return a.ball(arithmetic).negate();
    }

    @Override
    public <T> T in(Structure<T> structure, boolean conjugated) {
      return structure.negative(a.in(structure, conjugated));
    }
  }

  record Inversion(AlgebraicNumber a) implements NumberExpression {
    @Override
    public ComplexBall ball(Arithmetic arithmetic) {
      return arithmetic.inverse(a.ball(arithmetic));
    }

    @Override
    public <T> T in(Structure<T> structure, boolean conjugated) {
      return structure.inverse(a.in(structure, conjugated));
    }
  }

  record Conjugation(AlgebraicNumber a) implements NumberExpression {
    @Override
    public ComplexBall ball(Arithmetic arithmetic) {
      return a.ball(arithmetic).conjugate();
    }

    @Override
    public <T> T in(Structure<T> structure, boolean conjugated) {
      return a.in(structure, !conjugated);
    }
  }

  /** The positive root of a positive real number. */
  record SquareRoot(AlgebraicNumber a) implements NumberExpression {
    @Override
    public ComplexBall ball(Arithmetic arithmetic) {
      return Radicals.root(arithmetic, a.ball(arithmetic).realPart(), 2);
    }

    @Override
    public <T> T in(Structure<T> structure, boolean conjugated) {
      return structure.squareRoot(this, a.in(structure, false));
    }
  }

  /** The value p(a). */
  record PolynomialValue(AlgebraicNumber a, ExactPolynomial p) implements NumberExpression {
    @Override
    public ComplexBall ball(Arithmetic arithmetic) {
      return arithmetic.evaluate(
          new ComplexEmbedding(arithmetic, p.field()).of(p), a.ball(arithmetic));
    }

    @Override
    public <T> T in(Structure<T> structure, boolean conjugated) {
      return structure.image(conjugated ? ComplexConjugates.of(p) : p, a.in(structure, conjugated));
    }
  }
}
