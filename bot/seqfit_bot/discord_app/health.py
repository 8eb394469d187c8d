"""A loopback page that says whether the gateway and the workers are up."""

import logging
import math
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from aiohttp import web

from seqfit_bot.discord_app.standalone import SeqfitBot

log = logging.getLogger("seqfit")


def trouble(bot: SeqfitBot) -> str | None:
    if not bot.is_ready() or bot.seqfit is None:
        return "not connected to the gateway yet"
    shards = bot.shards.values()
    if down := [shard.id for shard in shards if shard.is_closed() or math.isnan(shard.latency)]:
        return f"shard {down[0]} is not connected to the gateway"
    return None if bot.seqfit.responder.dispatcher.pool.ready_workers else "no worker is running"


@asynccontextmanager
async def health_page(bot: SeqfitBot, port: int | None) -> AsyncIterator[None]:
    async def report(_: web.Request) -> web.Response:
        problem = trouble(bot)
        return web.Response(status=503 if problem else 200, text=problem or "ok")

    app = web.Application()
    app.router.add_get("/health", report)
    runner = web.AppRunner(app, access_log=None)
    await runner.setup()
    try:
        if port is not None:
            await web.TCPSite(runner, "127.0.0.1", port).start()
    except OSError as error:
        log.error("The health check cannot listen on port %s: %s", port, error.strerror)
    try:
        yield
    finally:
        await runner.cleanup()
