package org.puiseux.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.work.Work;

/**
 * A disc |t| &lt;= r on which the units of all nodes of a {@link FormulaGerm} are holomorphic, and
 * the interval of t &gt; 0 in it on which the germ is still the formula.
 *
 * <p>Each unit has a Taylor model: the sizes |c_k| r^k of its first terms, and a bound on the sum
 * of the others. A radicand or a denominator must stay within 3/4 of its constant term's size from
 * that term.
 */
final class GermDisc {
  /** Every model has at least so many terms. */
  private static final int TERMS = 10;

  private static final double SPREAD = 0.75;

  /** The leading terms, and the end of the interval, are found to so many bits. */
  private static final int SHARP_BITS = 40;

  private final FormulaGerm germ;
  private final int[] counts;
  private final Arithmetic arithmetic;
  private final Model[] models;
  private Magnitude radius;
  private Optional<Subformula> obstacle = Optional.empty();

  /** The sizes of the first terms of a series on the disc, and a bound on the sum of the rest. */
  private record Model(List<Magnitude> terms, Magnitude tail) {
    /** A bound on the sum of the terms from a position on, which is at most their count. */
    Magnitude from(int position) {
      Magnitude sum = tail;
      for (int k = Math.max(0, position); k < terms.size(); k++) {
        sum = sum.plus(terms.get(k));
      }
      return sum;
    }

    /** The same for the product with another series. */
    Magnitude productFrom(Model other, int position) {
      Magnitude sum = from(position).times(other.from(0));
      Magnitude rest = other.from(position);
      for (int k = 0; k < position; k++) {
        sum = sum.plus(terms.get(k).times(rest));
        rest = rest.plus(other.terms.get(position - 1 - k));
      }
      return sum;
    }
  }

  /** Finds a disc, of a radius up to a given one. The formula must have no y. */
  GermDisc(FormulaGerm germ, Magnitude largest) {
    this.germ = germ;
    counts = counts(germ);
    models = new Model[counts.length];
    arithmetic = Precision.raise(germ.work(), FormulaGerm.STARTING_BITS, this::sharp);
    radius = largest;
    for (int tries = 0; !fits(); tries++) {
      Work.checkpoint();
      radius = radius.timesDown(tries < 16 ? 0.75 : 0.5);
    }
  }

  Magnitude radius() {
    return radius;
  }

  /** The radicand or denominator that may vanish on a larger disc, if one has limited it. */
  Optional<Subformula> obstacle() {
    return obstacle;
  }

  /** A bound on the unit of the whole formula. */
  Magnitude bound() {
    return germ.lead(germ.formula()).isZero() ? Magnitude.ZERO : model(germ.formula()).from(0);
  }

  /** A t of at most half the radius, up to which no radicand passes from its side to the cut. */
  Magnitude reach() {
    Magnitude part = Magnitude.ONE.scaled(-1);
    for (Subformula root : germ.parts()) {
      Lead.Cut cut = germ.lead(root).cut();
      if (cut.side() != 0) {
        part = onItsSide(root.left(), cut, part);
      }
    }
    return radius.timesDown(part);
  }

  /** How many terms each node needs, so that cancellation in a sum leaves enough of them. */
  private static int[] counts(FormulaGerm germ) {
    int[] counts = new int[germ.formula().number() + 1];
    Arrays.fill(counts, TERMS);
    for (int k = germ.parts().size() - 1; k >= 0; k--) {
      Subformula part = germ.parts().get(k);
      Lead lead = germ.lead(part);
      for (Subformula operand : lead.isZero() ? List.<Subformula>of() : part.operands()) {
        int needed = Math.max(counts[part.number()], lead.cut().term() + TERMS);
        if (part.kind() == Subformula.Kind.SUM && !germ.lead(operand).isZero()) {
          needed += lead.order() - germ.lead(operand).order();
        }
        counts[operand.number()] = Math.max(counts[operand.number()], needed);
      }
    }
    return counts;
  }

  /** Gives the arithmetic back, if it gives all series, and their leading terms narrowly. */
  private Arithmetic sharp(Arithmetic at) {
    for (Subformula part : germ.parts()) {
      if (!germ.lead(part).isZero()) {
        requireSharp(unit(at, part).get(0));
        Lead.Cut cut = germ.lead(part).cut();
        if (cut.side() != 0) {
          requireSharp(imaginaryPart(at, unit(at, part.left()).get(cut.term())));
        }
      }
    }
    return at;
  }

  private static void requireSharp(ComplexBall z) {
    Precision.require(z.radius(), z.lower().scaled(-SHARP_BITS));
  }

  /** The imaginary part of a number, times i. */
  private static ComplexBall imaginaryPart(Arithmetic at, ComplexBall z) {
    return at.subtract(z, z.conjugate()).scaled(-1);
  }

  private BallPolynomial unit(Arithmetic at, Subformula part) {
    return germ.series(at).unit(part, counts[part.number()]);
  }

  private Model model(Subformula part) {
    return models[part.number()];
  }

