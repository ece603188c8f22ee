package org.puiseux.internal.cli.options;

import java.io.File;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.puiseux.ClosedForm;
import org.puiseux.Curve;
import org.puiseux.CurveFamily;
import org.puiseux.Syntax;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.internal.input.curves.Parameters;
import org.puiseux.internal.input.files.TextFiles;
import org.puiseux.model.InvalidInputException;

/** Reads the curve that a command line gives. */
public final class CurveInput {
  private CurveInput() {}

  /** Takes the text of a curve or a matrix to its curve, which may have been kept from before. */
  public interface Parsing {
    /** It is a class, since Java 17 does not archive a lambda that an interface holds. */
    Parsing ANEW =
        new Parsing() {
          @Override
          public Curve parse(String text, Syntax syntax, boolean matrix) {
            return matrix ? Curve.parseMatrix(text, syntax) : Curve.parse(text, syntax);
          }
        };

    Curve parse(String text, Syntax syntax, boolean matrix);
  }

  public static Curve read(
      Arguments arguments, Syntax syntax, InputStream standardInput, Parsing parsing) {
    Optional<String> matrix = arguments.text(SharedOptions.MATRIX);
    if (matrix.isPresent()) {
      return parsing.parse(matrixText(matrix.get(), arguments, standardInput), syntax, true);
    }
    String text = text(arguments, standardInput);
    return arguments.has(SharedOptions.FILE)
        ? parsing.parse(text, syntax, false)
        : parse(text, syntax, parsing);
  }

  /** Reads the family whose parameters {@code --generic} names. */
  public static CurveFamily family(Arguments arguments, InputStream standardInput) {
    Optional<String> matrix = arguments.text(SharedOptions.MATRIX);
    Syntax syntax = syntax(arguments);
    List<String> generic = UncheckedOption.generic(arguments);
    return matrix.isPresent()
        ? CurveFamily.parseMatrix(
            matrixText(matrix.get(), arguments, standardInput), syntax, generic)
        : CurveFamily.parse(text(arguments, standardInput), syntax, generic);
  }

  /** The text in the place of the curve, as a function. */
  public static ClosedForm closedForm(Arguments arguments, InputStream standardInput) {
    if (arguments.has(SharedOptions.MATRIX)) {
      throw new InvalidInputException(
          "the eigenvalues of a matrix are no formula: none is the principal one, and an integral"
              + " needs --of");
    }
    return ClosedForm.parse(text(arguments, standardInput), syntax(arguments));
  }

  private static String matrixText(String value, Arguments arguments, InputStream standardInput) {
    if (value.isEmpty()) {
      return text(arguments, standardInput);
    }
    if (arguments.has(SharedOptions.FILE) || !arguments.operands().isEmpty()) {
      throw new InvalidInputException("--matrix takes the place of the curve: give only one");
    }
    return matrixFile(arguments).isPresent() ? TextFiles.read(value, standardInput) : value;
  }

  /** The value of --matrix, unless it is written like a matrix and no file has that name. */
  static Optional<String> matrixFile(Arguments arguments) {
    String value = arguments.text(SharedOptions.MATRIX).orElse("");
    boolean written =
        value.isEmpty() || value.contains("[") || value.contains("{") || value.contains(",");
    return written && !new File(value).isFile() ? Optional.empty() : Optional.of(value);
  }

  private static String text(Arguments arguments, InputStream standardInput) {
    List<String> operands = arguments.operands();
    Optional<String> file = arguments.text(SharedOptions.FILE);
    if (file.isPresent() && !operands.isEmpty()) {
      throw new InvalidInputException("give the curve as an argument or with --file, not both");
    }
    if (file.isPresent()) {
      return TextFiles.read(file.get(), standardInput);
    }
    if (operands.isEmpty()) {
      throw new InvalidInputException("no curve is given: add one, such as 'y^2-x^3', or --file");
    }
    if (operands.size() > 1) {
      throw new InvalidInputException(
          "expected one curve, but found "
              + operands.size()
              + " arguments, starting with '"
              + operands.get(0)
              + "' and '"
              + operands.get(1)
              + "': put quotes around a curve or a value that has spaces");
    }
    return operands.get(0);
  }

  /** A file's name is noticed only where it is no curve, so that no file changes a result. */
  private static Curve parse(String text, Syntax syntax, Parsing parsing) {
    try {
      return parsing.parse(text, syntax, false);
    } catch (InvalidInputException e) {
      if (new File(text).isFile()) {
        throw new InvalidInputException(text + " is a file, not a curve: write --file " + text);
      }
      throw e;
    }
  }

  public static Syntax syntax(Arguments arguments) {
    Syntax syntax = Syntax.defaults().withSquarefree(arguments.has(SharedOptions.SQUAREFREE));
    for (String field : arguments.values(SharedOptions.FIELD)) {
      syntax = syntax.withField(field);
    }
    for (String variables : arguments.values(SharedOptions.VARS)) {
      String[] names = variables.strip().split("\\s*,\\s*|\\s+", -1);
      if (names.length != 2) {
        throw new InvalidInputException(
            "--vars needs two names, the variable and then the function, as in z,w; not '"
                + variables
                + "'");
      }
      syntax = syntax.withVariables(names[0], names[1]);
    }
    for (String function : arguments.values(SharedOptions.FOR)) {
      syntax = syntax.withFunction(function);
    }
    for (String definitions : arguments.values(SharedOptions.LET)) {
      syntax = withParameters(syntax, definitions);
    }
    return syntax;
  }

  /**
   * Reads k=1/2, or a list such as a=1,b=2. A comma inside a value is followed by no equals sign.
   */
  private static Syntax withParameters(Syntax syntax, String definitions) {
    Syntax result = syntax;
    for (String definition : definitions.split(",(?=[^,=()]*=)", -1)) {
      String[] sides = definition.split("=", -1);
      if (sides.length != 2) {
        throw new InvalidInputException(
            "--let needs a name, = and a number, as in k=1/2; not '" + definition + "'");
      }
      result = result.withParameter(sides[0].strip(), sides[1]);
    }
    return result;
  }

  /** The field and the parameters of a syntax, which the points of its curve may use. */
  public static GivenField constants(Syntax syntax) {
    return Parameters.define(GivenField.of(syntax.field()), syntax.parameters());
  }
}
