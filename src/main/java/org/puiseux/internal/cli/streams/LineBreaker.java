package org.puiseux.internal.cli.streams;

import java.io.IOException;
import org.puiseux.internal.output.SumLines;

/**
 * Breaks lines that are wider than a terminal at their spaces, since the terminal itself would
 * break them inside a number.
 */
public final class LineBreaker implements Appendable {
  private static final int HANGING_INDENT = 4;

  private final StringBuilder line = new StringBuilder();
  private final Appendable out;
  private final int width;

  /** Passes each line on once its line break has come. */
  public LineBreaker(Appendable out, int width) {
    this.out = out;
    this.width = width;
  }

  @Override
  public Appendable append(CharSequence text) throws IOException {
    return append(text, 0, text.length());
  }

  @Override
  public Appendable append(CharSequence text, int start, int end) throws IOException {
    for (int i = start; i < end; i++) {
      append(text.charAt(i));
    }
    return this;
  }

  @Override
  public Appendable append(char c) throws IOException {
    if (c == '\n') {
      writeLine();
      line.setLength(0);
    } else {
      line.append(c);
    }
    return this;
  }

  private void writeLine() throws IOException {
    int start = afterSpaces(0);
    int indent = start;
    int hanging = Math.min(start + HANGING_INDENT, width / 2);
    do {
      // A long number gives up its indent if it then fits.
      int word = endOfWord(start) - start;
      indent = word <= width ? Math.min(indent, width - word) : indent;
      int end =
          line.length() - start <= width - indent
              ? line.length()
              : bestBreak(start, start + width - indent);
      out.append(" ".repeat(indent)).append(line, start, end).append('\n');
      start = afterSpaces(end);
      indent = hanging;
    } while (start < line.length());
  }

  /**
   * The last space up to a limit that parts terms or remarks outside brackets; else the last space
   * at all.
   */
  private int bestBreak(int start, int limit) {
    int first = endOfWord(start);
    int parting = -1;
    int any = first;
    int depth = 0;
    for (int i = start; i <= limit; i++) {
      char c = line.charAt(i);
      depth += c == '(' ? 1 : c == ')' && depth > 0 ? -1 : 0;
      if (i >= first && mayBreakAt(i)) {
        any = i;
        parting = depth == 0 && parts(i) ? i : parting;
      }
    }
    return parting >= 0 ? parting : any;
  }

  private boolean mayBreakAt(int i) {
    return line.charAt(i) == ' '
        && line.charAt(i - 1) != ' '
        && !isSign(i - 1)
        && !SumLines.isInsideNumber(line, i);
  }

  private boolean parts(int space) {
    return line.charAt(space - 1) == ',' || isSign(space + 1) || afterSpaces(space) > space + 1;
  }

  /**
   * The end of the word that starts here. It includes a sign before it, and the imaginary part of a
   * number if both parts fit on a line.
   */
  private int endOfWord(int start) {
    int end = nextSpace(isSign(start) ? start + 2 : start);
    boolean complex = SumLines.isInsideNumber(line, end) && nextSpace(end + 3) - start <= width;
    return complex ? nextSpace(end + 3) : end;
  }

  private int nextSpace(int from) {
    int space = line.indexOf(" ", from);
    return space < 0 ? line.length() : space;
  }

  private boolean isSign(int i) {
    return i > 0
        && i + 1 < line.length()
        && "+-".indexOf(line.charAt(i)) >= 0
        && line.charAt(i - 1) == ' '
        && line.charAt(i + 1) == ' ';
  }

  private int afterSpaces(int start) {
    int i = start;
    while (i < line.length() && line.charAt(i) == ' ') {
      i++;
    }
    return i;
  }
}
