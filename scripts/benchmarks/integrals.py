"""The sections that time `periods`."""
import math

from . import peers
from .timing import bench, ours, ratio, row, table

# SageMath takes half a minute on each of these curves.
SAGE_CAP = 300
SAGE_PERIODS = """from sage.schemes.riemann_surfaces.riemann_surface import RiemannSurface
plane = PolynomialRing(QQ, "x,y")
surface = RiemannSurface(plane("{curve}"), prec={bits})
print("done", surface.riemann_matrix().nrows())
"""


def timed(name, digits):
    return ours("periods", bench(name), "--digits", str(digits))


def sage(name, digits):
    """The Riemann matrix, unproved, with ten bits to spare."""
    script = SAGE_PERIODS.format(curve="".join(bench(name).split()), bits=math.ceil(digits * 3.33) + 10)
    return peers.scripted(["sage"], script, max(SAGE_CAP, peers.CAPS["sage"]), ".sage")


def periods():
    table("`periods`", "curve", "genus", "digits", "time", "memory", "SageMath", "ratio")
    for name, genus, digits in [("dense-4", 3, 30), ("paper-intro", 9, 30), ("genus-two", 2, 300)]:
        timing, other = timed(name, digits), sage(name, digits)
        row(name, genus, digits, timing, timing.memory(), other, ratio(timing, other))
    for name, genus, digits in [("dense-10", 36, 30), ("x1-37", 40, 30), ("hyperelliptic-7", 7, 1000)]:
        timing = timed(name, digits)
        row(name, genus, f"{digits:,}", timing, timing.memory(), "", "")


def periods_growth():
    table("Growth of `periods`", "comparison", "ratio")
    for title, first, second in [
            ("dense-10, and its `monodromy`", timed("dense-10", 30), ours("monodromy", bench("dense-10"))),
            ("genus-two at 300 and 30 digits", timed("genus-two", 300), timed("genus-two", 30)),
            ("hyperelliptic-7 at 1,000 and 100 digits", timed("hyperelliptic-7", 1000), timed("hyperelliptic-7", 100))]:
        row(title, ratio(first, second))
