"""The worker's side: run one job after another until the bot goes away."""

import ctypes
import gc
import os
import signal
import sys
from contextlib import suppress
from pkgutil import resolve_name

from seqfit import InputError
from seqfit_bot import faults
from seqfit_bot.workers.wire import receive, send

_PR_SET_PDEATHSIG = 1
_NICENESS = 3  # half the bot's share of a busy core
_OBJECTS_BETWEEN_COLLECTIONS = 10_000


def serve(warm_up: str, memory_bytes: int) -> None:
    # A library that prints must not write into the replies.
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    _end_with_parent()
    try:
        resolve_name(warm_up)()
    except Exception as error:
        send(replies, ("fault", faults.summary(error)))
        return
    # What is loaded by now stays, so the collector need not go through it again and again.
    gc.collect()
    gc.freeze()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    _limit_memory(memory_bytes)
    if sys.platform != "win32":
        os.nice(_NICENESS)  # the bot has 3 s to acknowledge, however busy its workers are
    send(replies, ("ready", None))
    with suppress(EOFError, BrokenPipeError):
        while True:
            send(replies, _run(*receive(sys.stdin.buffer)))


def _run(job: str, arguments: tuple[object, ...]) -> tuple[str, object]:
    try:
        return "done", resolve_name(job)(*arguments)
    except InputError as error:
        return "refused", error
    except MemoryError:
        return "memory", None
    except Exception as error:
        return "fault", faults.summary(error)


def _end_with_parent() -> None:
    """Elsewhere a worker ends when its pipe closes, which it sees once its job is done."""
    if sys.platform == "linux":
        ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)
    # A service manager signals every process at once; the bot needs us until it has drained.
    signal.signal(signal.SIGTERM, signal.SIG_IGN)
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _limit_memory(size: int) -> None:
    if sys.platform != "win32":
        import resource

        # macOS refuses the limit, as does a host that has already set a lower one.
        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_AS, (size, size))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
