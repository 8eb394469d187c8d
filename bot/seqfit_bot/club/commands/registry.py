"""The club's commands, in the order that help names them."""

from seqfit_bot.club.commands import answer, forget, leaderboard, puzzle, settings

CLUB_COMMANDS = {
    "puzzle": puzzle.PUZZLE,
    "answer": answer.ANSWER,
    "leaderboard": leaderboard.LEADERBOARD,
    "settings": settings.SETTINGS,
    "forget": forget.FORGET,
}
