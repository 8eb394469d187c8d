"""Running live rounds. Each step is chosen from what is stored, so a restart takes up the next."""

import asyncio
import logging
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import contextmanager

from seqfit.display.prose import counted
from seqfit_bot.club import wording
from seqfit_bot.club.platform import Posted, UndeliverableError
from seqfit_bot.club.puzzles.generator import TASKS
from seqfit_bot.club.service import Club, logged
from seqfit_bot.replies.model import Reply
from seqfit_bot.storage import puzzles, rounds
from seqfit_bot.storage.records import Puzzle, Round

log = logging.getLogger("seqfit")
PAUSE_SECONDS = 5  # before each question, and before the podium
_TRAVEL_SECONDS = 3  # after a deadline, for answers made in time to get here
_JUDGING_SECONDS = 30  # the longest that a reveal waits for answers in hand
_RETRY_SECONDS, _SLOW_RETRY_SECONDS = 3, 60
_STALLED_SECONDS = 5 * 60  # by then the players have gone
_PODIUM_LENGTH = 10
_QUICK_TASKS = tuple(task for task in TASKS if task != "formula")  # a formula is slow to type


class Rounds:
    def __init__(self, club: Club) -> None:
        self._club = club
        self._tasks: dict[tuple[int, int], asyncio.Task[None]] = {}
        self._stepping: dict[int, asyncio.Lock] = defaultdict(asyncio.Lock)
        self._in_hand: Counter[tuple[int, int]] = Counter()
        self._closed = False

    async def resume(self) -> None:
        for game in await self._club.database.read(rounds.unfinished):
            if self._club.platform.owns(game.server):
                self.run(game)

    def run(self, game: Round) -> None:
        """On a task of its own, so that no other server's posts can hold it up."""
        key = (game.server, game.number)
        if key not in self._tasks and not self._closed:
            self._tasks[key] = asyncio.create_task(self._play(game))
            self._tasks[key].add_done_callback(lambda _: self._tasks.pop(key))

    async def close(self) -> None:
        self._closed = True
        for task in (running := list(self._tasks.values())):
            task.cancel()
        await asyncio.gather(*running, return_exceptions=True)

    @contextmanager
    def judging(self, question: Puzzle) -> Iterator[None]:
        """Around an answer, so that the reveal names everyone who solved it."""
        mark = Counter([(question.server, question.number)])
        self._in_hand += mark
        try:
            yield
        finally:
            self._in_hand -= mark

    async def stop(self, game: Round) -> None:
        async with self._stepping[game.server]:
            if await self._stored(game):
                await self._club.change(game.server, rounds.stop, game)
        await self.advance(game)

    async def advance(self, game: Round) -> int | None:
        """Take every step that is due. The seconds until the next, or None at the end."""
        async with self._stepping[game.server]:
            with logged("A round's step, which will be tried again,", game.server):
                while stored := await self._stored(game):
                    game = stored
                    try:
                        if (wait := await self._step(game)) > 0:
                            return wait
                    except UndeliverableError as error:
                        log.warning("A round in server %d has to end: %s", game.server, error)
                        await self._club.change(game.server, rounds.end, game)
                return None
        stalled = self._club.platform.now() > game.next_at + game.seconds + _STALLED_SECONDS
        return _SLOW_RETRY_SECONDS if stalled else _RETRY_SECONDS

    async def _play(self, game: Round) -> None:
        while self._club.platform.owns(game.server):
            if (wait := await self.advance(game)) is None:
                return
            await asyncio.sleep(wait)

    async def _stored(self, game: Round) -> Round | None:
        stored = await self._club.database.read(rounds.live, game.server)
        return stored if stored and stored.number == game.number else None

    async def _step(self, game: Round) -> int:
        """The seconds to wait, or else 0 once one step has been taken."""
        club, server, now = self._club, game.server, self._club.platform.now()
        chosen = await club.preferences(server)
        asked = await club.database.read(puzzles.of_round, server, game.number)
        state = asked[-1].state if asked else "closed"
        running = game.state == "running"
        if not chosen.club:
            await club.change(server, rounds.end, game)
        elif running and now > game.next_at + game.seconds + _STALLED_SECONDS:
            await club.change(server, rounds.stop, game)
        elif state == "unposted":
            await self._ask(game, asked)
        elif state != "closed":
            if running and (wait := self._until_reveal(asked[-1], now)) > 0:
                return wait
            await self._reveal(game, asked)
        elif running and now < game.next_at:
            return game.next_at - now
        elif running and len(asked) < game.questions:
            riddle = await club.new_riddle(server, game.level, chosen, _QUICK_TASKS)
            question = Puzzle(
                server, 0, game.channel, "unposted", now, None, None, riddle, round=game.number
            )
            await club.change(server, puzzles.add, question)
        else:
            await self._post(game, await self._podium(game, asked), "podium")
            await club.change(server, rounds.end, game)
        return 0

    def _until_reveal(self, question: Puzzle, now: int) -> int:
        late = now - question.closes_at
        if late >= _TRAVEL_SECONDS and self._in_hand[question.server, question.number]:
            return int(late < _JUDGING_SECONDS)
        return _TRAVEL_SECONDS - late

    async def _ask(self, game: Round, asked: list[Puzzle]) -> None:
        club, question, now = self._club, asked[-1], self._club.platform.now()
        await club.change(game.server, rounds.open_question, question, now, now + game.seconds)
        deadline = club.platform.moment_text(now + game.seconds)
        text = f"{_question_text(game, asked)}\nPress Answer: you have one try. Closes {deadline}."
        reply = Reply(text, actions=(wording.answer_action(question.number),))
        posted = await self._post(game, reply, f"question {len(asked)}")
        # Timed from the post's own stamp: neither a slow post nor our clock costs a player time.
        closes_at = club.platform.now() + game.seconds
        await club.change(game.server, rounds.open_question, question, posted.at, closes_at)
        await club.move(question, "open", posted.id)

    async def _reveal(self, game: Round, asked: list[Puzzle]) -> None:
        club, question = self._club, asked[-1]
        reply = await club.reveal(game.server, question, title=f"Question {len(asked)}")
        await self._post(game, reply, f"reveal {len(asked)}")
        next_at = club.platform.now() + PAUSE_SECONDS
        await club.change(game.server, rounds.close_question, question, next_at)
        if question.post is not None:
            with logged("Removing a question's button", game.server):
                closed = Reply(_question_text(game, asked))
                await club.platform.edit(game.server, game.channel, question.post, closed)

    async def _podium(self, game: Round, asked: list[Puzzle]) -> Reply:
        scores = await self._club.database.read(rounds.scores, game)
        best = dict(scores[:_PODIUM_LENGTH])
        names = await self._club.names(game.server, best)
        posed = counted(sum(not question.withdrawn for question in asked), "question")
        ending = "is over" if game.state == "running" else "was stopped"
        places = [*wording.MEDALS, *(f"`{place}.`" for place in range(4, _PODIUM_LENGTH + 1))]
        lines = [
            f"{place} {names[member]} **{points}** points"
            for place, (member, points) in zip(places, best.items(), strict=False)
        ] or ["Nobody scored."]
        if others := len(scores) - len(best):
            lines.append(f"{counted(others, 'other')} scored too.")
        return Reply("\n".join([f"**Round {game.number} {ending}**, after {posed}.", *lines]))

    async def _post(self, game: Round, reply: Reply, what: str) -> Posted:
        key = f"{game.server} round {game.number} {what}"
        return await self._club.platform.post(game.server, game.channel, reply, key)


def _question_text(game: Round, asked: list[Puzzle]) -> str:
    heading = f"**Question {len(asked)} of {game.questions}** (puzzle {asked[-1].number})"
    return f"{heading}\n{wording.question(asked[-1].riddle)}"
