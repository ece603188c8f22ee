package org.puiseux.internal.input.curves.grammar;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.input.curves.InputLimits;
import org.puiseux.internal.input.curves.tokens.Builtin;
import org.puiseux.internal.input.curves.tokens.Token;
import org.puiseux.internal.input.curves.tokens.Token.Kind;
import org.puiseux.internal.input.curves.tokens.Tokens;
import org.puiseux.internal.input.curves.tokens.Words;
import org.puiseux.model.InvalidInputException;

/**
 * The grammar of a square matrix.
 *
 * <pre>
 * matrix = "[" row { "," row } "]" | "[" sums { ";" sums } "]" | "Matrix" "(" matrix ")"
 * row    = "[" sums "]"
 * </pre>
 */
final class MatrixGrammar<T> {
  /** How many brackets and constructors may stand around the rows. */
  private static final int WRAPPINGS = 4;

  private final Parser<T> parser;
  private final Tokens tokens;
  private final List<List<T>> rows = new ArrayList<>();
  private int entries;

  MatrixGrammar(Parser<T> parser, Tokens tokens) {
    this.parser = parser;
    this.tokens = tokens;
  }

  /** Reads the matrix that comes next. */
  List<List<T>> rows() {
    Token first = tokens.peek();
    wrapped(WRAPPINGS);
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).size() != rows.size()) {
        throw first.invalid(
            "the matrix is not square: its height is "
                + rows.size()
                + ", and the length of row "
                + (i + 1)
                + " is "
                + rows.get(i).size());
      }
    }
    return rows;
  }

  private void wrapped(int wrappings) {
    if (isConstructor(tokens.peek())) {
      tokens.take();
    }
    if (!tokens.peek().is(Kind.OPEN) || wrappings == 0) {
      throw noMatrix();
    }
    Token open = parser.open();
    // Sage and Magma put the size first, and may then give all the entries in one list.
    String width = "";
    while (!open.beginsList() && tokens.peek().isInteger() && tokens.peek(1).is(Kind.COMMA)) {
      width = tokens.take().text();
      tokens.take();
    }
    inside(open, wrappings);
    if (tokens.peek().isSign()) {
      throw tokens.peek().invalid(Words.MATRIX_SUM);
    }
    parser.close(open);
    int n = (int) Math.round(Math.sqrt(entries));
    if (rows.size() == 1 && n * n == entries && width.equals(Integer.toString(n))) {
      List<T> all = rows.remove(0);
      for (int i = 0; i < n; i++) {
        rows.add(new ArrayList<>(all.subList(i * n, (i + 1) * n)));
      }
    }
  }

  private void inside(Token open, int wrappings) {
    if (isConstructor(tokens.peek())
        || (tokens.peek().beginsList() && tokens.peek(1).beginsList())) {
      wrapped(wrappings - 1);
    } else if (tokens.peek().beginsList()) {
      do {
        Token row = parser.open();
        addRows();
        parser.close(row);
      } while (tokens.accept(Kind.COMMA) && tokens.peek().beginsList());
    } else if (open.beginsList()) {
      addRows();
    } else {
      throw noMatrix();
    }
  }

  /** One row, or several that semicolons part, as in PARI/GP and MATLAB. */
  private void addRows() {
    do {
      List<T> row = new ArrayList<>();
      do {
        if (++entries > InputLimits.MATRIX_SIZE * InputLimits.MATRIX_SIZE) {
          throw tokens
              .peek()
              .limit("the size of a matrix would pass the limit of " + InputLimits.MATRIX_SIZE);
        }
        row.add(parser.sum());
      } while (tokens.accept(Kind.COMMA));
      rows.add(row);
    } while (tokens.peek().text().equals(";") && tokens.accept(Kind.STOP));
  }

  private InvalidInputException noMatrix() {
    return tokens.peek().invalid("expected a matrix, written by rows as [[x, 1], [1, -x]]");
  }

  private static boolean isConstructor(Token token) {
    return token.is(Kind.BUILTIN) && Builtin.named(token.text()) == Builtin.MATRIX;
  }
}
