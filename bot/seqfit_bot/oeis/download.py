"""Fetching the two files that the OEIS publishes for download. Its search is never queried."""

from http.client import HTTPException
from importlib.metadata import version
from pathlib import Path
from urllib.error import HTTPError, URLError
from urllib.request import Request, urlopen

from seqfit import InputError
from seqfit_bot.oeis.build import SOURCES, Progress

_PATIENCE_SECONDS = 60
_CHUNK = 2**18
_LARGEST = 2**30  # each is some tens of megabytes
_OTHER_WAY = "Try again, or fetch both files yourself and use `seqfit oeis --from FOLDER`."


def download(address: str, folder: Path, progress: Progress) -> None:
    """Raises InputError."""
    if not address.startswith(("https://", "http://")):
        raise InputError("The setting oeis_url must begin with https:// or http://.", "")
    for name in SOURCES:
        url = f"{address.rstrip('/')}/{name}"
        try:
            _fetch(url, folder / name, progress)
        except (OSError, HTTPException, ValueError) as error:
            raise InputError(f"Cannot download {url}: {_cause(error)}. {_OTHER_WAY}", "") from None


def _fetch(url: str, path: Path, progress: Progress) -> None:
    request = Request(url, headers={"User-Agent": f"seqfit/{version('seqfit')} (offline index)"})
    with urlopen(request, timeout=_PATIENCE_SECONDS) as response, path.open("wb") as file:
        size = int(response.headers.get("Content-Length", 0))
        while chunk := response.read(_CHUNK):
            file.write(chunk)
            if file.tell() > _LARGEST:
                raise ValueError("it is far too large")
            progress(f"Downloading {path.name}", file.tell(), size)
        if file.tell() < size:
            raise ValueError("the connection ended early")


def _cause(error: Exception) -> str:
    if isinstance(error, HTTPError):
        return f"the server answered {error.code}"
    reason = error.reason if isinstance(error, URLError) else error
    return str(getattr(reason, "strerror", None) or reason)
