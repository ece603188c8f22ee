package org.puiseux.internal.recurrence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.internal.input.curves.grammar.Dialect;
import org.puiseux.internal.input.curves.grammar.Expression;
import org.puiseux.internal.input.curves.grammar.TextSummary;
import org.puiseux.internal.input.curves.tokens.Rewriting;
import org.puiseux.internal.input.curves.tokens.Source;
import org.puiseux.internal.input.curves.tokens.Token.Kind;
import org.puiseux.internal.input.curves.values.RadicalField;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Message;

/**
 * Reads a recurrence as the OEIS writes it. Each term such as a(n-1) is replaced by a symbol, and
 * the parser of curves reads the rest.
 */
final class RecurrenceReader {
  /** A label, such as "Conjecture:" or "D-finite with recurrence". */
  private static final Pattern LABEL =
      Pattern.compile(
          "(?i)\\s*(?:(?:conjectur(?:ed|al|e)|d-finite|with|recurrence|homogeneous)\\b[\\s:,]*){0,8}");

  /** What parts the equation from its range and its first terms. */
  private static final Pattern SEPARATOR =
      Pattern.compile("(?i)[,;]|\\.(?=\\s|$)|\\b(?:for|with|where|if|when|and)\\b|\\z");

  /** A part that changes nothing for large n: a least n, a first term, or the rule for k < 0. */
  private static final Pattern REMARK =
      Pattern.compile(
          "(?:all\\s+)?n1?\\s*(?:>=?|≥)\\s*\\d+|\\w+\\s*\\(\\s*(?:-?\\d+|k)\\s*\\)\\s*=[^n]*"
              + "|k\\s*<\\s*0");

  /** A full stop, a dash, and then the name of the author. */
  private static final Pattern SIGNATURE = Pattern.compile("\\.\\s+-\\s[^=]*$");

  private static final Pattern TERM =
      Pattern.compile(
          "(?<![\\p{L}_])(A\\d{6}|\\p{L})\\s*[(\\[]\\s*"
              + "(?:(?<front>[-−]?\\s*\\d+)\\s*\\+\\s*(?<late>n1?)"
              + "|(?<early>n1?)\\s*(?<back>[-−+]\\s*\\d+)?)\\s*[)\\]]");

  private final Source source;
  private final String index;
  private final GivenField given;
  private final NumberField field;
  private final Map<String, NumberFieldElement> constants;
  private final Map<String, Integer> shifts = new HashMap<>();
  private final List<String> notes = new ArrayList<>();

  /**
   * Prepares to read one text.
   *
   * @param index the name of n in results, which the text may use too
   * @param given names the parameters that the text may use
   * @param field holds the series
   * @param constants the numbers of that field that have names
   */
  RecurrenceReader(
      String text,
      String index,
      GivenField given,
      NumberField field,
      Map<String, NumberFieldElement> constants) {
    this.source = new Source("the recurrence", text);
    this.index = index;
    this.given = given;
    this.field = field;
    this.constants = constants;
  }

  /** What was left out or assumed in reading. */
  List<String> notes() {
    return notes;
  }

  /**
   * The claim that the text makes.
   *
   * @throws InvalidInputException unless it is linear in the terms, and rational in n
   */
  ClaimedRecurrence read() {
    Source equation = withSymbols();
    Map<String, Kind> symbols = given.constants();
    symbols.putIfAbsent("n", Kind.X);
    symbols.put(index, Kind.X);
    constants.keySet().forEach(name -> symbols.put(name, Kind.GENERATOR));
    shifts.keySet().forEach(name -> symbols.put(name, Kind.Y));
    Message allowed =
        Message.of(
            "a recurrence has terms such as a(n-1), with coefficients that are rational in "
                + index);
    Expression expression =
        new Expression(equation, 0, given.vocabulary(symbols, false, allowed), Dialect.PLAIN);
    TextSummary summary = expression.summary(Expression.Form.EQUATION);
    if (summary.radical() != null) {
      throw summary.radical().invalid("a recurrence can have roots of numbers only");
    }
    notes.addAll(summary.notes());
    RadicalField numbers =
        new RadicalField(new GivenField(field, null, NumberFieldElement.ZERO, Map.of()));
    LinearForms forms = new LinearForms(numbers, constants, shifts);
    return forms.claim(
        expression.value(
            Expression.Form.EQUATION,
            () -> {
              if (numbers.field().degree() > field.degree()) {
                throw new InvalidInputException(
                    "the recurrence has a number that is not in the field of the series' terms");
              }
              return forms;
            }));
  }

