"""Sending slash commands to Discord only when they have changed: it rations their creation."""

import json
import logging
from contextlib import suppress
from functools import partial
from hashlib import sha256
from pathlib import Path
from typing import Any

import discord

from seqfit_bot import faults
from seqfit_bot.discord_app.retries import retried

log = logging.getLogger("seqfit")
_ENTRY_POINT = 4  # the type of the command that launches an Activity


async def sync_if_changed(tree: discord.app_commands.CommandTree[Any], folder: Path) -> None:
    """Never raises. A rate limit is waited out, which can take hours."""
    described = [command.to_dict(tree) for command in tree.get_commands()]
    digest = sha256(json.dumps(described).encode()).hexdigest().encode()
    record = folder / f"commands-{tree.client.application_id}.sha256"
    with suppress(OSError):
        if record.read_bytes() == digest:
            return
    try:
        await retried(partial(_replace_commands, tree.client, described))
    except Exception as error:
        cause = faults.summary(error)
        log.warning("Slash commands could not be synced; the next start will try: %s", cause)
        return
    _record(record, digest)
    log.info("Synced slash commands.")


async def _replace_commands(bot: Any, described: list[dict[str, Any]]) -> None:
    """Not `tree.sync`, which leaves out an Entry Point command: Discord refuses that."""
    present = []
    with suppress(discord.HTTPException):  # few apps have one, so the sync is still worth a try
        present = await bot.http.get_global_commands(bot.application_id)
    kept = [command for command in present if command.get("type") == _ENTRY_POINT]
    await bot.http.bulk_upsert_global_commands(bot.application_id, described + kept)


def _record(record: Path, digest: bytes) -> None:
    try:
        record.parent.mkdir(parents=True, exist_ok=True)
        record.write_bytes(digest)
    except OSError as error:
        log.warning(
            "Cannot write to the data folder %s: %s. Solving works, but the club will not.",
            record.parent,
            error.strerror,
        )
