package org.puiseux.internal.output;

import java.io.IOException;
import java.util.List;
import org.puiseux.Curve;

/** One result with its curve. */
public interface Report extends Printable {
  /** The curve that the result is about. */
  Curve curve();

  @Override
  default String heading() {
    return CurveText.of(curve());
  }

  @Override
  default String shortHeading(int length) {
    return CurveText.shortened(curve(), length);
  }

  @Override
  default void subject(Json json, List<String> notes) throws IOException {
    CurveText.write(json, curve(), notes);
  }
}
