package org.puiseux.internal.output;

/** Builds the text of a sum, with minus signs in their usual place and no factor 1. */
public final class SumBuilder {
  private final Notation notation;
  private final StringBuilder text = new StringBuilder();

  public SumBuilder(Notation notation) {
    this.notation = notation;
  }

  /** Adds a summand that is already written, and may start with a minus sign. */
  public SumBuilder add(String summand) {
    if (text.length() == 0) {
      text.append(summand);
    } else if (summand.startsWith("-")) {
      text.append(" - ").append(summand, 1, summand.length());
    } else {
      text.append(" + ").append(summand);
    }
    return this;
  }

  /**
   * Adds a coefficient times a monomial, which is empty for the constant term. A coefficient "0" is
   * skipped, and one that is itself a sum gets brackets.
   */
  public SumBuilder add(String coefficient, String monomial) {
    if (coefficient.equals("0")) {
      return this;
    }
    if (monomial.isEmpty()) {
      return add(coefficient);
    }
    return switch (coefficient) {
      case "1" -> add(monomial);
      case "-1" -> add("-" + monomial);
      default -> add(notation.product(factor(coefficient), monomial));
    };
  }

  /** Subtracts a term that is already written. */
  public SumBuilder subtract(String term) {
    if (term.equals("0")) {
      return this;
    }
    String factor = factor(term);
    return add(factor.startsWith("-") ? factor.substring(1) : "-" + factor);
  }

  private String factor(String term) {
    return term.contains(" + ") || term.contains(" - ") ? notation.bracketed(term) : term;
  }

  @Override
  public String toString() {
    return text.length() == 0 ? "0" : text.toString();
  }
}
