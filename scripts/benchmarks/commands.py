"""The sections that time whole commands. Each function prints one table."""
import contextlib
import pathlib
import re
import subprocess
import tempfile

from . import earlier, peers
from .timing import OUR_CAP, PUISEUX, ROOT, bench, dense, measure, ours, ratio, row, table

# PARI takes minutes or hours on the curves that only MPSolve gets.
PARI_CURVES = ["dense-10", "dense-20", "dense-30", "nodal-12", "tower-4", "tower-5", "tower-3-at-quintic"]
CURVES = PARI_CURVES + ["chebyshev-64", "x1-37", "x1-47"]
ORDER_2 = ("--order", "2")


def floors():
    table("Floors: the critical points by other programs", "curve", "MPSolve", "PARI, with the fibres")
    for name in CURVES:
        row(name, peers.mpsolve(bench(name)), peers.pari(bench(name)) if name in PARI_CURVES else "")


def against_floors(command, *options):
    table(f"`{' '.join((command, *options))}`", "curve", "time", "memory", "ratio to MPSolve", "ratio to PARI")
    for name in CURVES:
        curve = bench(name)
        timing = ours(command, curve, *options)
        row(name, timing, timing.memory(), ratio(timing, peers.mpsolve(curve)),
            ratio(timing, peers.pari(curve)) if name in PARI_CURVES else "")


def expand():
    against_floors("expand", *ORDER_2)


def monodromy():
    against_floors("monodromy")


def series():
    table("Long series: `expand --at '(1+2*I)/3'`", "curve", "order", "digits", "time", "memory", "Arb", "ratio")
    for name, order, digits in [("paper-intro", 1000, 30), ("dense-10", 400, 30), ("paper-intro", 200, 1000),
                                ("paper-intro", 10, 20000)]:
        timing = ours("expand", bench(name), "--at", "(1+2*I)/3", "--order", str(order), "--digits", str(digits))
        other = peers.arb(bench(name), order, digits)
        row(name, f"{order:,}", f"{digits:,}", timing, timing.memory(), other, ratio(timing, other))


def systems():
    table("Against Singular and SageMath", "command", "curve", "time", "peer", "its time", "ratio")
    for request, title, peer, template, names in [
            (("expand", *ORDER_2), "Singular's `puiseux`", peers.singular, peers.SINGULAR_SERIES,
             ["paper-intro", "dense-6", "nodal-8"]),
            (("genus",), "Singular's `genus`", peers.singular, peers.SINGULAR_GENUS,
             ["dense-10", "dense-20", "nodal-12", "tower-4"]),
            (("monodromy",), "SageMath's `RiemannSurface`", peers.sage, peers.SAGE, ["paper-intro", "dense-6"])]:
        for name in names:
            timing = ours(request[0], bench(name), *request[1:])
            other = peer(template, bench(name))
            row(f"`{' '.join(request)}`", name, timing, title, other, ratio(timing, other))


def unchecked():
    table("`genus`, proved and unchecked", "curve", "proved", "`--unchecked`", "ratio")
    for name in ["x1-47", "x1-71"]:
        proved, guessed = ours("genus", bench(name)), ours("genus", bench(name), "--unchecked")
        row(name, proved, guessed, ratio(guessed, proved))


def empty_java():
    with tempfile.TemporaryDirectory() as folder:
        source = pathlib.Path(folder) / "Empty.java"
        source.write_text("class Empty { public static void main(String[] unused) {} }")
        subprocess.run(["javac", str(source)], check=True)
        return measure(["java", "-cp", folder, "Empty"], 60, runs=21)


