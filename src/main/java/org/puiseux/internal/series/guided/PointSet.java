package org.puiseux.internal.series.guided;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.factor.Squarefree;
import org.puiseux.internal.algebra.number.ComplexEmbedding;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.roots.Cluster;
import org.puiseux.internal.roots.Refinement;
import org.puiseux.internal.roots.RootFinder;
import org.puiseux.internal.roots.Roots;
import org.puiseux.internal.work.Work;

/**
 * The roots of an exact squarefree polynomial: isolated once, and refined one by one as far as they
 * are needed. The loss of an ill-conditioned polynomial stays in here.
 */
public final class PointSet {
  private static final int ISOLATION_BITS = 160;

  /** Precisions are multiples of this, so that the roots can share their polynomials. */
  private static final int STEP_BITS = 32;

  /** A root may have this many bits fewer than were asked for. */
  private static final int SLACK_BITS = 8;

  /** How far apart, in the order of the roots, a conjugate is looked for. */
  private static final int CONJUGATE_REACH = 4;

  private final ExactPolynomial polynomial;
  private final Work work;
  private final Map<Integer, Refinement> refinements = new ConcurrentHashMap<>();

  private PointSet(ExactPolynomial polynomial, Work work) {
    this.polynomial = polynomial;
    this.work = work;
  }

  /** The roots, ordered by real part and then by imaginary part. */
  public static List<RefinablePoint> roots(ExactPolynomial polynomial, Work work) {
    PointSet set = new PointSet(polynomial, work);
    RootFinder finder = new RootFinder(work);
    return Precision.raise(work, ISOLATION_BITS, arithmetic -> set.isolate(arithmetic, finder));
  }

  /** The finite critical points of a curve, without their trees. */
  public static List<RefinablePoint> critical(CriticalLocus locus, Work work) {
    List<RefinablePoint> points = new ArrayList<>();
    for (Squarefree.Part part : locus.parts()) {
      points.addAll(roots(part.polynomial(), work));
    }
    return points;
  }

  private BallPolynomial embedded(Arithmetic arithmetic) {
    return new ComplexEmbedding(arithmetic, polynomial.field()).of(polynomial);
  }

  private List<RefinablePoint> isolate(Arithmetic arithmetic, RootFinder finder) {
    List<Cluster> clusters =
        Roots.sorted(
            arithmetic,
            finder.clusters(arithmetic, embedded(arithmetic), polynomial.degree(), true),
            Cluster::disc);
    RefinablePoint[] roots = new RefinablePoint[clusters.size()];
    int reach = polynomial.isRational() ? CONJUGATE_REACH : 0;
    for (int i = roots.length - 1; i >= 0; i--) {
      roots[i] = new IsolatedPoint(clusters.get(i));
      ComplexBall mirrored = clusters.get(i).disc().conjugate();
      for (int j = i + 1; j < Math.min(roots.length, i + 1 + reach); j++) {
        if (clusters.get(j).claims(arithmetic, mirrored)) {
          roots[i] = new Conjugate(roots[j]);
        }
      }
    }
    return List.of(roots);
  }

  /** The complex conjugate of another point. */
  record Conjugate(RefinablePoint partner) implements RefinablePoint {
    @Override
    public ComplexBall ball(Arithmetic arithmetic) {
      return partner.ball(arithmetic).conjugate();
    }
  }

  private final class IsolatedPoint implements RefinablePoint {
    private final Cluster cluster;

    /** By the class of the arithmetic and its bits, since each class rounds in its own way. */
    private final Map<List<?>, ComplexBall> balls = new HashMap<>();

    IsolatedPoint(Cluster cluster) {
      this.cluster = cluster;
    }

    @Override
    public synchronized ComplexBall ball(Arithmetic arithmetic) {
      return balls.computeIfAbsent(
          List.of(arithmetic.getClass(), arithmetic.bits()), unused -> refined(arithmetic));
    }

    private ComplexBall refined(Arithmetic wanted) {
      int bits = wanted.bits();
      int steps = (bits + cluster.lostBits() - SLACK_BITS / 2) / STEP_BITS + 1;
      return Precision.raise(
          work.withMaxBits(Math.max(work.maxBits(), steps * STEP_BITS)),
          steps * STEP_BITS,
          arithmetic -> {
            ComplexBall root = refinement(arithmetic).root(cluster);
            Precision.require(root.radius(), root.lower().scaled(SLACK_BITS - bits));
            return wanted.round(root);
          });
    }

    private Refinement refinement(Arithmetic arithmetic) {
      return refinements.computeIfAbsent(
          arithmetic.bits(), unused -> new Refinement(arithmetic, embedded(arithmetic)));
    }
  }

  /** The balls of many points, refined on all threads. */
  static List<ComplexBall> balls(Arithmetic arithmetic, List<RefinablePoint> points, Work work) {
    // Conjugate points are neighbours in the list and share their work, so they are not given to
    // two threads at once.
    List<RefinablePoint> own =
        points.stream().filter(point -> !(point instanceof PointSet.Conjugate)).toList();
    work.map(own.size(), i -> own.get(i).ball(arithmetic));
    return work.alone().map(points.size(), i -> points.get(i).ball(arithmetic));
  }
}
