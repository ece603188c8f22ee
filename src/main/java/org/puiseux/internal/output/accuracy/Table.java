package org.puiseux.internal.output.accuracy;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.puiseux.internal.output.Csv;
import org.puiseux.internal.output.Json;

/**
 * Named columns, for text, CSV and JSON alike. A cell is a string or a decimal; one that does not
 * apply is absent.
 */
public final class Table {
  private final List<String> columns;
  private final List<Map<String, Object>> rows;

  /** A figure of the text that has a footnote. */
  private record Marked(Object figure) {
    @Override
    public String toString() {
      return "*" + figure;
    }
  }

  Table(List<String> columns) {
    this(columns, new ArrayList<>());
  }

  private Table(List<String> columns, List<Map<String, Object>> rows) {
    this.columns = columns;
    this.rows = rows;
  }

  /** Begins a row, to which the cells then go. */
  Table row() {
    rows.add(new HashMap<>());
    return this;
  }

  Table put(String column, double number, int decimals) {
    return Double.isFinite(number)
        ? put(column, new BigDecimal(number).setScale(decimals, RoundingMode.HALF_EVEN))
        : this;
  }

  Table put(String column, OptionalInt number) {
    return number.isPresent() ? put(column, number.getAsInt(), 0) : this;
  }

  Table put(String column, Object cell) {
    rows.get(rows.size() - 1).put(column, cell);
    return this;
  }

  /** Gives a cell of the last row an asterisk, if it is there. */
  void mark(String column) {
    rows.get(rows.size() - 1).computeIfPresent(column, (name, cell) -> new Marked(cell));
  }

  /** The rows that have a certain cell, in those of the named columns that this table has. */
  Table part(String needed, List<String> shown) {
    return new Table(
        shown.stream().filter(columns::contains).toList(),
        rows.stream().filter(row -> row.containsKey(needed)).toList());
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  /** Aligned columns, under their names with one word on a line. */
  String text() {
    List<List<String>> lines = new ArrayList<>();
    List<List<String>> names = columns.stream().map(name -> List.of(name.split("_", -1))).toList();
    for (int up = names.stream().mapToInt(List::size).max().orElseThrow(); up > 0; up--) {
      int above = up;
      lines.add(names.stream().map(n -> n.size() < above ? "" : n.get(n.size() - above)).toList());
    }
    rows.forEach(row -> lines.add(cells(row, "-")));
    int[] widths = new int[columns.size()];
    lines.forEach(line -> Arrays.setAll(widths, c -> Math.max(widths[c], line.get(c).length())));
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      StringBuilder aligned = new StringBuilder();
      for (int c = 0; c < widths.length; c++) {
        String gap = " ".repeat(widths[c] - line.get(c).length());
        boolean words = rows.get(0).get(columns.get(c)) instanceof String;
        aligned.append(words ? line.get(c) + gap : gap + line.get(c)).append("  ");
      }
      text.append(aligned.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** A header, then the rows. No cell is the user's text, or holds a comma. */
  public String csv() {
    StringBuilder text = new StringBuilder(Csv.row(columns));
    rows.forEach(row -> text.append(Csv.row(cells(row, ""))));
    return text.toString();
  }

  /** An array with one object for each row. */
  void write(Json json) throws IOException {
    json.beginArray();
    for (Map<String, Object> row : rows) {
      json.beginObject();
      for (String column : columns) {
        json.key(column);
        if (!(row.get(column) instanceof BigDecimal number)) {
          json.string(row.containsKey(column) ? String.valueOf(row.get(column)) : null);
        } else if (number.scale() == 0) {
          json.number(number.longValue());
        } else {
          json.number(number.doubleValue());
        }
      }
      json.endObject();
    }
    json.endArray();
  }

  private List<String> cells(Map<String, Object> row, String absent) {
    return columns.stream().map(column -> row.getOrDefault(column, absent).toString()).toList();
  }
}
