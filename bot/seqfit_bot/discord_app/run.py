"""The life of the `seqfit bot` process: logging, logging in, signals and the exit status."""

import asyncio
import logging
import signal
from contextlib import suppress

import aiohttp
import discord

from seqfit_bot import faults
from seqfit_bot.discord_app.health import health_page
from seqfit_bot.discord_app.standalone import SeqfitBot
from seqfit_bot.settings import Settings, SettingsError

log = logging.getLogger("seqfit")

_PORTAL = "https://discord.com/developers/applications"
_NO_TOKEN = f"No bot token: set DISCORD_TOKEN to the one on your app's Bot page at {_PORTAL}."
_WRONG_TOKEN = (
    f"Discord refused the token in DISCORD_TOKEN: copy a new one from your app's Bot page "
    f"at {_PORTAL}."
)
_NO_INTENT = (
    "The Message Content intent is off, so typed commands work only by mention or DM; slash "
    f"commands are fine. To turn it on, open your app at {_PORTAL}, go to Bot, switch on "
    "Message Content Intent under Privileged Gateway Intents, and restart me."
)
_AUTHENTICATION_FAILED = 4004


def run(settings: Settings) -> int:
    """The exit status. Raises SettingsError for what a restart would not mend."""
    token = settings.discord_token.strip().strip("\"'").removeprefix("Bot ")
    if not token:
        raise SettingsError(_NO_TOKEN)
    if not (token.isascii() and token.isprintable()):
        raise SettingsError(_WRONG_TOKEN)
    _start_logging(settings, token)
    try:
        asyncio.run(_serve(settings, token))
    except discord.LoginFailure:
        raise SettingsError(_WRONG_TOKEN) from None
    except discord.ConnectionClosed as error:
        if error.code == _AUTHENTICATION_FAILED:
            raise SettingsError(_WRONG_TOKEN) from None
        raise SettingsError(
            f"Discord closed the gateway with code {error.code}: check the shard settings."
        ) from None
    except (aiohttp.ClientError, OSError, discord.HTTPException, discord.GatewayNotFound) as error:
        log.error("Could not reach Discord: %s", error)
        return 1
    except Exception as error:
        log.error("Stopped by a fault: %s", faults.summary(error))
        return 1
    return 0


async def _serve(settings: Settings, token: str) -> None:
    stop = asyncio.Event()
    for number in (signal.SIGTERM, signal.SIGINT):
        with suppress(NotImplementedError):  # Windows; there Ctrl-C cancels this task
            asyncio.get_running_loop().add_signal_handler(number, stop.set)
    try:
        await _connect(SeqfitBot(settings, settings.message_content), token, stop)
    except discord.PrivilegedIntentsRequired:
        log.warning(_NO_INTENT)
        await _connect(SeqfitBot(settings, message_content=False), token, stop)
    log.info("Stopped.")


async def _connect(bot: SeqfitBot, token: str, stop: asyncio.Event) -> None:
    async with health_page(bot, bot.settings.health_port), bot:
        running = asyncio.create_task(bot.start(token))
        stopping = asyncio.create_task(stop.wait())
        try:
            await asyncio.wait((running, stopping), return_when=asyncio.FIRST_COMPLETED)
            if running.done():
                running.result()
            elif bot.seqfit is not None:
                await bot.close()  # unloads the cog, which finishes what is in flight
        finally:
            for task in (running, stopping):
                task.cancel()
            await asyncio.gather(running, stopping, return_exceptions=True)


class _Formatter(logging.Formatter):
    """One line a record, never with the token. Tracebacks are for the debug level."""

    def __init__(self, token: str, tracebacks: bool) -> None:
        super().__init__("%(asctime)s %(levelname)s %(message)s", "%Y-%m-%d %H:%M:%S")
        self._token, self._tracebacks = token, tracebacks

    def format(self, record: logging.LogRecord) -> str:
        text = super().format(record)
        if not self._tracebacks:
            error = record.exc_info[1] if record.exc_info else None
            text = text.partition("\n")[0] + (f": {faults.summary(error)}" if error else "")
        return text.replace(self._token, "[token]")


def _start_logging(settings: Settings, token: str) -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(_Formatter(token, tracebacks=settings.log_level == "debug"))
    logging.basicConfig(level=logging.WARNING, handlers=[handler])
    log.setLevel(settings.log_level.upper())
    # We have no use for voice, so its missing libraries are not worth a warning.
    discord.VoiceClient.warn_nacl = discord.VoiceClient.warn_dave = False
    logging.getLogger("discord.ext.commands.bot").setLevel(logging.ERROR)
