package org.puiseux.model;

/** Hears from a running computation, possibly on several threads at once. */
public interface Listener {
  /** A remark for the user that is not part of the result. */
  default void note(String message) {}

  /**
   * A remark with remedies in it. By default it goes to {@link #note}, worded for a Java program.
   */
  default void remark(Message message) {
    note(message.toString());
  }

  /**
   * Says that {@code done} of the {@code total} steps of a stage are complete. A total of 0 stands
   * for an unknown one.
   */
  default void progress(String stage, int done, int total) {}
}
