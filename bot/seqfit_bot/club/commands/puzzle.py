"""`puzzle`."""

import re
from dataclasses import replace

from seqfit import InputError
from seqfit.display.prose import quote
from seqfit_bot.club import wording
from seqfit_bot.club.commands import own_puzzles
from seqfit_bot.club.commands.club_command import Call, ClubCommand
from seqfit_bot.club.commands.hint import give_hint
from seqfit_bot.club.commands.which_puzzle import ask_which, candidates
from seqfit_bot.club.service import logged
from seqfit_bot.commands.record import Option
from seqfit_bot.replies.model import Action, Reply
from seqfit_bot.storage import plays, puzzles
from seqfit_bot.storage.records import OPEN_SECONDS, POINTS, Puzzle, Scoring

# The start of "set 1 2 3 answer=4". A misspelt "queue" must not post the puzzle at once.
_OWN = re.compile(r"(?i)\s*(?:(set)|q[ue]+)\b")
_ANSWER = re.compile(r"(?i)\banswer\s*=")  # answer=4
# "set 1 2 3" and "1 2 3 ans: 4", but not "set"
_SECRET = re.compile(r"(?i)\bans(?:wer)?\b|^\s*(?:set|q[ue]+)\s+\S")
_ACTIONS = ("hint", "close", "list", "set", "show", "queue", "remove")
_HINT_SECONDS = 5 * 60  # how long a hint keeps its puzzle from closing early


async def _run(call: Call, text: str) -> Reply:
    if own := _OWN.match(text):
        return await own_puzzles.take(call, "set" if own[1] else "queue", text[own.end() :].strip())
    if _ANSWER.search(text):
        return await own_puzzles.take(call, "set", text.strip())
    if _SECRET.search(text):
        prefix = call.caller.prefix
        advice = f"To set one, use `{prefix}puzzle set`." if call.caller.organiser else ""
        raise InputError(f"To answer a puzzle, press its Answer button. {advice}".strip(), "")
    verb, *rest = text.lower().replace("#", " ").split() or ["medium"]
    if verb in POINTS and not rest:
        return await _start(call, verb)
    if verb == "list":
        return await _list(call)
    at_once = verb == "close" and "now" in rest
    numbers = [int(word) for word in rest if re.fullmatch(r"[0-9]{1,9}", word)]
    if verb not in _ACTIONS or len(numbers) + at_once != len(rest):
        raise InputError(
            f"I don't know {quote(text)}. Choose `easy`, `medium` or `hard`, "
            f"or one of `{'`, `'.join(_ACTIONS)}`.",
            "easy",
        )
    number, which, *_ = *numbers, None, None
    if verb == "hint":
        return await give_hint(call, number, which)
    if verb == "remove":
        return await own_puzzles.remove(call, number)
    return await _show_or_close(call, verb, number, at_once)


async def _start(call: Call, level: str) -> Reply:
    club, caller, server = call.club, call.caller, call.chosen.server
    riddle, now = await club.new_riddle(caller.member, level, call.chosen), club.platform.now()
    scoring: Scoring = "others" if caller.organiser else "nobody"
    puzzle = Puzzle(
        *(server, 0, caller.channel, "replying", now + OPEN_SECONDS, caller.member, None, riddle),
        scoring="all" if call.chosen.ranked == "all" else scoring,
        opened_at=now,
    )
    puzzle = await club.change(server, puzzles.start, puzzle, caller.organiser, now)

    async def on_sent(arrived: bool) -> None:
        with logged("Recording a puzzle's post", server):
            await (club.move(puzzle, "open") if arrived else club.withdraw(puzzle))

    return replace(wording.announcement(puzzle, club.platform), on_sent=on_sent)


async def _show_or_close(call: Call, verb: str, number: int | None, at_once: bool) -> Reply:
    caller, found = call.caller, await candidates(call, number)
    if verb == "close" and number is None and not caller.organiser:
        opened = await call.open_puzzles()
        found = [puzzle for puzzle in opened if puzzle.started_by(caller.member)] or found[:1]
    if found[1:]:

        def button(number: int) -> Action:
            label, text = f"Puzzle {number}", f"{verb} {number}"
            return Action(label, "puzzle", text, style="private" if verb == "close" else "open")

        return ask_which(call, found, f"puzzle {verb} {{}}", button)
    puzzle = found[0]
    if puzzle.round is not None and puzzle.state != "closed":
        stop = f"`{caller.prefix}round stop`"
        raise InputError(f"That is a round's question. An organiser can end it with {stop}.", "")
    return await (_show(call, puzzle) if verb == "show" else _close(call, puzzle, at_once))


