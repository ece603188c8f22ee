package org.puiseux.internal.integrals;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.surface.tracking.Fibre;

/** A straight part of a path on some sheets, cut into pieces for a {@link Quadrature}. */
public final class Leg {
  private final int sheets;
  private final List<Share> shares;
  private final @Nullable Fibre end;
  private final List<Integer> labels;

  /**
   * What a piece adds to the leg.
   *
   * @param rows for each sheet of the piece, its position among those of the leg
   * @param backward whether the leg runs from s = 1 to s = 0
   */
  record Share(Piece piece, List<Integer> rows, boolean backward) {}

  Leg(int sheets, List<Share> shares, @Nullable Fibre end, List<Integer> labels) {
    this.sheets = sheets;
    this.shares = List.copyOf(shares);
    this.end = end;
    this.labels = labels;
  }

  /** The pieces of some legs, in order. */
  static List<Piece> pieces(List<Leg> legs) {
    return legs.stream().flatMap(leg -> leg.shares.stream()).map(Share::piece).toList();
  }

  /** The sheets at the end of a segment, in the order of its start. A place has no fibre. */
  public Fibre end() {
    return Objects.requireNonNull(end);
  }

  /** For a leg into a point, the position of each sheet among the labels of its series. */
  List<Integer> labels() {
    return labels;
  }

  int sheets() {
    return sheets;
  }

  List<Share> shares() {
    return shares;
  }
}
