package org.puiseux.internal.output.recurrence;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.puiseux.CoefficientSequence;
import org.puiseux.Curve;
import org.puiseux.internal.output.Json;
import org.puiseux.internal.output.Report;
import org.puiseux.internal.output.Statements;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Conjecture;
import org.puiseux.model.ExactField;
import org.puiseux.model.FieldElement;
import org.puiseux.model.Recurrence;

/**
 * The differential equation and the recurrence of one series, with whatever else was asked for.
 *
 * @param terms the first ones
 * @param term one term, with its index
 */
public record RecurrenceReport(
    Curve curve,
    CoefficientSequence sequence,
    Optional<List<FieldElement>> terms,
    Optional<Map.Entry<Integer, FieldElement>> term,
    Optional<Conjecture> conjecture)
    implements Report {
  /** The text shows this many terms if none were asked for, so that the series is recognised. */
  private static final int SHOWN_TERMS = 8;

  /** What the reader should know beyond the notes on the curve. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    List<ExactField.Generator> all = sequence.recurrence().field().generators();
    List<String> added =
        all.stream()
            .skip(curve.polynomial().field().generators().size())
            .map(ExactField.Generator::name)
            .toList();
    if (!added.isEmpty()) {
      notes.add(
          ("the terms need a larger field than the curve's, with " + String.join(" and ", added))
              + sequence.extension().map(text -> ", defined by " + text).orElse(""));
    }
    conjecture.ifPresent(verdict -> notes.addAll(verdict.notes()));
    return notes;
  }

  @Override
  public void subject(Json json, List<String> otherNotes) throws IOException {
    List<String> notes = new ArrayList<>(otherNotes);
    notes.addAll(notes());
    Report.super.subject(json, notes);
  }

  @Override
  public void text(Appendable out) throws IOException {
    Recurrence recurrence = sequence.recurrence();
    String a = EquationText.sequence(recurrence);
    if (sequence.extension().isPresent()) {
      out.append("extension: ").append(sequence.extension().get()).append('\n');
    }
    out.append(EquationText.of(sequence.differentialEquation(), curve.yName()));
    out.append(EquationText.of(recurrence));
    List<FieldElement> shown = terms.orElseGet(() -> sequence.terms(SHOWN_TERMS));
    for (int n = 0; n < shown.size(); n++) {
      out.append(n == 0 ? "terms, from " + a + "(0):\n  " : ", ").append(text(shown.get(n)));
    }
    out.append(shown.isEmpty() ? "" : terms.isPresent() ? "\n" : ", ...\n");
    if (term.isPresent()) {
      out.append(a + "(" + term.get().getKey() + ") = " + text(term.get().getValue()) + "\n");
    }
    if (conjecture.isPresent()) {
      out.append(verdict(conjecture.get())).append('\n');
    }
  }

  private String verdict(Conjecture verdict) {
    String n = EquationText.index(sequence.recurrence());
    if (verdict.from().isEmpty()) {
      return "proved: the given recurrence is false for infinitely many " + n + ".";
    }
    int from = verdict.from().getAsInt();
    return ("proved: the given recurrence holds for all " + n + " >= " + from)
        + (from == 0 ? "." : ", but not for " + n + " = " + (from - 1) + ".");
  }

  @Override
  public void json(Json json) throws IOException {
    Recurrence recurrence = sequence.recurrence();
    if (sequence.extension().isPresent()) {
      json.key("extension").string(sequence.extension().get());
    }
    new EquationReport(curve, sequence.differentialEquation()).json(json);
    json.key("recurrence").beginObject();
    json.key("coefficients").array(recurrence.coefficients(), c -> json.string(c.toString()));
    json.key("from").number(recurrence.from());
    json.key("initial").array(recurrence.initial(), a -> json.string(text(a))).endObject();
    if (terms.isPresent()) {
      json.key("terms").array(terms.get(), a -> json.string(text(a)));
    }
    if (term.isPresent()) {
      json.key("term").string(text(term.get().getValue()));
    }
    if (conjecture.isPresent()) {
      json.key("conjecture").beginObject().key("holds").bool(conjecture.get().holds());
      if (conjecture.get().holds()) {
        json.key("from").number(conjecture.get().from().orElseThrow());
      }
      json.endObject();
    }
  }

  @Override
  public void format(String name, Appendable out) throws IOException {
    if (name.equals("bfile")) {
      bfile(out);
      return;
    }
    RecurrenceProgram program =
        new RecurrenceProgram(curve, sequence.differentialEquation(), Statements.notation(name));
    out.append(program.equation()).append(program.recurrence(sequence.recurrence()));
    if (terms.isPresent()) {
      out.append(program.values("firstTerms", terms.get()));
    }
    if (term.isPresent()) {
      out.append(program.value("term" + term.get().getKey(), term.get().getValue()));
    }
    if (conjecture.isPresent()) {
      out.append(Statements.comment(Statements.notation(name), verdict(conjecture.get())));
    }
  }

  /** A line for each term, as in the b-files of the OEIS, where a comment begins with #. */
  private void bfile(Appendable out) throws IOException {
    if (conjecture.isPresent()) {
      out.append("# ").append(verdict(conjecture.get())).append('\n');
    }
    List<FieldElement> first = terms.orElse(List.of());
    for (int n = 0; n < first.size(); n++) {
      out.append(n + " " + text(first.get(n)).replace(" ", "") + "\n");
    }
    if (term.isPresent() && term.get().getKey() >= first.size()) {
      out.append(term.get().getKey() + " " + text(term.get().getValue()).replace(" ", "") + "\n");
    }
  }

  private String text(FieldElement number) {
    Work.checkpoint();
    return sequence.recurrence().formula(number).toString();
  }
}
