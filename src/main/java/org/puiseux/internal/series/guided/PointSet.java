package org.puiseux.internal.series.guided;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
 * The roots of an exact squarefree polynomial: isolated once, and refined as far as they are
 * needed. The loss of an ill-conditioned polynomial stays in here.
 */
public final class PointSet {
  private static final int ISOLATION_BITS = 160;

  /** Precisions are multiples of this, so that the roots can share their polynomials. */
  private static final int STEP_BITS = 32;

  /** A root may have this many bits fewer than were asked for. */
  private static final int SLACK_BITS = 8;

  /** How far apart, in the order of the roots, a conjugate is looked for. */
  private static final int CONJUGATE_REACH = 4;

  /** Below this degree, lanes would not win back the time in which they are compiled. */
  private static final int BATCHED_DEGREE = 500;

  /** Roots are refined in batches of this size, up to the next precision. */
  private static final int BATCH_SIZE = 48;

  private static final int SHARED_BITS = 160;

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
    RootFinder finder = new RootFinder(work, polynomial.degree() >= BATCHED_DEGREE);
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

  /** Whether a point is a root from here that is proved to be real. */
  static boolean isReal(RefinablePoint point) {
    return point instanceof IsolatedPoint root && root.real;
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
    int[] partners = new int[clusters.size()];
    List<Integer> own = new ArrayList<>();
    int reach = polynomial.isRational() ? CONJUGATE_REACH : 0;
    for (int i = 0; i < partners.length; i++) {
      partners[i] = i;
      ComplexBall mirrored = clusters.get(i).disc().conjugate();
      for (int j = i + 1; j < Math.min(partners.length, i + 1 + reach); j++) {
        if (clusters.get(j).claims(arithmetic, mirrored)) {
          partners[i] = j;
        }
      }
      if (partners[i] == i) {
        own.add(i);
      }
    }
    RefinablePoint[] roots = inBatches(arithmetic, clusters, own);
    for (int i = roots.length - 1; i >= 0; i--) {
      roots[i] = partners[i] == i ? roots[i] : new Conjugate(roots[partners[i]]);
    }
    return List.of(roots);
  }

  /** Makes the points at some positions. Those of about the same size share a batch. */
  private RefinablePoint[] inBatches(
      Arithmetic arithmetic, List<Cluster> clusters, List<Integer> positions) {
    int size = clusters.size() < BATCHED_DEGREE ? 1 : BATCH_SIZE;
    List<Integer> order = new ArrayList<>(positions);
    if (size > 1) {
      order.sort(Comparator.comparing(i -> clusters.get(i).disc().upper()));
    }
    RefinablePoint[] roots = new RefinablePoint[clusters.size()];
    boolean rational = polynomial.isRational();
    for (int from = 0; from < order.size(); from += size) {
      List<Cluster> members = new ArrayList<>();
      for (int i : order.subList(from, Math.min(order.size(), from + size))) {
        members.add(clusters.get(i));
      }
      Batch batch = new Batch(members);
      for (int n = 0; n < members.size(); n++) {
        Cluster cluster = members.get(n);
        boolean real = rational && cluster.claims(arithmetic, cluster.disc().conjugate());
        roots[order.get(from + n)] = new IsolatedPoint(batch, n, real);
      }
    }
    return roots;
  }

  /** The complex conjugate of another point. */
  record Conjugate(RefinablePoint partner) implements RefinablePoint {
    @Override
    public ComplexBall ball(Arithmetic arithmetic) {
      return partner.ball(arithmetic).conjugate();
    }
  }

  /** One root. It is refined with its batch at the usual precisions, and alone at higher ones. */
  private final class IsolatedPoint implements RefinablePoint {
    private final Batch shared;
    private final int position;
    private final Batch alone;

    private final boolean real;

    IsolatedPoint(Batch shared, int position, boolean real) {
      this.real = real;
      this.shared = shared;
      this.position = position;
      alone = new Batch(List.of(shared.clusters.get(position)));
    }

    Batch batch(Arithmetic arithmetic) {
      return arithmetic.bits() <= SHARED_BITS ? shared : alone;
    }

    @Override
    public ComplexBall ball(Arithmetic arithmetic) {
      return batch(arithmetic)
          .balls(arithmetic)
          .get(arithmetic.bits() <= SHARED_BITS ? position : 0);
    }
  }

  /**
   * Roots that are refined side by side. The last bits of a ball depend on the others in its batch,
   * so a batch is fixed beforehand and always refined as a whole.
   */
  private final class Batch {
    final List<Cluster> clusters;

    /** By the class of the arithmetic and its bits, since each class rounds in its own way. */
    private final Map<List<?>, List<ComplexBall>> balls = new HashMap<>();

    Batch(List<Cluster> clusters) {
      this.clusters = clusters;
    }

    synchronized List<ComplexBall> balls(Arithmetic arithmetic) {
      return balls.computeIfAbsent(
          List.of(arithmetic.getClass(), arithmetic.bits()), unused -> refined(arithmetic));
    }

    private List<ComplexBall> refined(Arithmetic wanted) {
      int bits = wanted.bits();
      int lostBits = 0;
      for (Cluster cluster : clusters) {
        lostBits = Math.max(lostBits, cluster.lostBits());
      }
      int steps = (bits + lostBits - SLACK_BITS / 2) / STEP_BITS + 1;
      return Precision.raise(
          work.withMaxBits(Math.max(work.maxBits(), steps * STEP_BITS)),
          steps * STEP_BITS,
          arithmetic -> {
            List<ComplexBall> rounded = new ArrayList<>();
            for (ComplexBall root : refinement(arithmetic).roots(clusters)) {
              Precision.require(root.radius(), root.lower().scaled(SLACK_BITS - bits));
              rounded.add(wanted.round(root));
            }
            return rounded;
          });
    }

    private Refinement refinement(Arithmetic arithmetic) {
      return refinements.computeIfAbsent(
          arithmetic.bits(), unused -> new Refinement(arithmetic, embedded(arithmetic)));
    }
  }

  /** The balls of many points, refined on all threads. */
  static List<ComplexBall> balls(Arithmetic arithmetic, List<RefinablePoint> points, Work work) {
    // Conjugate points share their work, and so do those of a batch. Only one of them is given to a
    // thread.
    Set<Batch> batches = new HashSet<>();
    List<RefinablePoint> own = new ArrayList<>();
    for (RefinablePoint point : points) {
      if (point instanceof IsolatedPoint root
          ? batches.add(root.batch(arithmetic))
          : !(point instanceof Conjugate)) {
        own.add(point);
      }
    }
    work.map(own.size(), i -> own.get(i).ball(arithmetic));
    return work.alone().map(points.size(), i -> points.get(i).ball(arithmetic));
  }
}
