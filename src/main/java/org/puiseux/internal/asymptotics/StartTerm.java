package org.puiseux.internal.asymptotics;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.puiseux.internal.algebra.number.ComplexEmbedding;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.Magnitude;

/**
 * One of the first coefficients by which the user names a power series.
 *
 * @param text as it was typed
 * @param unit of the last place of a decimal; empty for an exact number
 */
public record StartTerm(String text, ExactPoint value, Optional<BigDecimal> unit) {
  /** Has a point or an exponent, which an integer has not. */
  private static final Pattern DECIMAL =
      Pattern.compile("(\\d+\\.\\d*|\\.\\d+|\\d+(?=[eE][-+]?\\d))([eE][-+]?\\d{1,9})?");

  /** What may stand around the decimals of a real or complex number. */
  private static final Pattern REST = Pattern.compile("[-+−\\s()\\dIij]*");

  /**
   * One term as it was typed. If both its parts are decimals, the coarser one sets its accuracy. Of
   * two decimal parts, the coarser one counts.
   *
   * @param value the exact value of the text
   */
  public static StartTerm of(String text, ExactPoint value) {
    Optional<BigDecimal> unit = Optional.empty();
    Matcher decimals = DECIMAL.matcher(text);
    if (REST.matcher(decimals.replaceAll("").replaceAll("\\*\\s*[Iij]", "")).matches()) {
      unit =
          decimals
              .reset()
              .results()
              .map(d -> new BigDecimal(d.group()).ulp())
              .max(BigDecimal::compareTo);
    }
    return new StartTerm(text.strip(), value, unit);
  }

  /** An exact term that the program has computed, and that no message shows. */
  public static StartTerm exact(ExactPoint value) {
    return new StartTerm("", value, Optional.empty());
  }

  /** False only if the coefficient is proved not to be this term. */
  boolean mayBe(Arithmetic arithmetic, ComplexBall coefficient) {
    ComplexBall difference =
        arithmetic.subtract(coefficient, ComplexEmbedding.of(arithmetic, value));
    if (unit.isEmpty()) {
      return !difference.excludesZero();
    }
    ComplexBall slack = Decimals.of(arithmetic, unit.get());
    ComplexBall im = arithmetic.subtract(difference, difference.conjugate()).scaled(-1);
    Magnitude farther = difference.realPart().lower().max(im.lower());
    return !slack.upper().isLessThan(farther);
  }
}
