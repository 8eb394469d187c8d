"""The folder that Red-DiscordBot loads. The seqfit package must be installed first."""

from redbot.core.utils import get_end_user_data_statement

from seqfit_bot.discord_app.red import setup

__all__ = ["setup"]
__red_end_user_data_statement__ = get_end_user_data_statement(__file__)
