package org.puiseux.internal.surface;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.factor.Squarefree;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.series.guided.ExpansionPoint;
import org.puiseux.internal.series.guided.ExpansionPoints;
import org.puiseux.internal.series.guided.NumericCurve;
import org.puiseux.internal.surface.tracking.Tracker;
import org.puiseux.internal.surface.tree.LiftedTree;
import org.puiseux.internal.work.Once;
import org.puiseux.internal.work.RecentValues;
import org.puiseux.internal.work.Work;

/**
 * The one internal object of a curve. It keeps what all uses share, and computes each part when it
 * is first needed. A part is kept under every setting that it depends on, so that no answer depends
 * on earlier requests. No part refers to the listener of the call that made it. It can be shared
 * between threads.
 */
public final class RiemannSurface {
  /** Of each kind of part, those for so many different settings are kept. */
  private static final int KEPT = 8;

  private final BivariatePolynomial curve;
  private final Once<CriticalLocus> locus = new Once<>();
  private final RecentValues<List<?>, List<ExpansionPoint>> points = new RecentValues<>(KEPT);
  private final RecentValues<List<?>, List<LocalSeries>> series = new RecentValues<>(KEPT);
  private final RecentValues<List<?>, LiftedTree> trees = new RecentValues<>(KEPT);
  private final Map<Class<?>, RecentValues<List<?>, Object>> results = new ConcurrentHashMap<>();

  public RiemannSurface(BivariatePolynomial curve) {
    this.curve = curve;
  }

  public BivariatePolynomial curve() {
    return curve;
  }

  public CriticalLocus locus(Work work) {
    return locus.get(() -> CriticalLocus.of(curve, work));
  }

  /** The finite critical points, by real and then by imaginary part, and infinity last. */
  public List<ExpansionPoint> points(int bits, Work work) {
    return points(new Selection.All(), bits, work);
  }

  /**
   * Some points with their trees.
   *
   * @param bits the precision at which the points will first be wanted
   */
  public List<ExpansionPoint> points(Selection selection, int bits, Work work) {
    Function<Work, List<ExpansionPoint>> source =
        own -> List.copyOf(new ExpansionPoints(locus(own), bits, own).select(selection));
    return selection instanceof Selection.All
        ? kept(points, bits, work, source)
        : source.apply(work);
  }

  /** The series above the finite critical points and infinity, as {@code expand} lists them. */
  public List<LocalSeries> series(int digits, Work work) {
    int bits = Precision.startingBits(digits);
    return kept(
        series,
        digits,
        work,
        own -> {
          boolean real = new NumericCurve(curve).isReal();
          return points(bits, own).stream()
              .map(p -> new LocalSeries(curve, p, centre(p, real, bits, own), digits, own.alone()))
              .toList();
        });
  }

  /** The series above an exact point, critical or not. */
  public LocalSeries seriesAt(Selection.At at, int digits, Work work) {
    ExpansionPoint point = points(at, Precision.startingBits(digits), work).get(0);
    return new LocalSeries(curve, point, AlgebraicNumber.of(at.point()), digits, work);
  }

  /** A tracker that starts from the critical points at this precision. */
  public Tracker tracker(int bits, Work work) {
    List<ExpansionPoint> all = points(bits, work);
    List<RefinablePoint> finite =
        all.subList(0, all.size() - 1).stream().<RefinablePoint>map(p -> p::ball).toList();
    return new Tracker(curve, finite, bits, work);
  }

  /** The lifted tree with the default base point. It does not depend on any digits. */
  public LiftedTree liftedTree(Work work) {
    return kept(trees, 0, work, own -> new LiftedTree(this, Optional.empty(), own));
  }

  /**
   * A result of a higher layer, which is kept under its type.
   *
   * @param source gives a value that depends on the curve, the precision and the settings alone,
   *     and that holds no reference to the work
   */
  public <T> T kept(Class<T> type, int precision, Work work, Supplier<T> source) {
    RecentValues<List<?>, Object> known =
        results.computeIfAbsent(type, unused -> new RecentValues<>(KEPT));
    return type.cast(kept(known, precision, work, unused -> source.get()));
  }

  /** A ball for a finite point that is far narrower than its radius of convergence. */
  public static ComplexBall isolated(ExpansionPoint point, int bits, Work work) {
    return Precision.raise(
        work,
        bits,
        arithmetic -> {
          ComplexBall x = point.ball(arithmetic);
          Precision.require(x.radius(), point.radius().orElse(Magnitude.HUGE).scaled(-8));
          return x;
        });
  }

  private static <T> T kept(
      RecentValues<List<?>, T> known, int precision, Work work, Function<Work, T> source) {
    // The key holds every setting that a result may depend on. The threads and the listener are not
    // among them.
    List<?> key = List.of(precision, work.seed(), work.prime(), work.arithmetic(), work.maxBits());
    return known.get(key, () -> work.forKeeping(source));
  }

  private AlgebraicNumber centre(ExpansionPoint point, boolean realCurve, int bits, Work work) {
    if (point.isInfinity()) {
      return AlgebraicNumber.ZERO;
    }
    ComplexBall x = isolated(point, bits, work);
    // The conjugate of a critical point of a real curve is critical: if near, it is the same.
    ComplexBall height = Arithmetic.of(work.arithmetic(), bits).subtract(x, x.conjugate());
    boolean real = realCurve && height.upper().isLessThan(point.radius().orElse(Magnitude.HUGE));
    List<ExactPolynomial> parts =
        locus(work).parts().stream().map(Squarefree.Part::polynomial).toList();
    return AlgebraicNumber.root(parts, point::ball, real);
  }
}
