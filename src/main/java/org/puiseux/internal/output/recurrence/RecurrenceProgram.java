package org.puiseux.internal.output.recurrence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.puiseux.Curve;
import org.puiseux.internal.output.CurveText;
import org.puiseux.internal.output.Statements;
import org.puiseux.internal.output.SumBuilder;
import org.puiseux.internal.output.rational.ExactText;
import org.puiseux.model.Ball;
import org.puiseux.model.DifferentialEquation;
import org.puiseux.model.ExactField;
import org.puiseux.model.FieldElement;
import org.puiseux.model.Formula;
import org.puiseux.model.Notation;
import org.puiseux.model.Polynomial;
import org.puiseux.model.Recurrence;

/**
 * A differential equation and a recurrence as input for an algebra system, with a function that
 * computes terms exactly. The variables become x and n, and the field's generators a1, a2 and so
 * on, since a system may reserve the user's own names.
 */
final class RecurrenceProgram {
  private static final String GP_TERMS =
      """
      terms(N) = {
        my(u = vector(N));
        for (m = 0, N - 1,
          u[m + 1] = if (m < #initial, initial[m + 1],
            my(c = subst(recurrence, 'n, m));
            -sum(i = 1, min(m, #c - 1), c[i + 1] * u[m + 1 - i]) / c[1]));
        u
      };
      """;

  private static final String SAGE_TERMS =
      """
      def terms(N):
          u = [K(term) for term in initial[:N]]
          for m in range(len(u), N):
              c = [n.parent()(p)(K(m)) for p in recurrence]
              u.append(-sum(c[i] * u[m - i] for i in range(1, min(m + 1, len(c)))) / c[0])
          return u

      """;

  private static final String MAPLE_TERMS =
      """
      terms := proc(N) local u, c, m, i;
        u := table();
        for m from 0 to N - 1 do
          if m < nops(initial) then
            u[m] := initial[m + 1]
          else
            c := eval(recurrence, n = m);
            u[m] := evala(Normal(-add(c[i + 1] * u[m - i], i = 1 .. min(m, nops(c) - 1)) / c[1]))
          end if
        end do;
        [seq(u[m], m = 0 .. N - 1)]
      end proc:
      """;

  private static final String MATHEMATICA_TERMS =
      """
      terms[count_] := Module[{u, c},
        Table[u[m] = If[m < Length[initial], initial[[m + 1]],
          c = recurrence /. n -> m;
          Expand[-Sum[c[[i + 1]] u[m - i], {i, Min[m, Length[c] - 1]}] / c[[1]]]],
          {m, 0, count - 1}]];
      """;

  private final Curve curve;
  private final DifferentialEquation equation;
  private final Notation notation;
  private final ExactText numbers;

  RecurrenceProgram(Curve curve, DifferentialEquation equation, Notation notation) {
    this.curve = curve;
    this.equation = equation;
    this.notation = notation;
    List<ExactField.Generator> generators = equation.coefficients().get(0).field().generators();
    List<Formula> names = new ArrayList<>();
    for (int i = 1; i <= generators.size(); i++) {
      names.add(Formula.symbol("a" + i));
    }
    numbers = new ExactText(notation, generators, names);
  }

  /** The start of the program: the field, the variables, and the differential equation. */
  String equation() {
    StringBuilder text = new StringBuilder(comment(CurveText.of(curve)));
    text.append(
        switch (notation) {
          case GP -> "x = 'x; n = 'n;\n" + gpVariables();
          case SAGE -> "K = QQ\n";
          case MAPLE -> "x := 'x': n := 'n':\n";
          default -> "Clear[x, n, terms];\n";
        });
    for (int i = 0; i < numbers.generators().size(); i++) {
      ExactField.Generator generator = numbers.generators().get(i);
      String near = generator.root().map(root -> ", near " + approximation(root)).orElse("");
      text.append(comment(numbers.names().get(i) + " is " + generator.name() + near + "."));
      text.append(generator(i));
    }
    if (notation == Notation.SAGE) {
      text.append("x = polygen(K, 'x')\nn = polygen(K, 'n')\n");
    }
    return text
        + comment("The p_0, ..., p_r of p_0 y + p_1 y' + ... + p_r y^(r) = 0.")
        + polynomials("diffeq", equation.coefficients(), "x");
  }

