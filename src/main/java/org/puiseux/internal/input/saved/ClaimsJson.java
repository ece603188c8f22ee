package org.puiseux.internal.input.saved;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.puiseux.model.Ball;
import org.puiseux.model.Branch;
import org.puiseux.model.Infinity;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Term;
import org.puiseux.model.Value;

/**
 * Reads claims in the shape of the JSON of {@code expand} or {@code eval}. Another program need not
 * know trees or radii, so only the points and the numbers are required, as strings or bare.
 */
public final class ClaimsJson {
  private final JsonInput in;
  private boolean radii;
  private boolean series;

  private ClaimsJson(JsonInput in) {
    this.in = in;
  }

  public static Claims read(String json) {
    try (JsonParser parser = Document.FACTORY.createParser(json)) {
      parser.nextToken();
      Claims claims = new ClaimsJson(new JsonInput(parser)).claims();
      if (parser.nextToken() != null) {
        throw new InvalidInputException("there is more than one result to score: keep one line");
      }
      return claims;
    } catch (JsonProcessingException e) {
      throw new InvalidInputException(Document.describe(e));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Claims claims() throws IOException {
    Optional<String> curve = Optional.empty();
    Optional<String> field = Optional.empty();
    List<String> variables = List.of();
    List<Claims.Claim> points = null;
    for (String key = in.firstKey(); key != null; key = in.nextKey()) {
      switch (key) {
        case "curve" -> curve = Optional.of(in.string());
        case "field" -> field = in.isNull() ? Optional.empty() : Optional.of(in.string());
        case "variables" -> variables = in.list(in::string);
        case "points", "results" -> points = in.list(this::claim);
        default -> {}
      }
    }
    in.require(variables.isEmpty() || variables.size() == 2, "two variables");
    return new Claims(curve, field, variables, in.required(points, "points"), series, radii);
  }

  private Claims.Claim claim() throws IOException {
    Value x = null;
    List<Branch> branches = null;
    for (String key = in.firstKey(); key != null; key = in.nextKey()) {
      switch (key) {
        case "x" -> x = value(false);
        case "branches" -> {
          series = true;
          branches = in.list(this::branch);
        }
        case "values" ->
            branches =
                in.list(() -> value(true)).stream()
                    .filter(Value::isFinite)
                    .map(y -> Claims.value(y.toBall()))
                    .toList();
        case "error" -> branches = List.of();
        default -> {}
      }
    }
    boolean failed = branches != null && branches.isEmpty();
    return new Claims.Claim(
        failed ? Infinity.INSTANCE : in.required(x, "x"), in.required(branches, "branches"));
  }

  private Branch branch() throws IOException {
    Integer ramification = null;
    Integer order = null;
    List<Term> terms = null;
    for (String key = in.firstKey(); key != null; key = in.nextKey()) {
      switch (key) {
        case "ramification" -> ramification = in.integer();
        case "order" -> order = in.integer();
        case "terms" -> terms = in.list(() -> term(true, true));
        default -> {}
      }
    }
    return Claims.series(
        in.required(ramification, "ramification"), in.required(terms, "terms"), order);
  }

  private Value value(boolean claimed) throws IOException {
    return in.isInfinity() ? Infinity.INSTANCE : term(claimed, false).coefficient();
  }

  /** The radius of a point is no claim about the series there. */
  private Term term(boolean claimed, boolean needsPower) throws IOException {
    Integer k = needsPower ? null : 0;
    BigDecimal re = null;
    BigDecimal im = BigDecimal.ZERO;
    BigDecimal rad = BigDecimal.ZERO;
    for (String key = in.firstKey(); key != null; key = in.nextKey()) {
      switch (key) {
        case "k" -> k = in.integer();
        case "re" -> re = in.anyDecimal();
        case "im" -> im = in.anyDecimal();
        case "rad" -> {
          rad = in.anyDecimal();
          radii |= claimed;
        }
        default -> {}
      }
    }
    return new Term(in.required(k, "k"), new Ball(in.required(re, "re"), im, rad));
  }
}
