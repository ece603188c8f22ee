package org.puiseux.internal.algebra.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import cc.redberry.rings.poly.FiniteField;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

class LargeFieldTest {
  /** It is 1 modulo 3, and 2 is no cube modulo it, so a^9 - 2 is irreducible (PARI agrees). */
  private static final BigInteger P = new BigInteger("281474976710731");

  /** Rings fills its cache of inverses only in extensions of degree 8 or more. */
  private static Field<?> ofDegreeNine() {
    List<Rational> modulus = new ArrayList<>(Collections.nCopies(10, Rational.ZERO));
    modulus.set(0, Rational.of(-2));
    modulus.set(9, Rational.ONE);
    return Field.finite(P, modulus);
  }

  @Test
  void threadsFactorInOneFieldAtOnce() {
    for (int round = 0; round < 3; round++) {
      factorOnFourThreads(ofDegreeNine());
    }
  }

  /** Thread k finds the roots of (y - u)(y - 1/u), for u = a + k. */
  private static <E> void factorOnFourThreads(Field<E> field) {
    Work.sequential()
        .withThreads(4)
        .map(
            4,
            k -> {
              E u = field.element(List.of(Rational.of(k), Rational.ONE));
              E v = field.inverse(u);
              assertEquals(field.one(), field.multiply(u, v));
              E middle = field.subtract(field.zero(), field.add(u, v));
              Set<E> roots =
                  field.factor(List.of(field.one(), middle, field.one())).stream()
                      .map(factor -> field.subtract(field.zero(), factor.polynomial().get(0)))
                      .collect(Collectors.toSet());
              assertEquals(Set.of(u, v), roots);
              return roots;
            });
  }

  /** A race shows too seldom for the test above to be the only guard. */
  @Test
  void keepsNoFiniteFieldOfRings() {
    assertFalse(
        Stream.of(LargeField.class.getDeclaredFields())
            .anyMatch(member -> member.getType() == FiniteField.class));
  }
}
