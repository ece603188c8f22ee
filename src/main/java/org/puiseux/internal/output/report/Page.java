package org.puiseux.internal.output.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.puiseux.internal.output.picture.Markup;
import org.puiseux.internal.output.picture.Picture;

/** The HTML of a report while it is written. A picture that comes again is stored only once. */
final class Page {
  private static final int LONGEST_TABLE = 20;

  /** A plot that is wider than this would shrink too far on a phone. */
  private static final int WIDEST_PLOT = 600;

  private final Markup html = new Markup();
  private final Map<Picture, String> ids = new HashMap<>();

  Markup html() {
    return html;
  }

  /** Opens a section with its heading. */
  Markup section(String id, String heading) {
    return html.text("\n").open("section").set("id", id).element("h2", heading);
  }

  /** Opens a table with its head, inside a box that scrolls. {@link #endTable} closes it. */
  Markup table(List<String> headings, int rows) {
    html.open("div", rows > LONGEST_TABLE ? "table long" : "table")
        .set("tabindex", "0")
        .open("table")
        .open("thead")
        .open("tr");
    headings.forEach(heading -> html.element("th", heading));
    return html.close().close().open("tbody");
  }

  void endTable() {
    html.close().close().close();
  }

  /** A plot that takes the whole width of the page. */
  void mainPlot(Picture picture) {
    figure(picture, "main");
  }

  /** A plot, which shrinks with the page. */
  void plot(Picture picture) {
    figure(picture, picture.width() > WIDEST_PLOT ? "wide" : "plot");
  }

  private void figure(Picture picture, String style) {
    html.open("figure", style).svg(picture.width(), picture.height(), picture.title());
    html.verbatim(picture.body()).close().close();
  }

  /** A tree or a polygon, which keeps its size and scrolls if it must. */
  void diagram(Picture picture) {
    html.open("figure", "diagram").svg(picture.width(), picture.height(), picture.title());
    String known = ids.get(picture);
    if (known == null) {
      String id = "figure-" + (ids.size() + 1);
      ids.put(picture, id);
      html.open("g").set("id", id).verbatim(picture.body());
    } else {
      html.open("use").set("href", "#" + known);
    }
    html.close().close().close();
  }
}
