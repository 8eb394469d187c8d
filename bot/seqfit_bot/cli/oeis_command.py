"""`seqfit oeis`: build the index of names."""

import sys
import tempfile
from pathlib import Path

from seqfit import InputError
from seqfit.display.prose import counted
from seqfit_bot.oeis.build import build_index
from seqfit_bot.oeis.download import download
from seqfit_bot.oeis.file_format import FILE_NAME
from seqfit_bot.settings import Settings

_BAR_LENGTH = 24


def build(settings: Settings, copies: Path | None) -> int:
    """Raises InputError."""
    bar = _ProgressBar()
    try:
        with tempfile.TemporaryDirectory() as downloads:
            if copies is None:
                download(settings.oeis_url, Path(downloads), bar.show)
            count = build_index(copies or Path(downloads), settings.data_dir, bar.show)
    except OSError as error:
        raise InputError(f"Cannot write to {settings.data_dir}: {error.strerror}.", "") from None
    finally:
        bar.end()
    print(f"Indexed {counted(count, 'sequence')} in {settings.data_dir / FILE_NAME}.")
    print("The data is © the OEIS Foundation, CC BY-SA 4.0: https://oeis.org")
    return 0


class _ProgressBar:
    """Redrawn in place on a terminal. A log gets one line for each task."""

    def __init__(self) -> None:
        self._task = ""

    def show(self, task: str, done: int, total: int) -> None:
        if task != self._task:
            self.end()
            self._task = task
        if sys.stderr.isatty():
            filled = "█" * (_BAR_LENGTH * done // total) if total else ""
            bar = f"{task:24} {filled:░<{_BAR_LENGTH}} {done / 1e6:.1f} MB"
            print(f"\r{bar}", end="", file=sys.stderr, flush=True)

    def end(self) -> None:
        if self._task:
            print("" if sys.stderr.isatty() else self._task, file=sys.stderr)
        self._task = ""
