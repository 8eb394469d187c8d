"""What the club's commands and its clock share."""

import logging
import secrets
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from typing import ParamSpec, TypeVar

from seqfit.display.prose import quote
from seqfit_bot import faults
from seqfit_bot.club import wording
from seqfit_bot.club.platform import Caller, Platform
from seqfit_bot.club.puzzles.common_lists import blocks_a_common_list
from seqfit_bot.club.puzzles.generator import TASKS, generate
from seqfit_bot.club.puzzles.solution import solution
from seqfit_bot.images.picture import ThemeName
from seqfit_bot.replies.model import Reply, Request
from seqfit_bot.storage import plays, preferences, puzzles
from seqfit_bot.storage.database import Database, Query, StorageError
from seqfit_bot.storage.preferences import Preferences
from seqfit_bot.storage.records import Puzzle, Riddle, State, Task
from seqfit_bot.workers.pool import Pool

log = logging.getLogger("seqfit")
P = ParamSpec("P")
T = TypeVar("T")
_NAME_LENGTH = 32
_NAMED_SOLVERS = 15


@dataclass(frozen=True)
class _Known:
    preferences: Preferences
    puzzles: list[Puzzle]


class Club:
    def __init__(self, database: Database, pool: Pool, platform: Platform, theme: ThemeName):
        self.database, self.pool, self.platform = database, pool, platform
        self.default_theme = theme
        # Asked for on every message. One process speaks for a server, so this cannot go stale.
        self._known: dict[int, _Known] = {}

    async def preferences(self, server: int | None) -> Preferences:
        """The defaults if storage fails: solving does not depend on it."""
        return (await self._about(server)).preferences

    async def recognised(self, caller: Caller) -> Caller:
        """The caller as an organiser, if they have the server's role for that."""
        role = (await self.preferences(caller.server)).organisers
        if role in caller.roles and not caller.organiser:
            return replace(caller, organiser=True, by_role=True)
        return caller

    async def forget(self, member: int) -> None:
        await self.database.write(plays.erase, member)
        self._known.clear()

    async def guarded(self, server: int | None, channel: int) -> tuple[str, ...]:
        """The terms that may not be solved there. Common homework is so only beside its puzzle."""
        known, now = await self._about(server), self.platform.now()
        return tuple(
            puzzle.riddle.terms
            for puzzle in known.puzzles
            if known.preferences.club and puzzle.is_open(now)
            if puzzle.is_in(channel) or not blocks_a_common_list(puzzle.riddle.terms)
        )

    async def change(self, server: int, query: Query[P, T], *args: P.args, **kwargs: P.kwargs) -> T:
        """The way to write to a server's settings or puzzles."""
        try:
            return await self.database.write(query, *args, **kwargs)
        finally:
            self._known.pop(server, None)

    async def move(self, puzzle: Puzzle, state: State, post: int | None = None) -> None:
        await self.change(puzzle.server, puzzles.move, puzzle, state, post)

    async def withdraw(self, puzzle: Puzzle) -> None:
        await self.change(puzzle.server, puzzles.withdraw, puzzle)

    async def new_riddle(
        self, payer: int, level: str, chosen: Preferences, tasks: tuple[Task, ...] = TASKS
    ) -> Riddle:
        used = await self.database.read(puzzles.not_to_repeat, chosen.server)
        seed = secrets.randbits(64)
        return await self.pool.run(payer, generate, level, seed, chosen.start, used, tasks)

    async def names(self, server: int, members: Iterable[int]) -> dict[int, str]:
        """As inert text. A mention that does not ping often shows as a raw id."""
        wanted = list(members)
        found = await self.platform.names(server, wanted) if wanted else {}
        return {
            member: quote(found.get(member) or f"member …{member % 10_000}", _NAME_LENGTH)
            for member in wanted
        }

    async def reveal(self, payer: int, puzzle: Puzzle, draw: bool = True, title: str = "") -> Reply:
        chosen = await self.preferences(puzzle.server)
        theme = chosen.theme or self.default_theme
        request = Request("fit", "", theme=theme, draw=draw, spoiler=chosen.spoilers)
        solved = await self.pool.run(payer, solution, puzzle.riddle, request)
        solvers = await self.database.read(plays.solvers, puzzle)
        first = dict(solvers[:_NAMED_SOLVERS])
        names = await self.names(puzzle.server, first)
        named = [(names[member], points) for member, points in first.items()]
        lines = (
            f"**{title or f'Puzzle {puzzle.number}'} is closed:** `{puzzle.riddle.terms}`",
            solved.text,
            wording.solved_by(named, len(solvers)),
        )
        return replace(solved, text="\n".join(lines), deletable=False)

    async def _about(self, server: int | None) -> _Known:
        if server is not None and server not in self._known:
            with suppress(StorageError):
                self._known[server] = await self.database.read(
                    lambda db: _Known(preferences.load(db, server), puzzles.in_play(db, server))
                )
        return self._known.get(server or 0) or _Known(Preferences(server or 0), [])


@contextmanager
def logged(what: str, server: int) -> Iterator[None]:
    """Around unasked work: one server's trouble must not hold up the others."""
    try:
        yield
    except Exception as error:
        log.warning("%s failed for server %d: %s", what, server, faults.summary(error))
