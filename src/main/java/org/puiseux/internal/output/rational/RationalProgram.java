package org.puiseux.internal.output.rational;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.puiseux.Curve;
import org.puiseux.Options;
import org.puiseux.RationalPuiseux;
import org.puiseux.internal.output.CurveText;
import org.puiseux.internal.output.ProvedDigits;
import org.puiseux.internal.output.Statements;
import org.puiseux.model.Ball;
import org.puiseux.model.ExactField;
import org.puiseux.model.Formula;
import org.puiseux.model.Notation;
import org.puiseux.model.RationalBranch;
import org.puiseux.model.RationalExpansion;

/**
 * The result of {@code rational}, as input for an algebra system: a list of pairs [x(t), y(t)],
 * each over its own residue field. The generators are a1, a2, ..., which no system reserves.
 */
public final class RationalProgram {
  private static final String PARAMETER = "t";

  /** Of the number that tells Maple and Mathematica which root the curve's generator is. */
  private static final int DIGITS = 50;

  private RationalProgram() {}

  public static String of(Curve curve, List<RationalExpansion> points, Notation notation) {
    ExactField ground = points.get(0).groundField();
    Optional<String> embedding =
        ground.characteristic().signum() == 0
                && (notation == Notation.MATHEMATICA || notation == Notation.MAPLE)
            ? RationalPuiseux.generator(curve, Options.defaults().withDigits(DIGITS))
                .map(RationalProgram::value)
            : Optional.empty();
    int height = 0;
    StringBuilder body = new StringBuilder();
    for (RationalExpansion point : points) {
      for (RationalBranch branch : point.branches()) {
        height = Math.max(height, branch.residueField().generators().size());
        body.append(Statements.comment(notation, ExactText.indices(branch)));
        body.append(statements(point, branch, notation, embedding));
      }
    }
    String pair = Statements.list(notation, List.of(curve.xName() + "(t)", curve.yName() + "(t)"));
    String generator =
        ground.generators().isEmpty() ? "" : "; a1 is " + ground.generators().get(0).name();
    return Statements.comment(notation, CurveText.of(curve))
        + Statements.comment(
            notation,
            "One parametrisation "
                + pair
                + " for each place over "
                + ExactText.name(ground)
                + generator)
        + preamble(notation, height)
        + body;
  }

  /** The proved digits of the generator of the curve's field. */
  private static String value(Ball generator) {
    ProvedDigits digits = ProvedDigits.of(generator);
    return new BigDecimal(digits.re()).toPlainString()
        + " + ("
        + new BigDecimal(digits.im()).toPlainString()
        + ")*I";
  }

  private static String preamble(Notation notation, int height) {
    if (notation != Notation.GP) {
      return switch (notation) {
        case SAGE -> "branches = []\n";
        case MAPLE -> "t := 't':\nbranches := []:\n";
        default -> "Clear[t];\nbranches = {};\n";
      };
    }
    // A series in t needs coefficients in variables of lower priority, and so on down the tower.
    StringBuilder text = new StringBuilder("t = 't;\n");
    for (int i = height; i > 0; i--) {
      text.append("z").append(i).append(" = varlower(\"a").append(i).append("\");\n");
    }
    return text.append("branches = [];\n").toString();
  }

  private static String statements(
      RationalExpansion point,
      RationalBranch branch,
      Notation notation,
      Optional<String> embedding) {
    ExactField field = branch.residueField();
    List<Formula> names = new ArrayList<>();
    for (int i = 1; i <= field.generators().size(); i++) {
      names.add(Formula.symbol("a" + i));
    }
    ExactText formulas = new ExactText(notation, field.generators(), names);
    String pair =
        Statements.list(
            notation,
            List.of(
                formulas.abscissa(point, branch, PARAMETER), formulas.ordinate(branch, PARAMETER)));
    BigInteger p = field.characteristic();
    return switch (notation) {
      case GP -> gp(formulas, p, pair);
      case SAGE -> sage(formulas, p, pair);
      case MAPLE -> maple(formulas, p, pair, embedding);
      default -> mathematica(formulas, field, pair, embedding);
    };
  }

  private static String gp(ExactText formulas, BigInteger p, String pair) {
    String one = p.signum() == 0 ? "" : " * Mod(1, " + p + ")";
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < formulas.names().size(); i++) {
      String z = "z" + (i + 1);
      text.append(formulas.names().get(i)).append(" = Mod(").append(z).append(one);
      text.append(", (").append(formulas.relation(i, z)).append(')').append(one).append(");\n");
    }
    return text + "branches = concat(branches, [" + pair + one + "]);\n";
  }

  /** A finite field's tower is made of quotient rings, since Sage has no relative GF. */
  private static String sage(ExactText formulas, BigInteger p, String pair) {
    StringBuilder text = new StringBuilder(p.signum() == 0 ? "K = QQ\n" : "K = GF(" + p + ")\n");
    for (int i = 0; i < formulas.names().size(); i++) {
      String name = formulas.names().get(i);
      text.append("z = polygen(K, 'z')\n");
      text.append(p.signum() == 0 ? "K = K.extension(" : "K = z.parent().quotient(");
      text.append(formulas.relation(i, "z")).append(", '").append(name).append("')\n");
      text.append(name).append(" = K.gen()\n");
    }
    return text + "t = LaurentSeriesRing(K, 't').gen()\nbranches.append(" + pair + ")\n";
  }

  private static String maple(
      ExactText formulas, BigInteger p, String pair, Optional<String> embedding) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < formulas.names().size(); i++) {
      text.append(formulas.names().get(i)).append(" := RootOf(");
      text.append(formulas.relation(i, "_Z"));
      text.append(i == 0 && embedding.isPresent() ? ", " + embedding.get() : "").append("):\n");
    }
    String modulo = p.signum() == 0 ? "" : " # modulo " + p;
    return text + "branches := [op(branches), " + pair + "]:" + modulo + "\n";
  }

  /**
   * A Root is one complex number, so the curve's generator must be the right one; above it any root
   * will do. Modulo p the generators stay symbols, and their equations follow the pair.
   */
  private static String mathematica(
      ExactText formulas, ExactField field, String pair, Optional<String> embedding) {
    BigInteger p = field.characteristic();
    StringBuilder text = new StringBuilder();
    List<String> relations = new ArrayList<>();
    for (int i = 0; i < formulas.names().size(); i++) {
      String name = formulas.names().get(i);
      String root = "Root[Function[Evaluate[" + formulas.relation(i, "#") + "]], ";
      if (i == 0 && embedding.isPresent()) {
        text.append(name).append(" = First[MinimalBy[Table[").append(root).append("k], {k, ");
        text.append(field.generators().get(0).degree()).append("}], Abs[N[#, " + DIGITS + "] - (");
        text.append(embedding.get()).append(")] &]];\n");
      } else if (p.signum() == 0) {
        text.append(name).append(" = ").append(root).append("1];\n");
      } else {
        text.append("Clear[").append(name).append("];\n");
        relations.add(formulas.relation(i) + " == 0");
      }
    }
    String entry =
        p.signum() == 0
            ? pair
            : Statements.list(
                Notation.MATHEMATICA,
                List.of(pair, Statements.list(Notation.MATHEMATICA, relations), "Modulus -> " + p));
    return text + "AppendTo[branches, " + entry + "];\n";
  }
}
