package org.puiseux.internal.cli.options;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Suggestions for mistyped words. */
public final class Spelling {
  private static final int SHORTEST_PREFIX = 4;

  /** What other programs call our options and formats. */
  private static final Map<String, String> OTHER_WORDS =
      Map.ofEntries(
          Map.entry("--terms", "--order"),
          Map.entry("--nterms", "--order"),
          Map.entry("--degree", "--order"),
          Map.entry("--precision", "--digits"),
          Map.entry("--prec", "--digits"),
          Map.entry("--dps", "--digits"),
          Map.entry("--variables", "--vars"),
          Map.entry("tex", "latex"),
          Map.entry("pari", "gp"),
          Map.entry("sagemath", "sage"),
          Map.entry("wolfram", "mathematica"),
          Map.entry("graphviz", "dot"));

  private Spelling() {}

  /** Whether a word is what other programs call one of the candidates. */
  static boolean isOtherWordFor(String word, List<String> candidates) {
    return OTHER_WORDS.containsKey(word) && candidates.contains(OTHER_WORDS.get(word));
  }

  /** "; did you mean ...?" with the nearest candidate, or nothing if none is near. */
  public static String suggestion(String word, List<String> candidates) {
    String typed = word.toLowerCase(Locale.ROOT);
    String ours = OTHER_WORDS.get(typed);
    if (ours != null) {
      return candidates.contains(ours) ? "; did you mean " + ours + "?" : "";
    }
    String best = "";
    int least = Math.min(3, 1 + typed.length() / 4) + 1;
    for (String candidate : candidates) {
      boolean prefix =
          Math.min(typed.length(), candidate.length()) >= SHORTEST_PREFIX
              && (candidate.startsWith(typed) || typed.startsWith(candidate));
      int distance = Math.min(prefix ? 2 : least, distance(typed, candidate, least));
      if (distance < least) {
        least = distance;
        best = candidate;
      }
    }
    return best.isEmpty() ? "" : "; did you mean " + best + "?";
  }

  /** Counts insertions, deletions, changes and swaps of neighbours, up to the cap. */
  private static int distance(String a, String b, int cap) {
    if (a.isEmpty() || b.isEmpty() || cap == 0) {
      return Math.min(cap, a.length() + b.length());
    }
    String restA = a.substring(1);
    String restB = b.substring(1);
    if (a.charAt(0) == b.charAt(0)) {
      return distance(restA, restB, cap);
    }
    int rest = Math.min(distance(restA, b, cap - 1), distance(a, restB, cap - 1));
    boolean swap = restA.startsWith(b.substring(0, 1)) && restB.startsWith(a.substring(0, 1));
    int skip = swap ? 2 : 1;
    return 1 + Math.min(rest, distance(a.substring(skip), b.substring(skip), cap - 1));
  }
}
