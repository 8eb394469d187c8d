"""The bot's handle on one worker. Every call blocks, so each worker has a thread."""

import json
import os
import signal
import subprocess
import sys
import threading
import time
from contextlib import suppress
from dataclasses import dataclass
from math import inf
from typing import IO, Any, cast

from seqfit_bot.workers.errors import FaultError, LimitError, WorkerLostError
from seqfit_bot.workers.wire import receive, send

# Not multiprocessing: spawning would run a host's unguarded bot.py again, and forking would
# copy its event loop. The path is passed on because some hosts install libraries off to the side.
_BOOTSTRAP = (
    "import json, sys; sys.path[:], *rest = json.loads(sys.argv[1]); "
    "from seqfit_bot.workers.child import serve; serve(*rest)"
)
_START_SECONDS = 120  # the first start may have to index fonts
_SECRET_WORDS = ("TOKEN", "SECRET", "PASSWORD")


@dataclass(frozen=True)
class Limits:
    seconds: float = 5
    memory_mib: int = 1024


class Worker:
    def __init__(self, warm_up: str, limits: Limits) -> None:
        self._limits = limits
        self._overran = False
        self.ready = False
        setup = json.dumps([[str(entry) for entry in sys.path], warm_up, limits.memory_mib << 20])
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-c", _BOOTSTRAP, setup],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env=_environment(),
        )
        self._jobs = cast(IO[bytes], self._process.stdin)
        self._results = cast(IO[bytes], self._process.stdout)
        self._deadline, self._killed = inf, threading.Event()
        threading.Thread(target=self._watch, name="seqfit-watchdog", daemon=True).start()

    @property
    def alive(self) -> bool:
        return self._process.poll() is None

    def wait_until_ready(self) -> None:
        outcome, detail = self._exchange(None, _START_SECONDS)
        if outcome != "ready":
            self.stop()
            raise FaultError(detail)
        self.ready = True

    def run(self, job: str, arguments: tuple[object, ...]) -> Any:
        outcome, value = self._exchange((job, arguments), self._limits.seconds)
        if outcome == "done":
            return value
        if outcome == "refused":
            raise value
        if outcome == "fault":
            raise FaultError(value)
        self.stop()
        if self._overran:
            raise LimitError(
                f"I ran out of time: one request may take {self._limits.seconds:g} s. "
                "There may still be a rule, so try fewer or smaller terms."
            )
        # FLINT and GMP abort when they cannot allocate.
        if outcome == "memory" or self._process.returncode == -signal.SIGABRT:
            raise LimitError(
                f"I ran out of memory: one request may use {self._limits.memory_mib:,} MiB. "
                "Try fewer or smaller terms."
            )
        raise WorkerLostError(value)

    def kill(self) -> None:
        """Safe from any thread: whoever waits on the worker sees it end."""
        self._process.kill()
        self._killed.set()

    def stop(self) -> None:
        self.kill()
        self._process.wait()
        for pipe in (self._jobs, self._results):
            with suppress(OSError):
                pipe.close()

    def _exchange(self, message: object, seconds: float) -> tuple[str, Any]:
        self._deadline = time.perf_counter() + seconds
        try:
            if message is not None:
                send(self._jobs, message)
            return cast(tuple[str, Any], receive(self._results))
        except (EOFError, OSError):
            return "lost", f"a worker ended with status {self._process.wait()}"
        finally:
            self._deadline = inf

    def _watch(self) -> None:
        """No job has to wake it: one that starts during a pause has at least as long to run."""
        pause = min(self._limits.seconds, _START_SECONDS)
        while (left := self._deadline - time.perf_counter()) > 0:
            if self._killed.wait(min(left, pause)):
                return
        self._overran = True
        self.kill()


def _environment() -> dict[str, str]:
    harmless = {
        name: value
        for name, value in os.environ.items()
        if not any(word in name.upper() for word in _SECRET_WORDS)
    }
    # NumPy would otherwise reserve memory for a thread on each core.
    return harmless | {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"}
