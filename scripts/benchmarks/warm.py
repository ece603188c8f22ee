"""The section that times the Python package, and watches the memory of the process that serves it."""
import importlib
import pathlib
import statistics
import subprocess
import sys
import tempfile
import time
import zipfile

from .timing import ROOT, bench, ours, row, table

CALLS = 100
REQUESTS = 100_000


def resident_megabytes(process):
    status = pathlib.Path(f"/proc/{process.pid}/status").read_text()
    return int(status.split("VmRSS:")[1].split()[0]) / 1024


def call_seconds(puiseux, k):
    """The curve is paper-intro with another coefficient of x^2 y^5, so that nothing of it is kept."""
    start = time.perf_counter()
    puiseux.Curve(f"{bench('paper-intro').strip()} + {k}*x^2*y^5").expand()
    return time.perf_counter() - start


def ask(puiseux, k):
    """In turn a new curve, a kept curve at other digits, a kept curve at a new point, and a bad curve."""
    try:
        [lambda: puiseux.Curve(f"y^2-x^3+{k + 1}").genus(),
         lambda: puiseux.Curve("y^2-x^3+x").expand(digits=5 + k % 97, order=1),
         lambda: puiseux.Curve("y^2-x^3+x").eval(k),
         lambda: puiseux.Curve(f"y^^{k}").genus()][k % 4]()
    except puiseux.InvalidInput:
        assert k % 4 == 3


def python():
    table("Python and `serve`", "measure", "result")
    wheel = subprocess.run([ROOT / "scripts" / "wheel"], check=True, capture_output=True, text=True).stdout.strip()
    with tempfile.TemporaryDirectory() as folder:
        zipfile.ZipFile(ROOT / wheel).extractall(folder)
        sys.path.insert(0, folder)
        puiseux = importlib.import_module("puiseux")
        warm = statistics.median([call_seconds(puiseux, k) for k in range(2 * CALLS)][CALLS:])
        ratio = warm / ours("expand", bench("paper-intro")).seconds
        row(f"`expand` of a new curve like paper-intro, after {CALLS} such calls",
            f"{1000 * warm:.0f} ms, which is {ratio:.2g} of a run of the command")
        sizes = []
        for k in range(REQUESTS):
            ask(puiseux, k)
            if (k + 1) % (REQUESTS // 4) == 0:
                sizes.append(f"{resident_megabytes(puiseux._process._server.process):.0f}")
        row(f"resident memory after each quarter of {REQUESTS:,} small requests", ", ".join(sizes) + " MB")
