"""One allowance of work for a whole question, so that no question can hang its caller.

Work is counted, not timed. A unit is roughly a microsecond.
"""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from inspect import CO_GENERATOR
from types import FrameType

from seqfit.errors import InputError

MAX_WORK = 1_500_000
_WORK_PER_CALL = 3
_left: ContextVar[list[int] | None] = ContextVar("work left", default=None)


class TooLargeError(InputError):
    """The question makes sense, but its answer is past a limit."""


class _Interrupt(BaseException):
    """Not an Exception, so that no handler in the interrupted library swallows it."""


@contextmanager
def limited_work(allowance: int = MAX_WORK) -> Iterator[None]:
    """Inside another allowance, this one is a part of that."""
    outer = _left.get()
    granted = allowance if outer is None else min(allowance, outer[0])
    left = [granted]
    token = _left.set(left)
    try:
        yield
    finally:
        _left.reset(token)
        if outer is not None:
            outer[0] -= granted - max(left[0], 0)


def spend(units: int) -> None:
    if (left := _left.get()) is not None:
        left[0] -= units
        if left[0] < 0:
            raise _too_much()


@contextmanager
def counting_calls(package: str) -> Iterator[None]:
    """Charge for each Python call, which bounds a package that has no limits of its own."""
    left = _left.get()
    if left is None or sys.getprofile() is not None:
        yield
        return

    def charge(frame: FrameType, event: str, _argument: object) -> None:
        if event == "call":
            left[0] -= _WORK_PER_CALL
            if left[0] < 0 and _can_stop_at(frame, package):
                raise _Interrupt

    try:
        sys.setprofile(charge)
        try:
            yield
        finally:
            sys.setprofile(None)
    except _Interrupt:
        raise _too_much() from None


def _can_stop_at(frame: FrameType, package: str) -> bool:
    """Not in another's code, which may hold a lock, nor in a generator, which may be closing.

    Python ignores an error in a finalizer, and with it would drop the hook.
    """
    is_own = frame.f_globals.get("__name__", "").startswith(package)
    return is_own and not frame.f_code.co_flags & CO_GENERATOR


def _too_much() -> TooLargeError:
    return TooLargeError(
        "That takes more work than I allow for one question, and I know no shortcut for it. "
        "Try fewer terms or smaller numbers."
    )
