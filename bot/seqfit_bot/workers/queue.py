"""Whose job runs next, and whose is turned away. No threads and no clock: the pool has those."""

import math
from concurrent.futures import Future
from dataclasses import dataclass, field
from typing import Any

from seqfit_bot.workers.errors import BUSY, BusyError

_WAITING_PER_USER = 20
_WAITING_HEAVY = 4
_HEAVY_SECONDS = 1.0
# The cooldown: each job runs up a debt of the worker time that it took, or a small fee if that
# is more, and debts drain steadily. It allows 40 quick requests at once and two a second after.
_FEE_SECONDS = 0.25
_MAX_DEBT_SECONDS = 10.0
_DRAIN_PER_SECOND = 0.5
# One heavy job can fill a queue that has only just cleared.
_CALM_SECONDS = 10.0


@dataclass(eq=False)
class Job:
    user: int
    function: str
    arguments: tuple[object, ...]
    heavy: bool
    queued_at: float
    result: Future[Any] = field(default_factory=Future)


class FairQueue:
    """Each user runs one job at a time, and heavy jobs always leave a worker for light ones."""

    def __init__(self, workers: int, size: int) -> None:
        self._size = size
        self._heavy_lanes = max(workers - 1, 1)
        self._waiting: list[Job] = []
        self._running: dict[int, Job] = {}
        self._debt_free_at: dict[int, float] = {}
        self._slow_users: set[int] = set()
        self._crowded_at = -math.inf

    @property
    def is_empty(self) -> bool:
        return not self._waiting

    @property
    def is_crowded(self) -> bool:
        return len(self._waiting) > self._size / 2

    def must_refuse(self, job: Job, now: float) -> bool:
        """Whether a job whose turn has come would cost a crowd of light ones their place."""
        return job.heavy and now - self._crowded_at < _CALM_SECONDS

    def add(self, job: Job) -> None:
        """Queue the job, or raise BusyError."""
        now = job.queued_at
        self._forget_settled(now)
        wait = self._debt_free_at.get(job.user, now) - now - _MAX_DEBT_SECONDS / _DRAIN_PER_SECOND
        if wait >= 0:
            raise BusyError(f"I'm busy with your requests. Try again in {math.ceil(wait) + 1} s.")
        ahead = sum(other.user == job.user for other in self._waiting)
        heavy_ahead = sum(map(self._is_heavy, self._waiting))
        lane_full = self._is_heavy(job) and heavy_ahead >= _WAITING_HEAVY
        if lane_full or ahead >= _WAITING_PER_USER or len(self._waiting) >= self._size:
            raise BusyError(BUSY)
        if self.is_crowded:
            self._crowded_at = now
        self._charge(job.user, _FEE_SECONDS, now)
        self._waiting.append(job)

    def take(self) -> Job | None:
        """The oldest job that may run now."""
        lane_free = sum(job.heavy for job in self._running.values()) < self._heavy_lanes
        for job in self._waiting:
            if job.user not in self._running and (lane_free or not self._is_heavy(job)):
                job.heavy = self._is_heavy(job)
                self._waiting.remove(job)
                self._running[job.user] = job
                return job
        return None

    def finish(self, job: Job, seconds: float, now: float) -> None:
        del self._running[job.user]
        self._charge(job.user, max(seconds - _FEE_SECONDS, 0), now)
        if seconds >= _HEAVY_SECONDS:
            self._slow_users.add(job.user)
        else:
            self._slow_users.discard(job.user)

    def clear(self) -> list[Job]:
        waiting, self._waiting = self._waiting, []
        return waiting

    def _is_heavy(self, job: Job) -> bool:
        """Short input can be slow too, so a user's last job speaks for their next."""
        return job.heavy or job.user in self._slow_users

    def _charge(self, user: int, seconds: float, now: float) -> None:
        owed_until = max(self._debt_free_at.get(user, now), now)
        self._debt_free_at[user] = owed_until + seconds / _DRAIN_PER_SECOND

    def _forget_settled(self, now: float) -> None:
        self._debt_free_at = {user: at for user, at in self._debt_free_at.items() if at > now}
        self._slow_users &= self._debt_free_at.keys()
