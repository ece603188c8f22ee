package org.puiseux;

import java.util.Optional;
import org.puiseux.internal.work.Limits;
import org.puiseux.internal.work.Work;
import org.puiseux.model.ArithmeticKind;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Listener;
import org.puiseux.model.PrimeChoice;
import org.puiseux.model.Rational;

/** Immutable settings of a computation. Start from {@link #defaults()}. */
public final class Options {

  private final int digits;
  private final Optional<Rational> order;
  private final Work work;

  private Options(int digits, Optional<Rational> order, Work work) {
    this.digits = digits;
    this.order = order;
    this.work = work;
  }

  /** 30 digits, order 3, all cores, the tuned arithmetic and the default prime. */
  public static Options defaults() {
    return new Options(30, Optional.of(Rational.of(3)), Work.sequential())
        .withThreads(Math.min(Limits.THREADS, Runtime.getRuntime().availableProcessors()));
  }

  /** Asks for balls with a radius of at most 10^-digits times their midpoint. */
  public Options withDigits(int digits) {
    return new Options(inRange("digits", digits, Limits.DIGITS), order, work);
  }

  /** Asks for every term whose exponent is below the order, and at least the singular part. */
  public Options withOrder(Rational order) {
    if (order.compareTo(Rational.of(Limits.ORDER)) > 0) {
      throw new LimitExceededException("the order can be at most " + Limits.ORDER);
    }
    return new Options(digits, Optional.of(order), work);
  }

  /** Asks for every term whose exponent is below the order, and at least the singular part. */
  public Options withOrder(int order) {
    return withOrder(Rational.of(order));
  }

  /** Asks for the singular parts alone. */
  public Options withSingularPartsOnly() {
    return new Options(digits, Optional.empty(), work);
  }

  /** Sets how many threads may run at once. Results do not depend on it. */
  public Options withThreads(int threads) {
    return with(work.withThreads(inRange("threads", threads, Limits.THREADS)));
  }

  /** Sets the seed of every random choice. */
  public Options withSeed(long seed) {
    return with(work.withSeed(seed));
  }

  /** Sets how the prime for the polygon trees is found. */
  public Options withPrime(PrimeChoice prime) {
    return with(work.withPrime(prime));
  }

  /** Sets the ball arithmetic. */
  public Options withArithmetic(ArithmeticKind arithmetic) {
    return with(work.withArithmetic(arithmetic));
  }

  /** Caps the working precision, in digits. A proof that needs more ends in a limit exception. */
  public Options withMaxPrecision(int digits) {
    int cap = inRange("the cap on precision", digits, Limits.WORKING_DIGITS);
    return with(work.withMaxBits(Limits.bits(cap)));
  }

  /** Sets who hears notes and progress. */
  public Options withListener(Listener listener) {
    return with(work.withListener(listener));
  }

  /** The digits asked for. */
  public int digits() {
    return digits;
  }

  /** The order asked for; empty for the singular parts alone. */
  public Optional<Rational> order() {
    return order;
  }

  Work work() {
    return work;
  }

  private Options with(Work changed) {
    return new Options(digits, order, changed);
  }

  private static int inRange(String name, int value, int limit) {
    if (value < 1) {
      throw new InvalidInputException(name + " must be at least 1, not " + value);
    }
    if (value > limit) {
      throw new LimitExceededException(name + " can be at most " + limit + ", not " + value);
    }
    return value;
  }
}
