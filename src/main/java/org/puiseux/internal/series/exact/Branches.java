package org.puiseux.internal.series.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.puiseux.internal.algebra.factor.Factor;
import org.puiseux.internal.algebra.field.Field;
import org.puiseux.model.FieldElement;
import org.puiseux.model.Rational;
import org.puiseux.model.RationalBranch;
import org.puiseux.model.RationalExpansion;

/** Reads the rational Puiseux expansions above one point off the calls of RNPuiseux. */
final class Branches {
  private final BaseField<?> ground;
  private final int pointDegree;
  private final Optional<Rational> order;
  private final List<RationalBranch> branches = new ArrayList<>();

  private Branches(BaseField<?> ground, int pointDegree, Optional<Rational> order) {
    this.ground = ground;
    this.pointDegree = pointDegree;
    this.order = order;
  }

  /** Gives every term with an exponent below the order, and at least the singular parts. */
  static <E> RationalExpansion above(
      Translation<E> f, boolean atInfinity, BaseField<?> ground, Optional<Rational> order) {
    Branches found = new Branches(ground, f.field().degree(), order);
    found.collect(RnPuiseux.run(f), Parametrization.identity(f.field()));
    Optional<FieldElement> x =
        atInfinity ? Optional.empty() : Optional.of(f.field().export(f.point()));
    return new RationalExpansion(ground.described(), ground.describe(f.field()), x, found.branches);
  }

  private <E> void collect(RnPuiseux.Call<E> call, Parametrization<E> p) {
    for (RnPuiseux.Edge<E> edge : call.edges()) {
      for (RnPuiseux.Child<E, ?> root : edge.repeated()) {
        descend(root, p);
      }
      for (Factor<E> factor : call.h().factors(edge.side(), edge.simple())) {
        finish(RnPuiseux.substitute(call.h(), edge.side(), factor), p);
      }
    }
  }

  private <B, E> void descend(RnPuiseux.Child<B, E> root, Parametrization<B> p) {
    collect(root.call(), p.then(root.h()));
  }

  private <B, E> void finish(Substitution<B, E> leaf, Parametrization<B> before) {
    Field<E> field = leaf.field();
    Parametrization<E> raw = before.then(leaf);
    E c = Rescaling.factor(raw);
    Parametrization<E> p = raw.rescaled(c);
    int end = p.r() + 1;
    if (order.isPresent()) {
      BigInteger wanted = order.get().multiply(Rational.of(p.e())).ceiling();
      end = wanted.max(BigInteger.valueOf(end)).intValueExact();
    }
    SortedMap<Integer, FieldElement> terms = new TreeMap<>();
    p.terms().forEach((k, beta) -> terms.put(k, field.export(beta)));
    List<E> tail = ExactLifting.root(leaf, c, p.mu(), end - p.r());
    for (int k = 1; k < tail.size(); k++) {
      if (!field.isZero(tail.get(k))) {
        terms.put(p.r() + k, field.export(tail.get(k)));
      }
    }
    int f = field.degree() / pointDegree;
    branches.add(
        new RationalBranch(
            ground.describe(field), p.e(), f, p.r(), end, field.export(p.gamma()), terms));
  }
}
