package org.puiseux.internal.input.curves.tokens;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.input.curves.tokens.Token.Kind;

/** The part of the {@link Lexer} for the names of functions, and for what only they can hold. */
final class BuiltinLexer {
  private static final int LONGEST_NAME = 24;
  private static final String RINGS = "QQ ZZ QQbar SR RR CC R K Rationals() RationalField()";
  private static final String MODULES = " np numpy np.linalg numpy.linalg sp sympy math cmath ";

  /** Root[...] or RootOf(...), with the count of brackets around it. */
  private static final class RootObject {
    private final int brackets;
    private boolean hasSlot;

    RootObject(int brackets) {
      this.brackets = brackets;
    }
  }

  private final Source source;
  private final Cursor cursor;

  /** The root objects that are open here, innermost first. */
  private final Deque<RootObject> roots = new ArrayDeque<>();

  private int brackets;
  private boolean hyperelliptic;

  /** The last function, if only opening brackets have followed its name; and how many. */
  private @Nullable Builtin opening;

  private int opened;

  BuiltinLexer(Source source, Cursor cursor) {
    this.source = source;
    this.cursor = cursor;
  }

  /** Keeps track of where the text is, after each token. */
  void follow(Token token) {
    if (token.is(Kind.OPEN)) {
      brackets++;
      opened++;
      return;
    }
    opening = token.is(Kind.BUILTIN) ? Builtin.named(token.text()) : null;
    opened = 0;
    hyperelliptic |= opening == Builtin.HYPERELLIPTIC;
    if (opening == Builtin.ROOT) {
      roots.addFirst(new RootObject(brackets));
    } else if (token.is(Kind.CLOSE)) {
      brackets--;
      if (!roots.isEmpty() && roots.getFirst().brackets == brackets) {
        roots.removeFirst();
      }
    }
    cursor.setHashIsSlot(!roots.isEmpty());
  }

  /**
   * Consumes the name of a known function before its bracket, with any Python module; null if there
   * is none.
   */
  @Nullable String takeName() {
    // The LMFDB writes a polynomial as R([1, 0, 1]) for Sage, and as R![1, 0, 1] for Magma.
    if (hyperelliptic && (cursor.sees("R([") || cursor.sees("R!["))) {
      cursor.take();
      cursor.accept('!');
      return "Polynomial";
    }
    String text = source.text();
    int start = cursor.offset();
    int end = start;
    while (end < Math.min(text.length(), start + LONGEST_NAME) && isInName(text.charAt(end))) {
      end++;
    }
    return end - start < 2 ? null : takeName(text.substring(start, end), end);
  }

  private @Nullable String takeName(String dotted, int end) {
    int point = dotted.lastIndexOf('.');
    boolean inModule = point >= 0 && MODULES.contains(" " + dotted.substring(0, point) + " ");
    String name = inModule ? dotted.substring(point + 1) : dotted;
    cursor.moveTo(end);
    if (Builtin.named(name) != null && "([{".indexOf(cursor.peekPastSpaces()) >= 0) {
      return name;
    }
    cursor.moveTo(end - name.length());
    return null;
  }

  private static boolean isInName(char c) {
    return (c < 0x80 && Character.isLetter(c)) || c == '_' || c == '.';
  }

  /** Passes the ring in EllipticCurve(QQ, ...) or [Rationals() | ...], if one stands here. */
  void skipRing() {
    if (opening != Builtin.MATRIX && opening != Builtin.ELLIPTIC) {
      return;
    }
    int ring = cursor.offset();
    if (cursor.sees("GF(") || cursor.sees("FiniteField(")) {
      throw source.invalid(ring, StrippedText.OVER_FINITE_FIELD);
    }
    if (opening == Builtin.ELLIPTIC && "\"'".indexOf(cursor.peek()) >= 0) {
      throw source.invalid(ring, "a label is not looked up: give [a1, a2, a3, a4, a6]");
    }
    for (String name : RINGS.split(" ", -1)) {
      if (cursor.accept(name) && cursor.peekPastSpaces() == (opened == 1 ? ',' : '|')) {
        cursor.skipGap(false);
        cursor.take();
        cursor.skipGap(false);
        return;
      }
      cursor.moveTo(ring);
    }
  }

  /** Consumes the unknown of a root object, if it stands here. */
  boolean acceptSlot() {
    int start = cursor.offset();
    boolean hash = cursor.peek() == '#';
    if (roots.isEmpty() || !(cursor.accept('#') || cursor.accept("_Z"))) {
      return false;
    }
    StringBuilder digits = new StringBuilder();
    if (cursor.takeDigits(digits) && hash && !digits.toString().equals("1")) {
      throw source.invalid(start, "a root object has one unknown, #1");
    }
    roots.getFirst().hasSlot = true;
    return true;
  }

  /** Whether the polynomial of a root object ends here, and more follows. */
  boolean seesSelector() {
    return !roots.isEmpty()
        && cursor.peek() == ','
        && roots.getFirst().hasSlot
        && brackets == roots.getFirst().brackets + 1;
  }

  /** All up to the closing bracket, without its spaces. */
  String takeSelector() {
    StringBuilder selector = new StringBuilder();
    int depth = 0;
    while (cursor.peek() != Cursor.END && (depth > 0 || ")]}".indexOf(cursor.peek()) < 0)) {
      int c = cursor.take();
      depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      if (c > ' ') {
        selector.appendCodePoint(c);
      }
    }
    return selector.toString();
  }
}
