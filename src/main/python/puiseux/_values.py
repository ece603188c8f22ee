"""The JSON of a result, with its keys as attributes and its numbers ready to convert."""
from __future__ import annotations

import keyword
import math
import re
from decimal import Decimal
from typing import Any, Callable
from urllib.parse import quote

from ._formulas import evaluate


def wrapped(value: Any) -> Any:
    if isinstance(value, dict):
        return Ball(value) if "re" in value and "im" in value else Record(value)
    if isinstance(value, list):
        return [wrapped(item) for item in value]
    return Text(value) if isinstance(value, str) else value


class Text(str):
    """A string of a result. One that is an exact number, a polynomial or a function converts to SymPy and Sage."""

    def sympy(self) -> Any:
        import sympy
        return evaluate(self, sympy.Integer, sympy.Symbol, sympy.Add, sympy.I, sympy.zoo)

    def sage(self) -> Any:
        """An element of Sage's symbolic ring, which converts to polynomial rings and their fields of fractions."""
        from sage.all import I, SR, ZZ, infinity
        return evaluate(self, lambda n: SR(ZZ(n)), SR.symbol, lambda *terms: sum(terms), SR(I), SR(infinity))

    def __complex__(self) -> complex:
        return complex(math.inf if self == "infinity" else str(self))

    _sympy_, _sage_ = sympy, sage


class Record:
    """An object of the JSON. Each key is an attribute, with `_` after a word of Python's own."""

    def __init__(self, data: dict[str, Any]) -> None:
        self._data = data

    def __getattr__(self, name: str) -> Any:
        key = name[:-1] if name.endswith("_") and keyword.iskeyword(name[:-1]) else name
        if name.startswith("_") or key not in self._data:
            raise AttributeError(name if name.startswith("_") else f"no key {key}; there are {', '.join(self._data)}")
        value = self.__dict__[name] = wrapped(self._data[key])
        return value

    def __dir__(self) -> list[str]:
        return sorted({*super().__dir__(), *(key + "_" * keyword.iskeyword(key) for key in self._data)})

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Record) and self._data == other._data

    def __repr__(self) -> str:
        return "{" + ", ".join(f"{key}: {wrapped(value)!r}" for key, value in self._data.items()) + "}"

    def to_dict(self) -> dict[str, Any]:
        """The JSON as plain dictionaries, lists and strings."""
        return self._data


class Ball(Record):
    """The disc of radius `rad` around `re` + `im` i, which provably holds a number. All three are exact decimals."""

    def __init__(self, data: dict[str, Any]) -> None:
        super().__init__(data)
        self.re, self.im, self.rad = Decimal(data["re"]), Decimal(data["im"]), Decimal(data.get("rad", 0))

    def __complex__(self) -> complex:
        return complex(float(self.re), float(self.im))

    def __float__(self) -> float:
        if self.im.copy_abs() > self.rad:
            raise TypeError(f"{self} is not real")
        return float(self.re)

    def __repr__(self) -> str:
        others = "".join(f"{key}={value} " for key, value in self._data.items() if key not in ("re", "im", "rad"))
        return f"{others}[{self.re:g} {'-' if self.im < 0 else '+'} {self.im.copy_abs():g}i +/- {self.rad:g}]"

    def mpmath(self) -> Any:
        """The midpoint as an `mpc` with all its digits, whatever mpmath's precision is."""
        import mpmath
        with mpmath.workprec(max(self._bits(), mpmath.mp.prec)):
            return mpmath.mpc(*(mpmath.mpf(top) / bottom for top, bottom in self._ratios()[:2]))

    def interval(self) -> Any:
        """A rectangle of `mpmath.iv` that holds the ball."""
        from mpmath import iv, libmp

        def around(top: int, bottom: int) -> Any:
            spread, scale = self.rad.as_integer_ratio()
            return tuple(libmp.from_rational(top * scale + sign * spread * bottom, bottom * scale, self._bits(), side)
                         for sign, side in ((-1, libmp.round_floor), (1, libmp.round_ceiling)))
        return iv.make_mpc(tuple(around(*part) for part in self._ratios()[:2]))

    def sage(self) -> Any:
        """A ball that holds this one, in a `ComplexBallField` with all the digits."""
        from sage.all import ComplexBallField
        return self._acb_(ComplexBallField(self._bits()))

    def _acb_(self, field: Any) -> Any:
        from sage.all import QQ
        real, imaginary, radius = (field.base_ring()(QQ(ratio)) for ratio in self._ratios())
        return field(real.add_error(radius), imaginary.add_error(radius))

    def _mpmath_(self, precision: int, rounding: str) -> Any:
        return self.mpmath()

    def _ratios(self) -> list[tuple[int, int]]:
        return [part.as_integer_ratio() for part in (self.re, self.im, self.rad)]

    def _bits(self) -> int:
        """Enough for the digits of both parts, and for a rounding far below the radius."""
        digits = max(len(self.re.as_tuple().digits), len(self.im.as_tuple().digits), 30)
        if self.rad:
            digits = max(digits, max(self.re.copy_abs(), self.im.copy_abs(), self.rad).adjusted() - self.rad.adjusted())
        return math.ceil(digits * math.log2(10)) + 16


class Result(Record):
    """The answer to a command. It prints as the command's text, and shows in a notebook as LaTeX or as a picture."""

    def __init__(self, data: dict[str, Any], text: str, display: Callable[[], tuple[str, str] | None]) -> None:
        super().__init__(data)
        self._text, self._display = text, display

    def __repr__(self) -> str:
        return self._text.rstrip("\n")

    def __reduce__(self) -> tuple[Any, ...]:
        return Result, (self._data, self._text, type(None))

    def _repr_mimebundle_(self, include: Any = None, exclude: Any = None) -> dict[str, str]:
        form, text = self._display() or ("text", "")
        if form == "latex":  # MathJax would show the signs of comments. The first comment is the curve.
            return {"text/latex": re.sub(r"(?m)^% ", "", re.sub(r"^% (.*)", r"$$\\verb|\1|$$", text))}
        if form == "html":  # In a frame, the page's style sheet leaves the notebook alone.
            page = text.replace("&", "&amp;").replace('"', "&quot;")
            return {"text/html": f'<iframe srcdoc="{page}" style="width: 100%; height: 80vh; border: 0"></iframe>'}
        if form == "svg":  # Some exporters strip an SVG of its shapes, but keep an image in HTML.
            return {"image/svg+xml": text, "text/html": f'<img src="data:image/svg+xml,{quote(text)}">'}
        return {}
