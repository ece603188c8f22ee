package org.puiseux.internal.cli.commands;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.puiseux.Syntax;
import org.puiseux.internal.cli.Call;
import org.puiseux.internal.cli.options.CurveInput;
import org.puiseux.internal.input.files.TextLines;
import org.puiseux.internal.input.points.PathText;
import org.puiseux.internal.input.points.PointReader;
import org.puiseux.internal.input.points.PointRow;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Message;

/** The vertices that --along names: a list, or a file of points. */
final class VertexList {
  private VertexList() {}

  /** A bad vertex refuses the whole path: without it, the path would be another one. */
  static List<String> read(Call call, String path, Syntax syntax) {
    if ((path.contains(",") || path.contains(";")) && !new File(path).exists()) {
      return PathText.items(path);
    }
    List<String> vertices = new ArrayList<>();
    try (TextLines lines = call.lines(path)) {
      PointReader reader = PointReader.ofVertices(lines, CurveInput.constants(syntax));
      for (PointRow row = reader.next(); row != null; row = reader.next()) {
        if (row instanceof PointRow.Bad bad) {
          throw new InvalidInputException(
              Message.of("line " + row.line() + " of " + path + " is no vertex: ", bad.message()));
        }
        if (row instanceof PointRow.Note note) {
          call.note(note);
        } else if (row instanceof PointRow.Near near) {
          vertices.add(near.text());
        } else {
          vertices.add(
              row instanceof PointRow.Finite finite
                  ? finite.text()
                  : ((PointRow.Infinite) row).text());
        }
      }
    }
    return vertices;
  }
}
