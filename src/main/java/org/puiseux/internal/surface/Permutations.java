package org.puiseux.internal.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.puiseux.model.Permutation;

/** Permutations of 0 to n - 1, as arrays of images that nobody changes. */
public final class Permutations {
  private Permutations() {}

  public static int[] identity(int n) {
    int[] images = new int[n];
    for (int i = 0; i < n; i++) {
      images[i] = i;
    }
    return images;
  }

  /** First a, then b. */
  public static int[] product(int[] a, int[] b) {
    int[] images = new int[a.length];
    for (int i = 0; i < a.length; i++) {
      images[i] = b[a[i]];
    }
    return images;
  }

  /** The same images, where a proof says that they are a bijection. */
  public static int[] checked(int[] images) {
    int[] sorted = images.clone();
    Arrays.sort(sorted);
    if (!isIdentity(sorted)) {
      throw new IllegalStateException("the sheets at two points are not matched one to one");
    }
    return images;
  }

  /** The items at some positions. */
  public static <T> List<T> select(List<T> items, int[] positions) {
    return Arrays.stream(positions).mapToObj(items::get).toList();
  }

  public static int[] inverse(int[] a) {
    int[] images = new int[a.length];
    for (int i = 0; i < a.length; i++) {
      images[a[i]] = i;
    }
    return images;
  }

  public static boolean isIdentity(int[] a) {
    return Arrays.equals(a, identity(a.length));
  }

  public static boolean commute(int[] a, int[] b) {
    return Arrays.equals(product(a, b), product(b, a));
  }

  /** The lengths of the cycles, fixed points included. */
  public static List<Integer> cycleLengths(int[] a) {
    List<Integer> lengths = new ArrayList<>();
    for (List<Integer> cycle : toPermutation(a).cycles()) {
      lengths.add(cycle.size());
    }
    return lengths;
  }

  public static Permutation toPermutation(int[] a) {
    List<Integer> images = new ArrayList<>(a.length);
    for (int image : a) {
      images.add(image + 1);
    }
    return new Permutation(images);
  }
}
