package org.puiseux.internal.euclid;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Against the binary gcd of the JDK, and against planted fractions. */
class EuclidTest {
  @Property(seed = "2", tries = 200)
  void theGcdIsThatOfTheJdk(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger common = new BigInteger(random.nextInt(3000), random).add(BigInteger.ONE);
    BigInteger a = new BigInteger(random.nextInt(6000), random);
    BigInteger b =
        new BigInteger(random.nextInt(6000), random)
            .subtract(random.nextBoolean() ? a : BigInteger.ZERO);
    assertEquals(a.gcd(b).multiply(common), Euclid.gcd(a.multiply(common), b.multiply(common)));
  }

  /** Consecutive convergents are coprime. Leading bits misjudge quotients next to a huge one. */
  @Property(seed = "3", tries = 100)
  void quotientsOfAllSizesLeaveThePlantedGcd(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger common = new BigInteger(random.nextInt(500), random).add(BigInteger.ONE);
    BigInteger larger = common;
    BigInteger smaller = BigInteger.ZERO;
    while (larger.bitLength() < 8000) {
      int bits = random.nextInt(40) == 0 ? random.nextInt(1200) : random.nextInt(3);
      BigInteger next = larger.multiply(BigInteger.ONE.shiftLeft(bits)).add(smaller);
      smaller = larger;
      larger = next;
    }
    assertEquals(common, Euclid.gcd(smaller, larger));
  }

  @Property(seed = "4", tries = 100)
  void plantedFractionsAreReconstructed(@ForAll long seed) {
    Random random = new Random(seed);
    int bits = random.nextInt(2, 4000);
    BigInteger modulus = BigInteger.ONE.shiftLeft(2 * bits + 2);
    BigInteger denominator = new BigInteger(random.nextInt(bits), random).setBit(0);
    BigInteger numerator = new BigInteger(random.nextInt(bits + 1), random);
    assertEquals(
        denominator.divide(denominator.gcd(numerator)),
        Euclid.denominator(numerator.multiply(denominator.modInverse(modulus)), modulus, bits));
  }
}
