package org.puiseux.internal.output.report;

import java.util.List;
import org.puiseux.Options;
import org.puiseux.Periods;
import org.puiseux.internal.output.picture.Markup;
import org.puiseux.model.Ball;
import org.puiseux.model.Genus;
import org.puiseux.model.Listener;

/** The Riemann matrix of an irreducible curve of small genus. */
final class PeriodSection {
  private static final int GREATEST_GENUS = 6;

  private PeriodSection() {}

  static void write(Page page, Findings findings, Options options) {
    Genus genus = findings.genus();
    if (genus.components() != 1 || genus.genusSum() < 1 || genus.genusSum() > GREATEST_GENUS) {
      return;
    }
    List<List<Ball>> tau =
        Periods.reduced(findings.curve(), options.withListener(new Listener() {})).riemannMatrix();
    Markup html = page.section("periods", "Riemann matrix").open("p", "note");
    html.text(
            "Siegel-reduced. In a suitable basis of holomorphic differentials, its columns and those of the identity span the periods.")
        .close();
    html.open("div", "table").set("tabindex", "0").open("table").open("tbody");
    for (List<Ball> row : tau) {
      html.open("tr");
      row.forEach(entry -> html.open("td").add(MathMl.of(MathMl.formula(entry))).close());
      html.close();
    }
    page.endTable();
    html.close();
  }
}
