package org.puiseux.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A singular point of the projective closure of a curve. All but its place is exact.
 *
 * @param place where it is
 * @param multiplicity the least degree of a term of the local equation; at least 2
 * @param branches the local analytic branches
 * @param intersections entry (i, j) is the intersection multiplicity of branches i and j; the
 *     diagonal is 0
 * @param delta the delta invariant, by which the point lowers the genus
 * @param milnor the Milnor number
 * @param type the name of a simple singularity, such as A1, D5 or E8; empty for any other
 */
public record Singularity(
    Place place,
    int multiplicity,
    List<LocalBranch> branches,
    List<List<Long>> intersections,
    long delta,
    long milnor,
    Optional<String> type) {
  /** Copies the lists. */
  public Singularity {
    branches = List.copyOf(branches);
    List<List<Long>> rows = new ArrayList<>();
    for (List<Long> row : intersections) {
      rows.add(List.copyOf(row));
    }
    intersections = List.copyOf(rows);
  }

  /**
   * The point (x, y) of the plane, or the point [x : y : 0] at infinity. There x is exactly 1,
   * except at [0 : 1 : 0].
   *
   * @param x holds the first coordinate
   * @param y holds the second coordinate
   * @param atInfinity whether the third coordinate is 0, and not 1
   */
  public record Place(Ball x, Ball y, boolean atInfinity) {}

  /**
   * One analytic branch through a singular point.
   *
   * @param characteristic in coordinates whose vertical is not tangent to the branch: an invariant,
   *     whose e is the multiplicity of the branch
   * @param seriesCharacteristic of y as a series in x; at infinity, of y/x in 1/x, or of x/y in 1/y
   *     at [0 : 1 : 0]. It differs from the other exactly if the branch is tangent to the vertical,
   *     or to the line at infinity. In the plane, a vertical line has {@link Characteristic#NONE}
   * @param delta the delta invariant of this branch alone
   */
  public record LocalBranch(
      Characteristic characteristic, Characteristic seriesCharacteristic, long delta) {
    /** The multiplicity of this branch alone; 1 if it is smooth. */
    public int multiplicity() {
      return characteristic.ramification();
    }

    /** Whether this branch is a vertical line of the plane, and so has no series. */
    public boolean isVertical() {
      return seriesCharacteristic.ramification() == 0;
    }
  }
}
