package org.puiseux.internal.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.puiseux.internal.algebra.AlgebraicNumber;
import org.puiseux.internal.algebra.Embedding;
import org.puiseux.internal.algebra.ExactPoint;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.Height;
import org.puiseux.internal.algebra.RefinablePoint;
import org.puiseux.internal.algebra.Squarefree;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.WideComplex;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.local.Disc;
import org.puiseux.internal.series.guided.ExpansionPoint;
import org.puiseux.internal.series.guided.ExpansionPoints;
import org.puiseux.internal.series.guided.Nearest;
import org.puiseux.internal.series.guided.PointName;
import org.puiseux.internal.work.Memo;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;

/** The discs of all the critical points and of infinity, and which of them serves a point. */
final class Atlas {
  /** The part of its radius within which a disc serves. Two such parts never overlap. */
  static final double REACH = 0.25;

  /** Covers the error of the approximations by which far discs are passed over. */
  private static final int ROUGH_BITS = 44;

  private final List<Disc> finite = new ArrayList<>();
  private final List<ComplexBall> places = new ArrayList<>();

  /** A point that is roughly farther than this from a centre is out of the disc's reach. */
  private final List<Magnitude> reaches = new ArrayList<>();

  private final Disc infinity;
  private final Work work;

  Atlas(CriticalLocus locus, boolean realCurve, int digits, Work work) {
    this.work = work;
    int bits = Precision.startingBits(digits);
    List<ExpansionPoint> points =
        new ExpansionPoints(locus, bits, work).select(new Selection.All());
    for (ExpansionPoint point : points.subList(0, points.size() - 1)) {
      Magnitude radius = point.radius().orElse(Magnitude.HUGE);
      ComplexBall place = Precision.raise(work, bits, a -> within(point.ball(a), radius));
      // The conjugate of a critical point of a real curve is critical: if near, it is the same.
      ComplexBall height =
          Arithmetic.of(work.arithmetic(), bits).subtract(place, place.conjugate());
      boolean real = realCurve && height.upper().isLessThan(radius);
      Memo<Height> size = new Memo<>(() -> Height.ofRoot(point, candidates(locus, place, bits)));
      AlgebraicNumber centre = new AlgebraicNumber(point::ball, size::get, real);
      finite.add(new Disc(locus.curve(), point, centre, digits, work));
      places.add(place);
      reaches.add(radius.times(REACH).plus(place.radius()).plus(place.upper().scaled(-ROUGH_BITS)));
    }
    infinity =
        new Disc(locus.curve(), points.get(points.size() - 1), AlgebraicNumber.ZERO, digits, work);
  }

  /** The discs of the finite critical points. */
  List<Disc> finite() {
    return finite;
  }

  Disc infinity() {
    return infinity;
  }

  /** The disc that serves a point. If there is none, the point is not critical. */
  Optional<Disc> serving(AlgebraicNumber x) {
    ComplexBall ball = x.sharp(ROUGH_BITS + 4, work);
    WideComplex rough = ball.approximation();
    Magnitude blur = ball.upper().scaled(-ROUGH_BITS);
    for (int i = 0; i < places.size(); i++) {
      Magnitude distance = rough.minus(places.get(i).approximation()).abs();
      if (distance.minusDown(blur).isLessThan(reaches.get(i)) && finite.get(i).holds(x, REACH)) {
        return Optional.of(finite.get(i));
      }
    }
    // Series that converge for every x but 0 are still taken only for large x.
    Magnitude reach = infinity.radius().orElse(Magnitude.ONE).timesDown(REACH);
    return Magnitude.ONE.isLessThan(ball.lower().timesDown(reach))
        ? Optional.of(infinity)
        : Optional.empty();
  }

  /** The disc of the finite critical point that is nearest to a point. */
  Disc nearest(ExactPoint point) {
    List<RefinablePoint> centres = finite.stream().<RefinablePoint>map(Disc::centre).toList();
    return finite.get(Nearest.meant(centres, point, i -> name(finite.get(i)), work));
  }

  /** How a message names the centre of a finite disc. */
  static String name(Disc disc) {
    return PointName.of((Ball) disc.name());
  }

  private static ComplexBall within(ComplexBall place, Magnitude radius) {
    Precision.require(place.radius(), radius.scaled(-8));
    return place;
  }

  /** The parts of the resultant that may vanish in a ball. */
  private List<ExactPolynomial> candidates(CriticalLocus locus, ComplexBall place, int bits) {
    return Precision.raise(
        work,
        bits,
        arithmetic -> {
          Embedding embedding = new Embedding(arithmetic, locus.curve().field());
          return locus.parts().stream()
              .map(Squarefree.Part::polynomial)
              .filter(p -> !arithmetic.evaluate(embedding.of(p), place).excludesZero())
              .toList();
        });
  }
}