  /** The equation alone, with a symbol for each term of the sequence. */
  private Source withSymbols() {
    String text = source.text();
    Span equation = equation();
    int from = equation.from;
    int end = equation.end;
    String sequence = sequenceName(from, end);
    Rewriting rewriting = new Rewriting(source);
    Matcher call =
        Pattern.compile("(?<![\\p{L}_])" + Pattern.quote(sequence) + "\\s*[(\\[]").matcher(text);
    Matcher term = TERM.matcher(text).useTransparentBounds(true);
    while (call.find(from) && call.start() < end) {
      if (!term.region(call.start(), end).lookingAt() || !isIndex(term)) {
        throw source.invalid(
            call.start(), "the index of a term must be " + index + " plus or minus an integer");
      }
      int shift = shift(term);
      String symbol = "term_" + (ClaimedRecurrence.SHIFT + shift);
      shifts.put(symbol, shift);
      rewriting.append(text.substring(from, term.start()), from).append(symbol + " ", term.start());
      from = term.end();
    }
    return rewriting.append(text.substring(from, end), from).source();
  }

  /** A part of the text, from one offset up to another. */
  private record Span(int from, int end) {}

  /** The one part of the text that is no label, remark or signature. The remarks are noted. */
  private Span equation() {
    String text = source.text();
    Matcher label = LABEL.matcher(text);
    Matcher signature = SIGNATURE.matcher(text);
    int from = label.lookingAt() ? label.end() : 0;
    int end = signature.find(from) ? signature.start() : text.length();
    Span equation = null;
    List<String> remarks = new ArrayList<>();
    for (Matcher separator = SEPARATOR.matcher(text).region(from, end); separator.find(); ) {
      String part = text.substring(from, separator.start()).strip();
      if (part.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum() > 0
          && separator.start() < end) {
        continue;
      }
      if (REMARK.matcher(part).matches()) {
        remarks.add(part);
      } else if (!part.isEmpty() && equation != null) {
        throw source.invalid(
            text.indexOf(part, from),
            "only a least n, as in n >= 2, and first terms can stand beside the one recurrence");
      } else if (!part.isEmpty()) {
        equation = new Span(from, separator.start());
      }
      from = separator.end();
    }
    if (!remarks.isEmpty()) {
      notes.add(
          "deciding the recurrence alone, and from which n on it holds; left out: "
              + Source.abridged(String.join(", ", remarks)));
    }
    return equation == null ? new Span(0, 0) : equation;
  }

  /** The one name that stands before an index. That of a number counts only if it is a. */
  private String sequenceName(int from, int end) {
    String sequence = null;
    Matcher term = TERM.matcher(source.text()).region(from, end);
    while (term.find()) {
      String name = term.group(1);
      boolean isFactor = Set.of("n", "I").contains(name) || (isNumber(name) && !name.equals("a"));
      if (!isFactor && sequence != null && !name.equals(sequence)) {
        throw source.invalid(
            term.start(),
            "a second sequence, " + name + ", besides " + sequence + "; write * for a product");
      }
      sequence = isFactor ? sequence : name;
    }
    if (sequence == null) {
      throw new InvalidInputException(
          "the recurrence has no term such as a(n) or a(n-1); write it as in"
              + " (n+1)*a(n) = (4*n-2)*a(n-1)");
    }
    return sequence;
  }

  private boolean isIndex(Matcher term) {
    String name = term.group("early") != null ? term.group("early") : term.group("late");
    return name.equals(index) || (name.equals("n") && !isNumber(name));
  }

  private boolean isNumber(String name) {
    return given.defines(name) || constants.containsKey(name);
  }

  private static int shift(Matcher term) {
    String written = term.group("front") != null ? term.group("front") : term.group("back");
    String digits = written == null ? "0" : written.replace('−', '-').replaceAll("\\s", "");
    if (digits.length() > 9 || Math.abs(Integer.parseInt(digits)) > ClaimedRecurrence.SHIFT) {
      throw new LimitExceededException(
          "an index of the recurrence can differ from n by at most " + ClaimedRecurrence.SHIFT);
    }
    return Integer.parseInt(digits);
  }
}
