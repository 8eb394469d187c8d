"""`answer`."""

import re
from dataclasses import replace

from seqfit import InputError
from seqfit_bot.club import wording
from seqfit_bot.club.commands.club_command import Call, ClubCommand
from seqfit_bot.club.commands.which_puzzle import ask_which, candidates
from seqfit_bot.club.puzzles.judge import is_quick, judge
from seqfit_bot.commands.record import Field, Form, Option
from seqfit_bot.replies.model import Action, Reply
from seqfit_bot.storage import plays, rounds
from seqfit_bot.storage.records import TRIES, Puzzle

_NUMBERED = re.compile(r"\s*#([0-9]{1,9})\b")  # the #3 of "#3 n^2"
_CARRIED = re.compile(r"[-+*/^(). 0-9n]{1,30}")  # an answer that fits inside a button: 3n + 1
_WANTED = "A number, or a formula in n"


async def _run(call: Call, text: str) -> Reply:
    named = _NUMBERED.match(text)
    attempt = text[named.end() if named else 0 :].strip()
    found = await candidates(call, int(named[1]) if named else None, in_rounds=True)
    puzzle, number = found[0], found[0].number
    if found[1:]:
        return _which(call, found, attempt)
    if not attempt:
        if puzzle.round is None:
            now = call.club.platform.now()
            await call.club.database.read(plays.playable, puzzle, call.caller.member, now)
        prompt = f"Press the button to answer puzzle {number} in private."
        return Reply(prompt, actions=(wording.answer_action(number),))
    reply = await (_try if puzzle.round is None else _try_in_round)(call, puzzle, attempt)
    return replace(reply, public_actions=(wording.answer_action(number),))


def _which(call: Call, found: list[Puzzle], attempt: str) -> Reply:
    def form(number: int) -> Action:
        return wording.answer_action(number, f"Puzzle {number}")

    def resend(number: int) -> Action:
        return Action(f"Puzzle {number}", "answer", f"#{number} {attempt}", style="private")

    asked = ask_which(call, found, "answer #{} YOUR ANSWER", form)
    if call.caller.private and _CARRIED.fullmatch(attempt):
        return ask_which(call, found, f"answer #{{}} {attempt}", resend)
    return replace(asked, public_actions=asked.actions)


async def _try(call: Call, puzzle: Puzzle, attempt: str) -> Reply:
    database, member, now = call.club.database, call.caller.member, call.club.platform.now()
    await database.read(plays.playable, puzzle, member, now)
    right, digest = await _judged(call, puzzle, attempt)
    name = f"Puzzle {puzzle.number}"
    if right:
        play = await database.write(plays.solve, puzzle, member, now)
        if play.points:
            return Reply(f"**Correct!** {name} earns you {play.points} points.")
        why = "is practice" if puzzle.scoring == "nobody" else "is one that you started"
        return Reply(f"**Correct!** {name} {why}, so it earns no points.")
    play = await database.write(plays.miss, puzzle, member, now, digest)
    if not (left := TRIES - len(play.misses)):
        return Reply(
            f"**Not that one**, and it was your last try at {name.lower()}. Watch for the answer."
        )
    again = wording.answer_action(puzzle.number, "Try again")
    tries = "1 try" if left == 1 else f"{left} tries"
    return Reply(f"**Not that one.** You have {tries} left at {name.lower()}.", actions=(again,))


async def _try_in_round(call: Call, question: Puzzle, attempt: str) -> Reply:
    club, caller = call.club, call.caller
    made_at = caller.made_at or club.platform.now()
    with call.timetable.rounds.judging(question):
        right, digest = await _judged(call, question, attempt)
        play = await club.database.write(
            rounds.answer, question, caller.member, made_at, right, digest
        )
    if right:
        earned = f"Puzzle {question.number} earns you {play.points} points"
        return Reply(f"**Correct**, in {play.took:.1f} seconds! {earned}.")
    return Reply(f"**Not that one.** That was your try at puzzle {question.number}.")


async def _judged(call: Call, puzzle: Puzzle, attempt: str) -> tuple[bool, str]:
    try:
        if is_quick(puzzle.riddle, attempt):
            return judge(puzzle.riddle, attempt)
        return await call.club.pool.run(call.caller.member, judge, puzzle.riddle, attempt)
    except InputError as error:
        example = f"#{puzzle.number} {'3n + 1' if puzzle.riddle.task == 'formula' else 42}"
        raise InputError(f"Puzzle {puzzle.number}: {error}", example) from None


ANSWER = ClubCommand(
    run=_run,
    summary="Answer a puzzle in private",
    help="""\
**answer** tries a puzzle. Its Answer button is best: others may see a typed message.
`/answer 42` only you see it. If several puzzles are open, I ask which
`/answer #3 n^2 + 1` for puzzle 3""",
    options=(
        Option("puzzle", "Its number, if several are open", "integer", "#{value}"),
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
