"""The owner's settings: the environment wins over `.env`, which wins over `seqfit.toml`."""

import os
import re
import tomllib
from difflib import get_close_matches
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from platformdirs import user_data_path
from pydantic import (
    AliasChoices,
    BeforeValidator,
    Field,
    SecretStr,
    ValidationError,
    field_validator,
    model_validator,
)
from pydantic_settings import BaseSettings, NoDecode, PydanticBaseSettingsSource, SettingsConfigDict

from seqfit_bot.images.picture import ThemeName
from seqfit_bot.storage.preferences import PREFIX_RULE, is_prefix

_Lowered = BeforeValidator(lambda value: value.lower() if isinstance(value, str) else value)


class SettingsError(Exception):
    """The message names the setting or the file at fault."""


class Settings(BaseSettings):
    """config/seqfit.example.toml explains each one."""

    # utf-8-sig: Windows editors start a file with a byte-order mark.
    model_config = SettingsConfigDict(
        env_prefix="SEQFIT_",
        env_file=".env",
        env_file_encoding="utf-8-sig",
        env_ignore_empty=True,
        extra="ignore",
    )

    discord_token: SecretStr = Field(
        SecretStr(""), validation_alias=AliasChoices("discord_token", "seqfit_discord_token")
    )
    data_dir: Path = Field(default_factory=lambda: user_data_path("seqfit", appauthor=False))
    prefix: str = "!"
    theme: Annotated[ThemeName, _Lowered] = "dark"
    message_content: bool = True
    workers: int = Field(2, ge=1, le=64)
    queue_size: int = Field(100, ge=1)
    time_limit: float = Field(5, gt=0, le=600)
    memory_limit: int = Field(1024, ge=512)
    shard_count: int | None = Field(None, ge=1)
    shard_ids: Annotated[tuple[int, ...] | None, NoDecode] = None
    health_port: int | None = Field(None, ge=1, le=65535)
    log_level: Annotated[Literal["debug", "info", "warning", "error"], _Lowered] = "info"

    @classmethod
    def settings_customise_sources(
        cls,
        settings_cls: type[BaseSettings],
        init_settings: PydanticBaseSettingsSource,
        env_settings: PydanticBaseSettingsSource,
        dotenv_settings: PydanticBaseSettingsSource,
        file_secret_settings: PydanticBaseSettingsSource,
    ) -> tuple[PydanticBaseSettingsSource, ...]:
        # The TOML file arrives as the constructor's arguments.
        return env_settings, dotenv_settings, init_settings

    @field_validator("data_dir")
    @classmethod
    def _absolute(cls, folder: Path) -> Path:
        return folder.expanduser().absolute()

    @field_validator("prefix")
    @classmethod
    def _usable_prefix(cls, prefix: str) -> str:
        if not is_prefix(prefix):
            raise ValueError(PREFIX_RULE)
        return prefix

    @field_validator("shard_ids", mode="before")
    @classmethod
    def _shard_range(cls, value: object) -> object:
        if not isinstance(value, str | int):
            return value
        shards: list[int] = []
        for part in str(value).strip("[] ").split(","):
            if not (span := re.fullmatch(r"\s*(\d{1,5})(?:\s*-\s*(\d{1,5}))?\s*", part)):
                raise ValueError("write shards as 0-3 or 0,1,2")
            shards += range(int(span[1]), int(span[2] or span[1]) + 1)
        return sorted(set(shards))

    @model_validator(mode="after")
    def _shards_exist(self) -> Self:
        shards = self.shard_ids
        if shards is not None and not (shards and set(shards) <= set(range(self.shard_count or 0))):
            raise ValueError("shard_ids needs shard_count, and must lie from 0 to shard_count - 1")
        return self


def load_settings(path: Path | None = None) -> Settings:
    """Raises SettingsError, whose message never holds a setting's value."""
    named = path or os.environ.get("SEQFIT_CONFIG")
    file = Path(named or "seqfit.toml")
    try:
        return Settings(**(_read_toml(file) if named or file.exists() else {}))
    except ValidationError as error:
        first = error.errors()[0]
        subject = f"The setting {first['loc'][0]}" if first["loc"] else "A setting"
        cause = first["msg"].removeprefix("Value error, ").rstrip(".")
        raise SettingsError(f"{subject} is wrong: {cause[0].lower()}{cause[1:]}.") from None
    except (OSError, UnicodeError):
        raise SettingsError("The file .env cannot be read: save it as UTF-8.") from None


def _read_toml(file: Path) -> dict[str, Any]:
    try:
        values = tomllib.loads(file.read_text("utf-8-sig"))
    except OSError as error:
        raise SettingsError(f"Cannot read {file}: {error.strerror}.") from None
    except UnicodeError:
        raise SettingsError(f"Cannot read {file}: save it as UTF-8.") from None
    except tomllib.TOMLDecodeError as error:
        raise SettingsError(f"{file} is not valid TOML: {error}.") from None
    for name in values.keys() - Settings.model_fields.keys():
        close = get_close_matches(name.lower(), Settings.model_fields, n=1, cutoff=0.5)
        hint = f" Did you mean {close[0]}?" if close else ""
        raise SettingsError(f"{file} has an unknown setting, {name[:20]}.{hint}")
    return values
