"""What the club's commands and its clock share."""

import secrets
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from seqfit import InputError
from seqfit_bot.club import plays, preferences, puzzles, wording
from seqfit_bot.club.database import Database, StorageError
from seqfit_bot.club.model import Caller, Platform, Puzzle, Riddle
from seqfit_bot.club.preferences import Preferences
from seqfit_bot.images.sheet import ThemeName
from seqfit_bot.replies.model import Reply, Request
from seqfit_bot.workers.pool import Pool


@dataclass(frozen=True)
class _Known:
    preferences: Preferences
    puzzles: list[Puzzle]


class Club:
    def __init__(self, database: Database, pool: Pool, platform: Platform, theme: ThemeName):
        self.database, self.platform, self.default_theme = database, platform, theme
        self._pool = pool
        # Asked for on every message. One process speaks for a server, so this cannot go stale.
        self._known: dict[int, _Known] = {}

    async def preferences(self, server: int | None) -> Preferences:
        """The defaults if storage fails: solving does not depend on it."""
        return (await self._about(server)).preferences

    async def guarded(self, server: int | None) -> tuple[str, ...]:
        known, now = await self._about(server), self.platform.now()
        opened = known.puzzles if known.preferences.club else []
        return tuple(puzzle.riddle.terms for puzzle in opened if puzzle.is_open(now))

    def changed(self, server: int) -> None:
        """Call after a write to the server's settings or puzzles."""
        self._known.pop(server, None)

    async def playing_in(self, caller: Caller) -> Preferences:
        """The caller's server, if the club is on there."""
        if caller.server is None:
            raise InputError("Puzzles and scores work in a server that I have joined.")
        chosen = await self.database.read(preferences.load, caller.server)
        if not chosen.club:
            raise InputError(
                "Club features are off in this server. Someone with Manage Server can turn "
                f"them on with `{caller.prefix}settings club=on`."
            )
        return chosen

    async def work(self, payer: int, function: str, *arguments: object) -> Any:
        """Run a function of this package in a worker."""
        return await self._pool.run(payer, f"seqfit_bot.club.{function}", *arguments)

    async def new_riddle(self, payer: int, level: str, chosen: Preferences) -> Riddle:
        seed = secrets.randbits(64)
        riddle: Riddle = await self.work(payer, "generator:generate", level, seed, chosen.start)
        return riddle

    async def reveal(self, payer: int, puzzle: Puzzle, draw: bool = True) -> Reply:
        chosen = await self.preferences(puzzle.server)
        theme = chosen.theme or self.default_theme
        request = Request("fit", "", theme=theme, draw=draw, spoiler=chosen.spoilers)
        solution: Reply = await self.work(payer, "solution:solution", puzzle.riddle, request)
        solvers = await self.database.read(plays.solvers, puzzle)
        text = wording.closing(puzzle, solution.text, solvers)
        return replace(solution, text=text, deletable=False)

    async def _about(self, server: int | None) -> _Known:
        if server is not None and server not in self._known:
            with suppress(StorageError):
                self._known[server] = await self.database.read(
                    lambda db: _Known(preferences.load(db, server), puzzles.in_play(db, server))
                )
        return self._known.get(server or 0) or _Known(Preferences(server or 0), [])
