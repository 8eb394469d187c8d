"""Sending slash commands to Discord only when they have changed: it rations their creation."""

import json
import logging
from contextlib import suppress
from hashlib import sha256
from pathlib import Path
from typing import Any

import discord

log = logging.getLogger("seqfit")


async def sync_if_changed(tree: discord.app_commands.CommandTree[Any], folder: Path) -> None:
    described = json.dumps([command.to_dict(tree) for command in tree.get_commands()])
    digest = sha256(described.encode()).hexdigest().encode()
    record = folder / f"commands-{tree.client.application_id}.sha256"
    with suppress(OSError):
        if record.read_bytes() == digest:
            return
    try:
        await tree.sync()
    except discord.HTTPException as error:
        log.warning("Slash commands could not be synced; the next start will try: %s", error.text)
        return
    log.info("Synced slash commands.")
    _record(record, digest)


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
