"""The sections that time kernels inside Java, with JMH."""
import json
import math
import pathlib
import statistics
import subprocess
import sys
import tempfile

from .timing import ROOT, row, table


def scores_of(name):
    """The score of each benchmark of a class, by its method and parameters."""
    with tempfile.NamedTemporaryFile() as file:
        subprocess.run([str(ROOT / "scripts" / "jmh"), name, "-f", "1", "-wi", "2", "-w", "1", "-i", "2",
                        "-r", "1", "-rf", "json", "-rff", file.name], check=True, stdout=sys.stderr)
        results = json.loads(pathlib.Path(file.name).read_text())
    return {(result["benchmark"].split(".")[-1], *(value for _, value in sorted(result["params"].items()))):
            result["primaryMetric"]["score"] for result in results}


def kernels():
    scores = scores_of("KernelBenchmark")
    table("Kernels (JMH)", "operation", "digits", "default kernel", "apfloat", "ratio")
    for method, title in [("evaluate", "value, degree 30"), ("roots", "all roots, degree 30"),
                          ("product", "product, 200 terms")]:
        for digits in ("30", "1000"):
            tuned, reference = (scores[method, digits, kind] for kind in ("AUTO", "APFLOAT"))
            row(title, digits, f"{tuned:,.1f} us", f"{reference:,.0f} us", f"{tuned / reference:.3f}")


def modular():
    scores = scores_of("ModularBenchmark")
    table("Growth of the modular stage (JMH)", "points", "d = 4, n = 64", "d = 16, n = 256",
          "fitted power of d", "fitted power of n")
    for points in ("one", "many"):
        grid = [(math.log(int(d)), math.log(int(n)), math.log(score))
                for (_, d, n, kind), score in scores.items() if kind == points]
        # On a full grid, each slope of the least-squares plane can be fitted alone.
        log_d, log_n, log_time = zip(*grid)
        row(points, *(f"{scores['trees', d, n, points]:,.2f} ms" for d, n in [("4", "64"), ("16", "256")]),
            *(f"{statistics.linear_regression(axis, log_time).slope:.1f}" for axis in (log_d, log_n)))
