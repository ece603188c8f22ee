package org.puiseux.internal.asymptotics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.algebra.number.RootAdjunction;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.formula.RadicalEquation;
import org.puiseux.internal.formula.RadicalFunction;
import org.puiseux.internal.formula.SeriesRoot;
import org.puiseux.internal.input.curves.Numbers;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.roots.Spacing;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.surface.RiemannSurface;
import org.puiseux.internal.work.Work;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Message;
import org.puiseux.model.Remedy;

/** Finds the power series at 0 that the user means, as a position among the cycles there. */
public final class SeriesChoice {
  /** A message shows at least so many terms of a series, and so many digits of a decimal. */
  private static final int SHOWN_TERMS = 4;

  private static final int SHOWN_DIGITS = 6;

  /** A closed form is evaluated at least this many halvings inside the disc of convergence. */
  private static final int HALVINGS = 64;

  private final BivariatePolynomial curve;
  private final LocalSeries origin;
  private final FirstTerms terms;
  private final List<Integer> powerSeries;
  private final Work work;

  /**
   * The choice among the power series of a curve.
   *
   * @param origin the series above 0
   * @throws InvalidInputException if none is a power series
   */
  SeriesChoice(BivariatePolynomial curve, LocalSeries origin, Work work) {
    this.curve = curve;
    this.origin = origin;
    this.terms = new FirstTerms(curve, origin, work);
    this.work = work;
    List<Cycle> cycles = origin.singularParts();
    powerSeries =
        IntStream.range(0, cycles.size()).filter(c -> !cycles.get(c).isSingular()).boxed().toList();
    if (powerSeries.isEmpty()) {
      throw new InvalidInputException(
          Message.of(
              "no branch at 0 is a power series: each has a pole or fractional powers there, as ",
              Remedy.Kind.SERIES_AT.with("0"),
              " shows"));
    }
  }

  /** The choice among the power series of a curve, for a use that needs no other critical point. */
  public static SeriesChoice of(RiemannSurface surface, Work work) {
    return new SeriesChoice(surface.curve(), aboveZero(surface, work).separating(null), work);
  }

  /** The Puiseux series above x = 0. */
  static LocalSeries aboveZero(RiemannSurface surface, Work work) {
    ExactPoint zero = new ExactPoint(surface.curve().field(), NumberFieldElement.ZERO);
    return surface.seriesAt(Numbers.at(zero, zero.field()), DiscWalk.WALKING_DIGITS, work);
  }

  /** The series above 0, among whose cycles the positions count. */
  public LocalSeries origin() {
    return origin;
  }

  /** The only power series that begins with these terms, which may be none. */
  public int starting(List<StartTerm> start) {
    return only(start.isEmpty() ? powerSeries : fitting(start), start);
  }

  private int only(List<Integer> fitting, List<StartTerm> start) {
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    String problem =
        start.isEmpty()
            ? "there are " + fitting.size() + " power series at 0; choose one by its first terms:"
            : fitting.size()
                + " power series at 0 begin with "
                + joined(start)
                + "; give more terms or digits:";
    throw new InvalidInputException(Message.of(problem, listed(fitting)));
  }

  /** The series that solves an equation with principal roots, for small positive x. */
  public int principal(RadicalEquation equation) {
    if (equation.solution().isPresent()) {
      return principal(equation.solution().get());
    }
    if (powerSeries.size() == 1) {
      return powerSeries.get(0);
    }
    List<Integer> solutions;
    try {
      solutions =
          powerSeries.stream().filter(c -> equation.isSolvedBy(new Solution(c), work)).toList();
    } catch (LimitExceededException undecided) {
      return starting(List.of());
    }
    if (solutions.size() == 1) {
      work.listener().note("taking the power series that solves the equation with principal roots");
      return solutions.get(0);
    }
    return only(solutions.isEmpty() ? powerSeries : solutions, List.of());
  }

  /** One of the power series. */
  private final class Solution implements SeriesRoot {
    private final int position;

    Solution(int position) {
      this.position = position;
    }

    @Override
    public BivariatePolynomial curve() {
      return curve;
    }

    @Override
    public BallPolynomial terms(Arithmetic arithmetic, int count) {
      Cycle cycle = origin.series(count, arithmetic.bits()).cycles().get(position);
      return BallPolynomial.of(count, cycle::coefficient);
    }
  }

