"""The sections that time the questions about one branch."""
import json

from .timing import OUR_CAP, PUISEUX, ROOT, bench, measure, ours, ratio, row, table


def asymptotics():
    table("`asymptotics` and `--convergence`, against `expand` of the same curve", "questions", "time", "ratio to `expand`")
    times, ratios = [], []
    for question in json.loads((ROOT / "data" / "answers" / "asymptotics.json").read_text()):
        if question.get("status", 0) == 0:
            command, *options, curve = question["args"]
            timing = measure([*PUISEUX, command, "--format", "json", *options, curve], OUR_CAP)
            times.append(timing.seconds)
            ratios.append(timing.seconds / ours("expand", curve).seconds)
    row(f"the {len(times)} that `data/answers/asymptotics.json` answers", f"{min(times):.2f} to {max(times):.2f} s",
        f"{min(ratios):.1f} to {max(ratios):.1f}")


def convergence():
    table("`expand --convergence` of dense-20", "points", "time", "memory", "ratio to `monodromy`")
    curve = bench("dense-20")
    other = ours("monodromy", curve)
    for title, options in [("the regular point 1/3", ("--at", "1/3")), ("all 381", ())]:
        timing = ours("expand", curve, "--convergence", *options)
        row(title, timing, timing.memory(), ratio(timing, other))
