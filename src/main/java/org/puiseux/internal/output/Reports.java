package org.puiseux.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes a {@link Printable} as text or JSON, in the same way for every front end. */
public final class Reports {
  private Reports() {}

  public static void text(Printable report, Appendable out) throws IOException {
    report.text(out.append(report.heading()).append('\n'));
  }

  /**
   * Writes one line of JSON.
   *
   * @param origin the members that say where the input came from, such as the line of a batch
   * @param notes on input other than the curve
   */
  public static void json(
      Printable report, OutputStream out, Json.Members origin, List<String> notes)
      throws IOException {
    Json.writeResult(
        out,
        origin,
        json -> {
          report.subject(json, notes);
          report.json(json);
        });
  }
}
