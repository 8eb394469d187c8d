"""The Discord bot, plugin and terminal command. `bot.load_extension("seqfit_bot")` loads it."""

from typing import Any

__all__ = ["setup"]


async def setup(bot: Any) -> None:
    """Add seqfit's commands to a discord.py bot."""
    # Imported here: workers and the terminal use this package and never need discord.py.
    from seqfit_bot.discord_app.plugin import install

    await install(bot)
