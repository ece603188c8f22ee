package org.puiseux.internal.input.curves.tokens;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.input.curves.tokens.Token.Gap;

/** A place in a text, which moves over plain characters, and over what only parts tokens. */
public final class Cursor {
  static final int END = -1;

  /** LaTeX commands that change only the look of a formula. */
  private static final String LAYOUT =
      " left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr quad qquad"
          + " displaystyle textstyle nonumber notag mathrm mathit mathbf operatorname scriptstyle rm it , ; : ! [ ] ( ) ";

  private final Source source;
  private final String text;
  private int offset;
  private boolean hashIsSlot;

  public Cursor(Source source, int offset) {
    this.source = source;
    this.text = source.text();
    this.offset = offset;
  }

  int offset() {
    return offset;
  }

  void moveTo(int place) {
    offset = place;
  }

  /** Inside Mathematica's Root[...], a # is the unknown and begins no comment. */
  void setHashIsSlot(boolean slot) {
    hashIsSlot = slot;
  }

  int peek() {
    return offset < text.length() ? Characters.plain(text.codePointAt(offset)) : END;
  }

  int take() {
    int c = peek();
    offset += Character.charCount(text.codePointAt(offset));
    skipSplices();
    return c;
  }

  boolean accept(char c) {
    boolean found = peek() == c;
    if (found) {
      take();
    }
    return found;
  }

  boolean accept(String word) {
    boolean found = sees(word);
    if (found) {
      offset += word.length();
    }
    return found;
  }

  boolean sees(String word) {
    return text.startsWith(word, offset);
  }

  /** Moves the digits here to a builder, and says whether there were any. */
  boolean takeDigits(StringBuilder digits) {
    int before = digits.length();
    while (Characters.isDigit(peek())) {
      digits.append((char) take());
    }
    return digits.length() > before;
  }

  /** Consumes a backslash, and gives the letters or the one sign after it. */
  String takeCommand() {
    int start = ++offset;
    while (offset < text.length() && text.charAt(offset) < 0x80 && Characters.isLetter(peek())) {
      offset++;
    }
    if (offset == start && offset < text.length()) {
      offset++;
    }
    return text.substring(start, offset);
  }

  /** Moves over spaces, line breaks, comments and layout. */
  Gap skipGap(boolean betweenStatements) {
    Gap gap = Gap.NONE;
    while (true) {
      int c = peek();
      boolean ownLine = betweenStatements || gap == Gap.LINE;
      if (skipBreak(c, ownLine)) {
        gap = Gap.LINE;
      } else if (skipSpace(c) || skipComment(c, ownLine, gap)) {
        gap = gap == Gap.NONE ? Gap.SPACE : gap;
      } else {
        return gap;
      }
    }
  }

  private boolean skipBreak(int c, boolean ownLine) {
    // LaTeX's $ and & also part whole formulas, so no product may reach across them.
    if (Characters.isLineBreak(c) || (c == '$' && !seesMagmaName()) || c == '&') {
      take();
      return true;
    }
    // Two backslashes are a comment in PARI/GP, and a line break in LaTeX.
    boolean backslashes = c == '\\' && accept("\\\\");
    if ((c == '#' && beginsComment())
        || (ownLine && (backslashes ? !seesContinuation() : sees("```")))) {
      offset = Characters.lineEnd(text, offset);
      return true;
    }
    return backslashes;
  }

  private boolean beginsComment() {
    String error = Words.spreadsheetError(text, offset);
    if (error != null) {
      throw source.invalid(offset, error + " is a spreadsheet's error value, and no number");
    }
    return !hashIsSlot;
  }

