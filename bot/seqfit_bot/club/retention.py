"""Deleting what is no longer needed."""

import logging

from seqfit_bot.club.service import Club
from seqfit_bot.storage import button_texts, removals

log = logging.getLogger("seqfit")
_GRACE_SECONDS = 30 * 86_400


async def delete_expired(club: Club) -> None:
    """Old button texts, and the data of servers that removed the bot.

    Asking the platform, not waiting for its event, also finds a removal made while we were off.
    """
    now = club.platform.now()
    if await club.database.read(button_texts.any_expired, now):
        await club.database.write(button_texts.purge, now)
    for server, left_at in (await club.database.read(removals.left_at)).items():
        is_in = club.platform.is_in(server)
        if is_in and left_at is not None:
            await club.change(server, removals.mark, server, None)
        elif is_in is False and left_at is None:
            await club.change(server, removals.mark, server, now)
        elif is_in is False and left_at is not None and now >= left_at + _GRACE_SECONDS:
            await club.change(server, removals.delete, server)
            log.info("Server %d removed the bot 30 days ago, so its data is deleted.", server)
