package org.puiseux.internal.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.puiseux.ClosedForm;

/** A result about a closed form, which has no curve. */
public interface FormulaReport extends Printable {
  ClosedForm form();

  @Override
  default String heading() {
    return form().yName() + " = " + form() + CurveText.field(form().syntax());
  }

  @Override
  default void subject(Json json, List<String> otherNotes) throws IOException {
    List<String> notes = new ArrayList<>();
    form().remarks().forEach(note -> notes.add(OptionNames.text(note)));
    notes.addAll(otherNotes);
    json.key("formula").string(form().toString());
    json.key("field").string(form().syntax().field().orElse(null));
    json.key("variables").beginArray().string(form().xName()).string(form().yName()).endArray();
    if (!notes.isEmpty()) {
      json.key("notes").array(notes, json::string);
    }
  }
}
