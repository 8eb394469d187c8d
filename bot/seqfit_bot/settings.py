"""The owner's settings: the environment wins over `.env`, which wins over `seqfit.toml`.

Read without pydantic, which needs a newer typing_extensions than Red-DiscordBot pins.
The terminal reads them too, so what few need is imported late.
"""

import os
import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, get_args

from platformdirs import user_data_path

from seqfit_bot.images.picture import ThemeName

# Windows editors start a file with a byte-order mark.
_ENCODING = "utf-8-sig"
_SHARD_SPAN = re.compile(r"\s*(\d{1,5})(?:\s*-\s*(\d{1,5}))?\s*")  # 3, or 0-3
_YES, _NO = ("true", "t", "yes", "y", "on", "1"), ("false", "f", "no", "n", "off", "0")
Reader = Callable[[object], object]  # raises ValueError, saying what is wanted


class SettingsError(Exception):
    """The message names the setting or the file at fault."""


@dataclass(frozen=True)
class Settings:
    """config/seqfit.example.toml explains each one."""

    discord_token: str = field(default="", repr=False)
    data_dir: Path = field(default_factory=lambda: user_data_path("seqfit", appauthor=False))
    prefix: str = "!"
    theme: ThemeName = "dark"
    message_content: bool = True
    workers: int = 2
    queue_size: int = 100
    time_limit: float = 5
    memory_limit: int = 1024
    shard_count: int | None = None
    shard_ids: tuple[int, ...] | None = None
    health_port: int | None = None
    log_level: str = "info"
    oeis_url: str = "https://oeis.org"


def load_settings(path: Path | None = None, **defaults: object) -> Settings:
    """Raises SettingsError, whose message never holds a setting's value."""
    named = path or os.environ.get("SEQFIT_CONFIG")
    file = Path(named or "seqfit.toml")
    from_toml = _read_toml(file) if named or file.exists() else {}
    given = defaults | from_toml | _ours(_read_dotenv()) | _ours(os.environ)
    settings = Settings(**{name: _read(name, value) for name, value in given.items()})
    shards = settings.shard_ids
    if shards is not None and shards[-1] >= (settings.shard_count or 0):
        raise SettingsError(
            "The setting shard_ids needs shard_count, and must lie from 0 to shard_count - 1."
        )
    return settings


def _read(name: str, value: object) -> Any:
    try:
        return _READERS[name](value)
    except ValueError as error:
        wanted = str(error).rstrip(".")
        raise SettingsError(
            f"The setting {name} is wrong: {wanted[0].lower()}{wanted[1:]}."
        ) from None


def _ours(variables: Mapping[str, str | None]) -> dict[str, object]:
    """The settings among environment variables. An empty one counts as unset."""
    filled = {name.lower(): value for name, value in variables.items() if value}
    if "discord_token" in filled:
        filled["seqfit_discord_token"] = filled["discord_token"]
    return {name: filled[f"seqfit_{name}"] for name in _READERS if f"seqfit_{name}" in filled}


def _read_dotenv() -> Mapping[str, str | None]:
    if not Path(".env").is_file():
        return {}
    from dotenv import dotenv_values

    try:
        return dotenv_values(".env", encoding=_ENCODING)
    except (OSError, UnicodeError):
        raise SettingsError("The file .env cannot be read: save it as UTF-8.") from None


def _read_toml(file: Path) -> dict[str, Any]:
    import tomllib
    from difflib import get_close_matches

    try:
        values = tomllib.loads(file.read_text(_ENCODING))
    except OSError as error:
        raise SettingsError(f"Cannot read {file}: {error.strerror}.") from None
    except UnicodeError:
        raise SettingsError(f"Cannot read {file}: save it as UTF-8.") from None
    except tomllib.TOMLDecodeError as error:
        raise SettingsError(f"{file} is not valid TOML: {error}.") from None
    for name in values.keys() - _READERS.keys():
        close = get_close_matches(name.lower(), _READERS, n=1, cutoff=0.5)
        hint = f" Did you mean {close[0]}?" if close else ""
        raise SettingsError(f"{file} has an unknown setting, {name[:20]}.{hint}")
    return values


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise ValueError("write it as text, in quotes")
    return value


def _folder(value: object) -> Path:
    return (value if isinstance(value, Path) else Path(_text(value))).expanduser().absolute()


def _prefix(value: object) -> str:
    from seqfit_bot.storage.preferences import PREFIX_RULE, is_prefix

    if not is_prefix(prefix := _text(value)):
        raise ValueError(PREFIX_RULE)
    return prefix


def _one_of(*choices: str) -> Reader:
    def read(value: object) -> str:
        if (choice := str(value).lower()) not in choices:
            raise ValueError(f"choose {', '.join(map(repr, choices[:-1]))} or {choices[-1]!r}")
        return choice

    return read


def _switch(value: object) -> bool:
    if (word := str(value).lower()) not in _YES + _NO:
        raise ValueError("choose true or false")
    return word in _YES


def _whole(least: int, most: float = float("inf")) -> Reader:
    def read(value: object) -> int:
        with suppress(ValueError):
            if least <= (number := float(str(value))) <= most and number.is_integer():
                return int(number)
        limit = "up" if most == float("inf") else f"to {most}"
        raise ValueError(f"give a whole number from {least} {limit}")

    return read


def _seconds(value: object) -> float:
    with suppress(ValueError):
        if 0 < (seconds := float(str(value))) <= 600:
            return seconds
    raise ValueError("give a number of seconds above 0 and at most 600")


def _shards(value: object) -> tuple[int, ...]:
    shards: set[int] = set()
    for part in str(value).strip("[] ").split(","):
        span = _SHARD_SPAN.fullmatch(part)
        if not span or not (listed := range(int(span[1]), int(span[2] or span[1]) + 1)):
            raise ValueError("write shards as 0-3 or 0,1,2")
        shards.update(listed)
    return tuple(sorted(shards))


_READERS: dict[str, Reader] = {
    "discord_token": _text,
    "data_dir": _folder,
    "prefix": _prefix,
    "theme": _one_of(*get_args(ThemeName)),
    "message_content": _switch,
    "workers": _whole(1, 64),
    "queue_size": _whole(1),
    "time_limit": _seconds,
    "memory_limit": _whole(512),
    "shard_count": _whole(1),
    "shard_ids": _shards,
    "health_port": _whole(1, 65535),
    "log_level": _one_of("debug", "info", "warning", "error"),
    "oeis_url": _text,
}
