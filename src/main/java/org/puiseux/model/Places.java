package org.puiseux.model;

import java.util.List;
import java.util.Optional;

/**
 * Some points of the x-sphere. They are named exactly where that is possible, and else by balls.
 *
 * @param count how many points there are
 * @param exact the point, if it is one number of the curve's field or {@code "infinity"}
 * @param polynomial a squarefree polynomial that has the points among its roots; empty at infinity,
 *     and for points that are only counted
 * @param balls one around each point if they are only some of the polynomial's roots; else none
 * @param equation the same polynomial as a value
 */
public record Places(
    int count,
    Optional<String> exact,
    Optional<String> polynomial,
    List<Ball> balls,
    Optional<Polynomial> equation) {
  /** Copies the list. */
  public Places {
    balls = List.copyOf(balls);
  }

  /** Points whose polynomial is known only as text, if at all. */
  public Places(int count, Optional<String> exact, Optional<String> polynomial, List<Ball> balls) {
    this(count, exact, polynomial, balls, Optional.empty());
  }
}
