package org.puiseux.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is offered as LaTeX compiles. */
class LatexTest {
  private static final List<String> CURVES =
      List.of(
          "y-sqrt(1+sqrt(2))*x",
          "y-(1+2^(1/3))^(1/2)*x+sqrt(-3)*x^2",
          "λ^2-μ_1",
          "Ω^2-θ^3-1/10^9",
          "alpha^2-beta2",
          "ж^2-é",
          "--vars=Δx,λs λs^2-Δx",
          "--vars=x_in,y_out y_out^2-x_in",
          "--field=ω^2+ω+1@I y^2-sqrt(ω+2)*x");

  @Test
  void seriesCompile(@TempDir Path folder) throws IOException {
    StringBuilder body = new StringBuilder();
    for (String curve : CURVES) {
      for (String command : List.of("expand", "rational")) {
        body.append(Cli.run((command + " --format=latex " + curve).split(" ")).text());
      }
    }
    assertTrue(body.indexOf("\\sqrt{1 + \\sqrt{2}}") > 0, body::toString);
    assertTrue(body.indexOf("\\mu_{1} &=") > 0, body::toString);
    assertCompiles(folder, body.toString());
  }

  /** Runs pdflatex on the body of a document that has amsmath. */
  static void assertCompiles(Path folder, String body) throws IOException {
    Path page = folder.resolve("page.tex");
    Files.writeString(
        page,
        "\\documentclass{article}\\usepackage{amsmath}\\begin{document}\n"
            + body
            + "\\end{document}\n");
    Cli run =
        External.run(
            folder,
            "",
            "pdflatex",
            "-halt-on-error",
            "-draftmode",
            "-output-directory=" + folder,
            page.toString());
    assertEquals(0, run.status(), run.out());
  }
}
