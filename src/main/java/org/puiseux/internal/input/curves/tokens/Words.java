package org.puiseux.internal.input.curves.tokens;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.input.curves.tokens.Token.Kind;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Message;
import org.puiseux.model.Remedy;

/** What can be told about a word from its spelling alone. */
public final class Words {
  public static final Message MATRIX_SUM =
      Message.of("sums of matrices are not read: give the matrix alone with ", Remedy.Kind.MATRIX);

  private static final String GREEK =
      " alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu"
          + " xi rho sigma tau upsilon phi varphi chi psi omega ";

  private static final String FUNCTIONS =
      " sin cos tan cot sec csc sinh cosh tanh coth asin acos atan arcsin arccos arctan exp log ln"
          + " lg abs sign sgn floor ceil mod conj conjugate root rootof surd pow diff min max ";

  private static final String INFINITIES = " oo inf infty infinity complexinfinity zoo ∞ \\infty ";

  private static final String SPREADSHEET_ERRORS =
      "#DIV/0! #N/A #NAME? #NULL! #NUM! #REF! #VALUE! #SPILL! #CALC! #ERROR! #WERT! #ZAHL! #BEZUG!";

  private Words() {}

  /** The error value of a spreadsheet, such as #DIV/0!, that stands at a place; else null. */
  public static @Nullable String spreadsheetError(String text, int offset) {
    for (String error : SPREADSHEET_ERRORS.split(" ", -1)) {
      if (text.startsWith(error, offset)) {
        return error;
      }
    }
    return null;
  }

  /** Whether a word names a generator as Magma does: K.1 or $.2. */
  public static boolean isNumbered(String word) {
    return word.indexOf('.') > 0;
  }

  public static boolean isGreek(String word) {
    return isIn(GREEK, word);
  }

  public static boolean isInfinity(String word) {
    return isIn(INFINITIES, word);
  }

  /** Whether a word has a meaning of its own that no polynomial can hold. */
  public static boolean isRefused(String word) {
    return refusal(word) != null;
  }

  /** Why a word cannot be in a polynomial; null if it can be a name. */
  public static @Nullable Message refusal(String word) {
    // Without brackets, as in sinx, a function would pass for a name.
    boolean glued = word.length() > 3 && (word.endsWith("x") || word.endsWith("y"));
    if (isIn(FUNCTIONS, word) || (glued && isIn(FUNCTIONS, word.substring(0, word.length() - 1)))) {
      return Message.of(
          "the function " + word + " is not allowed: only polynomials, quotients and roots are");
    }
    if (isIn(" identitymatrix eye matid ", word)) {
      return MATRIX_SUM;
    }
    if (isIn(" e pi π ", word)) {
      return Message.of(
          "the constant " + word + " is not an algebraic number; write a decimal for it");
    }
    return isInfinity(word) || isIn(" nan ", word)
        ? Message.of(word + " is not a finite number")
        : null;
  }

  /** The word up to its digits or its subscript. */
  public static String letters(String word) {
    int end = 0;
    while (end < word.length()
        && !Characters.isDigit(word.charAt(end))
        && word.charAt(end) != '_') {
      end++;
    }
    return word.substring(0, end);
  }

  /** The plain spelling of a name that the user declares. */
  public static String name(String text) {
    Lexer lexer = new Lexer(new Source("the name", text), 0);
    Token word = lexer.next();
    if (!word.is(Kind.WORD) || isNumbered(word.text()) || !lexer.next().is(Kind.END)) {
      throw new InvalidInputException(
          "'"
              + Source.abridged(text)
              + "' is not a name: a name is letters, then perhaps digits or a subscript");
    }
    return word.text();
  }

  private static boolean isIn(String list, String word) {
    return word.indexOf(' ') < 0 && list.contains(" " + word.toLowerCase(Locale.ROOT) + " ");
  }
}
