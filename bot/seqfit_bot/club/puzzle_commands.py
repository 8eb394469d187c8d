"""`puzzle` and `answer`."""

import re
from dataclasses import replace

from seqfit import InputError
from seqfit.prose import quote
from seqfit_bot.club import plays, puzzles, wording
from seqfit_bot.club.model import OPEN_SECONDS, POINTS, TRIES, Caller, Puzzle, Riddle, State
from seqfit_bot.club.preferences import Preferences
from seqfit_bot.club.service import Club
from seqfit_bot.club.timetable import Timetable
from seqfit_bot.replies.model import Action, Reply

_SET_FORM = Action("Set a puzzle", "puzzle", "set", style="form")


def holds_a_secret(command: str, text: str) -> bool:
    """Whether others must not read what was typed."""
    if command == "answer":
        return bool(text.strip())
    return command == "puzzle" and re.search(r"\banswer\s*=|^\s*set\s+\S", text, re.I) is not None


class PuzzleCommands:
    def __init__(self, club: Club, timetable: Timetable) -> None:
        self._club, self._timetable = club, timetable
        self._database = club.database

    async def puzzle(self, caller: Caller, text: str) -> Reply:
        chosen = await self._club.playing_in(caller)
        verb, *rest = text.lower().replace("#", " ").split() or ["medium"]
        if verb == "set" or holds_a_secret("puzzle", text):
            return await self._set(caller, chosen, re.sub(r"(?i)^\s*set\b", "", text).strip())
        if verb in POINTS and not rest:
            riddle = await self._club.new_riddle(caller.member, verb, chosen)
            return wording.announcement(await self._start(caller, chosen, riddle, "open"))
        numbers = [int(word) for word in rest if re.fullmatch(r"[0-9]{1,9}", word)]
        if verb == "list":
            return await self._list(chosen)
        if verb in ("hint", "close") and len(numbers) == len(rest):
            puzzle = await self._meant(caller, chosen, numbers[0] if numbers else None)
            if verb == "close":
                return await self._close(caller, puzzle)
            return await self._hint(caller, puzzle, numbers[1] if numbers[1:] else None)
        raise InputError(
            f"I don't know {quote(text)}. Choose `easy`, `medium` or `hard`, "
            "or one of `hint`, `close`, `list` and `set`.",
            "easy",
        )

    async def answer(self, caller: Caller, text: str) -> Reply:
        chosen = await self._club.playing_in(caller)
        named = re.match(r"\s*#([0-9]{1,9})\b", text)
        puzzle = await self._meant(caller, chosen, int(named[1]) if named else None)
        attempt, member = text[named.end() if named else 0 :].strip(), caller.member
        now = self._club.platform.now()
        await self._database.read(plays.playable, puzzle, member, now)
        if not attempt:
            prompt = f"Press the button to answer puzzle {puzzle.number} in private."
            return Reply(prompt, actions=(wording.answer_action(puzzle.number),))
        right, digest = await self._club.work(member, "judge:judge", puzzle.riddle, attempt)
        if right:
            play = await self._database.write(plays.solve, puzzle, member, now)
            return Reply(f"**Correct!** Puzzle {puzzle.number} earns you {play.points} points.")
        play = await self._database.write(plays.miss, puzzle, member, now, digest)
        left = TRIES - len(play.misses)
        if not left:
            return Reply("**Not that one**, and it was your last try. Watch for the answer.")
        again = wording.answer_action(puzzle.number, "Try again")
        tries = "1 try" if left == 1 else f"{left} tries"
        return Reply(f"**Not that one.** You have {tries} left.", actions=(again,))

    async def _start(
        self, caller: Caller, chosen: Preferences, riddle: Riddle, state: State
    ) -> Puzzle:
        now, server = self._club.platform.now(), chosen.server
        closes_at = now + OPEN_SECONDS
        puzzle = Puzzle(server, 0, caller.channel, state, closes_at, caller.member, None, riddle)
        number = await self._database.write(puzzles.start, puzzle, caller, now)
        self._club.changed(server)
        return replace(puzzle, number=number)

    async def _set(self, caller: Caller, chosen: Preferences, text: str) -> Reply:
        if not caller.organiser:
            raise InputError("Only an organiser, someone with Manage Server, can set a puzzle.")
        if not text:
            return Reply("Press the button: only you will see the form.", actions=(_SET_FORM,))
        if caller.exposed:
            return Reply(
                "I could not delete your message, so everyone can read that answer. "
                "Delete it, and use the button instead.",
                actions=(_SET_FORM,),
            )
        if not self._club.platform.can_post(chosen.server, caller.channel):
            raise InputError("I can't post in this channel: I need View Channel and Send Messages.")
        riddle = await self._club.work(caller.member, "own:read_riddle", text, chosen.start)
        puzzle = await self._start(caller, chosen, riddle, "unposted")
        posted = await self._timetable.deliver(puzzle.server, puzzle.number)
        status = "is posted" if posted else "is saved, but I could not post it just now"
        return Reply(f"Puzzle {puzzle.number} {status}. Its answer is ||{quote(riddle.answer)}||.")

    async def _hint(self, caller: Caller, puzzle: Puzzle, wanted: int | None) -> Reply:
        riddle, number = puzzle.riddle, puzzle.number
        if not caller.private:
            return Reply(
                f"Hints are private, so press the button. Each costs {riddle.hint_cost} points.",
                actions=(wording.hint_action("Hint", number, 1),),
            )
        now = self._club.platform.now()
        play = await self._database.write(plays.take_hint, puzzle, caller.member, now, wanted)
        lines = [f"**Hint {at}:** {hint}" for at, hint in enumerate(riddle.hints[: play.hints], 1)]
        lines.append(f"Puzzle {number} is now worth {riddle.worth(play.hints)} points to you.")
        actions = [wording.answer_action(number)]
        if play.hints < len(riddle.hints):
            actions.append(wording.hint_action("Another hint", number, play.hints + 1))
        return Reply("\n".join(lines), actions=tuple(actions))

    async def _close(self, caller: Caller, puzzle: Puzzle) -> Reply:
        if puzzle.state == "closed":
            return await self._club.reveal(caller.member, puzzle, caller.draw)
        if not (caller.organiser or caller.member == puzzle.starter):
            raise InputError("Only the member who started a puzzle, or an organiser, can close it.")
        # The channel hears of it in this reply if it can see it, and in a post if not.
        seen = not caller.private and caller.channel == puzzle.channel
        await self._database.write(puzzles.move, puzzle, "closed" if seen else "closing")
        self._club.changed(puzzle.server)
        if seen or not await self._timetable.deliver(puzzle.server, puzzle.number):
            return await self._club.reveal(caller.member, puzzle, caller.draw)
        return Reply(f"Puzzle {puzzle.number} is closed, and its answer is in <#{puzzle.channel}>.")

    async def _list(self, chosen: Preferences) -> Reply:
        # The terms stay in their channel, which not every member may be able to see.
        lines = [
            f"**{puzzle.number}** ({puzzle.riddle.level}) in <#{puzzle.channel}>, "
            f"closes <t:{puzzle.closes_at}:R>"
            for puzzle in await self._open_puzzles(chosen)
        ]
        return Reply("\n".join(["**Open puzzles**", *lines]) if lines else "No puzzle is open.")

    async def _open_puzzles(self, chosen: Preferences) -> list[Puzzle]:
        found = await self._database.read(puzzles.in_play, chosen.server)
        return [puzzle for puzzle in found if puzzle.is_open(self._club.platform.now())]

    async def _meant(self, caller: Caller, chosen: Preferences, number: int | None) -> Puzzle:
        """The puzzle with that number, else this channel's newest, else the server's only one."""
        if number is not None:
            if puzzle := await self._database.read(puzzles.find, chosen.server, number):
                return puzzle
            raise InputError(f"This server has no puzzle {number}.")
        opened = await self._open_puzzles(chosen)
        here = [puzzle for puzzle in opened if puzzle.channel == caller.channel]
        if here or len(opened) == 1:
            return (here or opened)[-1]
        if opened:
            raise InputError(
                "No puzzle is open in this channel. Name one by its number, "
                f"such as `#{opened[-1].number}`."
            )
        raise InputError(f"No puzzle is open. Start one with `{caller.prefix}puzzle`.")
