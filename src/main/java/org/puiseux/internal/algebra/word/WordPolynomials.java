package org.puiseux.internal.algebra.word;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.work.Work;

/** Polynomials over a {@link WordField}: arrays, constant term first, with no trailing zeros. */
public record WordPolynomials(WordField field) {
  /** Drops trailing zeros. */
  public static long[] trim(long[] a) {
    return trim(a, a.length);
  }

  /** Drops the entries from the given length on, and then trailing zeros. */
  public static long[] trim(long[] a, int length) {
    int size = length;
    while (size > 0 && a[size - 1] == 0) {
      size--;
    }
    return size == a.length ? a : Arrays.copyOf(a, size);
  }

  /** The polynomial a + factor * b. */
  public long[] addMultiple(long[] a, long factor, long[] b) {
    long[] sum = Arrays.copyOf(a, Math.max(a.length, b.length));
    field.addMultiple(sum, 0, factor, b, b.length);
    return trim(sum);
  }

  public long[] subtract(long[] a, long[] b) {
    return addMultiple(a, field.negate(1), b);
  }

  public long[] scale(long[] a, long factor) {
    return addMultiple(new long[0], factor, a);
  }

  public long[] multiply(long[] a, long[] b) {
    if (a.length == 0 || b.length == 0) {
      return new long[0];
    }
    long[] product = new long[a.length + b.length - 1];
    for (int k = 0; k < a.length; k++) {
      if (a[k] != 0) {
        field.addMultiple(product, k, a[k], b, b.length);
      }
    }
    return product;
  }

  public long[] derivative(long[] a) {
    long[] derivative = new long[Math.max(0, a.length - 1)];
    for (int k = 1; k < a.length; k++) {
      derivative[k - 1] = field.multiply(a[k], field.of(k));
    }
    return trim(derivative);
  }

  public long evaluate(long[] a, long point) {
    long value = 0;
    for (int k = a.length - 1; k >= 0; k--) {
      value = field.add(field.multiply(value, point), a[k]);
    }
    return value;
  }

  /** The polynomial a(x + point). */
  public long[] translate(long[] a, long point) {
    long[] moved = a.clone();
    for (int done = 0; done < moved.length && point != 0; done++) {
      for (int k = moved.length - 2; k >= done; k--) {
        moved[k] = field.add(moved[k], field.multiply(point, moved[k + 1]));
      }
    }
    return moved;
  }

  /** The values of several integer polynomials at one point. */
  public long[] evaluateEach(BigInteger[][] polynomials, long point) {
    long[] values = new long[polynomials.length];
    for (int j = 0; j < values.length; j++) {
      values[j] = evaluate(field.of(polynomials[j]), point);
    }
    return values;
  }

  /** The powers of a residue, from 1 on. */
  public long[] powers(long residue, int count) {
    long[] powers = new long[count];
    for (int k = 0; k < count; k++) {
      powers[k] = k == 0 ? 1 : field.multiply(powers[k - 1], residue);
    }
    return powers;
  }

  /** The images of numbers, from those of their field's basis; null if p divides a denominator. */
  public long @Nullable [] reduce(List<NumberFieldElement> numbers, long[] basis) {
    long[] image = new long[numbers.size()];
    for (int j = 0; j < image.length; j++) {
      NumberFieldElement number = numbers.get(j);
      long denominator = field.of(number.denominator());
      if (denominator == 0) {
        return null;
      }
      for (int k = 0; k < number.size(); k++) {
        image[j] = field.add(image[j], field.multiply(field.of(number.numerator(k)), basis[k]));
      }
      image[j] = field.multiply(image[j], field.inverse(denominator));
    }
    return image;
  }

  /** Whether a polynomial that is not zero has no repeated root. */
  public boolean isSquarefree(long[] a) {
    return gcd(a, derivative(a)).length == 1;
  }

  public long[] quotient(long[] a, long[] b) {
    return divideInPlace(a.clone(), a.length, b, b.length);
  }

  public long[] remainder(long[] a, long[] b) {
    long[] rest = a.clone();
    divideInPlace(rest, a.length, b, b.length);
    return trim(rest);
  }

  /** Leaves the remainder in a, and returns the quotient; only the given lengths are read. */
  public long[] divideInPlace(long[] a, int lengthA, long[] b, int lengthB) {
    long[] quotient = new long[Math.max(0, lengthA - lengthB + 1)];
    long inverse = field.inverse(b[lengthB - 1]);
    for (int k = quotient.length - 1; k >= 0; k--) {
      if (a[k + lengthB - 1] != 0) {
        quotient[k] = field.multiply(a[k + lengthB - 1], inverse);
        field.addMultiple(a, k, field.negate(quotient[k]), b, lengthB);
      }
    }
    return quotient;
  }

  /** The monic greatest common divisor of two polynomials that are not both zero. */
  public long[] gcd(long[] a, long[] b) {
    long[] previous = a;
    long[] current = b;
    while (current.length > 0) {
      Work.checkpoint();
      long[] next = remainder(previous, current);
      previous = current;
      current = next;
    }
    return scale(previous, field.inverse(previous[previous.length - 1]));
  }

  /** The inverse of a modulo m; null if they have a common factor. */
  public long @Nullable [] inverse(long[] a, long[] m) {
    long[] previous = m;
    long[] current = a;
    long[] previousCofactor = {};
    long[] cofactor = {1};
    while (current.length > 1) {
      long[] next = previous.clone();
      long[] quotient = divideInPlace(next, next.length, current, current.length);
      long[] nextCofactor = subtract(previousCofactor, multiply(quotient, cofactor));
      previous = current;
      previousCofactor = cofactor;
      current = trim(next);
      cofactor = nextCofactor;
    }
    return current.length == 0 ? null : scale(cofactor, field.inverse(current[0]));
  }

  /** The distinct roots in the field, in increasing order. The prime must be odd. */
  public long[] roots(long[] a) {
    long[] x = {0, 1};
    long[] split = gcd(a, subtract(power(x, field.prime(), a), x));
    long[] roots = new long[split.length - 1];
    collectRoots(split, 0, roots, 0);
    Arrays.sort(roots);
    return roots;
  }

  /** Separates the roots r for which r + shift is a square from the others, shift after shift. */
  private void collectRoots(long[] split, long shift, long[] roots, int offset) {
    if (split.length == 2) {
      roots[offset] = field.negate(split[0]);
    } else if (split.length > 2) {
      long[] character = power(new long[] {field.of(shift), 1}, field.prime() / 2, split);
      long[] squares = gcd(split, subtract(character, new long[] {1}));
      collectRoots(squares, shift + 1, roots, offset);
      collectRoots(quotient(split, squares), shift + 1, roots, offset + squares.length - 1);
    }
  }

  /** A power of a polynomial, modulo another. */
  public long[] power(long[] base, long exponent, long[] m) {
    long[] result = {1};
    for (long bit = Long.highestOneBit(exponent); bit > 0; bit >>= 1) {
      result = multiply(result, result);
      result = remainder((exponent & bit) == 0 ? result : multiply(base, result), m);
    }
    return result;
  }
}
