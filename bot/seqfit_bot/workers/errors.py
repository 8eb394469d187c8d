"""Why a job gave no result."""

from seqfit_bot.faults import APOLOGY

BUSY = "I'm busy right now. Please try again in a few seconds."
RESTARTING = "I'm busy restarting. Please try again in a moment."


class JobError(Exception):
    """The message is for the asker."""


class BusyError(JobError):
    """The job was not started."""


class LimitError(JobError):
    """The job passed the time or memory limit."""


class FaultError(JobError):
    def __init__(self, detail: str) -> None:
        super().__init__(APOLOGY)
        self.detail = detail


class WorkerLostError(FaultError):
    """The worker ended for a reason that is not the job's."""
