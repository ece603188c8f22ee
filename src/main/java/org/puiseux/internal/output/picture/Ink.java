package org.puiseux.internal.output.picture;

import java.util.List;

/** The colours of all pictures. */
public final class Ink {
  public static final String PAPER = "#fff";
  public static final String TEXT = "#1f2933";
  public static final String MUTED = "#66717e";
  public static final String FRAME = "#b4bcc6";
  public static final String TINT = "#eaf2fa";
  public static final String GRID = "#e9ecf0";

  /** How many data series can have colours of their own. */
  static final int SERIES_COUNT = 7;

  private static final List<String> SERIES =
      List.of("#1f6fb8", "#d9541e", "#12916a", "#a24ba0", "#c9920a", "#3aa5cf", "#7a5230");

  private Ink() {}

  /** The colour of data series k, counting from 0; they repeat. */
  public static String series(int k) {
    return SERIES.get(k % SERIES_COUNT);
  }
}
