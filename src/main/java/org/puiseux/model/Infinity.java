package org.puiseux.model;

/** The point at infinity. */
public enum Infinity implements Value {
  /** The only instance. */
  INSTANCE;

  @Override
  public String toString() {
    return "infinity";
  }
}
