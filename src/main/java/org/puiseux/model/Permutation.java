package org.puiseux.model;

import java.util.ArrayList;
import java.util.List;

/**
 * A permutation of the sheets 1 to d.
 *
 * @param images sheet i goes to {@code images.get(i - 1)}
 */
public record Permutation(List<Integer> images) {
  /** Copies the list, and checks that it holds each of 1 to d once. */
  public Permutation {
    images = List.copyOf(images);
    boolean[] seen = new boolean[images.size()];
    for (int image : images) {
      if (image < 1 || image > seen.length || seen[image - 1]) {
        throw new InvalidInputException("not a permutation of 1 to " + seen.length + ": " + images);
      }
      seen[image - 1] = true;
    }
  }

  /** The number d of sheets. */
  public int degree() {
    return images.size();
  }

  /** Where a sheet goes, counting from 1. */
  public int apply(int sheet) {
    if (sheet < 1 || sheet > degree()) {
      throw new InvalidInputException("the sheets are 1 to " + degree() + ", not " + sheet);
    }
    return images.get(sheet - 1);
  }

  /** This permutation, followed by another one of the same degree. */
  public Permutation andThen(Permutation next) {
    if (next.degree() != degree()) {
      throw new InvalidInputException(
          "the degrees " + degree() + " and " + next.degree() + " differ");
    }
    return new Permutation(images.stream().map(next::apply).toList());
  }

  /** Whether no sheet moves. */
  public boolean isIdentity() {
    return cycles().size() == degree();
  }

  /**
   * All the cycles, fixed sheets included. Each starts at its least sheet, and so they are sorted.
   */
  public List<List<Integer>> cycles() {
    List<List<Integer>> cycles = new ArrayList<>();
    boolean[] seen = new boolean[degree() + 1];
    for (int first = 1; first <= degree(); first++) {
      List<Integer> cycle = new ArrayList<>();
      for (int sheet = first; !seen[sheet]; sheet = apply(sheet)) {
        seen[sheet] = true;
        cycle.add(sheet);
      }
      if (!cycle.isEmpty()) {
        cycles.add(List.copyOf(cycle));
      }
    }
    return List.copyOf(cycles);
  }

  /**
   * Cycle notation without the fixed sheets, as GAP writes it: {@code (1,3)(2,4,5)} or {@code ()}.
   */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (List<Integer> cycle : cycles()) {
      if (cycle.size() > 1) {
        for (int k = 0; k < cycle.size(); k++) {
          text.append(k == 0 ? '(' : ',').append(cycle.get(k));
        }
        text.append(')');
      }
    }
    return text.isEmpty() ? "()" : text.toString();
  }
}
