package org.puiseux.internal.input.curves.tokens;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The many characters that stand for one plain sign, letter or digit. */
public final class Characters {
  private static final String MINUSES = "\u2212\u2010\u2011\u2012\u2013\u2014\u2015\ufe63";
  private static final String TIMES = "\u00b7\u00d7\u2022\u2217\u2219\u22c5\u22c6\u2715\u2a2f";
  private static final String SLASHES = "\u00f7\u2044\u2215";
  private static final String CARETS = "\u02c6\u2227\u2303";

  /** The raised forms of {@link #LEVEL}. */
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";

  private static final String LEVEL = "0123456789-+";

  /** The Greek letters as Mathematica names them, in the order of their code points. */
  private static final String GREEK =
      "Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho"
          + " FinalSigma Sigma Tau Upsilon Phi Chi Psi Omega";

  private Characters() {}

  /** The character that Mathematica writes as \[Name]; 0 if it has no use in a curve. */
  static char named(String name) {
    boolean capital = name.startsWith("Capital");
    String letter =
        name.substring(
            capital ? "Capital".length() : name.startsWith("Curly") ? "Curly".length() : 0);
    int index = List.of(GREEK.split(" ")).indexOf(letter);
    if (index >= 0) {
      return (char) ((capital ? 'Α' : 'α') + index);
    }
    return switch (name) {
      case "ImaginaryI", "ImaginaryJ" -> 'I';
      case "Equal", "LongEqual" -> '=';
      case "Times", "InvisibleTimes", "CenterDot" -> '*';
      case "Minus" -> '-';
      case "Divide" -> '/';
      case "Sqrt" -> '√';
      case "Rule" -> '→';
      case "Infinity" -> '∞';
      default -> 0;
    };
  }

  /** The ASCII character that a code point stands for, or else the code point itself. */
  public static int plain(int c) {
    if (c < 0x80) {
      return c == '\t' || c == '\f' || c == 0x0b || c == 0x1a ? ' ' : c;
    }
    if (Character.getType(c) == Character.SPACE_SEPARATOR || isInvisible(c)) {
      return ' ';
    }
    if (MINUSES.indexOf(c) >= 0) {
      return '-';
    }
    if (TIMES.indexOf(c) >= 0) {
      return '*';
    }
    if (SLASHES.indexOf(c) >= 0) {
      return '/';
    }
    if (CARETS.indexOf(c) >= 0) {
      return '^';
    }
    return isStyled(c)
        ? Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC).codePointAt(0)
        : c;
  }

  /** The digit or sign that a superscript shows, or 0. */
  static char lowered(int c) {
    int index = c < 0x80 ? -1 : RAISED.indexOf(c);
    return index < 0 ? 0 : LEVEL.charAt(index);
  }

  static boolean isSubscript(int c) {
    return c >= '₀' && c <= '₉';
  }

  /** A fraction in one character as numerator/denominator, or null. */
  static @Nullable String vulgarFraction(int c) {
    boolean vulgar = (c >= '¼' && c <= '¾') || (c >= '⅐' && c <= '⅞');
    return vulgar
        ? Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC).replace('\u2044', '/')
        : null;
  }

  /** Raised letters do not count: they would turn a power into a product. */
  public static boolean isLetter(int c) {
    return Character.isLetter(c)
        && Character.getType(c) != Character.MODIFIER_LETTER
        && c != 'ª'
        && c != 'º';
  }

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  static boolean isLineBreak(int c) {
    return c == '\n' || c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029;
  }

  static int lineEnd(String text, int from) {
    int end = from;
    while (end < text.length() && !isLineBreak(text.charAt(end))) {
      end++;
    }
    return end;
  }

  public static int digitsEnd(String text, int from) {
    int end = from;
    while (end < text.length() && isDigit(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** The character in quotes, with its code if it could be taken for another. */
  static String describe(int c) {
    String hex = Integer.toHexString(c).toUpperCase(Locale.ROOT);
    String code = "U+" + "0".repeat(Math.max(0, 4 - hex.length())) + hex;
    if (Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE) {
      return code;
    }
    return "'" + Character.toString(c) + (c < 0x80 ? "'" : "' (" + code + ")");
  }

  /** Zero-width spaces, direction marks, and the invisible signs for a call and a product. */
  private static boolean isInvisible(int c) {
    return (c >= 0x200b && c <= 0x200f)
        || (c >= 0x202a && c <= 0x202e)
        || (c >= 0x2060 && c <= 0x2062)
        || c == 0xfeff;
  }

  /** Full-width forms, and the italic and bold alphabets of typeset mathematics. */
  private static boolean isStyled(int c) {
    return (c >= 0xff01 && c <= 0xff5e)
        || (c >= 0x1d400 && c <= 0x1d7ff)
        || c == 0x210e
        || (c >= 0x2147 && c <= 0x2149);
  }
}
