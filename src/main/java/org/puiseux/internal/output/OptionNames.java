package org.puiseux.internal.output;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.Curve;
import org.puiseux.model.Message;
import org.puiseux.model.Remedy;

/** Puts the library's remedies into the words of the command line. */
public final class OptionNames {
  private OptionNames() {}

  public static String text(Message message) {
    return message.text(OptionNames::of);
  }

  /** What was assumed while a curve was read. */
  public static List<String> notes(Curve curve) {
    List<String> notes = new ArrayList<>();
    for (Message note : curve.remarks()) {
      notes.add(text(note));
    }
    return notes;
  }

  private static String of(Remedy remedy) {
    String name =
        switch (remedy.kind()) {
          case FIELD -> "--field";
          case VARIABLES -> "--vars";
          case FUNCTION -> "--for";
          case PARAMETER -> "--let";
          case SQUAREFREE -> "--squarefree";
          case MATRIX -> "--matrix";
          case MANY_CURVES -> "batch";
          case AT -> "--at";
          case NEAR -> "--near";
          case SERIES_AT -> "expand --at";
          case MODULO -> "rational --mod";
          case SAVED_SERIES -> "expand --format json";
          case THROUGH -> "--through";
          case INTEGRAND -> "--of";
          case FORMULA -> "integrate without --of";
          case START -> "--start";
          case PLACE -> "--place";
          case MAX_ORDER -> "--max-order";
          case MAX_PRECISION -> "--max-precision";
          case SEED -> "--seed";
        };
    String separator = remedy.kind() == Remedy.Kind.PARAMETER ? "=" : ",";
    return remedy.values().isEmpty() ? name : name + " " + String.join(separator, remedy.values());
  }
}