  /**
   * Both the function's sheet and all series are holomorphic up to a point, where they are matched.
   */
  private int principal(RadicalFunction function) {
    long size = origin.radius().orElse(Magnitude.ONE).min(Magnitude.ONE).exponent();
    Function<Arithmetic, RadicalFunction.GraphPoint> near =
        function.nearZero(size - HALVINGS, work);
    int sheet =
        Precision.raise(
            work,
            origin.reference().bits(),
            arithmetic -> {
              RadicalFunction.GraphPoint point = near.apply(arithmetic);
              int order = origin.separatingOrder() + arithmetic.bits() / HALVINGS;
              List<ComplexBall> values =
                  origin.series(order, arithmetic.bits()).values(arithmetic, point.x(), order);
              return Spacing.match(arithmetic, List.of(point.y()), values)[0];
            });
    int position = origin.labels().get(sheet).cycle() - 1;
    if (!powerSeries.contains(position)) {
      throw new InvalidInputException(
          Message.of(
              "with principal roots the function has a pole or fractional powers at 0; other roots give a power series:",
              listed(powerSeries)));
    }
    return position;
  }

  /** At least one series. Balls refute, and the exact count confirms. */
  private List<Integer> fitting(List<StartTerm> start) {
    int[] counts = exactCounts(start);
    int longest = start.stream().mapToInt(term -> term.text().length()).max().orElse(0);
    return Precision.raise(
        work,
        Math.max(origin.reference().bits(), Precision.startingBits(2 * longest)),
        arithmetic -> {
          List<Cycle> cycles = origin.unramifiedTo(start.size(), arithmetic.bits());
          BiPredicate<Integer, ComplexBall> mayBe = (k, z) -> start.get(k).mayBe(arithmetic, z);
          List<Integer> fitting = powerSeries;
          for (int k = 0; k < start.size(); k++) {
            if (k < counts.length && counts[k] != FirstTerms.sheets(cycles, k + 1, mayBe)) {
              throw new InsufficientPrecisionException(
                  "a coefficient is not told from a given term");
            }
            fitting = kept(arithmetic, cycles, fitting, start, k);
          }
          return fitting;
        });
  }

  /** Those of some series whose coefficient k may be term k; at least one. */
  private List<Integer> kept(
      Arithmetic arithmetic,
      List<Cycle> cycles,
      List<Integer> series,
      List<StartTerm> start,
      int k) {
    List<Integer> kept = new ArrayList<>();
    for (int c : series) {
      ComplexBall z = cycles.get(c).coefficient(k);
      if (start.get(k).mayBe(arithmetic, z)) {
        // A wide ball would agree with any term that the user gave, so a narrow one is required.
        Precision.require(
            z.radius(), z.upper().max(Magnitude.ONE).scaled(-origin.reference().bits() / 2));
        kept.add(c);
      }
    }
    if (kept.isEmpty()) {
      int digits = Math.max(SHOWN_DIGITS, start.get(k).text().length() + 2);
      String truth =
          series.stream()
              .map(c -> terms.typed(c, k + 1, digits).get(k))
              .distinct()
              .collect(Collectors.joining(" or "));
      throw new InvalidInputException(
          "no power series at 0 begins with "
              + joined(start)
              + ": "
              + (k == 0 ? "" : "after " + joined(start.subList(0, k)) + ", ")
              + "a("
              + k
              + ") is "
              + truth
              + ", not "
              + start.get(k).text());
    }
    return kept;
  }

  /** For the terms before the first decimal, in a field that holds them and the curve. */
  private int[] exactCounts(List<StartTerm> start) {
    BivariatePolynomial embedded = curve;
    List<NumberFieldElement> exact = new ArrayList<>();
    for (StartTerm term : start) {
      if (term.unit().isPresent()) {
        break;
      }
      RootAdjunction larger = RootAdjunction.of(embedded.field(), term.value());
      if (larger.field().degree() > embedded.field().degree()) {
        exact = new ArrayList<>(larger.embedAll(exact));
        embedded =
            new BivariatePolynomial(
                larger.field(),
                embedded.coefficients().stream()
                    .map(
                        p -> new ExactPolynomial(larger.field(), larger.embedAll(p.coefficients())))
                    .toList());
      }
      exact.add(larger.root());
    }
    return PrefixCount.of(embedded, exact);
  }

  /** One line for each series, with the terms that tell it from all others. */
  private Message listed(List<Integer> series) {
    Message lines = Message.of();
    for (int c : series) {
      int count = Math.max(SHOWN_TERMS, origin.singularParts().get(c).regularity() + 1);
      lines =
          Message.of(
              lines, "\n  ", new Remedy(Remedy.Kind.START, terms.typed(c, count, SHOWN_DIGITS)));
    }
    return lines;
  }

  private static String joined(List<StartTerm> start) {
    return start.stream().map(StartTerm::text).collect(Collectors.joining(","));
  }
}