  /** The recurrence, and the function terms(N), which gives the first N. */
  String recurrence(Recurrence recurrence) {
    return comment(
            "The c_0, ..., c_s of c_0 a(n) + ... + c_s a(n-s) = 0, for n >= "
                + recurrence.from()
                + ".")
        + polynomials("recurrence", recurrence.coefficients(), "n")
        + values("initial", recurrence.initial())
        + comment("The list of a(0), ..., a(N-1), for a given N.")
        + switch (notation) {
          case GP -> GP_TERMS;
          case SAGE -> SAGE_TERMS;
          case MAPLE -> MAPLE_TERMS;
          default -> MATHEMATICA_TERMS;
        };
  }

  /** The statement that names a list of numbers. */
  String values(String name, List<FieldElement> values) {
    return Statements.assignment(
        notation, name, Statements.list(notation, values.stream().map(this::text).toList()));
  }

  /** The statement that names one number. */
  String value(String name, FieldElement value) {
    return Statements.assignment(notation, name, text(value));
  }

  private String text(FieldElement number) {
    return numbers.element(number).toString(notation);
  }

  private String polynomials(String name, List<Polynomial> polynomials, String variable) {
    List<String> texts = new ArrayList<>();
    for (Polynomial polynomial : polynomials) {
      SumBuilder sum = new SumBuilder();
      for (Polynomial.Monomial term : polynomial.terms()) {
        sum.add(
            numbers.element(term.coefficient()),
            Formula.symbol(variable).power(term.exponents().get(0)));
      }
      texts.add(sum.formula().toString(notation));
    }
    return Statements.assignment(notation, name, texts);
  }

  /** In gp, each step of a tower needs a variable of a lower priority than the next has. */
  private String gpVariables() {
    StringBuilder text = new StringBuilder();
    for (int i = numbers.generators().size(); i > 0; i--) {
      text.append("z").append(i).append(" = varlower(\"a").append(i).append("\");\n");
    }
    return text.toString();
  }

  /** Defines a generator: by its polynomial in gp and Sage, and else as the complex number. */
  private String generator(int i) {
    String name = numbers.names().get(i);
    ExactField.Generator generator = numbers.generators().get(i);
    if (notation == Notation.GP) {
      String z = "z" + (i + 1);
      return Statements.assignment(
          notation, name, "Mod(" + z + ", " + numbers.relation(i, z) + ")");
    }
    if (notation == Notation.SAGE) {
      return ("z = polygen(K, 'z')\nK = K.extension(" + numbers.relation(i, "z"))
          + (", '" + name + "')\n" + name + " = K.gen()\n");
    }
    if (generator.root().isEmpty()) {
      Map<String, String> names = new HashMap<>();
      for (int j = 0; j < i; j++) {
        names.put(numbers.generators().get(j).name(), numbers.names().get(j));
      }
      String radical = generator.formula().renamed(names).toString(notation);
      return Statements.assignment(
          notation,
          name,
          notation == Notation.MAPLE ? "convert(" + radical + ", RootOf)" : radical);
    }
    String near = approximation(generator.root().get());
    return Statements.assignment(
        notation,
        name,
        notation == Notation.MAPLE
            ? "RootOf(" + numbers.relation(i, "_Z") + ", " + near + ")"
            : ("First[MinimalBy[Table[Root[Function[Evaluate[" + numbers.relation(i, "#"))
                + ("]], k], {k, " + generator.degree() + "}], Abs[N[#, 50] - (" + near + ")] &]]"));
  }

  private static String approximation(Ball root) {
    return root.re().toPlainString() + " + (" + root.im().toPlainString() + ")*I";
  }

  private String comment(String remark) {
    return Statements.comment(notation, remark);
  }
}
