package org.puiseux.model;

/** The curve, a point or an option is not valid. The command line ends with status 2. */
public final class InvalidInputException extends PuiseuxException {
  private static final long serialVersionUID = 1L;

  /** An exception whose message names the cause. */
  public InvalidInputException(String message) {
    this(Message.of(message));
  }

  /** The same, with remedies in the message. */
  public InvalidInputException(Message message) {
    super(message);
  }
}
