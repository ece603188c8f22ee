package org.puiseux.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Breaks the text of a {@link SumBuilder} into lines, between its terms. */
public final class SumLines {
  private static final Pattern IMAGINARY_PART =
      Pattern.compile("(?<=\\d) [+-] (\\d[\\d.]*(e-?\\d+)?)?i\\b(?!\\*)");

  private SumLines() {}

  /**
   * A head and a sum, in lines of at most a width. Further lines start with their sign, below the
   * first term. A term that is wider than a line has one to itself.
   */
  public static String of(String head, String sum, int width) {
    String indent = " ".repeat(Math.min(head.length(), width / 2));
    return head + String.join("\n" + indent, lines(sum, width - head.length()));
  }

  /** The terms of a sum, as many to a line as fit into a width. */
  public static List<String> lines(String sum, int width) {
    List<String> lines = new ArrayList<>();
    int lineStart = 0;
    int termStart = 0;
    int depth = 0;
    for (int i = 0; i <= sum.length(); i++) {
      boolean atSign =
          depth == 0
              && (sum.startsWith(" + ", i) || sum.startsWith(" - ", i))
              && !isInsideNumber(sum, i);
      if (atSign || i == sum.length()) {
        if (i - lineStart > width && termStart > lineStart) {
          lines.add(sum.substring(lineStart, termStart - 1));
          lineStart = termStart;
        }
        termStart = i + 1;
      } else {
        depth += sum.charAt(i) == '(' ? 1 : sum.charAt(i) == ')' ? -1 : 0;
      }
    }
    lines.add(sum.substring(lineStart));
    return lines;
  }

  /** Whether the space at a position stands between the real and the imaginary part of a number. */
  public static boolean isInsideNumber(CharSequence text, int space) {
    return IMAGINARY_PART
        .matcher(text)
        .region(space, text.length())
        .useTransparentBounds(true)
        .lookingAt();
  }
}
