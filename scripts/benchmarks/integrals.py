"""The sections that time `periods`."""
import math
import os
import pathlib
import subprocess
import tempfile

from . import peers
from .timing import Timing, bench, measure, ours, ratio, row, table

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


def hcperiods(name, digits):
    """Molin and Neurohr's program for y^m = f(x), built from the checkout that HCPERIODS names."""
    source = pathlib.Path(os.environ.get("HCPERIODS", "")) / "arb"
    if peers.missing("cc", "gp") or not (source / "example" / "periods.c").exists():
        return Timing(remark="skipped: no hcperiods")
    script = f'F = {bench(name)}; m = poldegree(F, y); print(m); print(y^m - F + 0 * x)'
    m, f = subprocess.run(peers.GP, input=script, capture_output=True, text=True, check=True).stdout.splitlines()
    with tempfile.TemporaryDirectory() as folder:
        # Its sources call a printing function that Arb 2.23 no longer exports.
        stand_in = pathlib.Path(folder) / "print.c"
        stand_in.write_text("void _acb_vec_printd() {}\n")
        program = f"{folder}/periods"
        build = ["cc", "-O2", "-w", f"-I{source}", "-I/usr/include/flint", "-o", program, *map(str, source.glob("*.c")),
                 str(source / "example" / "periods.c"), str(stand_in), "-lflint-arb", "-lflint", "-lmpfr", "-lgmp", "-lm"]
        if subprocess.run(build, capture_output=True, check=False).returncode:
            return Timing(remark="skipped: no Arb")
        bits = str(math.ceil(digits * 3.33) + 10)
        command = [program, "-m", m, "--prec", bits, "--pol", f.replace(" ", ""), "--error"]
        return measure(command, peers.CAPS["floor"], b"max error")


def periods():
    table("`periods`", "curve", "genus", "digits", "time", "memory", "SageMath", "ratio")
    for name, genus, digits in [("dense-4", 3, 30), ("paper-intro", 9, 30), ("genus-two", 2, 300)]:
        timing, other = timed(name, digits), sage(name, digits)
        row(name, genus, digits, timing, timing.memory(), other, ratio(timing, other))
    for name, genus, digits in [("dense-10", 36, 30), ("x1-37", 40, 30)]:
        timing = timed(name, digits)
        row(name, genus, f"{digits:,}", timing, timing.memory(), "", "")


def periods_digits():
    table("`periods` to 1,000 digits", "curve", "genus", "time", "memory", "hcperiods", "ratio")
    for name, genus in [("hyperelliptic-2", 2), ("hyperelliptic-7", 7), ("picard", 3)]:
        timing, other = timed(name, 1000), hcperiods(name, 1000)
        row(name, genus, timing, timing.memory(), other, ratio(timing, other))
    timing = timed("dense-4", 1000)
    row("dense-4", 3, timing, timing.memory(), "", "")


def periods_growth():
    table("Growth of `periods`", "comparison", "ratio")
    for title, first, second in [
            ("dense-10, and its `monodromy`", timed("dense-10", 30), ours("monodromy", bench("dense-10"))),
            ("genus-two at 300 and 30 digits", timed("genus-two", 300), timed("genus-two", 30)),
            ("hyperelliptic-7 at 1,000 and 100 digits", timed("hyperelliptic-7", 1000), timed("hyperelliptic-7", 100)),
            ("hyperelliptic-2 at 3,000 and 1,000 digits", timed("hyperelliptic-2", 3000), timed("hyperelliptic-2", 1000))]:
        row(title, ratio(first, second))
