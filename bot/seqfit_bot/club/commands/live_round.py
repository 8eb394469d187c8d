"""`round`."""

import re

from seqfit import InputError
from seqfit.display.prose import counted, quote
from seqfit_bot.club.commands.club_command import Call, ClubCommand
from seqfit_bot.club.rounds import PAUSE_SECONDS
from seqfit_bot.commands.record import Option
from seqfit_bot.replies.model import Action, Reply
from seqfit_bot.storage import rounds
from seqfit_bot.storage.records import POINTS, Round

_EXAMPLE = "5 easy 30"
_LIMITS = {"questions": (1, 20), "seconds": (5, 300)}
_DEFAULTS = {"questions": 5, "seconds": 45}
_STOP = re.compile(r"(?i)\s*(?:stop|end|cancel)(?: ([0-9]{1,9}))?\s*")  # "stop", or "stop 2"
_AMOUNT = re.compile(  # 5, 5 questions, questions=5, 30s, seconds=30
    r"(?:(q)uestions ?[=:] ?|(s)econds ?[=:] ?)?\b([0-9]{1,9})"
    r"(?: ?(?:(q)(?:uestions?)?|(s)(?:ecs?|econds?)?)\b(?! ?[=:]))?"
)
_FILLERS = ("start", "level", "each", "of", "with", "questions")


async def _run(call: Call, text: str) -> Reply:
    club, server = call.club, call.chosen.server
    if stop := _STOP.fullmatch(text):
        return await _stop(call, int(stop[1]) if stop[1] else None)
    call.caller.must_organise("start a round")
    level, questions, seconds = read_round(text)
    await call.must_be_able_to_post()
    first_at = club.platform.now() + PAUSE_SECONDS
    planned = Round(server, 0, call.caller.channel, level, questions, seconds, first_at)
    game = await club.change(server, rounds.start, planned)
    call.timetable.rounds.run(game)
    return Reply(
        f"**Round {game.number}** is about to start: "
        f"{counted(questions, f'{level} question')}, {seconds} seconds each.\n"
        f"Press Answer under each one. You get one try. A right answer earns {game.worth(0)} "
        f"points at once, falling to {game.worth(seconds)} at the deadline.",
        actions=(Action("Stop the round", "round", f"stop {game.number}", style="private"),),
        deletable=False,
    )


def read_round(text: str) -> tuple[str, int, int]:
    """The level, the number of questions and the seconds. Bare numbers come in that order."""
    named, bare = {}, []
    for amount in _AMOUNT.finditer(text.lower()):
        if unit := amount[1] or amount[2] or amount[4] or amount[5]:
            named["questions" if unit == "q" else "seconds"] = int(amount[3])
        else:
            bare.append(int(amount[3]))
    unnamed = [name for name in _LIMITS if name not in named]
    words = re.findall(r"[^\s=:,]+", _AMOUNT.sub(" ", text.lower()))
    level, *others = [word for word in words if word not in _FILLERS] or ["medium"]
    if level not in POINTS or others or len(bare) > len(unnamed):
        raise InputError(
            f"I can't read {quote(text)}. Give the number of questions, "
            "`easy`, `medium` or `hard`, and the seconds for each.",
            _EXAMPLE,
        )
    values = _DEFAULTS | named | dict(zip(unnamed, bare, strict=False))
    for name, (least, most) in _LIMITS.items():
        if not least <= values[name] <= most:
            raise InputError(f"Choose {least} to {most} {name}, not {values[name]}.", _EXAMPLE)
    return level, values["questions"], values["seconds"]


async def _stop(call: Call, number: int | None) -> Reply:
    call.caller.must_organise("stop a round")
    game = await call.club.database.read(rounds.live, call.chosen.server)
    if game is None or number not in (None, game.number):
        raise InputError(f"Round {number} is over." if number else "No round is going.", "")
    await call.timetable.rounds.stop(game)
    return Reply(f"Round {game.number} is stopped. The points earned so far count.")


ROUND = ClubCommand(
    run=_run,
    summary="Run a live round of timed questions",
    help="""\
**round** is a live quiz that an organiser starts. Answers are private, and quicker ones earn more.
`{p}round` 5 medium questions, 45 seconds each
`{p}round 10 easy 20` your own choice
`{p}round stop`""",
    options=(
        Option("action", "Or start one", ("stop",), "{value}"),
        Option("questions", "How many, 1 to 20", "integer", unless="action"),
        Option("level", "How hard they are", tuple(POINTS), "{value}", unless="action"),
        Option("seconds", "The time for each, 5 to 300", "integer", unless="action"),
    ),
)
