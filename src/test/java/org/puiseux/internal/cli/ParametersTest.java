package org.puiseux.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.Curve;
import org.puiseux.Syntax;

/** A command with parameters must print what it prints with their values written out. */
class ParametersTest {
  @TempDir private Path folder;

  private static Cli run(String line) {
    return Cli.run(line.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "genus --let k=1/2 y^2-(1-x^2)(1-k^2x^2) | genus y^2-(1-x^2)*(1-x^2/4)",
        "genus --let k=-2 y^2-k^2*x-x/k-2k | genus y^2-4*x+x/2+4",
        "genus --let a=1+I,b=root(8,3) y^2=x^3+ax+b | genus y^2=x^3+(1+I)*x+2",
        "genus --let k=3 --let m=k^2 y^k-x^m-1 | genus y^3-x^9-1",
        "genus --let e=1/3 --let j=1728 y^2-e*x^3-j | genus y^2-x^3/3-1728",
        "genus --let k=2*i --let i=5 y^2-k*x-i | genus y^2-2*I*x-5",
        "genus --let a1=2 --let a4=3 y^2+a1*x*y-x^3-a4*x | genus y^2+2*x*y-x^3-3*x",
        "genus --let μ=2 y^2-μ(x+1) | genus y^2-2*(x+1)",
        "genus --let t=3 x^3+y^3+z^3-t*x*y*z | genus x^3+y^3+z^3-3*x*y*z",
        "genus --let x=2 --vars t,y y^2-x*t | genus --vars t,y y^2-2*t",
        "genus --let k=2 f(k,x,y)=y^2-k*x | genus y^2-2*x",
        "genus --let a=2,b=3 f(x,y,a,b)=y^2-a*x-b | genus y^2-2*x-3",
        "genus --let a=2 theta(x)=a+x*theta(x)^2 | genus theta(x)=2+x*theta(x)^2",
        "genus --let k=2 {A=1+k*x*A*B,B=x+A^2} | genus {A=1+2*x*A*B,B=x+A^2}",
        "genus --let k=2 k=x^2+y^2 | genus 2=x^2+y^2",
        "genus --let k=2 A(x)=1+k*x*A(x)^2 | genus A(x)=1+2*x*A(x)^2",
        "genus --let n=1/3 --let c=-8 y=(1+x)^n+cbrt(c) | genus y=(1+x)^(1/3)-2",
        "genus --let g=1/2 --matrix [[g,x],[x,-g]] | genus --matrix [[1/2,x],[x,-1/2]]",
        "genus --field a^3-2@1.26 --let k=a^2 y^2-k*x | genus --field a^3-2@1.26 y^2-a^2*x",
        "expand --let k=sqrt(2) --at k y^2-x^2+2 | expand --at sqrt(2) y^2-x^2+2",
        "expand --let k=2 --at-root x^2-k y^2-x^2+k | expand --at-root x^2-2 y^2-x^2+2",
        "eval --field a^3-2@1.26 --let k=a --x k y^2-x | eval --field a^3-2@1.26 --x a y^2-x",
        "eval --let j=3 --x 2j y^2-x | eval --x 6 y^2-x",
        "eval --let r=2 --circle 0 r 3 y^2-x | eval --circle 0 2 3 y^2-x",
        "integrate --let k=4 --of k*y --along 1,k y^2-x | integrate --of 4*y --along 1,4 y^2-x"
      })
  void standsForItsValue(String withParameters, String without) {
    JsonNode expected = run(without + " --format=json").json();
    assertEquals(expected, run(withParameters + " --format=json").json());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "genus y^2=x^3+a*x+b | --let a=1/2",
        "genus --let a=1 y^2=x^3+a*x+b | --let b=1/2",
        "genus --vars x,y y^2-k*x | --let",
        "genus --matrix [[g,x],[x,-g]] | --let g=1/2",
        "genus --let k y^2-x | --let needs a name",
        "genus --let k= y^2-x | the value of k is empty",
        "genus --let k=x y^2-k | unknown name x",
        "genus --let k=k y^2-k*x | unknown name k",
        "genus --let k=1/0 y^2-x | division by zero",
        "genus --let k=1 y^2-x/(k-1) | division by zero",
        "genus --let k=1 --let k=2 y^2-k*x | given twice",
        "genus --let 2k=1 y^2-x | not a name",
        "genus --let I=1 y^2-x | imaginary unit",
        "genus --let x=1 y^2-x | both a variable and a parameter",
        "genus --let y=1 sqrt(x+y) | both a variable and a parameter",
        "genus --let a=1 --field a^2-2@1.4 y^2-a*x | generator",
        "genus --let k=2 y^2-x/2k | ambiguous",
        "genus --let k=2 y^2-k(x) | ambiguous"
      })
  void refuses(String line, String cause) {
    run(line).assertRefused(2, cause);
  }

  @Test
  void notesAParameterThatMayBelongToAnExponent() {
    JsonNode result = run("genus --format=json --let n=3 y^2-x^2n-1").json();
    assertEquals("y^2 - 3*x^2 - 1", result.get("curve").asText());
    assertEquals(
        "reading ^2n as the power 2, times n; for the other reading, write ^(2*n)",
        result.at("/notes/0").asText());
  }

  @Test
  void servesEachCurveOfABatch() throws IOException {
    Path file = Files.writeString(folder.resolve("c.txt"), "y^2-x^3-k\ny^2-x^3-k+1\n");
    List<String> lines =
        Cli.run("batch", "genus", "--let", "k=1", "--file", file.toString()).out().lines().toList();
    assertEquals(1, Cli.parse(lines.get(0)).get("genus").asInt());
    assertEquals(0, Cli.parse(lines.get(1)).get("genus").asInt());
  }

  @Test
  void savedSeriesNeedNoParameters() throws IOException {
    String saved = run("expand --format=json --at 0 --order 9 --let k=sqrt(3) y^2-k*x").out();
    Path file = Files.writeString(folder.resolve("s.json"), saved);
    JsonNode values = Cli.run("eval", "--format=json", "--from", file.toString(), "--x=1/9").json();
    assertEquals("y^2 - sqrt(3)*x", values.get("curve").asText());
  }

  @Test
  void curveReadsBackUnderItsSyntax() {
    Curve curve = Curve.parse("w^2-k*z", Syntax.defaults().withParameter("k", "1+sqrt(2)"));
    assertEquals(Curve.parse("w^2-(1+sqrt(2))*z"), curve);
    assertEquals(curve, Curve.parse(curve.toString(), curve.syntax()));
  }
}
