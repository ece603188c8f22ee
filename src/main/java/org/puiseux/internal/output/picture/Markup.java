package org.puiseux.internal.output.picture;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Writes XML that is also HTML. Names of elements and attributes are the program's; every value and
 * every text is escaped, so that nothing of the user's can become markup.
 */
public final class Markup {
  private static final int REPLACEMENT = 0xFFFD;

  private final StringBuilder out = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();
  private boolean inTag;

  /** Starts a picture on white ground, which can be a file or part of a page. Close it as usual. */
  public Markup svg(double width, double height, String title) {
    open("svg").set("xmlns", "http://www.w3.org/2000/svg");
    set("width", width).set("height", height);
    set("viewBox", "0 0 " + number(width) + " " + number(height)).set("aria-label", title);
    set("font-family", "Helvetica, Arial, sans-serif").set("font-size", 12).set("fill", Ink.TEXT);
    return open("rect").box(0, 0, width, height).set("fill", Ink.PAPER).close();
  }

  /** Starts an element. Its attributes come next, then its content. */
  public Markup open(String name) {
    endTag();
    out.append('<').append(name);
    open.push(name);
    inTag = true;
    return this;
  }

  /** Starts an element of a style class. */
  public Markup open(String name, String style) {
    return open(name).set("class", style);
  }

  public Markup set(String attribute, String value) {
    if (!inTag) {
      throw new IllegalStateException("the attribute " + attribute + " comes after content");
    }
    out.append(' ').append(attribute).append("=\"");
    escape(value);
    out.append('"');
    return this;
  }

  /** Sets a length or coordinate, to two decimals. */
  public Markup set(String attribute, double value) {
    return set(attribute, number(value));
  }

  /** Sets the corner and the size of a rectangle. */
  Markup box(double x, double y, double width, double height) {
    return set("x", x).set("y", y).set("width", width).set("height", height);
  }

  public Markup stroke(String colour, double width) {
    return set("stroke", colour).set("stroke-width", width);
  }

  /** Starts an unfilled path. */
  public Markup path(Outline outline, String colour, double width) {
    return open("path").set("d", outline.toString()).set("fill", "none").stroke(colour, width);
  }

  /** Starts a circle. */
  public Markup circle(double x, double y, double radius) {
    return open("circle").set("cx", x).set("cy", y).set("r", radius);
  }

  /** Starts a line of text in a picture; the anchor is "start", "middle" or "end". */
  public Markup label(double x, double y, String anchor) {
    return open("text").set("x", x).set("y", y).set("text-anchor", anchor);
  }

  public Markup text(String text) {
    endTag();
    escape(text);
    return this;
  }

  /** A whole element that holds only text. */
  public Markup element(String name, String text) {
    return open(name).text(text).close();
  }

  /**
   * Ends the innermost element. One of HTML needs content, if only empty text, unless it is void.
   */
  public Markup close() {
    String name = open.pop();
    out.append(inTag ? "/>" : "</" + name + ">");
    inTag = false;
    return this;
  }

  /** Adds a finished fragment. */
  public Markup add(Markup fragment) {
    return verbatim(fragment.toString());
  }

  /** Adds the program's own text as it is: a style sheet, a script or a document type. */
  public Markup verbatim(String trusted) {
    endTag();
    out.append(trusted);
    return this;
  }

  /** The text, once every element is closed. */
  @Override
  public String toString() {
    if (!open.isEmpty()) {
      throw new IllegalStateException("the element " + open.peek() + " is not closed");
    }
    return out.toString();
  }

  /** A coordinate, to two decimals and without trailing zeros. */
  static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString();
  }

  private void endTag() {
    if (inTag) {
      out.append('>');
      inTag = false;
    }
  }

  private void escape(String text) {
    for (int k = 0; k < text.length(); k += Character.charCount(text.codePointAt(k))) {
      int c = text.codePointAt(k);
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        default -> out.appendCodePoint(isAllowedInXml(c) ? c : REPLACEMENT);
      }
    }
  }

  private static boolean isAllowedInXml(int c) {
    boolean control = c < ' ' && c != '\n' && c != '\t';
    return !control && Character.getType(c) != Character.SURROGATE && c != 0xFFFE && c != 0xFFFF;
  }
}
