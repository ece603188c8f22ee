"""Takes Python's values to the words of a command line."""
from __future__ import annotations

import math
import numbers
import os
import re
from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from ._errors import InvalidInput
from ._values import Ball

# A list is one value with commas, except for these options.
REPEATED = {"x", "offset", "check", "let"}
SEVERAL_VALUES = {"segment", "circle"}
FILES = {"file", "points", "from", "score"}


def library(value: Any) -> str:
    return type(value).__module__.partition(".")[0]


def base_ring(value: Any) -> Any:
    """The ring of the coefficients of a Sage value; None for any other value, and for infinity."""
    finite = library(value) == "sage" and type(value).__module__ != "sage.rings.infinity"
    return value.base_ring() if finite and hasattr(value, "base_ring") else None


def text(value: Any) -> str:
    """The text of a number or an expression. A binary floating-point number stands for its exact value."""
    if isinstance(value, Ball):
        if value.rad:
            raise InvalidInput("a ball is no exact number: pass it as near=, or pass complex(ball)")
        return f"({value.re})+({value.im})*I"
    if (ring := base_ring(value)) is not None and ring.characteristic():
        raise InvalidInput(f"coefficients in {ring} are not read: give them over Q, and use mod=")
    if library(value) == "sympy" and getattr(value, "is_Equality", False):
        return f"{text(value.lhs)} = {text(value.rhs)}"
    if isinstance(value, (str, Decimal)) or library(value) in ("sage", "sympy"):
        return re.sub(r"\bzoo\b", "oo", str(value)) if library(value) == "sympy" else str(value)
    if isinstance(value, numbers.Rational):  # Decimal has no limit on the digits that it writes.
        top, bottom = Decimal(int(value.numerator)), Decimal(int(value.denominator))
        return f"{top}" if bottom == 1 else f"{top}/{bottom}"
    if isinstance(value, numbers.Real):
        return real_text(value)
    if isinstance(value, numbers.Complex):
        return "infinity" if abs(value) == math.inf else f"({real_text(value.real)})+({real_text(value.imag)})*I"
    raise InvalidInput(f"{type(value).__name__} is no number, text or expression")


def real_text(value: Any) -> str:
    if value != value or abs(value) == math.inf:
        return "nan" if value != value else "infinity" if value > 0 else "-infinity"
    if library(value) == "mpmath":
        sign, mantissa, exponent, _ = value._mpf_
        return f"{'-' * sign}{Decimal(int(mantissa))}*2^({exponent})"
    top, bottom = value.as_integer_ratio()
    places = bottom.bit_length() - 1
    return f"{Decimal(top * 5 ** places)}e-{places}" if places else f"{Decimal(top)}"


def items(value: Any) -> list[Any] | None:
    """The entries of a list, an array, a vector or a matrix, which has its rows; None for a single value."""
    if library(value) == "sage":
        kind = type(value).__module__
        return value.rows() if kind.startswith("sage.matrix") else list(value) if "sage.modules" in kind else None
    if hasattr(value, "tolist"):
        return value.tolist() if isinstance(value.tolist(), list) else None
    return list(value) if hasattr(value, "__iter__") and not isinstance(value, str) else None


def nested(value: Any) -> str:
    entries = items(value)
    return text(value) if entries is None else "[" + ",".join(map(nested, entries)) + "]"


def leaves(value: Any) -> list[Any]:
    entries = items(value)
    return [value] if entries is None else [leaf for entry in entries for leaf in leaves(entry)]


def symbols(value: Any) -> set[str]:
    """The names of the variables of a SymPy or Sage expression, which its text might not keep apart."""
    if library(value) == "sympy":
        return set(map(str, getattr(value, "free_symbols", ())))
    return set(map(str, value.variables())) if library(value) == "sage" and hasattr(value, "variables") else set()


def field_of(value: Any) -> str | None:
    """The definition of the number field in which a Sage polynomial has its coefficients, if it has one."""
    field = base_ring(value)
    if not hasattr(field, "gen_embedding") or field.absolute_degree() == 1:
        return None
    root = field.gen_embedding()
    near = "" if root is None else "@" + text(complex(root))
    return str(field.polynomial().change_variable_name(field.variable_name())) + near


def option(keyword: str, value: Any) -> list[str]:
    """The words for one keyword argument. None and False stand for the default."""
    name = keyword.rstrip("_")
    flag = "--" + name.replace("_", "-")
    if value is None or isinstance(value, bool):
        return [flag] if value else []
    if name in FILES or isinstance(value, os.PathLike):  # The Java process has its own working directory.
        return [f"{flag}={os.path.abspath(value)}"]
    if name == "near" and isinstance(value, Ball):
        value = f"({value.re})+({value.im})*I"
    if isinstance(value, Mapping) and name == "divisor":
        value = " ".join(f"{int(factor):+d}*{nested(place)}" for place, factor in value.items())
    elif isinstance(value, Mapping):
        value = [f"{key}={text(entry)}" for key, entry in value.items()]
    entries = items(value)
    if entries is None or name in ("matrix", "place"):
        return [f"{flag}={nested(value)}"]
    if name in REPEATED:
        return [f"{flag}={text(entry)}" for entry in leaves(entries)]
    if name in SEVERAL_VALUES:
        return [flag, *map(text, entries)]
    # A first term of a series is right to its last decimal, and so is read as it prints.
    return [f"{flag}=" + ",".join(repr(e) if name == "start" and type(e) is float else text(e) for e in entries)]
