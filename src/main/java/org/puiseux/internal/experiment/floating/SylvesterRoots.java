package org.puiseux.internal.experiment.floating;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.puiseux.internal.ball.WideComplex;

/**
 * Multiple roots in doubles, from the SVD of a Sylvester matrix. If p has s distinct roots, then p
 * w = p' v for one pair of degrees s - 1 and s, up to a factor. The roots of v are those of p, but
 * simple, and w / v' is the multiplicity at each. The pair is the last right singular vector.
 */
public final class SylvesterRoots {
  private SylvesterRoots() {}

  /** The roots of a polynomial with known multiplicities, which come largest first. */
  public static List<ApproximateRoot<Complex>> of(
      Scalars<Complex> doubles, List<TrackedSum<Complex>> p, List<Integer> partition) {
    Laguerre<Complex> laguerre = new Laguerre<>(doubles);
    List<Complex> values = p.stream().map(TrackedSum::value).toList();
    if (partition.get(0) == 1) {
      return laguerre.roots(values).stream().map(z -> new ApproximateRoot<>(z, 1)).toList();
    }
    int s = partition.size();
    long unit = unit(p);
    List<Complex> pair = nullVector(sylvester(balanced(doubles, p, unit), s));
    List<Complex> w = pair.subList(0, s);
    List<Complex> v = pair.subList(s, pair.size());
    List<Complex> distinct = new ArrayList<>(laguerre.roots(v));
    distinct.sort(Comparator.comparing(z -> -at(w, z).divide(at(derivative(v), z)).getReal()));
    List<ApproximateRoot<Complex>> roots = new ArrayList<>();
    for (int n = 0; n < s; n++) {
      Complex z = distinct.get(n).multiply(Math.scalb(1.0, (int) unit));
      int multiplicity = partition.get(n);
      roots.add(
          new ApproximateRoot<>(multiplicity == 1 ? laguerre.descend(values, z) : z, multiplicity));
    }
    return roots;
  }

  /** The binary logarithm of a typical root. Sizes are used, since a value may be mere noise. */
  private static long unit(List<TrackedSum<Complex>> p) {
    int n = p.size() - 1;
    for (int k = 0; k < n && !p.get(n).size().isZero(); k++) {
      if (!p.get(k).size().isZero()) {
        return Math.round((p.get(k).size().log2() - p.get(n).size().log2()) / (n - k));
      }
    }
    return 0;
  }

  /** p(2^unit T), scaled so that its largest coefficient is near 1. */
  private static List<Complex> balanced(
      Scalars<Complex> doubles, List<TrackedSum<Complex>> p, long unit) {
    long top = Long.MIN_VALUE;
    for (int k = 0; k < p.size(); k++) {
      top = Math.max(top, doubles.approximation(p.get(k).value()).exponent() + k * unit);
    }
    List<Complex> balanced = new ArrayList<>();
    for (int k = 0; k < p.size(); k++) {
      WideComplex c = doubles.approximation(p.get(k).value());
      balanced.add(new Complex(c.re(k * unit - top), c.im(k * unit - top)));
    }
    return balanced;
  }

  /** The map (w, v) to p w - p' v / n, with each complex entry as a real block of order 2. */
  private static DMatrixRMaj sylvester(List<Complex> p, int s) {
    int n = p.size() - 1;
    List<Complex> slope = derivative(p).stream().map(c -> c.divide(-n)).toList();
    DMatrixRMaj matrix = new DMatrixRMaj(2 * (n + s), 2 * (2 * s + 1));
    for (int column = 0; column <= 2 * s; column++) {
      List<Complex> entries = column < s ? p : slope;
      for (int k = 0; k < entries.size(); k++) {
        int row = k + (column < s ? column : column - s);
        Complex entry = entries.get(k);
        matrix.set(2 * row, 2 * column, entry.getReal());
        matrix.set(2 * row, 2 * column + 1, -entry.getImaginary());
        matrix.set(2 * row + 1, 2 * column, entry.getImaginary());
        matrix.set(2 * row + 1, 2 * column + 1, entry.getReal());
      }
    }
    return matrix;
  }

  /** The least singular value comes twice, for u and i u; any mixture is a multiple of u. */
  private static List<Complex> nullVector(DMatrixRMaj matrix) {
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(matrix.numRows, matrix.numCols, false, true, true);
    if (!svd.decompose(matrix)) {
      throw new ArithmeticException("the SVD does not converge");
    }
    DMatrixRMaj vector = SingularOps_DDRM.nullVector(svd, true, null);
    return IntStream.range(0, matrix.numCols / 2)
        .mapToObj(k -> new Complex(vector.get(2 * k), vector.get(2 * k + 1)))
        .toList();
  }

  private static List<Complex> derivative(List<Complex> p) {
    return IntStream.range(1, p.size()).mapToObj(k -> p.get(k).multiply(k)).toList();
  }

  private static Complex at(List<Complex> p, Complex z) {
    Complex value = Complex.ZERO;
    for (int k = p.size() - 1; k >= 0; k--) {
      value = value.multiply(z).add(p.get(k));
    }
    return value;
  }
}
