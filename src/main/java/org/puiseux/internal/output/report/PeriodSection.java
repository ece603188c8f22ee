package org.puiseux.internal.output.report;

import java.util.List;
import java.util.Optional;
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
    Optional<String> omission = omission(genus);
    if (omission.isPresent()) {
      page.section("periods", "Riemann matrix").element("p", omission.get()).close();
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

  /** Why the page has no matrix, if it has none. */
  private static Optional<String> omission(Genus genus) {
    if (genus.components() != 1) {
      return Optional.of(
          "None: the curve is reducible, and periods belong to one irreducible curve.");
    }
    if (genus.genusSum() == 0) {
      return Optional.of("None: a curve of genus 0 has no periods.");
    }
    return genus.genusSum() <= GREATEST_GENUS
        ? Optional.empty()
        : Optional.of(
            "Left out, since the genus is above "
                + GREATEST_GENUS
                + ". The command periods gives it.");
  }
}
