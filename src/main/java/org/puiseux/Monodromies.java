package org.puiseux;

import java.util.List;
import java.util.Optional;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.factor.Squarefree;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.monodromy.CentredCurve;
import org.puiseux.internal.monodromy.Loops;
import org.puiseux.internal.surface.RiemannSurface;
import org.puiseux.internal.surface.tree.LiftedTree;
import org.puiseux.internal.work.Parallel;
import org.puiseux.internal.work.Work;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.LocalMonodromy;
import org.puiseux.model.Monodromy;

/**
 * The certified monodromy of a curve: how the values of y are permuted when x goes around a
 * critical point. No step rests on a tolerance, so that sheets cannot be swapped.
 *
 * <pre>{@code
 * Monodromy monodromy = Monodromies.of(Curve.parse("y^5 - y - x"));
 * System.out.println(monodromy.group().order());   // 120
 * }</pre>
 */
public final class Monodromies {
  private Monodromies() {}

  /** The monodromy with the default options. */
  public static Monodromy of(Curve curve) {
    return of(curve, Options.defaults());
  }

  /**
   * The monodromy from a round base point to the left of all the critical points.
   *
   * @throws LimitExceededException if the proof needs more than the cap on precision
   */
  public static Monodromy of(Curve curve, Options options) {
    return Parallel.onDeepStack(() -> loops(curve, Optional.empty(), options).monodromy());
  }

  /**
   * The monodromy from an exact base point, such as {@code 1/3} or {@code sqrt(2) + I}.
   *
   * @throws InvalidInputException if the point cannot be read, is critical, or is infinity
   * @throws LimitExceededException if the proof needs more than the cap on precision
   */
  public static Monodromy of(Curve curve, String base, Options options) {
    return Parallel.onDeepStack(() -> loops(curve, Optional.of(base), options).monodromy());
  }

  /**
   * The local data of every finite critical point, by real and then imaginary part, and of
   * infinity. No path is followed.
   *
   * @throws LimitExceededException if the proof needs more than the cap on precision
   */
  public static List<LocalMonodromy> local(Curve curve, Options options) {
    return Parallel.onDeepStack(() -> List.copyOf(loops(curve, Optional.empty(), options).local()));
  }

  /**
   * The local data, with the connection points of the tree that has this base point.
   *
   * @throws InvalidInputException if the point cannot be read, is critical, or is infinity
   * @throws LimitExceededException if the proof needs more than the cap on precision
   */
  public static List<LocalMonodromy> local(Curve curve, String base, Options options) {
    return Parallel.onDeepStack(
        () -> List.copyOf(loops(curve, Optional.of(base), options).local()));
  }

  private static Loops loops(Curve curve, Optional<String> base, Options options) {
    Work work = options.work();
    CentredCurve centred = CentredCurve.of(curve.surface(), work);
    RiemannSurface surface = centred.surface();
    LiftedTree tree =
        base.isPresent()
            ? new LiftedTree(surface, Optional.of(regularPoint(curve, base.get(), work)), work)
            : surface.liftedTree(work);
    return new Loops(centred, tree, options.digits(), work);
  }

  private static RefinablePoint regularPoint(Curve curve, String text, Work work) {
    if (!(curve.at(text) instanceof Selection.At at)) {
      throw new InvalidInputException("the base point must be finite");
    }
    for (Squarefree.Part part : curve.locus(work).parts()) {
      if (ExactPolynomials.gcd(part.polynomial(), at.minimalPolynomial()).degree() > 0) {
        throw new InvalidInputException(
            "the base point "
                + text.strip()
                + " is a critical point: values of "
                + curve.yName()
                + " meet or are infinite there; choose another one");
      }
    }
    return RefinablePoint.of(at.point());
  }
}