  /** Makes the models for the present radius, as far as they exist. */
  private boolean fits() {
    for (Subformula part : germ.parts()) {
      if (germ.lead(part).isZero()) {
        continue;
      }
      if (part.needsNonZeroOperand()
          && !model(part.left()).from(1).isLessThan(least(part.left()).timesDown(SPREAD))) {
        obstacle = Optional.of(part.left());
        return false;
      }
      BallPolynomial unit = unit(arithmetic, part);
      List<Magnitude> terms = new ArrayList<>();
      Magnitude power = Magnitude.ONE;
      for (int k = 0; k < counts[part.number()]; k++, power = power.times(radius)) {
        terms.add(unit.get(k).upper().times(power));
      }
      models[part.number()] = new Model(terms, tail(part, terms));
    }
    return true;
  }

  /** A lower bound on the constant term of a unit. */
  private Magnitude least(Subformula part) {
    return unit(arithmetic, part).get(0).lower();
  }

  private Magnitude tail(Subformula part, List<Magnitude> terms) {
    int count = terms.size();
    return switch (part.kind()) {
      case POLYNOMIAL -> {
        int e = germ.ramification();
        int first = (count + e - 1) / e;
        BallPolynomial p = germ.series(arithmetic).leaf(part);
        yield first >= p.size()
            ? Magnitude.ZERO
            : p.slice(first, p.size()).upper(radius.pow(e)).times(radius.pow((long) e * first));
      }
      case SUM -> tailOfTerm(part, part.left(), count).plus(tailOfTerm(part, part.right(), count));
      case PRODUCT -> model(part.left()).productFrom(model(part.right()), count);
      case ABS -> model(part.left()).from(count);
      case INVERSE, ROOT, REAL_ROOT -> terms.get(0).times(tailOfPower(part.left(), count));
      case UNKNOWN -> throw new IllegalArgumentException("y has no Taylor model");
    };
  }

  private Magnitude tailOfTerm(Subformula sum, Subformula term, int count) {
    if (germ.lead(term).isZero()) {
      return Magnitude.ZERO;
    }
    int shift = germ.lead(term).order() - germ.lead(sum).order();
    Magnitude rest = model(term).from(count - shift);
    return shift >= 0 ? rest.times(radius.pow(shift)) : dividedByPower(rest, -shift);
  }

  private Magnitude dividedByPower(Magnitude size, int power) {
    return size.times(Magnitude.ONE.dividedBy(radius).pow(power));
  }

  /**
   * The tail of (1 + z)^a, where the unit is c (1 + z) and |a| &lt;= 1. No binomial coefficient
   * exceeds 1, so 1 / (1 - Z) is a majorant if Z is one of z. With W for its first terms, its tail
   * is that of Z W, over 1 - Z.
   */
  private Magnitude tailOfPower(Subformula base, int count) {
    Magnitude least = least(base);
    List<Magnitude> z = new ArrayList<>(List.of(Magnitude.ZERO));
    List<Magnitude> w = new ArrayList<>(List.of(Magnitude.ONE));
    for (int k = 1; k < count; k++) {
      z.add(model(base).terms.get(k).dividedBy(least));
      Magnitude sum = Magnitude.ZERO;
      for (int j = 1; j <= k; j++) {
        sum = sum.plus(z.get(j).times(w.get(k - j)));
      }
      w.add(sum);
    }
    Model majorant = new Model(z, model(base).from(count).dividedBy(least));
    return majorant.productFrom(new Model(w, Magnitude.ZERO), count).times(1 / (1 - SPREAD));
  }

  /**
   * Nearly the largest part of the radius, up to a given one, on which the first term of a
   * radicand's imaginary part outweighs the later terms that may have the other sign.
   */
  private Magnitude onItsSide(Subformula radicand, Lead.Cut cut, Magnitude most) {
    BallPolynomial unit = unit(arithmetic, radicand);
    Magnitude first = imaginaryPart(arithmetic, unit.get(cut.term())).lower();
    List<Magnitude> against = new ArrayList<>(List.of(Magnitude.ZERO));
    for (int k = cut.term() + 1; k < counts[radicand.number()]; k++) {
      ComplexBall term = imaginaryPart(arithmetic, unit.get(k));
      boolean helps = term.excludesZero() && term.dyadic().im().signum() == cut.side();
      against.add(helps ? Magnitude.ZERO : term.upper().times(radius.pow(k - cut.term())));
    }
    against.add(dividedByPower(model(radicand).tail, cut.term()));
    Predicate<Magnitude> holds =
        part -> Magnitude.horner(against.size(), against::get, part).isLessThan(first);
    if (holds.test(most)) {
      return most;
    }
    Magnitude part = most;
    while (!holds.test(part)) {
      part = part.scaled(-1);
    }
    for (int bit = 1; bit <= SHARP_BITS; bit++) {
      Magnitude more = part.plus(part.scaled(-bit));
      part = more.isLessThan(most) && holds.test(more) ? more : part;
    }
    return part;
  }
}
