"""Times whole processes, and prints Markdown tables."""
import dataclasses
import functools
import math
import os
import pathlib
import random
import re
import shlex
import signal
import statistics
import subprocess
import tempfile
import threading
import time

ROOT = pathlib.Path(__file__).resolve().parents[2]
PUISEUX = shlex.split(os.environ.get("PUISEUX", "")) or [str(ROOT / "scripts" / "puiseux")]
RUNS = 5
ENOUGH_SECONDS = 4
OUR_CAP = 600


@dataclasses.dataclass
class Timing:
    """Seconds and peak megabytes; or why there are none, with the cap that was reached."""
    seconds: float = math.nan
    megabytes: float = math.nan
    remark: str = ""
    processor_seconds: float = math.nan

    def on_processors(self):
        """The same with the processor time of all threads in place of the wall time."""
        return self if self.remark else Timing(self.processor_seconds, self.megabytes)

    def __str__(self):
        return self.remark or f"{self.seconds:.2f} s"

    def memory(self):
        return "" if self.remark else f"{self.megabytes:.0f} MB"


def run_once(command, cap, marker):
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile() as output:
        start = time.perf_counter()
        process = subprocess.Popen(command, cwd=folder, stdin=subprocess.DEVNULL, stdout=output,
                                   stderr=subprocess.DEVNULL, start_new_session=True)
        watchdog = threading.Timer(cap, os.killpg, (process.pid, signal.SIGKILL))
        watchdog.start()
        try:
            _, process.returncode, usage = os.wait4(process.pid, 0)
        except KeyboardInterrupt:
            os.killpg(process.pid, signal.SIGKILL)
            raise
        finally:
            watchdog.cancel()
        seconds = time.perf_counter() - start
        if seconds >= cap:
            return Timing(cap, remark=f"over {cap:g} s")
        output.seek(0)
        text = output.read() if marker else b""
        # Singular reports an error with a question mark, and goes on.
        if process.returncode != 0 or marker not in text or b"   ? " in text:
            return Timing(remark="failed")
        return Timing(seconds, usage.ru_maxrss / 1024, processor_seconds=usage.ru_utime + usage.ru_stime)


def measure(command, cap, marker=b"", runs=RUNS):
    """The median of an odd number of runs. The output must hold the marker."""
    timings = [run_once(command, cap, marker)]
    while len(timings) < runs and not timings[-1].remark and (
            len(timings) % 2 == 0 or sum(t.seconds for t in timings) < ENOUGH_SECONDS):
        timings.append(run_once(command, cap, marker))
    if timings[-1].remark:
        return timings[-1]
    return Timing(statistics.median(t.seconds for t in timings), max(t.megabytes for t in timings),
                  processor_seconds=statistics.median(t.processor_seconds for t in timings))


@functools.cache
def ours(command, curve, *options):
    """Our time for a request. Each request is measured once, whichever sections use it."""
    with tempfile.NamedTemporaryFile("w") as file:
        file.write(curve)
        file.flush()
        return measure([*PUISEUX, command, "--format", "json", "--file", file.name, *options], OUR_CAP)


def ratio(numerator, denominator):
    """Against a peer that was stopped, the ratio is a bound."""
    value = numerator.seconds / denominator.seconds
    if numerator.remark or math.isnan(value):
        return ""
    return f"{'under ' if denominator.remark else ''}{float(f'{value:.2g}'):g}"


# The lines of each table that has been printed, by its title.
TABLES = {}


def table(title, *heading):
    print(f"\n## {title}\n")
    TABLES.pop(title, None)
    TABLES[title] = []
    row(*heading)
    row(*["---"] * len(heading))


def row(*cells):
    line = "| " + " | ".join(map(str, cells)) + " |\n"
    next(reversed(TABLES.values())).append(line)
    print(line, end="", flush=True)


def write_tables(page):
    """Puts each table right below its heading in a page, in place of the one that stands there."""
    text = page.read_text()
    for title, lines in TABLES.items():
        heading = f"## {title}\n"
        before, _, after = text.partition("\n" + heading)
        after = re.sub(r"\A\n(\|.*\n)+", "", after)
        text = f"{before}\n{heading}\n{''.join(lines)}{after}"
    page.write_text(text)


def bench(name):
    """A curve of data/bench."""
    return (ROOT / "data" / "bench" / f"{name}.txt").read_text().strip()


def dense(degree):
    """A seeded curve with every monomial up to a total degree, monic in y."""
    generator = random.Random(1)
    return f"y^{degree}" + "".join(
        f"{generator.choice([-1, 1]) * generator.randint(1, 99):+d}*x^{j}*y^{i}"
        for i in range(degree) for j in range(degree - i + 1))
