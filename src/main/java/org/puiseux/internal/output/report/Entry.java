package org.puiseux.internal.output.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.puiseux.internal.output.BallText;
import org.puiseux.internal.output.picture.Axis;
import org.puiseux.internal.output.picture.PointMap;
import org.puiseux.model.Ball;
import org.puiseux.model.Branch;
import org.puiseux.model.Expansion;
import org.puiseux.model.Monodromy;
import org.puiseux.model.NewtonDiagram;

/**
 * What the report says about one critical point, or about infinity.
 *
 * @param number counts from 1
 * @param shown the series, to the digits that are printed
 * @param fine the same, to the digits that the pictures need
 */
record Entry(
    int number,
    String variable,
    Expansion shown,
    Expansion fine,
    NewtonDiagram diagram,
    Monodromy.Loop loop) {
  /** Whether the series is ramified, has a pole, or starts at the same value as another. */
  static boolean isSingular(Branch branch) {
    return branch.ramification() > 1 || branch.regularity() != 0 || isPole(branch);
  }

  static boolean isPole(Branch branch) {
    return !branch.terms().isEmpty() && branch.terms().get(0).k() < 0;
  }

  boolean isFinite() {
    return fine.x() instanceof Ball;
  }

  boolean isReal() {
    return isFinite() && SeriesArcs.isReal(x());
  }

  /** Where a finite point is. */
  Ball x() {
    return (Ball) fine.x();
  }

  /** The id of its section. */
  String id() {
    return "point-" + (isFinite() ? Integer.toString(number) : "infinity");
  }

  /** Its name in running text. */
  String name() {
    return isFinite() ? stem() + Axis.subscript(number) : "∞";
  }

  /** The name of a finite point in a formula. */
  String symbol() {
    return stem() + "_" + number;
  }

  /** A finite point as the map shows it. */
  PointMap.Mark mark() {
    PointMap.Kind kind =
        loop.permutation().isIdentity() ? PointMap.Kind.UNBRANCHED : PointMap.Kind.BRANCH;
    boolean pole = shown.branches().stream().anyMatch(Entry::isPole);
    String tip = name() + " = " + BallText.of(shown.x());
    return new PointMap.Mark(
        x(), fine.radius(), pole ? PointMap.Kind.POLE : kind, name(), tip, id());
  }

  /** The ramification indices, largest first, with exponents for repeats. */
  String cycleType() {
    Map<Integer, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
    shown.branches().forEach(branch -> counts.merge(branch.ramification(), 1, Integer::sum));
    List<String> parts = new ArrayList<>();
    counts.forEach((e, count) -> parts.add(e + (count > 1 ? Axis.superscript(count) : "")));
    return String.join(" ", parts);
  }

  /** A variable that has an index of its own cannot take another. */
  private String stem() {
    return variable.codePoints().allMatch(Character::isLetter) ? variable : "c";
  }
}
