"""Trying a call to Discord again, after the faults that discord.py gives up on."""

import asyncio
from collections.abc import Awaitable, Callable
from typing import TypeVar

import aiohttp
import discord

T = TypeVar("T")
DROPPED = (aiohttp.ClientError, OSError)  # TimeoutError is an OSError
FAILED = (discord.HTTPException, *DROPPED)
# discord.py tries again after the other server errors, but not after this one.
_UNAVAILABLE = 503
# The first is short because an interaction must be acknowledged within 3 s.
_PAUSES = (0.1, 1, 3)


async def retried(call: Callable[[], Awaitable[T]]) -> T:
    """The call must be safe to repeat: a dropped connection may have been heard."""
    for pause in _PAUSES:
        try:
            return await call()
        except discord.DiscordServerError as error:
            if error.status != _UNAVAILABLE:
                raise
        except DROPPED:
            pass
        await asyncio.sleep(pause)
    return await call()
