"""A fixed number of workers behind one bounded queue."""

import asyncio
import logging
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeVar, TypeVarTuple

from seqfit_bot import faults
from seqfit_bot.workers.errors import (
    BUSY,
    RESTARTING,
    BusyError,
    FaultError,
    LimitError,
    WorkerLostError,
)
from seqfit_bot.workers.process import Limits, Worker
from seqfit_bot.workers.queue import FairQueue, Job

log = logging.getLogger("seqfit")
_MAX_WAIT_SECONDS = 20
_IDLE_CHECK_SECONDS = 2
T = TypeVar("T")
Ts = TypeVarTuple("Ts")
_FIRST_RETRY_SECONDS, _LAST_RETRY_SECONDS = 1, 300
# Not time.monotonic: a simulated Discord replaces that on the event loop, but not in our threads.
_now = time.perf_counter


class Pool:
    """A job is a function at the top level of its module, and must be safe to run twice.

    With `idle_seconds`, a worker starts when it is needed and ends after that long without a job.
    """

    def __init__(
        self,
        size: int,
        queue_size: int,
        limits: Limits,
        warm_up: Callable[[], None],
        idle_seconds: float | None = None,
    ) -> None:
        self._limits, self._warm_up = limits, _name(warm_up)
        self._idle_seconds = idle_seconds
        self._queue = FairQueue(size, queue_size)
        self._changed = threading.Condition()
        self._closed = False
        self._workers: list[Worker | None] = [None] * size
        self._tried = [threading.Event() for _ in range(size)]
        serve = self._serve if idle_seconds is None else self._serve_on_need
        self._threads = [
            threading.Thread(target=serve, args=(slot,), name="seqfit-worker", daemon=True)
            for slot in range(size)
        ]

    @property
    def ready_workers(self) -> int:
        return sum(bool(worker and worker.ready and worker.alive) for worker in self._workers)

    @property
    def is_crowded(self) -> bool:
        return self._queue.is_crowded

    async def start(self) -> None:
        """Returns once the workers are warm, so that no request pays for their start."""
        for thread in self._threads:
            thread.start()
        for tried in self._tried:
            await asyncio.to_thread(tried.wait)

    async def run(
        self, user: int, function: Callable[[*Ts], T], *arguments: *Ts, heavy: bool = False
    ) -> T:
        """The function's result. Raises its InputError, or a JobError."""
        job = Job(user, _name(function), arguments, heavy, _now())
        with self._changed:
            if self._closed:
                raise BusyError(RESTARTING)
            self._queue.add(job)
            self._changed.notify()
        if self._idle_seconds is not None and self._threads[0].ident is None:
            for thread in self._threads:
                thread.start()
        result: T = await asyncio.wrap_future(job.result)
        return result

    async def close(self) -> None:
        with self._changed:
            self._closed = True
            for job in self._queue.clear():
                if job.result.set_running_or_notify_cancel():
                    job.result.set_exception(BusyError(RESTARTING))
            for worker in filter(None, self._workers):
                worker.kill()
            self._changed.notify_all()
        for thread in self._threads:
            if thread.is_alive():
                await asyncio.to_thread(thread.join)

    def _serve(self, slot: int) -> None:
        pause, retry_at = _FIRST_RETRY_SECONDS, 0.0
        while not self._closed:
            # After a failed start the pauses grow, though a request tries again at once.
            if self._workers[slot] is not None or _now() >= retry_at:
                self._keep_warm(slot)
                failed = self._workers[slot] is None
                retry_at = _now() + pause
                pause = min(2 * pause, _LAST_RETRY_SECONDS) if failed else _FIRST_RETRY_SECONDS
            self._tried[slot].set()
            if job := self._next_job():
                self._complete(slot, job)
        self._tried[slot].set()
        self._end_worker(slot)

    def _serve_on_need(self, slot: int) -> None:
        used_at = _now()
        while not self._closed:
            if job := self._next_job():
                self._complete(slot, job)
                used_at = _now()
            elif _now() - used_at > (self._idle_seconds or 0):
                self._end_worker(slot)
        self._end_worker(slot)

    def _end_worker(self, slot: int) -> None:
        if worker := self._workers[slot]:
            worker.stop()
            self._workers[slot] = None

    def _next_job(self) -> Job | None:
        with self._changed:
            if (job := self._queue.take()) or self._closed:
                return job
            self._changed.wait(_IDLE_CHECK_SECONDS)
            return self._queue.take()

    def _complete(self, slot: int, job: Job) -> None:
        started = _now()
        wanted = job.result.set_running_or_notify_cancel()
        result, error = None, None
        try:
            if started - job.queued_at > _MAX_WAIT_SECONDS or self._queue.must_refuse(job, started):
                raise BusyError(BUSY)
            result = self._attempt(slot, job) if wanted else None
        except Exception as raised:
            error = raised
        with self._changed:
            self._queue.finish(job, _now() - started, _now())
            if not self._queue.is_empty:
                self._changed.notify_all()
        if isinstance(error, FaultError):
            log.error("A request failed: %s", error.detail)
        elif isinstance(error, LimitError):
            log.info("A request passed its limit, so its worker is being replaced.")
        if wanted and error:
            job.result.set_exception(error)
        elif wanted:
            job.result.set_result(result)

    def _attempt(self, slot: int, job: Job) -> Any:
        try:
            return self._worker(slot).run(job.function, job.arguments)
        except WorkerLostError as error:
            if not self._closed:
                log.warning("Trying a request again: %s.", error.detail)
            return self._worker(slot).run(job.function, job.arguments)

    def _keep_warm(self, slot: int) -> None:
        try:
            with suppress(BusyError):
                self._worker(slot)
        except FaultError as error:
            log.error("Requests cannot be answered: %s", error.detail)

    def _worker(self, slot: int) -> Worker:
        """The slot's worker, replaced first if it has ended."""
        worker = self._workers[slot]
        if worker is not None and worker.alive:
            return worker
        if worker is not None:
            worker.stop()
        try:
            with self._changed:
                if self._closed:
                    raise BusyError(RESTARTING)
                worker = self._workers[slot] = Worker(self._warm_up, self._limits)
            worker.wait_until_ready()
        except (OSError, FaultError) as error:
            self._workers[slot] = None
            if self._closed:
                raise BusyError(RESTARTING) from None
            detail = error.detail if isinstance(error, FaultError) else faults.summary(error)
            raise FaultError(f"a worker could not start: {detail}") from None
        return worker


def _name(function: Callable[..., object]) -> str:
    return f"{function.__module__}:{function.__qualname__}"
