package org.puiseux.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A text for the user, with remedies in it that are not yet put into words.
 *
 * @param texts the text before each remedy, and last that after them all
 * @param remedies in the order of the text
 */
public record Message(List<String> texts, List<Remedy> remedies) implements Serializable {
  /** Copies the lists, and checks that they fit each other. */
  public Message {
    texts = List.copyOf(texts);
    remedies = List.copyOf(remedies);
    if (texts.size() != remedies.size() + 1) {
      throw new IllegalArgumentException("a message needs one text more than it has remedies");
    }
  }

  /**
   * Joins some parts. Each is a {@link Remedy}, a {@link Remedy.Kind} or a message; anything else
   * stands for its text.
   */
  public static Message of(Object... parts) {
    List<String> texts = new ArrayList<>(List.of(""));
    List<Remedy> remedies = new ArrayList<>();
    for (Object part : parts) {
      Message next = part instanceof Message message ? message : ofOne(part);
      texts.add(texts.remove(texts.size() - 1) + next.texts.get(0));
      texts.addAll(next.texts.subList(1, next.texts.size()));
      remedies.addAll(next.remedies);
    }
    return new Message(texts, remedies);
  }

  /** The whole text, with each remedy in the words of some front end. */
  public String text(Function<Remedy, String> wording) {
    StringBuilder text = new StringBuilder(texts.get(0));
    for (int k = 0; k < remedies.size(); k++) {
      text.append(wording.apply(remedies.get(k))).append(texts.get(k + 1));
    }
    return text.toString();
  }

  /** The whole text, with each remedy in the words of this library. */
  @Override
  public String toString() {
    return remedies.isEmpty() ? texts.get(0) : text(Remedy::toString);
  }

  private static Message ofOne(Object part) {
    Object given = part instanceof Remedy.Kind kind ? kind.with() : part;
    return given instanceof Remedy remedy
        ? new Message(List.of("", ""), List.of(remedy))
        : new Message(List.of(String.valueOf(part)), List.of());
  }
}
