package org.puiseux.internal.curve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;

/**
 * The ring K[x, y][t_1]...[t_m], where each t_k is a root of a monic polynomial over the ring
 * before it. It grows at the top, so its elements stay valid. It need not be a domain.
 */
public final class RootTower {
  /**
   * An element, by its coefficients on the products of powers of the t_k. These are numbered so
   * that the exponent of t_1 changes fastest. No coefficient is zero.
   */
  public record Element(NavigableMap<Integer, SparsePolynomial> parts) {
    Element() {
      this(new TreeMap<>());
    }

    public boolean isZero() {
      return parts.isEmpty();
    }

    /** Whether no t_k occurs. */
    public boolean isPolynomial() {
      return parts.isEmpty() || parts.lastKey() == 0;
    }

    boolean isSame(Element other) {
      return parts.keySet().equals(other.parts.keySet())
          && parts.entrySet().stream()
              .allMatch(
                  part ->
                      part.getValue()
                          .isSame(Objects.requireNonNull(other.parts.get(part.getKey()))));
    }

    /** Adds another element, moved up by so many numbers, to this one, and gives this one. */
    Element add(Element other, int shift) {
      other.parts.forEach((number, coefficient) -> add(number + shift, coefficient));
      return this;
    }

    private void add(int number, SparsePolynomial coefficient) {
      SparsePolynomial old = parts.get(number);
      SparsePolynomial sum =
          old == null ? coefficient.scale(NumberFieldElement.ONE) : old.add(coefficient);
      if (sum.isZero()) {
        parts.remove(number);
      } else {
        parts.put(number, sum);
      }
    }

    Element scale(NumberFieldElement factor) {
      Element scaled = new Element();
      parts.forEach((number, coefficient) -> scaled.add(number, coefficient.scale(factor)));
      return scaled;
    }
  }

  /**
   * One t_k.
   *
   * @param stride its own number, which is the rank of the ring before it
   * @param power t_k^degree, by its coefficients on the lower powers of t_k
   */
  private record Level(int stride, int degree, Map<Integer, Element> power) {}

  private final NumberField field;
  private final BinaryOperator<SparsePolynomial> product;
  private final List<Level> levels = new ArrayList<>();
  private int rank = 1;

  /**
   * A tower with no roots yet.
   *
   * @param product multiplies two polynomials; the caller can count the work in it
   */
  RootTower(NumberField field, BinaryOperator<SparsePolynomial> product) {
    this.field = field;
    this.product = product;
  }

  /** The rank over K[x, y], which is the count of ways to choose all the t_k. */
  int rank() {
    return rank;
  }

  Element of(SparsePolynomial polynomial) {
    Element element = new Element();
    element.add(0, polynomial);
    return element;
  }

  Element one() {
    return of(SparsePolynomial.term(field, NumberFieldElement.ONE, 0, 0));
  }

  /** Adds a t whose power of this degree, at least 2, has these coefficients. Gives t. */
  Element adjoin(int degree, Map<Integer, Element> power) {
    levels.add(new Level(rank, degree, power));
    Element root = new Element().add(one(), rank);
    rank *= degree;
    return root;
  }

  Element multiply(Element left, Element right) {
    return multiply(left, right, levels.size());
  }

  /** The product of two elements of the first levels: as polynomials in the last t, reduced. */
  private Element multiply(Element left, Element right, int height) {
    if (left.isZero() || right.isZero()) {
      return new Element();
    }
    if (height == 0) {
      return of(
          product.apply(left.parts.firstEntry().getValue(), right.parts.firstEntry().getValue()));
    }
    Level top = levels.get(height - 1);
    TreeMap<Integer, Element> sums = new TreeMap<>();
    Map<Integer, Element> factor = byTop(right, top);
    byTop(left, top).forEach((i, u) -> addProducts(sums, i, u, factor, height - 1));
    while (sums.lastKey() >= top.degree) {
      Map.Entry<Integer, Element> highest = sums.pollLastEntry();
      addProducts(sums, highest.getKey() - top.degree, highest.getValue(), top.power, height - 1);
    }
    Element result = new Element();
    sums.forEach((i, sum) -> result.add(sum, i * top.stride));
    return result;
  }

  /** Adds u t^i times a polynomial in t to another. */
  private void addProducts(
      Map<Integer, Element> sums, int i, Element u, Map<Integer, Element> polynomial, int height) {
    polynomial.forEach(
        (j, v) ->
            sums.computeIfAbsent(i + j, unused -> new Element()).add(multiply(u, v, height), 0));
  }

  private static Map<Integer, Element> byTop(Element element, Level top) {
    Map<Integer, Element> coefficients = new TreeMap<>();
    element.parts.forEach(
        (number, part) ->
            coefficients
                .computeIfAbsent(number / top.stride, unused -> new Element())
                .parts
                .put(number % top.stride, part));
    return coefficients;
  }

  Element power(Element base, int n) {
    if (n == 0) {
      return one();
    }
    Element half = power(base, n / 2);
    Element square = multiply(half, half);
    return n % 2 == 0 ? square : multiply(square, base);
  }

  /** The coefficients of an element on the powers of y. */
  NavigableMap<Integer, Element> byPowerOfY(Element element) {
    TreeMap<Integer, Element> coefficients = new TreeMap<>();
    for (Map.Entry<Integer, SparsePolynomial> part : element.parts.entrySet()) {
      for (Map.Entry<Long, NumberFieldElement> term : part.getValue().terms().entrySet()) {
        int powerX = SparsePolynomial.powerX(term.getKey());
        coefficients
            .computeIfAbsent(SparsePolynomial.powerY(term.getKey()), unused -> new Element())
            .add(part.getKey(), SparsePolynomial.term(field, term.getValue(), powerX, 0));
      }
    }
    return coefficients;
  }

  /** The matrix of the product by an element. Its determinant is the norm. */
  List<List<SparsePolynomial>> matrix(Element element) {
    return matrix(element, IntStream.range(0, rank).boxed().toList());
  }

  /**
   * The same on the products of the t_k that 1 leads to. They span all powers of the element, so
   * the block has all its conjugates for eigenvalues, but may repeat each fewer times.
   */
  List<List<SparsePolynomial>> block(Element element) {
    return matrix(element, List.of(0));
  }

  /**
   * The matrix on the least set of products that holds some, and that multiplying does not leave.
   */
  private List<List<SparsePolynomial>> matrix(Element element, List<Integer> first) {
    NavigableMap<Integer, Element> images = new TreeMap<>();
    Deque<Integer> waiting = new ArrayDeque<>(first);
    while (!waiting.isEmpty()) {
      int number = waiting.pop();
      if (!images.containsKey(number)) {
        Element image = multiply(element, new Element().add(one(), number));
        images.put(number, image);
        waiting.addAll(image.parts.keySet());
      }
    }
    SparsePolynomial zero = new SparsePolynomial(field);
    return images.values().stream()
        .map(image -> images.keySet().stream().map(k -> image.parts.getOrDefault(k, zero)).toList())
        .toList();
  }
}
