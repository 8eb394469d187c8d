"""Every command's way in, for Discord and `seqfit chat` alike."""

import logging
from collections.abc import Awaitable, Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from seqfit import InputError
from seqfit_bot import faults
from seqfit_bot.club import scores
from seqfit_bot.club.database import Database, StorageError
from seqfit_bot.club.memos import Memos
from seqfit_bot.club.model import Caller, Platform
from seqfit_bot.club.puzzle_commands import PuzzleCommands
from seqfit_bot.club.service import Club
from seqfit_bot.club.settings_command import settings as settings_command
from seqfit_bot.club.timetable import Timetable
from seqfit_bot.replies.commands import COMMANDS
from seqfit_bot.replies.help import help_reply
from seqfit_bot.replies.model import Reply, Request
from seqfit_bot.replies.refusal import refusal
from seqfit_bot.settings import Settings
from seqfit_bot.workers.errors import JobError
from seqfit_bot.workers.pool import Pool
from seqfit_bot.workers.process import Limits

log = logging.getLogger("seqfit")

SUMMARIES = {name: command.summary for name, command in COMMANDS.items()} | {
    "puzzle": "Post a sequence puzzle, or manage one",
    "answer": "Answer a puzzle in private",
    "leaderboard": "Show the puzzle scores",
    "settings": "See or change this server's seqfit settings",
    "forget": "Erase your puzzle scores and tries",
    "help": "Learn seqfit by example",
}
# Input longer than this may keep a worker for seconds.
_HEAVY_LENGTH = 1_000


class Desk:
    def __init__(self, settings: Settings, platform: Platform, database_path: Path) -> None:
        limits = Limits(settings.time_limit, settings.memory_limit)
        warm_up = "seqfit_bot.replies.respond:warm_up"
        self.pool = Pool(settings.workers, settings.queue_size, limits, warm_up)
        self.club = Club(Database(database_path), self.pool, platform, settings.theme)
        self.timetable = Timetable(self.club)
        self.memos = Memos(self.club.database)
        puzzles = PuzzleCommands(self.club, self.timetable)
        self._club_commands: dict[str, Callable[[Caller, str], Awaitable[Reply]]] = {
            "puzzle": puzzles.puzzle,
            "answer": puzzles.answer,
            "leaderboard": partial(scores.leaderboard, self.club),
            "forget": partial(scores.forget, self.club),
            "settings": partial(settings_command, self.club),
        }

    async def open(self) -> None:
        await self.pool.start()

    async def close(self) -> None:
        await self.pool.close()
        await self.club.database.close()

    async def ask(self, caller: Caller, request: Request) -> Reply:
        """Always a reply, whatever goes wrong."""
        try:
            if request.command == "help":
                return help_reply(request.text, caller.prefix)
            if request.command in self._club_commands:
                return await self._club_commands[request.command](caller, request.text)
            return await self._solve(caller, request)
        except InputError as error:
            return Reply(refusal(error, request.command, caller.prefix), failed=True)
        except (JobError, StorageError) as error:
            return Reply(str(error), failed=True)
        except Exception as error:
            log.error("The %s command failed: %s", request.command, faults.summary(error))
            return Reply(faults.APOLOGY, failed=True)

    async def _solve(self, caller: Caller, request: Request) -> Reply:
        chosen = await self.club.preferences(caller.server)
        request = replace(
            request,
            prefix=caller.prefix,
            draw=caller.draw,
            start=chosen.start,
            theme=chosen.theme or self.club.default_theme,
            spoiler=chosen.spoilers,
            guarded=await self.club.guarded(caller.server),
        )
        heavy = len(request.text) + len(request.quoted) + len(request.file or b"") > _HEAVY_LENGTH
        job = "seqfit_bot.replies.respond:respond"
        reply: Reply = await self.pool.run(caller.member, job, request, heavy=heavy)
        return reply
