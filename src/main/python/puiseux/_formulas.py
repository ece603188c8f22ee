"""Reads the exact texts of results. Python's own parser would refuse a name such as lambda, and long sums."""
from __future__ import annotations

import re
from collections import deque
from decimal import Decimal
from typing import Any, Callable


def evaluate(text: str, integer: Callable[[int], Any], symbol: Callable[[str], Any], add: Callable[..., Any],
             unit: Any, infinity: Any) -> Any:
    """The value of a formula in the plain syntax, built with another library's integers, symbols and sums."""
    tokens: deque[str] = deque([*re.findall(r"\d+(?:\.\d+)?(?:e-?\d+)?|\w+|\S", text), ""])

    def take(*expected: str) -> str:
        return tokens.popleft() if tokens[0] in expected else ""

    def require(condition: Any) -> None:
        if not condition:
            raise ValueError(f"not an exact formula: {text[:80]}")

    def total() -> Any:
        terms = [product()]
        while sign := take("+", "-"):
            terms.append(product() if sign == "+" else -product())
        return add(*terms)

    def product() -> Any:
        value = power()
        while sign := take("*", "/"):
            value = value * power() if sign == "*" else value / power()
        return value

    def power() -> Any:
        if take("-"):
            return -power()
        base = atom()
        return base ** power() if take("^") else base

    def atom() -> Any:
        token = tokens.popleft()
        if token == "(" or (token == "sqrt" and take("(")):
            inside = total()
            require(take(")"))
            return inside if token == "(" else inside ** (integer(1) / 2)
        require(token[:1].isalnum())
        if token[0].isdigit():
            top, bottom = Decimal(token).as_integer_ratio()
            return integer(top) / integer(bottom)
        return unit if token == "I" else infinity if token == "infinity" else symbol(token)

    value = total()
    require(tokens[0] == "")
    return value
