package org.puiseux.internal.monodromy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.curve.ExactCurve;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.numeric.Location;
import org.puiseux.internal.numeric.Site;
import org.puiseux.internal.numeric.Sites;
import org.puiseux.internal.tracking.Plane;
import org.puiseux.internal.tracking.Tracker;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Infinity;
import org.puiseux.model.PlanePoint;
import org.puiseux.model.Value;

/**
 * The base point, the critical points and infinity, numbered as the vertices of their {@link
 * SpanningTree}.
 */
final class Layout {
  private final ExactCurve curve;
  private final List<Site> sites;
  private final List<Location> critical = new ArrayList<>();
  private final List<Place> places = new ArrayList<>();
  private final SpanningTree tree;
  private final Work work;

  /**
   * The base point must not be critical. Without one, a round point left of all others is taken.
   */
  Layout(CriticalLocus locus, Optional<Location> chosen, Work work) {
    this.curve = locus.curve();
    this.work = work;
    sites = new Sites(locus, Place.BITS, work).select(new Selection.All());
    Arithmetic arithmetic = Arithmetic.of(work.arithmetic(), Place.BITS);
    List<Place> finite = new ArrayList<>();
    for (Site site : sites.subList(0, sites.size() - 1)) {
      Location x = site::location;
      critical.add(x);
      finite.add(
          new Place(
              x, site.radius().orElseGet(() -> x.ball(arithmetic).upper().max(Magnitude.ONE))));
    }
    Location base = Plane.remembered(chosen.orElseGet(() -> Place.locate(beside(finite))));
    Plane plane = new Plane(critical, Place.BITS, work);
    Magnitude clearance = finite.isEmpty() ? Magnitude.ONE : Magnitude.HUGE;
    for (Place place : finite) {
      Magnitude distance = plane.difference(place.location(), base).lower();
      places.add(new Place(place.location(), place.clearance().min(distance)));
      clearance = clearance.min(distance);
    }
    places.add(0, new Place(base, clearance));
    tree = new SpanningTree(standIns(places));
  }

  SpanningTree tree() {
    return tree;
  }

  /** Of a finite vertex. */
  Place place(int v) {
    return places.get(v);
  }

  /** Of a vertex that is not the base point. */
  Site site(int v) {
    return sites.get(v - 1);
  }

  Value printed(int v, int digits) {
    return v == tree.infinity() ? Infinity.INSTANCE : place(v).printed(digits, work);
  }

  Tracker tracker() {
    return new Tracker(curve, critical, Place.BITS, work);
  }

  private PlanePoint beside(List<Place> finite) {
    return finite.isEmpty()
        ? new PlanePoint(BigDecimal.ZERO, BigDecimal.ZERO)
        : Box.around(standIns(finite)).besidePoint();
  }

  private List<PlanePoint> standIns(List<Place> vertices) {
    return vertices.stream().map(place -> place.standIn(work)).toList();
  }
}
