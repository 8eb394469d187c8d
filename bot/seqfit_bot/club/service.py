"""What the club's commands and its clock share."""

import secrets
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import ParamSpec, TypeVar

from seqfit_bot.club import wording
from seqfit_bot.club.platform import Caller, Platform
from seqfit_bot.club.puzzles.generator import generate
from seqfit_bot.club.puzzles.solution import solution
from seqfit_bot.images.picture import ThemeName
from seqfit_bot.replies.model import Reply, Request
from seqfit_bot.storage import plays, preferences, puzzles
from seqfit_bot.storage.database import Database, Query, StorageError
from seqfit_bot.storage.preferences import Preferences
from seqfit_bot.storage.records import Puzzle, Riddle, State
from seqfit_bot.workers.pool import Pool

P = ParamSpec("P")
T = TypeVar("T")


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
        return caller

    async def forget(self, member: int) -> None:
        await self.database.write(plays.erase, member)

    async def guarded(self, server: int | None) -> tuple[str, ...]:
        known, now = await self._about(server), self.platform.now()
        opened = known.puzzles if known.preferences.club else []
        return tuple(puzzle.riddle.terms for puzzle in opened if puzzle.is_open(now))

    async def change(self, server: int, query: Query[P, T], *args: P.args, **kwargs: P.kwargs) -> T:
        """The way to write to a server's settings or puzzles."""
        result = await self.database.write(query, *args, **kwargs)
        self._known.pop(server, None)
        return result

    async def move(self, puzzle: Puzzle, state: State) -> None:
        await self.change(puzzle.server, puzzles.move, puzzle, state)

    async def new_riddle(self, payer: int, level: str, chosen: Preferences) -> Riddle:
        return await self.pool.run(payer, generate, level, secrets.randbits(64), chosen.start)

    async def reveal(self, payer: int, puzzle: Puzzle, draw: bool = True) -> Reply:
        chosen = await self.preferences(puzzle.server)
        theme = chosen.theme or self.default_theme
        request = Request("fit", "", theme=theme, draw=draw, spoiler=chosen.spoilers)
        solved = await self.pool.run(payer, solution, puzzle.riddle, request)
        solvers = await self.database.read(plays.solvers, puzzle)
        named = [(self.platform.member_text(member), points) for member, points in solvers]
        return replace(solved, text=wording.closing(puzzle, solved.text, named), deletable=False)

    async def _about(self, server: int | None) -> _Known:
        if server is not None and server not in self._known:
            with suppress(StorageError):
                self._known[server] = await self.database.read(
                    lambda db: _Known(preferences.load(db, server), puzzles.in_play(db, server))
                )
        return self._known.get(server or 0) or _Known(Preferences(server or 0), [])
