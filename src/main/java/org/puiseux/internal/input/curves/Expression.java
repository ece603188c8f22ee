package org.puiseux.internal.input.curves;

import org.puiseux.internal.work.Work;

/**
 * A text with the names that it may use.
 *
 * @param offset where the expression begins
 * @param singularNotation whether digits after a name are known to be exponents
 */
record Expression(Source source, int offset, Vocabulary vocabulary, boolean singularNotation) {
  /** The exact value. The tower grows by the radicals that it lacks. */
  Fraction value(RadicalField tower, boolean mayBeEquation) {
    parse(new Survey(), mayBeEquation);
    while (true) {
      try {
        return parse(new Interpreter(tower), mayBeEquation);
      } catch (RadicalField.Grown grown) {
        // The degree has at least doubled, so this happens only a few times.
        Work.checkpoint();
      }
    }
  }

  private <T> T parse(Algebra<T> algebra, boolean mayBeEquation) {
    return new Parser<>(new Tokens(source, offset, vocabulary), algebra, singularNotation)
        .parse(mayBeEquation);
  }
}
