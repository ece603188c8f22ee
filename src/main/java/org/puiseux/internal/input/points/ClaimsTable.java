package org.puiseux.internal.input.points;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.puiseux.internal.input.files.Cells;
import org.puiseux.internal.input.saved.Claims;
import org.puiseux.model.Ball;
import org.puiseux.model.Branch;
import org.puiseux.model.Infinity;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Term;
import org.puiseux.model.Value;

/**
 * Reads claims from a table with a header. With a column k, each row is a term of a series. Without
 * one, a row has values: in the columns y_re and y_im, or y1_re, y1_im, y2_re and so on.
 */
public final class ClaimsTable {
  private static final String FORMS =
      "series need the columns x_re, x_im, cycle, ramification, k, re, im; values need x_re, x_im, y_re, y_im";
  private static final int LARGEST_SCALE = 1_000_000;

  private final List<String> header;
  private final char delimiter;

  /** For each point, the terms of each of its cycles, under the cycle's name and ramification. */
  private final Map<Value, Map<Map.Entry<String, Integer>, List<Term>>> series =
      new LinkedHashMap<>();

  private final Map<Value, List<Branch>> branches = new LinkedHashMap<>();
  private List<String> cells = List.of();
  private int line;

  private ClaimsTable(String head) {
    delimiter = Cells.delimiter(head);
    header =
        Cells.split(head.toLowerCase(Locale.ROOT), delimiter).stream()
            .map(name -> name.replace(' ', '_'))
            .toList();
  }

  /** Lines above the header are titles. */
  public static Claims read(String text) {
    ClaimsTable table = null;
    List<String> lines = text.lines().map(Cells::content).toList();
    for (int n = 0; n < lines.size(); n++) {
      if (table == null) {
        ClaimsTable candidate = new ClaimsTable(lines.get(n));
        table = candidate.column("x_re", "x") >= 0 ? candidate : null;
      } else if (!lines.get(n).isEmpty()) {
        table.add(n + 1, lines.get(n));
      }
    }
    if (table == null) {
      throw new InvalidInputException("the table to score has no header with x: " + FORMS);
    }
    return table.claims();
  }

  private Claims claims() {
    series.forEach(
        (x, cycles) ->
            branches.put(
                x,
                cycles.entrySet().stream()
                    .map(c -> Claims.series(c.getKey().getValue(), c.getValue(), null))
                    .toList()));
    List<Claims.Claim> points =
        branches.entrySet().stream()
            .map(point -> new Claims.Claim(point.getKey(), point.getValue()))
            .toList();
    boolean radii = header.stream().anyMatch(name -> name.matches("(y\\d*_)?rad"));
    return new Claims(
        Optional.empty(), Optional.empty(), List.of(), points, column("k") >= 0, radii);
  }

  private void add(int number, String row) {
    line = number;
    cells = Cells.split(row, delimiter);
    if (cells.size() > header.size()) {
      throw refusal("it has more cells than the header");
    }
    Value x = number("x");
    if (column("k") >= 0) {
      if (!(number(column("re") >= 0 ? "" : "y") instanceof Ball coefficient)) {
        throw refusal("a coefficient must be finite");
      }
      Map.Entry<String, Integer> cycle =
          Map.entry(cell(column("cycle")), integer("ramification", "e"));
      series
          .computeIfAbsent(x, key -> new LinkedHashMap<>())
          .computeIfAbsent(cycle, key -> new ArrayList<>())
          .add(new Term(integer("k"), coefficient));
      return;
    }
    List<String> names =
        header.stream()
            .filter(name -> name.matches("y\\d*(_re)?"))
            .map(name -> name.replace("_re", ""))
            .toList();
    for (String name : names.isEmpty() ? List.of("") : names) {
      if (number(name) instanceof Ball y) {
        branches.computeIfAbsent(x, key -> new ArrayList<>()).add(Claims.value(y));
      }
    }
  }

  /**
   * The number in the columns NAME_re, NAME_im and NAME_rad, of which the last two are optional.
   */
  private Value number(String name) {
    String prefix = name.isEmpty() ? "" : name + "_";
    String re = required(prefix + "re", name.isEmpty() ? "re" : name);
    if (re.matches("(?i)inf(inity)?")) {
      return Infinity.INSTANCE;
    }
    return new Ball(decimal(re), optional(prefix + "im"), optional(prefix + "rad").abs());
  }

  private BigDecimal optional(String name) {
    return cell(column(name)).isEmpty() ? BigDecimal.ZERO : decimal(cell(column(name)));
  }

  private int integer(String... names) {
    try {
      return decimal(required(names)).intValueExact();
    } catch (ArithmeticException e) {
      throw refusal(names[0] + " must be a whole number, not " + required(names));
    }
  }

  private BigDecimal decimal(String cell) {
    try {
      BigDecimal number = new BigDecimal(cell.replace(',', '.'));
      if (Math.abs((long) number.scale()) > LARGEST_SCALE) {
        throw refusal("the exponent of " + cell + " is too large");
      }
      return number;
    } catch (NumberFormatException e) {
      throw refusal("'" + cell + "' is not a real decimal");
    }
  }

  private String required(String... names) {
    if (cell(column(names)).isEmpty()) {
      throw refusal("it has no " + names[0] + " (" + FORMS + ")");
    }
    return cell(column(names));
  }

  private int column(String... names) {
    return Stream.of(names).mapToInt(header::indexOf).filter(k -> k >= 0).findFirst().orElse(-1);
  }

  private String cell(int column) {
    return column < 0 || column >= cells.size() ? "" : cells.get(column);
  }

  private InvalidInputException refusal(String cause) {
    return new InvalidInputException("line " + line + " of the table to score: " + cause);
  }
}
