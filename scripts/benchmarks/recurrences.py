"""The section that times differential equations and far terms."""
import os
import pathlib

from .peers import CAPS, missing
from .timing import Timing, bench, measure, ours, ratio, row, table

# The composition of the equation of z, which is z Dz - 1, with a root of the curve.
ORE_ALGEBRA = """import sys
sys.path.insert(0, "{source}")
from ore_algebra import OreAlgebra
line = PolynomialRing(QQ, "x")
functions = PolynomialRing(line.fraction_field(), "y")
curve = functions(PolynomialRing(line, "y")("{curve}"))
root = line.fraction_field().extension(curve.monic(), "root").gen()
identity = line.gen() * OreAlgebra(line, "Dx").gen() - 1
print("done", identity.annihilator_of_composition(root).order())
"""


def ore_algebra(curve):
    """The variable ORE_ALGEBRA names a checkout of mkauers/ore_algebra, which need not be built."""
    if "ORE_ALGEBRA" not in os.environ:
        return Timing(remark="skipped: no ORE_ALGEBRA")
    source = pathlib.Path(os.environ["ORE_ALGEBRA"]).resolve() / "src"
    script = ORE_ALGEBRA.format(source=source, curve="".join(curve.split()))
    return missing("sage") or measure(["sage", "-c", script], CAPS["floor"], b"done")


def recurrence():
    table("`recurrence`", "curve", "request", "processor time", "memory", "ore_algebra", "ratio")
    for name in ["paper-intro", "dense-8", "dense-10"]:
        timing = ours("recurrence", bench(name), "--equation").on_processors()
        other = ore_algebra(bench(name)).on_processors()
        row(name, "`--equation`", timing, timing.memory(), other, ratio(timing, other))
    for title, curve in [("Catalan", "x*y^2-y+1"), ("Motzkin", "x^2*y^2+(x-1)*y+1")]:
        timing = ours("recurrence", curve, "--term", "200000").on_processors()
        row(title, "`--term 200000`", timing, timing.memory(), "", "")
