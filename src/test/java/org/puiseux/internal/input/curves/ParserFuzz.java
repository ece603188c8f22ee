package org.puiseux.internal.input.curves;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.math3.complex.Complex;
import org.puiseux.internal.algebra.number.ComplexEmbedding;
import org.puiseux.internal.algebra.number.ExactPoints;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.input.curves.tokens.Source;
import org.puiseux.internal.input.files.TextLines;
import org.puiseux.internal.input.points.PointReader;
import org.puiseux.internal.input.points.PointRow;
import org.puiseux.model.ArithmeticKind;
import org.puiseux.model.Ball;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;

/** The checks on random texts, which the property tests and scripts/fuzz-parser share. */
public final class ParserFuzz {
  private static final Arithmetic ARITHMETIC = Arithmetic.of(ArithmeticKind.AUTO, 200);
  private static final long HANG_MILLIS = 60_000;

  private ParserFuzz() {}

  /** Takes the seconds to run and the first seed. Ends with status 1 at a fault or a hang. */
  public static void main(String[] args) throws InterruptedException {
    long end = System.nanoTime() + Long.parseLong(args[0]) * 1_000_000_000L;
    long first = Long.parseLong(args[1]);
    long seed = first;
    long slowest = 0;
    AtomicInteger read = new AtomicInteger();
    for (; System.nanoTime() < end; seed++) {
      long start = System.nanoTime();
      runWatched(seed, read);
      slowest = Math.max(slowest, System.nanoTime() - start);
    }
    System.out.printf(
        Locale.ROOT,
        "%d seeds, each with valid curves, a damaged one (%d were read), a matrix and points: no fault;"
            + " the slowest took %d ms%n",
        seed - first,
        read.get(),
        slowest / 1_000_000);
  }

  private static void runWatched(long seed, AtomicInteger read) throws InterruptedException {
    AtomicInteger finished = new AtomicInteger();
    Thread thread =
        new Thread(
            () -> {
              checkValid(seed);
              read.addAndGet(checkDamaged(seed) ? 1 : 0);
              checkWrapped(seed);
              checkClosedForm(seed);
              checkDamagedMatrix(seed);
              checkPointFile(seed);
              finished.incrementAndGet();
            });
    thread.start();
    thread.join(HANG_MILLIS);
    if (finished.get() == 0) {
      System.out.println((thread.isAlive() ? "hang" : "fault") + " at seed " + seed);
      System.exit(1);
    }
  }

  /** A valid text has the value that its generator computed, and its printed form reads back. */
  static void checkValid(long seed) {
    RandomText.Sample sample = new RandomText(seed).curve();
    ParsedCurve parsed = parse(sample.text());
    if (parsed.notes().isEmpty()) {
      double error = value(parsed.curve(), RandomText.Y).subtract(sample.value()).abs();
      assertTrue(error <= 1e-11 * sample.size(), sample.text() + " was read as " + parsed.text());
    }
    checkRoundTrip(parsed);
  }

  /** What other systems print around a curve does not change it. */
  static void checkWrapped(long seed) {
    RandomText.Sample sample = new RandomText(seed).wrapped();
    ParsedCurve parsed = parse(sample.text());
    ParsedCurve whole = parsed.withLines().orElse(parsed);
    if (whole.notes().toString().contains("repeated factor")) {
      return;
    }
    double error =
        value(whole.curve().times(whole.lines()), RandomText.Y).subtract(sample.value()).abs();
    assertTrue(error <= 1e-11 * sample.size(), sample.text() + " was read as " + parsed.text());
  }

  /**
   * The value of a closed form lies on its curve: it is far nearer to it than a point beside it.
   */
  static void checkClosedForm(long seed) {
    RandomText random = new RandomText(seed);
    RandomText.Sample sample = random.closedForm();
    ParsedCurve parsed = parse(random.pick("", "y = ", "A(x) = ") + sample.text());
    double on = value(parsed.curve(), sample.value()).abs();
    double beside = value(parsed.curve(), sample.value().add(1e-6)).abs();
    assertTrue(on <= 1e-6 * beside, sample.text() + " was read as " + parsed.text());
    checkRoundTrip(parsed);
  }

