package org.puiseux.model;

/** How a {@link Formula} is spelled: for a reader, for LaTeX, or for a computer algebra system. */
public enum Notation {
  /** The plain syntax, in which curves are read. */
  TEXT,
  /** LaTeX that needs no package but amsmath. */
  LATEX,
  /** SageMath. */
  SAGE,
  /** Maple. */
  MAPLE,
  /** Mathematica. */
  MATHEMATICA,
  /** PARI/GP. */
  GP
}
