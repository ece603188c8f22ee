package org.puiseux.internal.output.picture;

import java.util.List;

/**
 * A finished drawing, which can be a file, or part of a page or of a larger drawing.
 *
 * @param body elements of SVG, from a {@link Markup}
 */
public record Picture(double width, double height, String title, String body) {
  /** About the width of a character of the usual size. */
  public static final double CHARACTER = 6.5;

  /** The width of a bold digit in a wide font. */
  private static final double WIDE_CHARACTER = 8.6;

  private static final int GAP = 16;
  private static final int LINE = 18;

  public static Picture of(double width, double height, String title, Markup body) {
    return new Picture(Math.ceil(width), Math.ceil(height), title, body.toString());
  }

  /** Lines of text, which are broken where they are wider than the width. */
  public static Picture text(List<String> lines, double width, boolean bold) {
    Markup svg = new Markup().open("g").set("font-weight", bold ? "bold" : "normal");
    int most = (int) (width / (bold ? WIDE_CHARACTER : CHARACTER));
    int y = 0;
    for (String line : lines) {
      for (String rest = line; !rest.isEmpty(); ) {
        int space = rest.lastIndexOf(' ', most);
        int end = rest.length() <= most ? rest.length() : space > 0 ? space : most;
        y += LINE;
        svg.label(0, y - 4, "start").text(rest.substring(0, end)).close();
        rest = rest.substring(end).stripLeading();
      }
    }
    return of(width, y, String.join(" ", lines), svg.close());
  }

  /** Pictures set from left to right, in rows that are broken at a width, with a margin. */
  public static Picture sheet(String title, List<Picture> pictures, double width) {
    Markup svg = new Markup();
    double x = GAP;
    double y = GAP;
    double right = GAP;
    double bottom = GAP;
    for (Picture picture : pictures) {
      if (x > GAP && x + picture.width > GAP + width) {
        x = GAP;
        y = bottom;
      }
      svg.open("g")
          .set("transform", "translate(" + Markup.number(x) + " " + Markup.number(y) + ")");
      svg.verbatim(picture.body).close();
      x += picture.width + GAP;
      right = Math.max(right, x);
      bottom = Math.max(bottom, y + picture.height + GAP);
    }
    return of(right, bottom, title, svg);
  }

  /** The text of an SVG file. */
  public String svg() {
    return new Markup().svg(width, height, title).verbatim(body).close() + "\n";
  }
}
