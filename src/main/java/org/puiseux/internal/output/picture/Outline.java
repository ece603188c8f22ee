package org.puiseux.internal.output.picture;

/** The data of an SVG path made of straight pieces. */
public final class Outline {
  private final StringBuilder data = new StringBuilder();
  private boolean drawing;

  /** Draws on to a point, or starts there if the pen is lifted. */
  public Outline to(double x, double y) {
    data.append(drawing ? ' ' : 'M').append(Markup.number(x)).append(',').append(Markup.number(y));
    drawing = true;
    return this;
  }

  /** Lifts the pen. */
  public Outline lift() {
    drawing = false;
    return this;
  }

  /** Adds a segment that is joined to nothing. */
  public Outline segment(double x1, double y1, double x2, double y2) {
    return lift().to(x1, y1).to(x2, y2).lift();
  }

  public boolean isEmpty() {
    return data.length() == 0;
  }

  @Override
  public String toString() {
    return data.toString();
  }
}
