"""Certified answers about algebraic functions. The mathematics runs in a Java process.

>>> point = Curve("x*y^2-y+1").expand(at="1/4", order=2).points[0]
>>> complex(point.branches[0].terms[1])
4j
"""
from ._curve import Curve
from ._errors import InvalidInput, LimitExceeded, Note, PuiseuxError
from ._values import Ball, Record, Result, Text

__all__ = ["Ball", "Curve", "InvalidInput", "LimitExceeded", "Note", "PuiseuxError", "Record", "Result", "Text"]
