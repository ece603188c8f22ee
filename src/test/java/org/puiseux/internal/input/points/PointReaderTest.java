package org.puiseux.internal.input.points;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.internal.input.curves.values.Basis;
import org.puiseux.internal.input.files.TextLines;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Message;

class PointReaderTest {
  private static PointReader reader(InputStream input) {
    return new PointReader(TextLines.of(input, "the points"), GivenField.NONE);
  }

  private static PointReader reader(String file) {
    return reader(new ByteArrayInputStream(file.getBytes(StandardCharsets.UTF_8)));
  }

  private static String shown(PointRow row) {
    if (row instanceof PointRow.Finite finite) {
      return Basis.powers(finite.point().field()).formula(finite.point().value()).toString();
    }
    return row instanceof PointRow.Infinite
        ? "oo"
        : (row instanceof PointRow.Bad ? "bad " : "note ") + row.line();
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/parse/points.txt", delimiter = '|', quoteCharacter = '~')
  void reads(String file, String expected) {
    PointReader reader = reader(file.replace('⏎', '\n').replace('→', '\t'));
    List<String> rows = new ArrayList<>();
    for (PointRow row = reader.next(); row != null; row = reader.next()) {
      rows.add(shown(row));
    }
    assertEquals(expected, String.join("; ", rows));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "r,theta",
        "abs(z);arg(z)",
        "radius\tangle (deg)",
        "r phi",
        "'# r theta'",
        "lat,lon"
      })
  void otherCoordinatesAreRefused(String header) {
    PointReader reader = reader(header + "\n1;0.25\n");
    String message = assertThrows(InvalidInputException.class, reader::next).getMessage();
    assertTrue(message.contains("other coordinates"), message);
  }

  @Test
  void skippedNamesSayHowTheColumnsWereTaken() {
    assertEquals(
        new PointRow.Note(
            1, "skipped the title 'u,v', and took the two columns as real and imaginary part"),
        reader("u,v\n1,0.25\n").next());
    assertEquals(new PointRow.Note(1, "skipped the title 'u'"), reader("u\n0.25\n").next());
  }

  @Test
  void badRowSaysWhyInOneLine() {
    assertEquals(
        new PointRow.Bad(2, Message.of("'1/0': division by zero (column 2 of the number)")),
        reader("# points\n1/0\n").next());
  }

  @Test
  void badRowIsQuotedAsItWasTyped() {
    PointRow.Bad row = (PointRow.Bad) reader("−1;(2,5)\n").next();
    assertTrue(row.message().toString().startsWith("'−1;(2,5)': "), row.message().toString());
    assertTrue(row.message().toString().contains("as (2,5);"), row.message().toString());
  }

  @Test
  void rowsComeBeforeTheEndOfTheStream() {
    InputStream endless =
        new InputStream() {
          private int count;

          @Override
          public int read() {
            return "1,5\n".charAt(count++ % 4);
          }
        };
    PointRow.Bad row = (PointRow.Bad) reader(endless).next();
    assertTrue(row.message().toString().contains("ambiguous"), row.message().toString());
  }
}
