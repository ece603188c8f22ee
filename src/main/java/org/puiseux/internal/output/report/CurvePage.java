package org.puiseux.internal.output.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.puiseux.Curve;
import org.puiseux.Options;
import org.puiseux.internal.output.OptionNames;
import org.puiseux.internal.output.picture.Axis;
import org.puiseux.internal.output.picture.Markup;
import org.puiseux.internal.output.picture.Picture;
import org.puiseux.model.Formula;
import org.puiseux.model.Genus;
import org.puiseux.model.PermutationGroup;

/** One HTML page about a curve. It holds no script, and refers to nothing outside itself. */
public final class CurvePage {
  private static final String POLICY =
      "default-src 'none'; style-src 'unsafe-inline'; img-src data:";
  private static final int LONGEST_TITLE = 80;
  private static final int LONGEST_HEADLINE = 320;
  private static final int MOST_LOCAL_PLOTS = 60;

  private final Findings findings;
  private final Curve curve;
  private final RealCurve real;
  private final Page page = new Page();
  private final Markup html = page.html();

  private CurvePage(Findings findings, int threads) {
    this.findings = findings;
    this.curve = findings.curve();
    this.real = new RealCurve(curve, findings.fine(), findings.points(), threads);
  }

  /**
   * The whole page.
   *
   * @param threads for the plots
   * @param source the name of the file from which the curve was read, if there is one
   */
  public static String of(
      Curve curve,
      Options options,
      int threads,
      Optional<String> source,
      List<List<Formula>> matrix) {
    return new CurvePage(Findings.of(curve.withVerticalLines(), options, threads), threads)
        .write(options, source, matrix);
  }

  private String write(Options options, Optional<String> source, List<List<Formula>> matrix) {
    html.verbatim("<!DOCTYPE html>\n").open("html").set("lang", "en");
    head();
    html.open("body").open("main");
    header(source);
    if (!matrix.isEmpty()) {
      EigenvalueSection.write(page, findings, matrix);
    }
    pictures();
    Tables tables = new Tables(page, findings);
    tables.singularities();
    tables.monodromy();
    PeriodSection.write(page, findings, options);
    tables.index();
    TreeSection trees = new TreeSection(findings.points());
    trees.write(page);
    key();
    int plots = 0;
    for (Entry point : findings.points()) {
      Optional<Picture> plot = plots < MOST_LOCAL_PLOTS ? real.near(point) : Optional.empty();
      plots += plot.isPresent() ? 1 : 0;
      new PointSection(page, curve, point).write(trees.number(point), plot);
    }
    return html.close().close().close() + "\n";
  }

  private void head() {
    String equation = curve.toString();
    String title =
        equation.length() <= LONGEST_TITLE ? equation : equation.substring(0, LONGEST_TITLE) + " …";
    html.open("head").open("meta").set("charset", "utf-8").close();
    html.open("meta").set("http-equiv", "Content-Security-Policy").set("content", POLICY).close();
    html.open("meta")
        .set("name", "viewport")
        .set("content", "width=device-width, initial-scale=1")
        .close();
    // Without an icon of its own, a browser asks the server for one.
    html.open("link").set("rel", "icon").set("href", "data:,").close();
    html.element("title", title + " = 0").open("style").verbatim(style()).close().close();
  }

  private void header(Optional<String> source) {
    String equation = curve + " = 0";
    html.open("header").element("h1", "Algebraic curve");
    html.open("p", equation.length() > LONGEST_HEADLINE ? "equation long" : "equation");
    html.add(MathMl.of(curve.polynomial().formula(), Formula.ZERO)).close();
    curve.syntax().field().ifPresent(field -> remark("Field: ", field.strip()));
    source.ifPresent(name -> remark("Read from ", name));
    OptionNames.notes(curve).forEach(note -> html.open("p", "note").text("Note: " + note).close());
    Genus genus = findings.genus();
    html.open("dl", "facts");
    fact("degree in " + curve.yName(), curve.degreeY());
    count("component", genus.components());
    fact(genus.components() == 1 ? "genus" : "sum of genera", genus.genusSum());
    count("singular point", findings.singularities().size());
    count("finite critical point", findings.points().size() - 1);
    PermutationGroup group = findings.monodromy().group();
    fact("monodromy group", group.name().map(CurvePage::symbol).orElse("order " + group.order()));
    html.close().close();
  }

  private static String symbol(PermutationGroup.Name name) {
    boolean small = name.n().bitLength() < Long.SIZE;
    return small
        ? name.toString().charAt(0) + Axis.subscript(name.n().longValue())
        : name.toString();
  }

  private void remark(String words, String usersText) {
    html.open("p", "note").text(words).element("code", usersText).close();
  }

  private void count(String noun, int number) {
    fact(number == 1 ? noun : noun + "s", number);
  }

  private void fact(String name, Object value) {
    html.open("div").element("dt", name).element("dd", value.toString()).close();
  }

  private void pictures() {
    List<Picture> maps = findings.maps();
    page.section("pictures", "Critical points and real curve").open("p", "note");
    html.text(
        maps.isEmpty()
            ? "There is no finite critical point: see "
            : "Click a point to reach its section, or go to ");
    html.open("a").set("href", "#point-infinity").text("infinity").close().text(".").close();
    html.open("div", "figures");

    maps.stream().limit(1).forEach(page::mainPlot);
    maps.stream().skip(1).forEach(page::plot);
    page.mainPlot(real.whole());
    html.close().close();
  }

  private void key() {
    page.section("key", "How to read the series").open("div", "key");
    html.open("p");
    html.text(
        "Each line is one cycle of e series: the others come from multiplying the parameter by the"
            + " e-th roots of unity. Every printed digit is proved. A term, or a real or imaginary"
            + " part, that is not told from zero is left out. The plots are drawn in floating"
            + " point, and prove nothing.");
    html.close().close().close();
  }

  private static String style() {
    try (InputStream sheet = CurvePage.class.getResourceAsStream("report.css")) {
      return new String(Objects.requireNonNull(sheet).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
