package org.puiseux.internal.output;

import java.io.IOException;
import java.math.BigDecimal;
import org.puiseux.Curve;

/**
 * A result from a random prime, which says that it is not proved.
 *
 * @param gap stands in the text between the result and that remark
 */
public record ProbableReport(Report result, double epsilon, String gap) implements Report {
  @Override
  public Curve curve() {
    return result.curve();
  }

  @Override
  public void text(Appendable out) throws IOException {
    result.text(out);
    out.append(gap).append(remark());
  }

  @Override
  public void json(Json json) throws IOException {
    result.json(json);
    json.key("proved").bool(false).key("epsilon").number(epsilon);
  }

  /** The only further format is Graphviz's, where the remark is a comment. */
  @Override
  public void format(String name, Appendable out) throws IOException {
    result.format(name, out);
    out.append("// ").append(remark());
  }

  private String remark() {
    return "not proved: found modulo a random prime, and wrong with a chance below "
        + DecimalText.of(BigDecimal.valueOf(epsilon).stripTrailingZeros())
        + "\n";
  }
}
