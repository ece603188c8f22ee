"""The other programs that puiseux is timed against. One that is not installed is skipped."""
import functools
import pathlib
import shlex
import shutil
import subprocess
import tempfile

from .timing import Timing, measure

# The seconds after which a peer is stopped.
CAPS = {"floor": 300, "singular": 10, "sage": 30}

GP = ["gp", "-q", "-f", "--default", "parisizemax=8G", "--default", "debugmem=0"]
LOCUS = """curve = {curve};
locus = polresultant(curve, deriv(curve, y), y);
locus /= gcd(locus, deriv(locus, x));
"""
PARI_FIBRES = "default(realprecision, 30);\n" + LOCUS + """\
fibres = apply(point -> polroots(subst(curve, x, point)), polroots(locus));
print("done ", #fibres);
"""
# Writes the input of MPSolve: a header, then the integer coefficients from the lowest.
PARI_LOCUS = LOCUS + """\
printf("Dense;\\nMonomial;\\nReal;\\nInteger;\\nDegree = %d;\\n", poldegree(locus));
foreach(Vecrev(locus / content(locus)), coefficient, print(coefficient));
"""
SINGULAR_GENUS = """LIB "normal.lib";
ring plane = 0, (x, y), dp;
ideal curve = {curve};
int g = genus(curve);
print("done " + string(g));
quit;
"""
SINGULAR_SERIES = """LIB "puiseuxexpansions.lib";
ring plane = 0, (x, y), dp;
poly curve = {curve};
ideal parts = factorize(resultant(curve, diff(curve, y), y), 1);
int k;
for (k = 1; k <= ncols(parts); k++) {{
  setring plane;
  string part = string(subst(parts[k], y, 0));
  if (deg(parts[k]) == 1) {{
    list series = puiseux(subst(curve, x, x - jet(parts[k], 0) / leadcoef(parts[k])), 2, 0);
  }} else {{
    ring local = (0, @a), (x, y), dp;
    execute("poly minimal = " + part + ";");
    minpoly = leadcoef(subst(minimal, x, @a));
    list series = puiseux(subst(imap(plane, curve), x, x + @a), 2, 0);
    setring plane;
    kill local;
  }}
}}
print("done");
quit;
"""
SAGE = """from sage.schemes.riemann_surfaces.riemann_surface import RiemannSurface
plane = PolynomialRing(QQ, "x,y")
print("done", len(RiemannSurface(plane("{curve}"), differentials=[]).monodromy_group()))
"""


def missing(*programs):
    absent = [program for program in programs if not shutil.which(program)]
    return Timing(remark=f"skipped: no {absent[0]}") if absent else None


def scripted(command, script, cap, suffix=""):
    """Times a program on a script, which must print "done" when it has its answer."""
    with tempfile.TemporaryDirectory() as folder:
        file = pathlib.Path(folder) / f"peer{suffix}"
        file.write_text(script)
        return missing(command[0]) or measure([*command, str(file)], cap, b"done")


@functools.cache
def pari(curve):
    """The critical points and the fibre above each, unproved and with no series."""
    return scripted(GP, PARI_FIBRES.format(curve=curve), CAPS["floor"])


@functools.cache
def mpsolve(curve):
    """The critical points alone: PARI's resultant, then MPSolve's secular solver on two threads."""
    pipeline = f'{shlex.join(GP)} "$0" >locus && mpsolve -as -Ga -j2 -o30 -Ob locus && echo done'
    return missing("gp", "mpsolve") or scripted(
        ["sh", "-c", pipeline], PARI_LOCUS.format(curve=curve), CAPS["floor"])


def singular(template, curve):
    return scripted(["Singular", "-q"], template.format(curve=curve), CAPS["singular"])


def sage(template, curve):
    return scripted(["sage"], template.format(curve=curve), CAPS["sage"], ".sage")


def arb(curve, order, digits):
    """The Taylor series of all sheets at (1 + 2i)/3, by sheets.c."""
    source = pathlib.Path(__file__).with_name("sheets.c")
    with tempfile.TemporaryDirectory() as folder:
        program = f"{folder}/sheets"
        build = ["cc", "-O2", "-I/usr/include/flint", "-o", program, str(source),
                 "-lflint-arb", "-lflint", "-lmpfr", "-lgmp"]
        if missing("cc") or subprocess.run(build, capture_output=True, check=False).returncode:
            return Timing(remark="skipped: no cc or no Arb")
        return measure([program, "".join(curve.split()), str(order), str(digits)], CAPS["floor"], b"done")
