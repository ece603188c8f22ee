package org.puiseux.model;

import java.util.Iterator;

/**
 * The values of one sheet along a path.
 *
 * @param number the position of the sheet among the values at the first point, from 1
 * @param points an evaluation with one value for each point, computed as it is asked for
 */
public record SheetValues(int number, Iterable<Evaluation> points) implements Iterable<Evaluation> {
  @Override
  public Iterator<Evaluation> iterator() {
    return points.iterator();
  }
}
