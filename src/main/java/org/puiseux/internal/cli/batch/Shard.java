package org.puiseux.internal.cli.batch;

import org.puiseux.internal.cli.options.Arguments;
import org.puiseux.model.InvalidInputException;

/**
 * One of the parts into which {@code --shard} deals the curves, in turn. Part 0 is part N, so that
 * job arrays that count from 0 and those that count from 1 both cover every curve once.
 */
record Shard(int index, int count) {
  static Shard parse(String text) {
    int slash = text.indexOf('/');
    if (slash < 0) {
      throw new InvalidInputException("--shard needs I/N, such as 2/8, not '" + text + "'");
    }
    int index = Arguments.integer("--shard", text.substring(0, slash));
    int count = Arguments.integer("--shard", text.substring(slash + 1));
    if (count < 1 || index < 0 || index > count) {
      throw new InvalidInputException(
          "--shard I/N needs N of at least 1, and I from 1 to N or from 0 to N - 1, not " + text);
    }
    return new Shard(index, count);
  }

  /** Whether the curve of this rank, counted from 1, is in this part. */
  boolean holds(long rank) {
    return rank % count == index % count;
  }
}
