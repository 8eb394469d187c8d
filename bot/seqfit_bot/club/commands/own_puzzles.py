"""`puzzle set`, `puzzle queue` and `puzzle remove`: an organiser's own puzzles."""

from dataclasses import replace

from seqfit import InputError
from seqfit.display.prose import counted, quote
from seqfit_bot.club.commands.club_command import Call
from seqfit_bot.club.puzzles.common_lists import blocks_a_common_list
from seqfit_bot.club.puzzles.organiser_set import read_riddle
from seqfit_bot.commands.record import Field, Form
from seqfit_bot.replies.model import Action, Reply
from seqfit_bot.storage import puzzles, queue
from seqfit_bot.storage.records import OPEN_SECONDS, Puzzle, Riddle

_FORMS = {
    "set": Action("Set a puzzle", "puzzle", "set", style="form"),
    "queue": Action("Queue a puzzle", "puzzle", "queue", style="form"),
}
_SEE_QUEUE = Action("See the queue", "puzzle", "queue", style="private")
_LISTED = 15

FORM = Form(
    title=lambda text: _FORMS.get(text, _FORMS["set"]).label,
    fields=(
        Field("Terms (write ? for a missing one)", "2, 3, 5, 9, 17"),
        Field("Answer: a number, or a formula in n", "33", "answer="),
        Field("Level: easy, medium or hard", "medium", "level=", required=False),
        Field("The rule, shown when it closes", "Double it and take away 1", "rule=", False),
        Field("Up to 3 hints, with | between them", "Try doubling | Then subtract", "hint=", False),
    ),
    advice="Type, for example: {p}puzzle {text} 2 3 5 9 17 answer=33 hint=Try doubling",
)


async def take(call: Call, verb: str, text: str) -> Reply:
    """`verb` is set or queue."""
    caller, form = call.caller, (_FORMS[verb],)
    caller.must_organise(f"{verb} a puzzle")
    if not text and verb == "queue":
        return await _list(call)
    if not text:
        return Reply("Press the button: only you will see the form.", actions=form)
    if caller.exposed:
        return Reply(
            "I could not delete your message, so everyone can read that answer. "
            "Delete it, and use the button instead.",
            actions=form,
            public_actions=form,
        )
    try:
        riddle = await call.club.pool.run(caller.member, read_riddle, text, call.chosen.start)
    except InputError as error:
        if caller.private:  # it came from the form, so an example to type would not help
            return Reply(f"{error} Nothing was saved.", actions=form, failed=True)
        raise InputError(str(error), error.example and f"{verb} {error.example}") from None
    reply = await (_set if verb == "set" else _queue)(call, riddle)
    lines = [f"{reply.text} Its answer is ||{quote(riddle.answer)}||."]
    if blocks_a_common_list(riddle.terms):
        lines.append("Those terms are common homework, so I still solve them in other channels.")
    return replace(reply, text="\n".join(lines), public_actions=form)


async def remove(call: Call, number: int | None) -> Reply:
    call.caller.must_organise("change the queue")
    if number is None:
        raise InputError("Say which one, by its number in the queue.", "remove 2")
    await call.club.change(call.chosen.server, queue.remove, call.chosen.server, number)
    return Reply(f"Number {number} has left the queue.", actions=(_SEE_QUEUE,))


async def _set(call: Call, riddle: Riddle) -> Reply:
    club, caller, server = call.club, call.caller, call.chosen.server
    await call.must_be_able_to_post()
    now = club.platform.now()
    puzzle = Puzzle(
        server, 0, caller.channel, "unposted", now + OPEN_SECONDS, caller.member, None, riddle
    )
    puzzle = await club.change(server, puzzles.start, puzzle, True, now)
    if await call.timetable.deliver(puzzle):
        return Reply(f"Puzzle {puzzle.number} is posted.")
    await call.puzzle_numbered(puzzle.number)  # says so, if it was withdrawn
    return Reply(f"Puzzle {puzzle.number} is saved. I could not post it, and will keep trying.")


async def _queue(call: Call, riddle: Riddle) -> Reply:
    server = call.chosen.server
    number, ahead = await call.club.change(server, queue.add, server, call.caller.member, riddle)
    place = f"behind {counted(ahead, 'other')}" if ahead else "first in line"
    return Reply(
        f"Queued as number {number}, {place}, with {counted(len(riddle.hints), 'hint')}."
        + _no_schedule(call),
        actions=(_FORMS["queue"], _SEE_QUEUE),
    )


async def _list(call: Call) -> Reply:
    if not call.caller.private:
        actions = (_FORMS["queue"], _SEE_QUEUE)
        return Reply("The queue is private, so press a button.", actions=actions)
    waiting = await call.club.database.read(queue.waiting, call.chosen.server)
    lines = [
        f"**{number}** ({riddle.level}) {quote(riddle.terms)}"
        for number, _, riddle in waiting[:_LISTED]
    ]
    if waiting:
        head = f"**The queue** has {counted(len(waiting), 'puzzle')}, to be posted in this order."
        lines.append(f"Take one out with `{call.caller.prefix}puzzle remove {waiting[0].number}`.")
    else:
        head = "**The queue** is empty, so I make up each scheduled puzzle."
    return Reply("\n".join([head + _no_schedule(call), *lines]), actions=(_FORMS["queue"],))


def _no_schedule(call: Call) -> str:
    advice = f" Nothing is scheduled yet: try `{call.caller.prefix}settings daily 17:00`."
    return "" if call.chosen.daily_channel else advice
