"""`answer`."""

import re

from seqfit_bot.club import wording
from seqfit_bot.club.commands.club_command import Call, ClubCommand
from seqfit_bot.club.puzzles.judge import judge
from seqfit_bot.commands.record import Field, Form, Option
from seqfit_bot.replies.model import Reply
from seqfit_bot.storage import plays
from seqfit_bot.storage.records import TRIES

_NUMBERED = re.compile(r"\s*#([0-9]{1,9})\b")  # the #3 of "#3 n^2"
_WANTED = "A number, or a formula in n"


async def _run(call: Call, text: str) -> Reply:
    club, member, named = call.club, call.caller.member, _NUMBERED.match(text)
    puzzle = await call.puzzle_meant(int(named[1]) if named else None)
    attempt, now = text[named.end() if named else 0 :].strip(), club.platform.now()
    await club.database.read(plays.playable, puzzle, member, now)
    if not attempt:
        prompt = f"Press the button to answer puzzle {puzzle.number} in private."
        return Reply(prompt, actions=(wording.answer_action(puzzle.number),))
    right, digest = await club.pool.run(member, judge, puzzle.riddle, attempt)
    if right:
        play = await club.database.write(plays.solve, puzzle, member, now)
        return Reply(f"**Correct!** Puzzle {puzzle.number} earns you {play.points} points.")
    play = await club.database.write(plays.miss, puzzle, member, now, digest)
    left = TRIES - len(play.misses)
    if not left:
        return Reply("**Not that one**, and it was your last try. Watch for the answer.")
    again = wording.answer_action(puzzle.number, "Try again")
    tries = "1 try" if left == 1 else f"{left} tries"
    return Reply(f"**Not that one.** You have {tries} left.", actions=(again,))


ANSWER = ClubCommand(
    run=_run,
    summary="Answer a puzzle in private",
    help="""\
**answer** tries the newest puzzle in this channel. You have three tries.
`/answer 42` only you see it, as with the Answer button
`/answer #3 n^2 + 1` for puzzle 3""",
    options=(
        Option("puzzle", "Its number, if not the newest in this channel", "integer", "#{value}"),
        Option("answer", _WANTED, "text", "{value}", required=True),
    ),
    form=Form(
        title=lambda text: f"Puzzle {text.lstrip('#')}",
        fields=(Field("Your answer", _WANTED),),
        advice="Type: {p}answer {text} YOUR ANSWER",
    ),
    is_private=lambda text: True,
    holds_secret=lambda text: bool(text.strip()),
)
