package org.puiseux.internal.input.curves.tokens;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The functions and constructors that other systems print in and around a curve. */
public enum Builtin {
  EQUATION("Eq Equal Equality"),
  QUOTIENT("Rational Fraction Divide"),
  COMPLEX("Complex complex"),
  SUM("Plus Add"),
  PRODUCT("Times Mul"),
  POWER("Power Pow pow"),
  /** Its value is its argument. */
  WRAPPER("Integer expand Expand factor Factor simplify Simplify Curve ideal Ideal"),
  /** SymPy's Poly(f, x, y, domain='ZZ'). */
  POLY("Poly"),
  /** With an integer, the principal root; else a root of a polynomial. */
  ROOT("Root root RootOf CRootOf sqrtn"),
  REAL_ROOT("Surd surd real_root nthroot"),
  ABS("abs Abs"),
  /** The compositional inverse of a power series. */
  REVERSION("serreverse Series_Reversion SeriesReversion series_reversion"),
  DETERMINANT("det Det Determinant determinant matdet"),
  MATRIX("Matrix matrix Mat array ImmutableMatrix MatrixForm"),
  /** A polynomial in x by its coefficients, the constant first. */
  COEFFICIENTS("Polynomial Polrev"),
  ELLIPTIC("EllipticCurve ellinit"),
  HYPERELLIPTIC("HyperellipticCurve");

  private static final Map<String, Builtin> BY_NAME = byName();

  private final String names;

  Builtin(String names) {
    this.names = names;
  }

  public static @Nullable Builtin named(String name) {
    return BY_NAME.get(name);
  }

  private static Map<String, Builtin> byName() {
    Map<String, Builtin> byName = new HashMap<>();
    for (Builtin builtin : values()) {
      for (String name : builtin.names.split(" ", -1)) {
        byName.put(name, builtin);
      }
    }
    return byName;
  }
}
