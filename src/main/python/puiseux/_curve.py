"""A curve, with a method for each command."""
from __future__ import annotations

import re
import warnings
from typing import Any

from . import _process, _words
from ._errors import InvalidInput, LimitExceeded, Note, PuiseuxError
from ._values import Result

ERRORS: dict[int, type[PuiseuxError]] = {2: InvalidInput, 3: LimitExceeded}

# The commands that show in a notebook as a picture; the others show as LaTeX if they can.
PICTURES = {"tree", "monodromy", "accuracy"}


def worded(message: str) -> str:
    """A message with keywords in place of the command line's options. The lines that quote the input stay."""
    def as_keyword(match: re.Match[str]) -> str:
        name = match[1].replace("-", "_") + "_" * (match[1] in ("for", "from"))
        return f'{name}="{match[2]}"' if match[2] else name + "="
    lines = message.split("\n")
    own = len(lines) - 2 * message.endswith(" ^")
    pattern = r"(?<![\w'-])--([a-z][a-z-]*)(?: ([^\s;]*[\d,][^\s;,]+|\d))?"
    return "\n".join([re.sub(pattern, as_keyword, line) for line in lines[:own]] + lines[own:])


class Curve:
    """The curve F(x, y) = 0, from a text, a SymPy or Sage expression, or a list of equations.

    Each option of the command line is a keyword, here or in a method: `--max-order 5` is `max_order=5`,
    `--for` is `for_`, and a flag is True. So `Curve(matrix=[[...]])` is the curve of a matrix's eigenvalues.
    The curve is read when it is first asked a question.
    """

    def __init__(self, equation: Any = None, **options: Any) -> None:
        equations = _words.items(equation)
        listed = "{" + ", ".join(map(_words.text, equations or [])) + "}"
        self._operands = [] if equation is None else ["--", listed if equations else _words.text(equation)]
        parts = _words.leaves(equation) + _words.leaves(options.get("matrix"))
        self._symbols = {name for part in parts for name in _words.symbols(part)} if not equations else set()
        self._options = {"field": next(filter(None, map(_words.field_of, parts)), None), **options}

    def __repr__(self) -> str:
        given = [f"{name}={value!r}" for name, value in self._options.items() if value is not None]
        return f"Curve({', '.join([*map(repr, self._operands[1:]), *given])})"

    def expand(self, **options: Any) -> Result:
        """The Puiseux series above every critical point, or above those of `at`, `at_root` or `near`."""
        return self._ask("expand", options)

    def tree(self, **options: Any) -> Result:
        """The polygon trees: the exact structure of the series."""
        return self._ask("tree", options)

    def prime(self, **options: Any) -> Result:
        """A prime that keeps the polygon trees, and why it does."""
        return self._ask("prime", options)

    def rational(self, **options: Any) -> Result:
        """Exact rational Puiseux expansions, over the curve's field or modulo `mod`."""
        return self._ask("rational", options)

    def singularities(self, **options: Any) -> Result:
        """The singular points of the projective closure, and their invariants."""
        return self._ask("singularities", options)

    def genus(self, **options: Any) -> Result:
        """The genus, and the number of components over C."""
        return self._ask("genus", options)

    def eval(self, x: Any = None, **options: Any) -> Result:
        """The values of y at a point, at each point of a list or an array, or along a path."""
        return self._ask("eval", {"x": x, **options})

    def monodromy(self, **options: Any) -> Result:
        """The loops around the critical points, their permutations of the sheets, and their group."""
        return self._ask("monodromy", options)

    def asymptotics(self, **options: Any) -> Result:
        """The dominant singularities of one power series, and how its coefficients grow."""
        return self._ask("asymptotics", options)

    def recurrence(self, **options: Any) -> Result:
        """The differential equation, the recurrence and the exact terms of one power series."""
        return self._ask("recurrence", options)

    def integrate(self, **options: Any) -> Result:
        """The integral of the function as it was typed, or of the rational function `of`, along a path."""
        return self._ask("integrate", options)

    def periods(self, **options: Any) -> Result:
        """The holomorphic differentials, their periods, and the Riemann matrix."""
        return self._ask("periods", options)

    def abel(self, divisor: Any, **options: Any) -> Result:
        """Abel's map of a divisor: a text, or a dictionary that gives each place (x, y) its factor."""
        return self._ask("abel", {"divisor": divisor, **options})

    def riemann_roch(self, divisor: Any, **options: Any) -> Result:
        """A basis of the functions f with div f + D >= 0, for a divisor D as in `abel`."""
        return self._ask("riemann-roch", {"divisor": divisor, **options})

    def parametrize(self, **options: Any) -> Result:
        """A rational parametrisation of a curve of genus 0, and its inverse."""
        return self._ask("parametrize", options)

    def weierstrass(self, **options: Any) -> Result:
        """Weierstrass's form of a curve of genus 1, with the maps in both directions."""
        return self._ask("weierstrass", options)

    def accuracy(self, **options: Any) -> Result:
        """The correct digits of the certified method and of floating-point ones."""
        return self._ask("accuracy", options)

    def report(self, **options: Any) -> Result:
        """One HTML page about the curve, which is the result's `text`."""
        return self._ask("report", options)

    def _ask(self, command: str, options: dict[str, Any]) -> Result:
        options = {**self._options, **options}
        words = [word for name, value in options.items() for word in _words.option(name, value)] + self._operands
        answer = _process.ask({"args": [command, *words], "text": True})
        if "status" in answer:
            raise ERRORS.get(answer["status"], PuiseuxError)(worded(answer["error"]))
        result = answer["result"]
        self._check_names(result, " ".join([*_words.option("let", options.get("let")), *answer.get("notes", ())]))
        for note in answer.get("notes", ()):
            warnings.warn(worded(note), Note, stacklevel=3)

        def display() -> tuple[str, str] | None:
            if "schema" not in result:
                return result["format"], result["text"]
            form = "svg" if command in PICTURES else "latex"
            shown = _process.ask({"args": [command, f"--format={form}", *words]})
            return None if "status" in shown else (form, shown["result"]["text"])
        return Result(result, answer["text"] if "text" in answer else result["text"], display)

    def _check_names(self, result: dict[str, Any], settings: str) -> None:
        """As text, the symbol ab is a product, the symbol i is a constant, and Euler's number E may be a variable."""
        variables = set(result.get("variables", self._symbols))
        known = variables.union(result.get("generic", ()), re.findall(r"(?:=|setting )(\w+) ?=", settings))
        misread = {name for name in self._symbols - known if len(name) > 1 or name in "ijI"}
        misread |= {"E"} & variables - self._symbols if self._symbols else set()
        if misread:
            raise InvalidInput(f"as text, {min(misread)} has another meaning: rename it, or name the variables (vars=)")
