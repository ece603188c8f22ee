package org.puiseux.internal.output.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.puiseux.Curve;
import org.puiseux.internal.output.monodromy.MonodromyText;
import org.puiseux.internal.output.picture.Markup;
import org.puiseux.model.Formula;
import org.puiseux.model.Monodromy;
import org.puiseux.model.Singularity;
import org.puiseux.model.Value;

/** The tables of a report. */
final class Tables {
  private final Page page;
  private final Markup html;
  private final Findings findings;

  Tables(Page page, Findings findings) {
    this.page = page;
    this.html = page.html();
    this.findings = findings;
  }

  void singularities() {
    page.section("singularities", "Singularities");
    if (findings.singularities().isEmpty()) {
      html.element("p", "None: the projective closure is smooth.").close();
      return;
    }
    Curve curve = findings.curve();
    page.table(
        List.of(
            curve.xName(),
            curve.yName(),
            "type",
            "multiplicity",
            "delta",
            "Milnor number",
            "branches"),
        findings.singularities().size());
    findings.singularities().forEach(this::row);
    page.endTable();
    html.close();
  }

  private void row(Singularity point) {
    Singularity.Place place = point.place();
    html.open("tr");
    if (place.atInfinity()) {
      html.open("td").set("colspan", 2).text("[").add(number(place.x())).text(" : ");
      html.add(number(place.y()))
          .text(" : ")
          .add(MathMl.of(Formula.ZERO))
          .text("] at infinity")
          .close();
    } else {
      List<Entry> above =
          findings.points().stream()
              .filter(p -> p.isFinite() && p.x().overlaps(place.x()))
              .toList();
      html.open("td");
      if (above.size() == 1) {
        link(above.get(0)).text(" = ");
      }
      html.add(number(place.x())).close().open("td").add(number(place.y())).close();
    }
    html.open("td")
        .add(point.type().map(type -> MathMl.of(Formula.symbol(type))).orElseGet(Markup::new))
        .close();
    html.element("td", Integer.toString(point.multiplicity()));
    html.element("td", Long.toString(point.delta())).element("td", Long.toString(point.milnor()));
    Map<String, Integer> kinds = new LinkedHashMap<>();
    for (Singularity.LocalBranch branch : point.branches()) {
      String kind =
          branch.multiplicity() == 1 ? "smooth" : "of characteristic " + branch.characteristic();
      kinds.merge(kind, 1, Integer::sum);
    }
    List<String> words = new ArrayList<>();
    kinds.forEach((kind, count) -> words.add(count + " " + kind));
    html.element("td", String.join(", ", words)).close();
  }

  void monodromy() {
    Monodromy monodromy = findings.monodromy();
    page.section("monodromy", "Monodromy");
    html.open("p").text("Group: " + MonodromyText.group(monodromy.group()) + ". Base point: ");
    html.add(MathMl.of(Formula.symbol(findings.curve().xName()), MathMl.formula(monodromy.base())))
        .text(".")
        .close();
    String[] components = new String[monodromy.fiber().size()];
    List<List<Integer>> orbits = monodromy.group().orbits();
    for (int k = 0; k < orbits.size(); k++) {
      for (int sheet : orbits.get(k)) {
        components[sheet - 1] = (k + 1) + ", of genus " + monodromy.genera().get(k);
      }
    }
    html.open("details").element("summary", "Sheets above the base point");
    page.table(List.of("sheet", findings.curve().yName(), "component"), components.length);
    for (int k = 0; k < components.length; k++) {
      html.open("tr").element("td", Integer.toString(k + 1));
      html.open("td").add(number(monodromy.fiber().get(k))).close();
      html.element("td", components[k]).close();
    }
    page.endTable();
    html.close().close();
  }

  void index() {
    List<Value> order = findings.monodromy().loops().stream().map(Monodromy.Loop::x).toList();
    page.section("index", "All points").open("p", "note");
    html.text(
            "The loops run counter-clockwise. In the order of their numbers, their product is the"
                + " identity.")
        .close();
    page.table(
        List.of(
            "point", findings.curve().xName(), "cycle lengths", "radius", "loop", "permutation"),
        findings.points().size());
    for (Entry point : findings.points()) {
      html.open("tr").open("td");
      link(point).close().open("td").add(number(point.shown().x())).close();
      html.element("td", point.cycleType()).open("td").add(PointSection.radius(point)).close();
      html.element("td", Integer.toString(order.indexOf(point.loop().x()) + 1));
      html.element("td", point.loop().permutation().toString()).close();
    }
    page.endTable();
    html.close();
  }

  private Markup link(Entry point) {
    return html.open("a").set("href", "#" + point.id()).text(point.name()).close();
  }

  private static Markup number(Value value) {
    return MathMl.of(MathMl.formula(value));
  }
}
