"""The club's commands, in the order that help names them."""

from seqfit_bot.club.commands import (
    answer,
    forget,
    hint,
    leaderboard,
    live_round,
    puzzle,
    season,
    settings,
)

CLUB_COMMANDS = {
    "puzzle": puzzle.PUZZLE,
    "answer": answer.ANSWER,
    "hint": hint.HINT,
    "round": live_round.ROUND,
    "leaderboard": leaderboard.LEADERBOARD,
    "season": season.SEASON,
    "settings": settings.SETTINGS,
    "forget": forget.FORGET,
}
