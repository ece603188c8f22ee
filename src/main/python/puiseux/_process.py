"""The Java process that runs `puiseux serve`. All the threads of one Python process share it."""
from __future__ import annotations

import atexit
import itertools
import json
import os
import queue
import shlex
import shutil
import subprocess
import sys
import tempfile
import threading
from pathlib import Path
from typing import Any, BinaryIO, cast

from ._errors import PuiseuxError

# Nothing of Java's own may go to standard output or into the working directory.
JAVA_OPTIONS = [
    "-Xlog:disable", "-XX:+DisplayVMOutputToStderr", "-XX:-UsePerfData", "-XX:-CreateCoredumpOnCrash",
    "-XX:MaxRAMPercentage=50", "-Djava.awt.headless=true",
]
NEEDS_JAVA = "puiseux needs Java 17 or later: put java on the PATH, or set JAVA_HOME"


def java_command() -> list[str]:
    home = os.environ.get("JAVA_HOME")
    java = (home and shutil.which("java", path=os.path.join(home, "bin"))) or shutil.which("java")
    if not java:
        raise PuiseuxError(NEEDS_JAVA)
    chosen = " ".join(os.environ.get(name, "") for name in ("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"))
    collector = [] if "GC" in chosen else ["-XX:+UseSerialGC", "-XX:MaxNewSize=48m"]
    crash_log = "-XX:ErrorFile=" + os.path.join(tempfile.gettempdir(), "puiseux-crash-%p.log")
    return [java, *JAVA_OPTIONS, *collector, crash_log, *shlex.split(os.environ.get("JAVA_OPTS", "")),
            "-cp", str(Path(__file__).parent / "lib" / "*"), "org.puiseux.internal.cli.Main", "serve", "--interactive"]


class Server:
    """One running process, and the requests that wait for it."""

    def __init__(self) -> None:
        command = java_command()
        self.errors = tempfile.TemporaryFile(buffering=0)
        # In a session of its own, the process does not get the terminal's Ctrl-C. Its pipes have no
        # buffers, whose locks a fork could copy while they are held.
        self.process = subprocess.Popen(
            command, bufsize=0, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=self.errors,
            start_new_session=True, creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
            env=os.environ if sys.platform == "darwin" else {**os.environ, "LC_ALL": "C.UTF-8"})
        self.requests, self.answers = cast(BinaryIO, self.process.stdin), cast(BinaryIO, self.process.stdout)
        self.ids = itertools.count(1)
        self.waiting: dict[int, queue.SimpleQueue[Any]] = {}
        self.writing = threading.Lock()
        self.ended = False
        self.last_words = ""
        threading.Thread(target=self.read_answers, name="puiseux-answers", daemon=True).start()

    def ask(self, request: dict[str, Any]) -> Any:
        """The answer to a request, or None if the process has ended."""
        number = next(self.ids)
        mailbox = self.waiting[number] = queue.SimpleQueue()
        try:
            self.send({"id": number, **request})
            return None if self.ended else mailbox.get()
        except BaseException:  # Ctrl-C, or an exception from a handler of signals such as SageMath's alarm
            self.send({"cancel": number})
            raise
        finally:
            del self.waiting[number]

    def send(self, message: dict[str, Any]) -> None:
        # The first line break ends any line that an interrupted call has left unfinished.
        rest = memoryview(f"\n{json.dumps(message)}\n".encode())
        with self.writing:
            try:
                while rest:
                    rest = rest[self.requests.write(rest):]
            except (OSError, ValueError):
                pass  # The process has ended, which the reading thread reports.

    def read_answers(self) -> None:
        try:
            pending = bytearray()
            while chunk := self.answers.read(1 << 16):
                pending += chunk
                if b"\n" in chunk:
                    *lines, pending = pending.split(b"\n")
                    for answer in (json.loads(line) for line in lines if line.startswith(b"{")):
                        self.waiting.get(answer["id"], queue.SimpleQueue()).put(answer)
        finally:
            self.stop()
            self.last_words = self.cause_of_end()
            self.close()
            self.ended = True
            for mailbox in list(self.waiting.values()):
                mailbox.put(None)

    def stop(self) -> None:
        self.process.kill()
        self.process.wait()

    def close(self) -> None:
        for stream in (self.requests, self.answers, self.errors):
            stream.close()

    def cause_of_end(self) -> str:
        self.errors.seek(0)
        printed = (self.errors.read(2000) or b"").decode(errors="replace").strip()
        too_old = "UnsupportedClassVersion" in printed or "Unrecognized option: -Xlog" in printed
        return NEEDS_JAVA if too_old else f"Java ended with the status {self.process.returncode}. {printed}".strip()


_server: Server | None = None
_starting = threading.Lock()


def ask(request: dict[str, Any]) -> dict[str, Any]:
    """The answer to a request. Requests change nothing, so one is sent again if the process dies."""
    global _server
    for _ in range(2):
        with _starting:
            if _server is None or _server.ended:
                _server = Server()
            server = _server
        answer: dict[str, Any] | None = server.ask(request)
        if answer is not None:
            return answer
    raise PuiseuxError(server.last_words)


@atexit.register
def _stop() -> None:
    if _server is not None:
        _server.stop()


def _forget_after_fork() -> None:
    """The child starts a process of its own. It closes its copies of the pipes, so that the parent's can end."""
    global _server, _starting
    if _server is not None:
        _server.close()
        _server.process.returncode = 0
    _server, _starting = None, threading.Lock()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget_after_fork)