  /** Whether the $ here begins Magma's $.1, and not a LaTeX formula such as $.5x - y$. */
  private boolean seesMagmaName() {
    if (!isBeforeIndex(offset)) {
      return false;
    }
    int next = text.indexOf('$', offset + 1);
    if (next < 0 || isBeforeIndex(next)) {
      return true;
    }
    // A later $ closes a formula. This one opens it, unless the one before has done so.
    int previous = text.lastIndexOf('$', offset - 1);
    return previous >= 0
        && previous < offset - 1
        && (isBeforeIndex(previous)
            || text.lastIndexOf('$', previous - 1) < 0
            || text.startsWith("$$", previous - 1));
  }

  /** Whether a point and a digit follow the character at a place. */
  boolean isBeforeIndex(int place) {
    return text.startsWith(".", place + 1) && Characters.digitsEnd(text, place + 2) > place + 2;
  }

  /** The name in Mathematica's \[Lambda], if such a character stands here; else null. */
  @Nullable String seenCharacterName() {
    if (!sees("\\[")) {
      return null;
    }
    int end = offset + 2;
    while (end < text.length() && Character.isLetter(text.charAt(end))) {
      end++;
    }
    boolean named = end > offset + 3 && text.startsWith("]", end);
    return named ? text.substring(offset + 2, end) : null;
  }

  /** The first character after any spaces. */
  public int peekPastSpaces() {
    return pastSpaces().peek();
  }

  private boolean skipSpace(int c) {
    if (c == ' ' || c == '~') {
      take();
      return true;
    }
    return c == '\\' && seenCharacterName() == null && skipLayout();
  }

  private boolean skipLayout() {
    int start = offset;
    String command = takeCommand();
    if (List.of("begin", "end", "label", "tag").contains(command)) {
      return skipPast("}", start);
    }
    if ((command.isBlank() && !command.isEmpty()) || LAYOUT.contains(" " + command + " ")) {
      offset += sees(".") && (command.equals("left") || command.equals("right")) ? 1 : 0;
      return true;
    }
    offset = start;
    return false;
  }

  private boolean skipComment(int c, boolean ownLine, Gap gap) {
    int start = offset;

    if (c == '(' && accept("(*")) {
      return skipPast("*)", start);
    }
    if (c == '/' && accept("/*")) {
      return skipPast("*/", start);
    }
    boolean alsoOperator =
        (c == '/' && accept("//")) || (c == '%' && !seesMaximaUnit() && accept("%"));
    if (alsoOperator && !ownLine && (gap == Gap.NONE || seesOperand())) {
      throw source.invalid(
          start,
          "this could be a comment, or a division with remainder; write / to divide, or # to"
              + " begin a comment");
    }
    offset = alsoOperator ? Characters.lineEnd(text, offset) : offset;
    return alsoOperator;
  }

  boolean seesMaximaUnit() {
    return sees("%i")
        && (offset + 2 == text.length() || !Character.isLetter(text.charAt(offset + 2)));
  }

  /** Whether a number, a bracket or a lone x or y comes next. */
  private boolean seesOperand() {
    Cursor ahead = pastSpaces();
    if (ahead.accept('x') || ahead.accept('y')) {
      return !Characters.isLetter(ahead.peek());
    }
    return Characters.isDigit(ahead.peek()) || ahead.peek() == '(';
  }

  /** Whether the rest of the line goes on with a formula. */
  private boolean seesContinuation() {
    return "+-=&\\".indexOf(peekPastSpaces()) >= 0;
  }

  private Cursor pastSpaces() {
    Cursor ahead = new Cursor(source, offset);
    while (ahead.peek() == ' ') {
      ahead.take();
    }
    return ahead;
  }

  private boolean skipPast(String closing, int start) {
    int end = text.indexOf(closing, offset);
    if (end < 0) {
      throw source.invalid(start, "this is never closed with " + closing);
    }
    offset = end + closing.length();
    return true;
  }

  /** Maple, Magma and Mathematica end a line with a backslash to break a long number. */
  private void skipSplices() {
    while (offset < text.length() && text.charAt(offset) == '\\') {
      if (!accept("\\\n") && !accept("\\\r\n")) {
        return;
      }
    }
  }
}
