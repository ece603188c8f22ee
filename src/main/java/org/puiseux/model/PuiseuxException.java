package org.puiseux.model;

/** A request that cannot be answered. The message names the cause, for the user to read. */
public abstract sealed class PuiseuxException extends RuntimeException
    permits InvalidInputException, LimitExceededException {
  private static final long serialVersionUID = 1L;

  private final Message message;

  PuiseuxException(Message message) {
    super(message.toString());
    this.message = message;
  }

  /** The message with its remedies as values. {@link #getMessage} words them for a Java program. */
  public Message message() {
    return message;
  }
}
