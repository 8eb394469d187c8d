"""Faults that are ours, not the asker's: one line for the log, one sentence for the asker."""

import traceback
from pathlib import Path

APOLOGY = "Something went wrong on my side, and it has been logged. Please try again."


def summary(error: BaseException) -> str:
    """What was raised and where, on one line."""
    text = " ".join(f"{type(error).__name__}: {error}".split())[:300]
    frames = traceback.extract_tb(error.__traceback__)
    return f"{text} ({Path(frames[-1].filename).name}:{frames[-1].lineno})" if frames else text
