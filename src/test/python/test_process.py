"""The Java process: how it starts, ends, and is shared."""
import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import time
import unittest
from concurrent.futures import ThreadPoolExecutor

import puiseux
from puiseux import Curve, _process

# Its periods take many minutes at these digits.
SLOW = Curve("y^9+x^3*y^4+x^9+x*y+2", digits=20000)


def genus(n):
    """The hyperelliptic curve y^2 = x^(2n+1) + 1 has the genus n."""
    return Curve(f"y^2-x^{2 * n + 1}-1").genus().genus


def is_running(pid):
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True, text=True).stdout
    return state.strip()[:1] not in ("", "Z")


class Process(unittest.TestCase):
    def test_threads_get_their_own_answers(self):
        with ThreadPoolExecutor(8) as pool:
            self.assertEqual(list(range(40)), list(pool.map(genus, range(40))))

    def test_a_fork_starts_its_own_process(self):
        genus(1)
        parent = _process._server
        with multiprocessing.get_context("fork").Pool(2) as pool:
            self.assertEqual([1, 2, 3, 4], pool.map(genus, [1, 2, 3, 4]))
        self.assertEqual(5, genus(5))
        self.assertIs(parent, _process._server)

    def test_a_dead_process_is_started_again(self):
        genus(1)
        _process._server.process.kill()
        self.assertEqual(2, genus(2))

    def test_ctrl_c_cancels_the_request_and_keeps_the_process(self):
        genus(1)
        server = _process._server
        # More of them than the process runs at once, so that the last would wait if one ran on.
        for _ in range(max(4, os.cpu_count()) + 1):
            threading.Timer(0.2, signal.pthread_kill, (threading.get_ident(), signal.SIGINT)).start()
            self.assertRaises(KeyboardInterrupt, SLOW.periods)
        self.assertEqual(3, genus(3))
        self.assertIs(server, _process._server)

    def test_a_timeout_is_a_limit(self):
        self.assertRaisesRegex(puiseux.LimitExceeded, "timed out", SLOW.periods, timeout=0.25)

    def test_java_ends_with_python_even_if_that_is_killed(self):
        start = "import os, puiseux; puiseux.Curve('y-x').genus(); print(puiseux._process._server.process.pid); "
        for end in ("", "os.kill(os.getpid(), 9)"):
            pid = int(subprocess.run([sys.executable, "-u", "-c", start + end], capture_output=True).stdout)
            for _ in range(300):
                time.sleep(0.1 * is_running(pid))
                if not is_running(pid):
                    break
            self.assertFalse(is_running(pid))

    def test_a_missing_or_failing_java_is_a_clear_error(self):
        for settings, cause in [({"PATH": "", "JAVA_HOME": ""}, "needs Java 17"), ({"JAVA_OPTS": "-Xmx1k"}, "heap")]:
            run = subprocess.run([sys.executable, "-c", "import puiseux; puiseux.Curve('y-x').genus()"],
                                 env={**os.environ, **settings}, capture_output=True, text=True)
            self.assertRegex(run.stderr, f"(?s)PuiseuxError: .*{cause}")
