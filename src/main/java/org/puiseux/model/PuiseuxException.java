package org.puiseux.model;

/** A request that cannot be answered. The message names the cause, for the user to read. */
public abstract sealed class PuiseuxException extends RuntimeException
    permits InvalidInputException, LimitExceededException {
  private static final long serialVersionUID = 1L;

  PuiseuxException(String message) {
    super(message);
  }
}
