package org.puiseux.internal.series.guided;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.functions.Radicals;
import org.puiseux.internal.roots.Spacing;
import org.puiseux.internal.series.guided.CharacteristicRoots.CharacteristicRoot;
import org.puiseux.internal.series.polygon.Side;

/**
 * The numbering of the cycles above a point, and the series that stands for each of them.
 *
 * <p>CNPuiseux sorts roots by their real parts, and takes principal q-th roots. Balls cannot tell a
 * tie of real parts from a near tie, or a negative number from a nearly negative one, so these
 * choices would change with the precision. Users name places by them. So the choices of one run,
 * the <i>standard expansion</i> to {@link #DIGITS} digits and order {@link #ORDER}, are binding,
 * and any other run that comes to a close call repeats them.
 */
final class StandardOrder {
  /** The digits of the standard expansion. Another value would rename places. */
  static final int DIGITS = 30;

  /** The order of the standard expansion. Another value would rename places. */
  static final int ORDER = 3;

  /** For each step of the standard expansion, the steps that follow it, in order. */
  private final IdentityHashMap<SingularPart, List<SingularPart>> following =
      new IdentityHashMap<>();

  private final boolean mirrored;

  /** Keeps the choices of {@code standard}, the run that gave the standard expansion. */
  StandardOrder(Walk standard) {
    mirrored = standard.mirrored();
    Set<SingularPart> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Node leaf : standard.leaves()) {
      for (SingularPart step = leaf.path;
          step.earlier() != null && seen.add(step);
          step = step.earlier()) {
        following.computeIfAbsent(step.earlier(), unused -> new ArrayList<>()).add(step);
      }
    }
  }

  /**
   * Some roots of another run in the standard order, each with its standard q-th root.
   *
   * @param path the steps that led that run to the side, which must be standard ones
   * @param inMirror whether that run is made above the conjugate point
   * @throws InsufficientPrecisionException if a root fits two of the standard ones
   */
  List<CharacteristicRoot> arrange(
      Arithmetic arithmetic,
      SingularPart path,
      Side side,
      List<CharacteristicRoot> roots,
      boolean inMirror) {
    SingularPart next = path.then(side, ComplexBall.ZERO, Magnitude.ZERO);
    List<ComplexBall> alphas = alphas(candidates(arithmetic, next, inMirror), inMirror);
    List<ComplexBall> xis = alphas.stream().map(alpha -> arithmetic.pow(alpha, side.q())).toList();
    SortedMap<Integer, CharacteristicRoot> arranged = new TreeMap<>();
    for (CharacteristicRoot root : roots) {
      int position = position(arithmetic, root.xi(), xis);
      ComplexBall alpha = turned(arithmetic, root.alpha(), side.q(), alphas.get(position));
      arranged.put(position, new CharacteristicRoot(root.xi(), alpha, root.gap()));
    }
    return List.copyOf(arranged.values());
  }

  /** The standard steps that have the same earlier steps as this one, and are on its side. */
  private List<SingularPart> candidates(
      Arithmetic arithmetic, SingularPart step, boolean inMirror) {
    SingularPart earlier = step.earlier();
    if (earlier == null) {
      return List.of(SingularPart.IDENTITY);
    }
    List<SingularPart> before = candidates(arithmetic, earlier, inMirror);
    SingularPart same = before.get(position(arithmetic, earlier.alpha(), alphas(before, inMirror)));
    return following.getOrDefault(same, List.of()).stream()
        .filter(other -> other.e() == step.e() && other.r() == step.r())
        .toList();
  }

  private List<ComplexBall> alphas(List<SingularPart> steps, boolean inMirror) {
    return steps.stream()
        .map(step -> inMirror == mirrored ? step.alpha() : step.alpha().conjugate())
        .toList();
  }

  /** The multiple of alpha by a q-th root of unity that the standard expansion has. */
  private static ComplexBall turned(
      Arithmetic arithmetic, ComplexBall alpha, int q, ComplexBall standard) {
    if (q == 1) {
      return alpha;
    }
    // Both are principal roots, but for the side of the cut, so they are at most one turn apart.
    List<ComplexBall> turns = new ArrayList<>(List.of(alpha));
    if (q == 2) {
      turns.add(alpha.negate());
    } else {
      ComplexBall turn = Radicals.rootOfUnity(arithmetic, 1, q);
      turns.add(arithmetic.multiply(alpha, turn));
      turns.add(arithmetic.multiply(alpha, turn.conjugate()));
    }
    return turns.get(position(arithmetic, standard, turns));
  }

  /** The true partner of a ball always meets it, so the only one that does is the partner. */
  private static int position(Arithmetic arithmetic, ComplexBall ball, List<ComplexBall> others) {
    int position = Spacing.only(others.size(), n -> Spacing.meet(arithmetic, ball, others.get(n)));
    if (position < 0) {
      throw new InsufficientPrecisionException("two series are not told apart");
    }
    return position;
  }
}