  /** A damaged text is refused with a message, or gives a curve that reads back. Says which. */
  static boolean checkDamaged(long seed) {
    RandomText random = new RandomText(seed);
    ParsedCurve parsed;
    try {
      RandomText.Sample sample =
          switch (Math.floorMod(seed, 4)) {
            case 0 -> random.wrapped();
            case 1 -> random.closedForm();
            default -> random.curve();
          };
      parsed = parse(random.damaged(sample.text()));
    } catch (InvalidInputException | LimitExceededException e) {
      assertFalse(e.getMessage().isBlank());
      return false;
    }
    checkRoundTrip(parsed);
    return true;
  }

  /** A damaged matrix is refused with a message, or gives a curve that reads back. */
  static void checkDamagedMatrix(long seed) {
    RandomText random = new RandomText(seed);
    String layout =
        random.pick("[[%s, x], [1, %s]]", "{{%s, x}, {1, %s}}", "[%s x; 1 %s]", "%s,x\n1,%s");
    String matrix =
        String.format(Locale.ROOT, layout, random.number().text(), random.number().text());
    ParsedCurve parsed;
    try {
      parsed =
          ParsedCurve.ofMatrix(
              random.damaged(matrix), GivenField.NONE, new Conventions(null, true, false));
    } catch (InvalidInputException | LimitExceededException e) {
      assertFalse(e.getMessage().isBlank());
      return;
    }
    checkRoundTrip(parsed);
  }

  /** A damaged point file throws nothing, and each row's text gives the row's point. */
  static void checkPointFile(long seed) {
    RandomText random = new RandomText(seed);
    String delimiter = random.pick(",", ";", "\t", " ");
    StringBuilder file = new StringBuilder(random.pick("", "x\n", "re" + delimiter + "im\n"));
    for (int row = 0; row < 4; row++) {
      file.append(random.number().text())
          .append(delimiter)
          .append(random.number().text())
          .append('\n');
    }
    byte[] bytes =
        random.damaged(file.toString()).replace('\0', ' ').getBytes(StandardCharsets.UTF_8);
    PointReader reader =
        new PointReader(TextLines.of(new ByteArrayInputStream(bytes), "points"), GivenField.NONE);
    for (PointRow row = reader.next(); row != null; row = reader.next()) {
      if (row instanceof PointRow.Finite finite) {
        assertEquals(
            finite.point(), Numbers.parse(new Source("it", finite.text()), GivenField.NONE));
      }
    }
  }

  private static void checkRoundTrip(ParsedCurve parsed) {
    ParsedCurve again = ParsedCurve.of(parsed.text(), GivenField.NONE, parsed.variables(), false);
    assertEquals(List.of(), again.notes());
    if (parsed.curve().field().degree() <= 2) {
      assertEquals(parsed.text(), again.text());
      assertEquals(parsed.curve(), again.curve());
    } else {
      // The radicals may come in another order, and give the field another generator.
      ComplexBall gap =
          ARITHMETIC.subtract(
              ball(parsed.curve(), RandomText.Y), ball(again.curve(), RandomText.Y));
      assertFalse(gap.excludesZero(), parsed.text());
    }
  }

  private static ParsedCurve parse(String text) {
    return ParsedCurve.of(text, GivenField.NONE, null, true);
  }

  private static Complex value(BivariatePolynomial curve, Complex y) {
    Ball ball = Decimals.toBall(ball(curve, y), 20);
    return new Complex(ball.re().doubleValue(), ball.im().doubleValue());
  }

  private static ComplexBall ball(BivariatePolynomial curve, Complex y) {
    return ExactPoints.proved(
        arithmetic -> {
          Arithmetic wide = arithmetic.withBits(8 * arithmetic.bits());
          List<BallPolynomial> rows =
              new ComplexEmbedding(wide, curve.field()).of(curve.coefficients());
          ComplexBall x = exact(RandomText.X);
          return wide.evaluate(
              BallPolynomial.of(rows.size(), i -> wide.evaluate(rows.get(i), x)), exact(y));
        });
  }

  private static ComplexBall exact(Complex z) {
    return Decimals.fromBall(
        ARITHMETIC,
        new Ball(new BigDecimal(z.getReal()), new BigDecimal(z.getImaginary()), BigDecimal.ZERO));
  }
}