async def _show(call: Call, puzzle: Puzzle) -> Reply:
    club, caller = call.club, call.caller
    if not (puzzle.is_in(caller.channel) or caller.organiser):
        channel = club.platform.channel_text(puzzle.channel)
        return Reply(f"Puzzle {puzzle.number} belongs to {channel}, so ask me there.")
    if puzzle.state == "unposted":
        return Reply(f"Puzzle {puzzle.number} has not been posted yet.")
    if puzzle.is_open(club.platform.now()):
        return wording.announcement(puzzle, club.platform)
    return await club.reveal(caller.member, puzzle, caller.draw)


async def _close(call: Call, puzzle: Puzzle, at_once: bool) -> Reply:
    club, caller = call.club, call.caller
    if puzzle.state != "closed":
        if not (caller.organiser or puzzle.started_by(caller.member)):
            raise InputError("Only the member who started a puzzle, or an organiser, can close it.")
        # The channel hears of it in this reply if it can see it, and in a post if not.
        seen = not caller.private and caller.channel == puzzle.channel
        if at_once:
            caller.must_organise("close a puzzle without waiting")
        elif put_off := await _wait_for_hints(call, puzzle, seen):
            return put_off
        await club.move(puzzle, "closed" if seen else "closing")
        if not seen and await call.timetable.deliver(puzzle):
            channel = club.platform.channel_text(puzzle.channel)
            return Reply(f"Puzzle {puzzle.number} is closed, and its answer is in {channel}.")
    return await club.reveal(caller.member, puzzle, caller.draw)


async def _wait_for_hints(call: Call, puzzle: Puzzle, seen: bool) -> Reply | None:
    """Bring the deadline forward instead, if someone has only just taken a hint."""
    club, server, now = call.club, puzzle.server, call.club.platform.now()
    hinted_at = await club.database.read(plays.last_unused_hint, puzzle, call.caller.member)
    if hinted_at is None or now >= hinted_at + _HINT_SECONDS or not puzzle.is_open(now):
        return None
    closes_at = min(hinted_at + _HINT_SECONDS, puzzle.closes_at)
    await club.change(server, puzzles.close_by, puzzle, closes_at)
    notice = Reply(
        f"Puzzle {puzzle.number} closes {club.platform.moment_text(closes_at)}. "
        "Someone has just taken a hint, so they get time to use it.",
        actions=(wording.answer_action(puzzle.number),),
    )
    if seen:
        return notice
    if closes_at < puzzle.closes_at:
        with logged("Announcing an earlier deadline", server):
            key = f"{server} {puzzle.number} {closes_at} notice"
            await club.platform.post(server, puzzle.channel, notice, key)
    at_once = Action("Close it now", "puzzle", f"close {puzzle.number} now", style="private")
    return replace(notice, actions=(at_once,) if call.caller.organiser else ())


async def _list(call: Call) -> Reply:
    platform = call.club.platform
    # The terms stay in their channel, which not every member may be able to see.
    lines = [
        f"**{puzzle.number}** ({puzzle.riddle.level}{', practice' * (puzzle.scoring == 'nobody')}) "
        f"in {platform.channel_text(puzzle.channel)}, "
        f"closes {platform.moment_text(puzzle.closes_at)}"
        for puzzle in await call.open_puzzles()
    ]
    return Reply("\n".join(["**Open puzzles**", *lines]) if lines else "No puzzle is open.")


PUZZLE = ClubCommand(
    run=_run,
    summary="Post a sequence puzzle, or manage one",
    help="""\
**puzzle** posts a puzzle. An organiser's earns points, and a member's is practice.
`{p}puzzle easy` or `medium`, or `hard`
`{p}puzzle list` the open ones
`{p}puzzle show 3` see it again
`{p}puzzle close 3` reveal the rule
For organisers, through a private form:
`{p}puzzle set` post your own now
`{p}puzzle queue` save it for the schedule""",
    options=(
        Option("action", "Or post a new one", _ACTIONS, "{value}"),
        Option("level", "How hard a new puzzle is", tuple(POINTS), "{value}", unless="action"),
        Option("number", "Which puzzle to hint at, show, close or remove", "integer", "{value}"),
    ),
    form=own_puzzles.FORM,
    is_private=lambda text: text.partition(" ")[0] in ("hint", "set", "queue", "remove"),
    holds_secret=lambda text: bool(_SECRET.search(text)),
)
