package org.puiseux.internal.recurrence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.internal.input.curves.Numbers;
import org.puiseux.internal.input.curves.ParsedCurve;
import org.puiseux.internal.input.curves.values.Basis;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Conjecture;
import org.puiseux.model.DifferentialEquation;
import org.puiseux.model.FieldElement;
import org.puiseux.model.Polynomial;
import org.puiseux.model.Rational;
import org.puiseux.model.Recurrence;

/** The differential equation, the recurrence and the exact terms of one power series of a curve. */
public final class SeriesRecurrence {
  private final ParsedCurve curve;
  private final Work work;
  private final SeriesField numbers;
  private final LinearEquation homogeneous;
  private final LinearEquation withRightSide;
  private final TermRelation relation;

  /** The terms before the first one that the relation gives. */
  private final List<NumberFieldElement> initial;

  /**
   * Finds the equations and the recurrence.
   *
   * @param origin the series of the curve above 0
   * @param position of a power series among their cycles
   */
  public SeriesRecurrence(ParsedCurve curve, LocalSeries origin, int position, Work work) {
    this.curve = curve;
    this.work = work;
    work.begin("factors");
    numbers = new SeriesField(curve);
    ExactSeries series =
        new ExactSeries(
            curve.curve(),
            numbers,
            k -> a -> origin.series(k + 1, a.bits()).cycles().get(position).coefficient(k));
    LeastEquations equations = new LeastEquations(series.factor(), work);
    withRightSide = equations.withRightSide().map(numbers::embed);
    homogeneous =
        withRightSide.right().isZero()
            ? withRightSide
            : equations.homogeneous().map(numbers::embed);
    work.begin("recurrence");
    TermRelation direct = TermRelation.of(homogeneous);
    TermRelation other = TermRelation.of(withRightSide);
    boolean shorter =
        other.order() == direct.order()
            ? other.homogeneous().degree() < direct.homogeneous().degree()
            : other.order() < direct.order();
    TermRelation chosen = shorter ? other : direct;
    relation = chosen.homogeneous();
    initial = initialTerms(series, chosen, relation);
  }

  /**
   * The fewest first terms after which a relation gives all the others.
   *
   * @param everywhere holds for every n
   * @param relation is its homogeneous form
   */
  private static List<NumberFieldElement> initialTerms(
      ExactSeries series, TermRelation everywhere, TermRelation relation) {
    int regular = TermRelation.beyondRoots(everywhere.coefficients().get(0));
    List<NumberFieldElement> terms =
        TermWindow.continued(everywhere, series.terms(regular), everywhere.right().size());
    int from = terms.size();
    while (from > 0 && relation.determines(from - 1, terms)) {
      from--;
    }
    return List.copyOf(terms.subList(0, from));
  }

  /** The equation of least order for all the roots of a curve. */
  public static DifferentialEquation equation(ParsedCurve curve, Work work) {
    return new DifferentialEquation(
        shown(
            new LeastEquations(curve.curve(), work).homogeneous().coefficients(),
            curve.basis(),
            curve.variables().x()));
  }

  /** The equation of least order for this series. */
  public DifferentialEquation equation() {
    return new DifferentialEquation(
        shown(homogeneous.coefficients(), numbers.basis(), curve.variables().x()));
  }

  public Recurrence recurrence() {
    return new Recurrence(
        shown(relation.coefficients(), numbers.basis(), index()),
        initial.stream().map(numbers.basis()::element).toList());
  }

  /** The definitions of the symbols by which the field has grown. */
  public List<String> definitions() {
    return numbers.definitions();
  }

  /** The first terms. */
  public List<FieldElement> terms(int count) {
    TermLimits.require("the number of terms", count, TermLimits.COUNT);
    work.begin("terms");
    return TermWindow.continued(relation, initial, count).stream()
        .limit(count)
        .map(numbers.basis()::element)
        .toList();
  }

  /** The term a(n). */
  public FieldElement term(int n) {
    TermLimits.require("the index of a term", n, TermLimits.INDEX);
    if (n < initial.size()) {
      return numbers.basis().element(initial.get(n));
    }
    work.begin("terms");
    TermWindow window = new TermWindow(relation, initial);
    while (window.count() <= n) {
      TermLimits.requireTerm(window, n);
      window.leap(n + 1);
    }
    return numbers.basis().element(window.last());
  }

  /** Decides a recurrence that is written as in the OEIS. */
  public Conjecture decide(String text) {
    Map<String, ExactPoint> named = new HashMap<>(numbers.symbols());
    GivenField given = curve.given();
    if (given.name() != null) {
      named.put(given.name(), new ExactPoint(given.field(), given.generator()));
    }
    Map<String, NumberFieldElement> constants = new HashMap<>();
    named.forEach(
        (name, value) -> constants.put(name, Numbers.at(value, numbers.field()).point().value()));
    RecurrenceReader reader =
        new RecurrenceReader(text, index(), given, numbers.field(), constants);
    ClaimedRecurrence claim = reader.read();
    work.begin("proof");
    return new Conjecture(claim.holdsFrom(withRightSide), reader.notes());
  }

  private String index() {
    return curve.newVariable("n");
  }

  /** The multiple of some polynomials that has coprime integer coordinates in a basis. */
  private static List<Polynomial> shown(
      List<ExactPolynomial> polynomials, Basis basis, String variable) {
    List<NumberFieldElement> vectors = new ArrayList<>();
    for (ExactPolynomial polynomial : polynomials) {
      for (NumberFieldElement c : polynomial.coefficients()) {
        vectors.add(c.isRational() ? c : new NumberFieldElement(basis.element(c).coordinates()));
      }
    }
    Rational factor = NormalForm.integralFactor(vectors);
    return polynomials.stream()
        .map(p -> p.with(p.coefficients().stream().map(c -> c.scale(factor)).toList()))
        .map(p -> basis.polynomial(p, variable))
        .toList();
  }
}
