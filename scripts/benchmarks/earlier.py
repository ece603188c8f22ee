"""An earlier commit of puiseux as a peer. The variable PUISEUX_EARLIER names a launcher of it."""
import functools
import os
import shlex
import subprocess
import sys
import tempfile

from .timing import OUR_CAP, ROOT, Timing, measure

COMMIT = "39520f4"


@functools.cache
def launcher():
    """Without the variable, the commit is built under target/. None if the history lacks it."""
    command = shlex.split(os.environ.get("PUISEUX_EARLIER", ""))
    if not command:
        folder = ROOT / "target" / f"commit-{COMMIT}"
        command = [str(folder / "scripts" / "puiseux")]
        if not os.path.exists(command[0]):
            archive = subprocess.run(["git", "archive", COMMIT], cwd=ROOT, capture_output=True, check=False)
            if archive.returncode:
                return None
            folder.mkdir(parents=True, exist_ok=True)
            subprocess.run(["tar", "-x"], cwd=folder, input=archive.stdout, check=True)
    subprocess.run([*command, "--version"], check=True, stdout=sys.stderr)
    return command


def timing(command, curve, *options):
    """The earlier commit's time for a request."""
    if not launcher():
        return Timing(remark=f"skipped: no commit {COMMIT}")
    with tempfile.NamedTemporaryFile("w") as file:
        file.write(curve)
        file.flush()
        return measure([*launcher(), command, "--format", "json", "--file", file.name, *options], OUR_CAP)
