"""`hint`, which `puzzle hint` also reaches."""

import re

from seqfit import InputError
from seqfit.display.prose import quote
from seqfit_bot.club import wording
from seqfit_bot.club.commands.club_command import Call, ClubCommand
from seqfit_bot.club.commands.which_puzzle import ask_which, candidates
from seqfit_bot.commands.record import Option
from seqfit_bot.replies.model import Action, Reply
from seqfit_bot.storage import plays

_NUMBER = re.compile(r"\s*(?:#?([0-9]{1,9}))?\s*")  # "#3", "3" or nothing


async def _run(call: Call, text: str) -> Reply:
    if not (named := _NUMBER.fullmatch(text)):
        raise InputError(f"{quote(text)} is not a puzzle's number.", "3")
    return await give_hint(call, int(named[1]) if named[1] else None)


async def give_hint(call: Call, number: int | None, wanted: int | None = None) -> Reply:
    """Hints up to `wanted`, or the next one."""
    database, member, platform = call.club.database, call.caller.member, call.club.platform
    puzzle, *others = found = await candidates(call, number, in_rounds=True)
    if others:
        return ask_which(call, found, "hint {}", _first_hint)
    if puzzle.round is not None:
        raise InputError("A round's questions have no hints.", example="")
    riddle, number, scores = puzzle.riddle, puzzle.number, puzzle.scores_for(member)
    if not call.caller.private:
        cost = f" Each costs {riddle.hint_cost} points." if puzzle.scoring != "nobody" else ""
        return Reply(
            f"Hints for puzzle {number} are private, so press the button.{cost}",
            actions=(wording.hint_action("Hint", number, 1),),
        )
    play = await database.write(plays.take_hint, puzzle, member, platform.now(), wanted)
    lines = [f"**Hint {at}:** {hint}" for at, hint in enumerate(riddle.hints[: play.hints], 1)]
    worth = f"is now worth {riddle.worth(play.hints)} points to you, and " if scores else ""
    lines.append(f"Puzzle {number} {worth}closes {platform.moment_text(puzzle.closes_at)}.")
    actions = [wording.answer_action(number)]
    if play.hints < len(riddle.hints):
        actions.append(wording.hint_action("Another hint", number, play.hints + 1))
    return Reply("\n".join(lines), actions=tuple(actions))


def _first_hint(number: int) -> Action:
    return wording.hint_action(f"Puzzle {number}", number, 1)


HINT = ClubCommand(
    run=_run,
    summary="Get a hint for a puzzle, in private",
    help="""\
**hint** gives your next hint, in private. Each costs some of that puzzle's points.
`{p}hint`
`{p}hint 3` for puzzle 3""",
    options=(Option("puzzle", "Its number, if several are open", "integer", "{value}"),),
    is_private=lambda text: True,
)
