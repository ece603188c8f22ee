package org.puiseux.internal.series.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.field.Field;
import org.puiseux.internal.series.polygon.Side;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;
import org.puiseux.model.Vertex;

/**
 * The linear conditions on P, of degree at most d - 2 in y, under which P dx / F_y is holomorphic
 * above a point. They need the polygons of RNPuiseux, and none of its series.
 *
 * <p>At a call on H, write P dx dy / F as (G / H) (dX / X) (dY / Y). The conditions say that G has
 * no term on or under the polygon of H. They suffice: every place belongs to a simple root of some
 * side, where Y H_Y has just the weight of that side, so that the residue G dX / (X Y H_Y) has no
 * pole. A holomorphic differential satisfies them all, as the residue of a form that has no pole
 * along any exceptional curve.
 */
public final class AdjointConditions {
  private final List<Vertex> monomials;
  private final List<List<Rational>> basis;
  private final List<Rational[]> rows = new ArrayList<>();

  private AdjointConditions(List<Vertex> monomials, List<List<Rational>> basis) {
    this.monomials = monomials;
    this.basis = basis;
  }

  /**
   * The conditions above the roots of a monic irreducible polynomial, as rows over the prime field.
   * The unknowns are, monomial by monomial, the factors of the members of a basis in P's
   * coefficient.
   *
   * @param valuation a guess of v(R) at the point, which affects only the time
   * @param monomials those that P may have, as (power of y, power of x)
   * @param basis the coordinates of some elements of the curve's field
   */
  public static <E> List<Rational[]> above(
      PlaneCurve<E> curve,
      List<E> irreducible,
      int valuation,
      List<Vertex> monomials,
      List<List<Rational>> basis) {
    AdjointConditions conditions = new AdjointConditions(monomials, basis);
    conditions.start(curve.translated(irreducible, valuation));
    return conditions.rows;
  }

  private <E> void start(Translation<E> f) {
    collect(RnPuiseux.run(f), Parametrization.identity(f.field()), f.point(), 0);
  }

  /** F is X^v H, after the substitutions that led to the call. */
  private <E> void collect(RnPuiseux.Call<E> call, Parametrization<E> p, E point, int v) {
    List<Vertex> covered = new ArrayList<>();
    for (RnPuiseux.Edge<E> edge : call.edges()) {
      Side side = edge.side();
      for (int i = side.left().i() + 1; i <= side.right().i(); i++) {
        for (int j = 1; side.height(i, j) <= 0; j++) {
          // G is P X^(e + r - v) Y, and the i-th power of Y comes with X^(r i) in P.
          covered.add(new Vertex(i - 1, j + v - p.e() - p.r() * i));
        }
      }
      for (RnPuiseux.Child<E, ?> root : edge.repeated()) {
        descend(root, p, point, side.q() * v + side.l());
      }
    }
    if (!covered.isEmpty()) {
      require(p, point, covered);
    }
  }

  private <B, E> void descend(RnPuiseux.Child<B, E> root, Parametrization<B> p, B point, int v) {
    collect(root.call(), p.then(root.h()), root.h().extension().embed(point), v);
  }

  /** For each (i, j), the i-th derivative of P in y has no term X^j at x0 + gamma X^e and Q(X). */
  private <E> void require(Parametrization<E> p, E point, List<Vertex> terms) {
    Field<E> field = p.field();
    int start = p.terms().isEmpty() ? 0 : p.terms().firstKey();
    int degreeY = monomials.stream().mapToInt(Vertex::i).max().orElse(0);
    int last = terms.stream().mapToInt(Vertex::j).max().orElseThrow();
    List<List<List<E>>> products =
        products(p, point, start, degreeY, Math.max(1, last + 1 - Math.min(0, start * degreeY)));
    List<E> members = basis.stream().map(field::element).toList();
    for (Vertex term : terms) {
      Work.checkpoint();
      List<E> binomials = binomials(field, term.i(), degreeY);
      List<E> entries = new ArrayList<>();
      for (Vertex monomial : monomials) {
        int power = monomial.i() - term.i();
        int k = term.j() - start * power;
        entries.add(
            power < 0 || k < 0
                ? field.zero()
                : field.multiply(
                    binomials.get(power),
                    FieldPolynomials.coefficient(field, products.get(power).get(monomial.j()), k)));
      }
      addRows(field, entries, members);
    }
  }

  /** One equation over an extension is one for each of its coordinates. */
  private <E> void addRows(Field<E> field, List<E> entries, List<E> members) {
    Rational[][] block = new Rational[field.degree()][entries.size() * members.size()];
    List<Rational> zero = Collections.nCopies(block.length, Rational.ZERO);
    for (int column = 0; column < block[0].length; column++) {
      E entry = entries.get(column / members.size());
      List<Rational> coordinates =
          field.isZero(entry)
              ? zero
              : field.coordinates(field.multiply(entry, members.get(column % members.size())));
      for (int n = 0; n < block.length; n++) {
        block[n][column] = coordinates.get(n);
      }
    }
    Collections.addAll(rows, block);
  }

  /** Entry (b, a) is (Q / X^start)^b (x0 + gamma X^e)^a, modulo X^length. */
  private <E> List<List<List<E>>> products(
      Parametrization<E> p, E point, int start, int degreeY, int length) {
    Field<E> field = p.field();
    List<E> y = new ArrayList<>();
    p.terms()
        .forEach(
            (k, beta) -> {
              y.addAll(Collections.nCopies(k - start - y.size(), field.zero()));
              y.add(beta);
            });
    int degreeX = monomials.stream().mapToInt(Vertex::j).max().orElse(0);
    List<List<List<E>>> products = new ArrayList<>();
    List<E> power = List.of(field.one());
    for (int b = 0; b <= degreeY; b++) {
      List<List<E>> row = new ArrayList<>(List.of(power));
      for (int a = 1; a <= degreeX; a++) {
        Work.checkpoint();
        List<E> lower = row.get(a - 1);
        List<E> raised = new ArrayList<>(Collections.nCopies(p.e(), field.zero()));
        raised.addAll(lower);
        raised = raised.subList(0, Math.min(length, raised.size()));
        row.add(
            FieldPolynomials.add(
                field,
                FieldPolynomials.scale(field, lower, point),
                FieldPolynomials.scale(field, raised, p.gamma())));
      }
      products.add(row);
      power = field.product(power, y, length);
    }
    return products;
  }

  /** Entry n is the binomial coefficient of i + n and i. */
  private static <E> List<E> binomials(Field<E> field, int i, int last) {
    List<E> binomials = new ArrayList<>();
    BigInteger binomial = BigInteger.ONE;
    for (int n = 0; n <= last; n++) {
      binomials.add(field.element(List.of(Rational.of(binomial))));
      binomial =
          binomial.multiply(BigInteger.valueOf(i + n + 1L)).divide(BigInteger.valueOf(n + 1L));
    }
    return binomials;
  }
}
