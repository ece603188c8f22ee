import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.WideComplex;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.model.ArithmeticKind;

/**
 * Prints the processor's nanoseconds for one step of Horner's rule at one point: first in lanes,
 * then in the scalar kernel. The argument is the precision in bits.
 */
public final class HornerStep {
  private static final int SIZE = 50;
  private static final int ROUNDS = 40;
  private static final int REPEATS = 20;

  private HornerStep() {}

  public static void main(String[] arguments) {
    Arithmetic arithmetic = Arithmetic.of(ArithmeticKind.AUTO, Integer.parseInt(arguments[0]));
    Random random = new Random(1);
    BallPolynomial p = BallPolynomial.of(SIZE, k -> number(arithmetic, random));
    List<ComplexBall> points =
        Stream.generate(() -> number(arithmetic, random)).limit(SIZE).toList();
    System.out.println(best(() -> arithmetic.evaluateAt(p, points)));
    System.out.println(best(() -> points.forEach(z -> arithmetic.evaluate(p, z))));
  }

  /** A ball of about the size 1, with the whole precision. */
  private static ComplexBall number(Arithmetic arithmetic, Random random) {
    return arithmetic.inverse(
        arithmetic.of(WideComplex.polar(random.nextGaussian() / 5, 7 * random.nextDouble())));
  }

  private static double best(Runnable evaluation) {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long best = Long.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) {
      long start = clock.getCurrentThreadCpuTime();
      for (int k = 0; k < REPEATS; k++) {
        evaluation.run();
      }
      best = Math.min(best, clock.getCurrentThreadCpuTime() - start);
    }
    return (double) best / (REPEATS * SIZE * SIZE);
  }
}
