"""`puzzle`."""

import re
from dataclasses import replace

from seqfit import InputError
from seqfit.display.prose import quote
from seqfit_bot.club import wording
from seqfit_bot.club.commands.club_command import Call, ClubCommand
from seqfit_bot.club.puzzles.organiser_set import read_riddle
from seqfit_bot.commands.record import Field, Form, Option
from seqfit_bot.replies.model import Action, Reply
from seqfit_bot.storage import plays, puzzles
from seqfit_bot.storage.records import OPEN_SECONDS, POINTS, Puzzle, Riddle, State

_SET_FORM = Action("Set a puzzle", "puzzle", "set", style="form")
_SECRET = re.compile(r"\banswer\s*=|^\s*set\s+\S", re.IGNORECASE)  # "set 1 2 3", but not "set"


async def _run(call: Call, text: str) -> Reply:
    verb, *rest = text.lower().replace("#", " ").split() or ["medium"]
    if verb == "set" or _SECRET.search(text):
        return await _set(call, re.sub(r"(?i)^\s*set\b", "", text).strip())
    if verb in POINTS and not rest:
        riddle = await call.club.new_riddle(call.caller.member, verb, call.chosen)
        return wording.announcement(await _start(call, riddle, "open"), call.club.platform)
    numbers = [int(word) for word in rest if re.fullmatch(r"[0-9]{1,9}", word)]
    if verb == "list":
        return await _list(call)
    if verb in ("hint", "close") and len(numbers) == len(rest):
        puzzle = await call.puzzle_meant(numbers[0] if numbers else None)
        if verb == "close":
            return await _close(call, puzzle)
        return await _hint(call, puzzle, numbers[1] if numbers[1:] else None)
    raise InputError(
        f"I don't know {quote(text)}. Choose `easy`, `medium` or `hard`, "
        "or one of `hint`, `close`, `list` and `set`.",
        "easy",
    )


async def _start(call: Call, riddle: Riddle, state: State) -> Puzzle:
    caller, server, now = call.caller, call.chosen.server, call.club.platform.now()
    closes_at = now + OPEN_SECONDS
    puzzle = Puzzle(server, 0, caller.channel, state, closes_at, caller.member, None, riddle)
    number = await call.club.change(server, puzzles.start, puzzle, caller.organiser, now)
    return replace(puzzle, number=number)


async def _set(call: Call, text: str) -> Reply:
    club, caller = call.club, call.caller
    caller.must_organise("set a puzzle")
    if not text:
        return Reply("Press the button: only you will see the form.", actions=(_SET_FORM,))
    if caller.exposed:
        return Reply(
            "I could not delete your message, so everyone can read that answer. "
            "Delete it, and use the button instead.",
            actions=(_SET_FORM,),
        )
    if not club.platform.can_post(call.chosen.server, caller.channel):
        raise InputError("I can't post in this channel: I need View Channel and Send Messages.")
    riddle = await club.pool.run(caller.member, read_riddle, text, call.chosen.start)
    puzzle = await _start(call, riddle, "unposted")
    posted = await call.timetable.deliver(puzzle)
    status = "is posted" if posted else "is saved, but I could not post it just now"
    return Reply(f"Puzzle {puzzle.number} {status}. Its answer is ||{quote(riddle.answer)}||.")


async def _hint(call: Call, puzzle: Puzzle, wanted: int | None) -> Reply:
    riddle, number = puzzle.riddle, puzzle.number
    if not call.caller.private:
        return Reply(
            f"Hints are private, so press the button. Each costs {riddle.hint_cost} points.",
            actions=(wording.hint_action("Hint", number, 1),),
        )
    now = call.club.platform.now()
    play = await call.club.database.write(plays.take_hint, puzzle, call.caller.member, now, wanted)
    lines = [f"**Hint {at}:** {hint}" for at, hint in enumerate(riddle.hints[: play.hints], 1)]
    lines.append(f"Puzzle {number} is now worth {riddle.worth(play.hints)} points to you.")
    actions = [wording.answer_action(number)]
    if play.hints < len(riddle.hints):
        actions.append(wording.hint_action("Another hint", number, play.hints + 1))
    return Reply("\n".join(lines), actions=tuple(actions))


async def _close(call: Call, puzzle: Puzzle) -> Reply:
    club, caller = call.club, call.caller
    if puzzle.state != "closed":
        if not (caller.organiser or caller.member == puzzle.starter):
            raise InputError("Only the member who started a puzzle, or an organiser, can close it.")
        # The channel hears of it in this reply if it can see it, and in a post if not.
        seen = not caller.private and caller.channel == puzzle.channel
        await club.move(puzzle, "closed" if seen else "closing")
        if not seen and await call.timetable.deliver(puzzle):
            channel = club.platform.channel_text(puzzle.channel)
            return Reply(f"Puzzle {puzzle.number} is closed, and its answer is in {channel}.")
    return await club.reveal(caller.member, puzzle, caller.draw)


async def _list(call: Call) -> Reply:
    platform = call.club.platform
    # The terms stay in their channel, which not every member may be able to see.
    lines = [
        f"**{puzzle.number}** ({puzzle.riddle.level}) in {platform.channel_text(puzzle.channel)}, "
        f"closes {platform.moment_text(puzzle.closes_at)}"
        for puzzle in await call.open_puzzles()
    ]
    return Reply("\n".join(["**Open puzzles**", *lines]) if lines else "No puzzle is open.")


PUZZLE = ClubCommand(
    run=_run,
    summary="Post a sequence puzzle, or manage one",
    help="""\
**puzzle** posts a puzzle. Press Answer or Hint under it: only you see the result.
`{p}puzzle easy` or `medium`, or `hard`
`{p}puzzle list` the open puzzles
`{p}puzzle close` show the rule and who solved it (for its starter, or an organiser)
`{p}puzzle set` an organiser's own puzzle, through a private form""",
    options=(
        Option("action", "Or post a new one", ("hint", "close", "list", "set"), "{value}"),
        Option("level", "How hard a new puzzle is", tuple(POINTS), "{value}", unless="action"),
        Option("number", "Which puzzle to hint at or close", "integer", "{value}"),
    ),
    form=Form(
        title=lambda text: _SET_FORM.label,
        fields=(
            Field("Terms (write ? for a missing one)", "2, 3, 5, 9, 17"),
            Field("Answer: a number, or a formula in n", "33", "answer="),
            Field("Level: easy, medium or hard", "medium", "level=", required=False),
            Field("The rule, shown when it closes", "Double it and take away 1", "rule=", False),
        ),
        advice="Type, for example: {p}puzzle set 2 3 5 9 17 answer=33 rule=Double, less 1",
    ),
    is_private=lambda text: text.partition(" ")[0] in ("hint", "set"),
    holds_secret=lambda text: bool(_SECRET.search(text)),
)
