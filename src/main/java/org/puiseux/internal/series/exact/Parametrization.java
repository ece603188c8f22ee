package org.puiseux.internal.series.exact;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.puiseux.internal.algebra.field.Extension;
import org.puiseux.internal.algebra.field.Field;

/**
 * The pair P = gamma X^e and Q = (the sum of the terms) + mu X^r Y, which a chain of substitutions
 * puts in the place of x - x0 and y.
 */
record Parametrization<E>(
    Field<E> field, E gamma, int e, SortedMap<Integer, E> terms, E mu, int r) {
  static <E> Parametrization<E> identity(Field<E> field) {
    return new Parametrization<>(field, field.one(), 1, new TreeMap<>(), field.one(), 0);
  }

  /** The pair after one more substitution. */
  <N> Parametrization<N> then(Substitution<E, N> step) {
    Extension<E, N> extension = step.extension();
    int q = step.side().q();
    int next = r * q + step.side().m();
    SortedMap<Integer, N> embedded = new TreeMap<>();
    terms.forEach((k, beta) -> embedded.put(k, extension.embed(beta)));
    Parametrization<N> scaled =
        new Parametrization<>(
                extension.field(), extension.embed(gamma), e, embedded, extension.embed(mu), r)
            .rescaled(step.scale());
    SortedMap<Integer, N> spread = new TreeMap<>();
    scaled.terms.forEach((k, beta) -> spread.put(k * q, beta));
    if (!scaled.field.isZero(step.center())) {
      spread.put(next, scaled.field.multiply(scaled.mu, step.center()));
    }
    return new Parametrization<>(scaled.field, scaled.gamma, e * q, spread, scaled.mu, next);
  }

  /** The pair with c X in the place of X. */
  Parametrization<E> rescaled(E c) {
    if (field.isOne(c)) {
      return this;
    }
    SortedMap<Integer, E> scaled = new TreeMap<>();
    E power = field.one();
    int exponent = 0;
    for (Map.Entry<Integer, E> term : terms.entrySet()) {
      power = field.multiply(power, field.power(c, term.getKey() - exponent));
      exponent = term.getKey();
      scaled.put(exponent, field.multiply(term.getValue(), power));
    }
    return new Parametrization<>(
        field,
        field.multiply(gamma, field.power(c, e)),
        e,
        scaled,
        field.multiply(field.multiply(mu, power), field.power(c, r - exponent)),
        r);
  }
}