def scaling():
    table("Start-up, threads and growth", "request", "compared with", "ratio")

    def compare(title, timing, other_title, other):
        row(title, other_title, ratio(timing, other))

    def intro(*options):
        return ours("expand", bench("paper-intro"), *options)

    def dense_30(*options):
        return ours("expand", bench("dense-30"), *ORDER_2, *options)

    compare("`expand y^2-x^3`", measure([*PUISEUX, "expand", "y^2-x^3"], 60, runs=21),
            "an empty Java program", empty_java())
    compare("`expand --order 2` of dense-50", ours("expand", dense(50), *ORDER_2),
            f"commit {earlier.COMMIT}", earlier.timing("expand", dense(50), *ORDER_2))
    compare("`expand --order 2` of dense-30 on one thread", dense_30("--threads", "1"), "all cores", dense_30())
    compare("the same on all cores, `--at 0`", dense_30("--at", "0"), "all points", dense_30())
    compare("order 2,000 at an irrational critical point of paper-intro",
            intro("--near", "8+5*I", "--order", "2000"), "order 200", intro("--near", "8+5*I", "--order", "200"))
    compare("1,000 digits at all points of paper-intro", intro("--digits", "1000"),
            "100 digits", intro("--digits", "100"))


def library():
    """The folder of the launcher's jars."""
    if PUISEUX != [str(ROOT / "scripts" / "puiseux")]:
        return pathlib.Path(PUISEUX[0]).resolve().parents[1] / "lib"
    builds = ROOT / "target" / "launcher"
    return builds / (builds / "current").read_text().strip() / "lib"


@contextlib.contextmanager
def compiled(name):
    """Compiles a program of this folder, and gives the arguments with which Java runs it."""
    with tempfile.TemporaryDirectory() as folder:
        path = f"{folder}:{library()}/*"
        source = pathlib.Path(__file__).with_name(f"{name}.java")
        subprocess.run(["javac", "-proc:none", "-cp", path, "-d", folder, str(source)], check=True)
        yield ["-cp", path, name]


def compiler_options():
    """The options with which the launcher sets up Java's compilers, read from its text."""
    text = (ROOT / "src" / "main" / "dist" / "bin" / "puiseux").read_text()
    tuning = re.findall(r"-XX:(?:Tier\d|Per[A-Z]|C1|CompileCommand=)[^\s']*", text)
    return ["-XX:+UseSerialGC", "-XX:MaxNewSize=48m", "-XX:+UnlockDiagnosticVMOptions", "-XX:-DisplayVMOutput",
            f"-XX:CompilerDirectivesFile={library()}/compiler-directives.json", *tuning]


def lanes():
    table("Lanes: one step of Horner's rule", "options for Java", "bits", "in lanes", "with `-XX:-UseSuperWord`",
          "scalar kernel")
    with compiled("HornerStep") as program:
        def nanoseconds(bits, *options):
            printed = subprocess.check_output(["java", *options, *program, str(bits)], text=True)
            return [f"{float(time):.0f} ns" for time in printed.split()]

        for title, options, bits in [("the launcher's", compiler_options(), 144),
                                     ("the launcher's", compiler_options(), 400), ("only `-Xbatch`", ["-Xbatch"], 144)]:
            in_lanes, scalar = nanoseconds(bits, *options)
            row(title, bits, in_lanes, nanoseconds(bits, *options, "-XX:-UseSuperWord")[0], scalar)


def first_call():
    table("The first call of a Java program: `expand --order 2`", "curve", "launcher", "program", "ratio",
          "with `-XX:TieredStopAtLevel=1`", "ratio")
    with compiled("FirstCall") as program, tempfile.TemporaryDirectory() as folder:
        for name, curve in [("dense-30", bench("dense-30")), ("dense-50", dense(50))]:
            file = pathlib.Path(folder) / name
            file.write_text(curve)
            launched = ours("expand", curve, *ORDER_2)
            plain = measure(["java", *program, str(file)], OUR_CAP)
            quick = measure(["java", "-XX:TieredStopAtLevel=1", *program, str(file)], OUR_CAP)
            row(name, launched, plain, ratio(plain, launched), quick, ratio(quick, launched))


def large():
    table("Large requests", "curve", "options of `expand`", "time", "memory")
    for title, curve, options in [("dense, of degree 50 (2,450 points)", dense(50), ORDER_2),
                                  ("dense, of degree 100 (9,900 points)", dense(100), ORDER_2),
                                  ("y^2-x^10000-x-1", None, ()),
                                  ("y^2-x-1", None, ("--at", "0", "--order", "100000")),
                                  ("y^2-x-1", None, ("--at", "1", "--digits", "100000"))]:
        timing = ours("expand", curve or title, *options)
        row(title, f"`{' '.join(options)}`" if options else "", timing, timing.memory())
