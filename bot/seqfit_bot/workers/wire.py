"""Messages between the bot and its own workers."""

import pickle
from io import BytesIO
from pkgutil import resolve_name
from typing import IO, Any

_HEADER_BYTES = 8


class _Pickler(pickle.Pickler):
    def reducer_override(self, value: Any) -> Any:
        # Reloading the extension leaves two copies of each class, which pickle would refuse.
        if isinstance(value, type) and value.__module__.startswith("seqfit_bot."):
            return resolve_name, (f"{value.__module__}:{value.__qualname__}",)
        return NotImplemented


def send(pipe: IO[bytes], message: object) -> None:
    body = BytesIO()
    _Pickler(body).dump(message)
    pipe.write(body.tell().to_bytes(_HEADER_BYTES) + body.getvalue())
    pipe.flush()


def receive(pipe: IO[bytes]) -> Any:
    """The next message; EOFError if the other side has gone."""
    size = int.from_bytes(_read(pipe, _HEADER_BYTES))
    return pickle.loads(_read(pipe, size))


def _read(pipe: IO[bytes], size: int) -> bytes:
    data = pipe.read(size)
    if len(data) < size:
        raise EOFError
    return data
