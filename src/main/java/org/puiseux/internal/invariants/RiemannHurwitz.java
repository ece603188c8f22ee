package org.puiseux.internal.invariants;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.factor.AbsoluteFactors;
import org.puiseux.internal.algebra.factor.Factor;
import org.puiseux.internal.algebra.factor.SubsetSums;
import org.puiseux.internal.algebra.field.Field;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.series.exact.FiniteReduction;
import org.puiseux.internal.series.modular.ModularTrees;
import org.puiseux.internal.series.modular.ReducedCurve;
import org.puiseux.internal.series.modular.TreeGroup;
import org.puiseux.internal.series.polygon.Side;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Genus;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.PolygonTree;

/** The genus of a curve from the ramification of its projection to the x-line (Remark 66). */
public final class RiemannHurwitz {
  private RiemannHurwitz() {}

  /** The curve of a locus together with some vertical lines, each a component of genus 0. */
  public static Genus genus(CriticalLocus locus, int verticalLines, Work work) {
    return withLines(genus(locus, work), verticalLines);
  }

  /** The same from a reduction of the curve, which is right if its prime is good. */
  public static Genus genus(
      BivariatePolynomial curve, ReducedCurve reduced, int verticalLines, Work work) {
    return withLines(
        genus(curve, reduced.trees(work), atLeast -> Components.count(reduced, atLeast, work)),
        verticalLines);
  }

  /**
   * The same for the image of a curve in a finite field, over its algebraic closure. The formula
   * holds there since the characteristic is above the degree in y, so that all ramification is
   * tame.
   *
   * @param curve the curve itself, whose degrees bound those of its image
   * @param lines its factor in x alone
   */
  public static <E> Genus genus(
      BivariatePolynomial curve, FiniteReduction.Image<E> image, ExactPolynomial lines, Work work) {
    Field<E> field = image.curve().field();
    FiniteReduction.requireIntegral(lines, field.characteristic());
    List<E> content =
        FieldPolynomials.multiply(
            field, image.content(), FieldPolynomials.of(field, lines), Integer.MAX_VALUE);
    if (content.isEmpty()) {
      throw new InvalidInputException(
          "modulo " + field.characteristic() + " the curve is the zero polynomial");
    }
    List<Factor<E>> vertical = FieldPolynomials.factor(field, content);
    if (vertical.stream().anyMatch(line -> line.multiplicity() > 1)) {
      work.listener()
          .note(
              "modulo "
                  + field.characteristic()
                  + " a vertical line is repeated, and is counted once");
    }
    Genus rest =
        genus(
            curve,
            ModularTrees.ofImage(image, work),
            atLeast -> AbsoluteFactors.count(field, image.curve().coefficients()));
    return withLines(rest, vertical.stream().mapToInt(Factor::degree).sum());
  }

  public static Genus genus(CriticalLocus locus, Work work) {
    List<PolygonTree> trees = new ArrayList<>();
    for (TreeGroup group : ModularTrees.critical(locus, work)) {
      trees.addAll(group.trees());
    }
    trees.add(ModularTrees.atInfinity(locus, work));
    return genus(locus.curve(), trees, atLeast -> Components.count(locus, atLeast, work));
  }

  /**
   * Summed over the c components, Riemann and Hurwitz give 2g - 2c = -2d + the sum of e - 1.
   *
   * @param count finds the number of components from a lower bound, if the trees do not settle it
   */
  private static Genus genus(
      BivariatePolynomial curve, List<PolygonTree> trees, IntUnaryOperator count) {
    int d = curve.degreeY();
    int ramification = 0;
    int atMost = d;
    // The sheets of a component are a union of cycles above every point.
    BitSet possibleDegrees = new BitSet();
    possibleDegrees.set(1, d);
    for (PolygonTree tree : trees) {
      List<Integer> cycles = cycles(tree);
      ramification += d - cycles.size();
      atMost = Math.min(atMost, cycles.size());
      possibleDegrees.and(SubsetSums.proper(cycles));
    }
    int genusIfIrreducible = ramification / 2 - d + 1;
    if (possibleDegrees.isEmpty() || tooSmoothToSplit(curve, genusIfIrreducible)) {
      atMost = 1;
    }
    // No component has a negative genus.
    int atLeast = Math.max(1, 1 - genusIfIrreducible);
    int components = atLeast == atMost ? atMost : count.applyAsInt(atLeast);
    return new Genus(components, genusIfIrreducible + components - 1, ramification);
  }

  private static Genus withLines(Genus rest, int lines) {
    return new Genus(rest.components() + lines, rest.genusSum(), rest.ramification());
  }

  /** The ramification index of each cycle: the product of the q on the way to its leaf. */
  private static List<Integer> cycles(PolygonTree tree) {
    List<Integer> cycles = new ArrayList<>();
    addCycles(tree, 1, cycles);
    return cycles;
  }

  private static void addCycles(PolygonTree tree, int e, List<Integer> cycles) {
    if (tree.isLeaf()) {
      cycles.add(e);
    }
    for (int k = 0; k < tree.edges().size(); k++) {
      int q = Side.between(tree.polygon().get(k), tree.polygon().get(k + 1)).q();
      for (PolygonTree child : tree.edges().get(k).children()) {
        addCycles(child, e * q, cycles);
      }
    }
  }

  /**
   * The arithmetic genus exceeds the given number by the sum of all delta invariants, and so by at
   * least the intersection number of any two parts into which the curve splits. Those meet at least
   * D - 1 times in the plane, for the total degree D, and at least n times on the product of two
   * lines, for the degree n in x.
   */
  private static boolean tooSmoothToSplit(BivariatePolynomial curve, int genusIfIrreducible) {
    long d = curve.degreeY();
    long n = curve.degreeX();
    long total = 0;
    for (int i = 0; i <= d; i++) {
      if (!curve.coefficients().get(i).isZero()) {
        total = Math.max(total, i + curve.coefficients().get(i).degree());
      }
    }
    return (total - 1) * (total - 2) / 2 - genusIfIrreducible < total - 1
        || (d - 1) * (n - 1) - genusIfIrreducible < n;
  }
}
