package org.puiseux.internal.output.picture;

/** The key under a plot: samples with their meanings, set in rows. */
final class Legend {
  private static final int LEFT = 12;
  private static final int SAMPLE = 18;
  private static final int LINE = 18;

  private final Markup svg;
  private final Plot plot;
  private double x;
  private double y;

  Legend(Markup svg, Plot plot) {
    this.svg = svg;
    this.plot = plot;
    this.x = LEFT;
    this.y = plot.top() + plot.height() + Plot.BELOW + 10;
  }

  void dot(String colour, String meaning) {
    double left = entry(meaning);
    svg.circle(left + SAMPLE - 4, y, 4).set("fill", colour).close();
  }

  void line(String colour, double width, String meaning) {
    double left = entry(meaning);
    svg.path(new Outline().segment(left, y, left + SAMPLE, y), colour, width).close();
  }

  void disc(String meaning) {
    double left = entry(meaning);
    svg.circle(left + SAMPLE - 7, y, 7).set("fill", Ink.TINT).stroke(Ink.FRAME, 0.8).close();
  }

  /** Where the picture can end. */
  double bottom() {
    return y + LINE / 2.0 + 4;
  }

  /** Writes the words, and returns the left end of the room for their sample. */
  private double entry(String meaning) {
    double width = SAMPLE + 14 + meaning.length() * (Picture.CHARACTER - 0.4);
    if (x > LEFT && x + width > plot.left() + plot.width() + 24) {
      x = LEFT;
      y += LINE;
    }
    double left = x;
    svg.label(left + SAMPLE + 5, y + 4, "start").set("font-size", 11).text(meaning).close();
    x += width;
    return left;
  }
}
