package org.puiseux.model;

/** A stated limit was reached. The command line ends with status 3. */
public final class LimitExceededException extends PuiseuxException {
  private static final long serialVersionUID = 1L;

  /** An exception whose message names the limit and says what to change. */
  public LimitExceededException(String message) {
    this(Message.of(message));
  }

  /** The same, with remedies in the message. */
  public LimitExceededException(Message message) {
    super(message);
  }
}
