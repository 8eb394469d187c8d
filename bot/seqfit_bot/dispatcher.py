"""Every command's way in, for Discord and `seqfit chat` alike."""

import logging
from dataclasses import replace
from pathlib import Path

from seqfit import InputError
from seqfit_bot import faults, photos
from seqfit_bot.club.commands.registry import CLUB_COMMANDS
from seqfit_bot.club.platform import Caller, Platform
from seqfit_bot.club.service import Club
from seqfit_bot.club.timetable import Timetable
from seqfit_bot.commands import photo
from seqfit_bot.commands.help import HELP, help_reply
from seqfit_bot.commands.record import Command
from seqfit_bot.commands.refusal import refusal
from seqfit_bot.commands.registry import SOLVING_COMMANDS, base_name, command_named
from seqfit_bot.commands.run import respond, warm_up
from seqfit_bot.oeis.file_format import FILE_NAME
from seqfit_bot.photo_reader import PhotoReader
from seqfit_bot.replies.model import Reply, Request
from seqfit_bot.settings import Settings
from seqfit_bot.storage.button_texts import ButtonTexts
from seqfit_bot.storage.database import Database, StorageError
from seqfit_bot.workers.errors import JobError, LimitError
from seqfit_bot.workers.pool import Pool
from seqfit_bot.workers.process import Limits

log = logging.getLogger("seqfit")

_SOLVING = {name: command_named(name) for name in SOLVING_COMMANDS}
COMMANDS: dict[str, Command] = {**_SOLVING, **CLUB_COMMANDS, "help": HELP}
# Input longer than this may keep a worker for seconds.
_HEAVY_LENGTH = 1_000


class Dispatcher:
    def __init__(self, settings: Settings, platform: Platform, database_path: Path) -> None:
        limits = Limits(settings.time_limit, settings.memory_limit)
        self.pool = Pool(settings.workers, settings.queue_size, limits, warm_up)
        self.club = Club(Database(database_path), self.pool, platform, settings.theme)
        self._oeis_index = settings.data_dir / FILE_NAME
        self.photo_reader = PhotoReader(settings)
        self.timetable = Timetable(self.club)
        self.button_texts = ButtonTexts(self.club.database)

    async def open(self) -> None:
        await self.pool.start()

    async def close(self) -> None:
        await self.timetable.close()
        await self.pool.close()
        await self.photo_reader.pool.close()
        await self.club.database.close()

    async def ask(self, caller: Caller, request: Request) -> Reply:
        """Always a reply, whatever goes wrong."""
        try:
            caller = await self.club.recognised(caller)
            command = COMMANDS[base_name(request.command)]
            if command.server_only and caller.server is None:
                raise InputError(command.server_only, example="")
            if command.organiser_only and not caller.organiser:
                raise InputError(command.organiser_only, example="")
            if command is HELP:
                return help_reply(request.text, caller.prefix, _SOLVING, CLUB_COMMANDS)
            if club_command := CLUB_COMMANDS.get(request.command):
                return await club_command.reply(self.club, self.timetable, caller, request.text)
            if request.file and photos.picture_format(request.file):
                return await self._read_picture(caller, request, request.file)
            return await self._answer(caller, request)
        except InputError as error:
            return Reply(refusal(error, request.command, caller.prefix), failed=True)
        except (JobError, StorageError) as error:
            return Reply(str(error), failed=True)
        except Exception as error:
            log.error("The %s command failed: %s", request.command, faults.summary(error))
            return Reply(faults.APOLOGY, failed=True)

    async def _read_picture(self, caller: Caller, request: Request, picture: bytes) -> Reply:
        read = await self.photo_reader.read(caller.member, picture)
        questions = photo.questions_meant(read, request)
        if len(questions) > 1:
            return photo.menu(request.command, questions)
        return await self._answer(caller, Request(*photo.follow_up(request.command, questions[0])))

    async def _answer(self, caller: Caller, request: Request) -> Reply:
        name, _, variant = request.command.partition("-")
        if variant == photo.DOUBTED:
            return photo.confirmation(name, request.text)
        if variant != photo.READ:
            return await self._solve(caller, request)
        text = request.text.strip()
        try:
            answer = await self._solve(caller, Request(name, text))
        except (InputError, LimitError) as error:  # perhaps from a misreading, which can be mended
            answer = Reply(str(error))
        return photo.with_text_read(answer, name, text)

    async def _solve(self, caller: Caller, request: Request) -> Reply:
        chosen = await self.club.preferences(caller.server)
        # Drawing is half of the work, and a table as text is better than "busy".
        spares_image = self.pool.is_crowded and "plot" not in request.command
        request = replace(
            request,
            prefix=caller.prefix,
            draw=caller.draw and not spares_image,
            start=chosen.start,
            theme=chosen.theme or self.club.default_theme,
            spoiler=chosen.spoilers,
            oeis_index=self._oeis_index,
            guarded=await self.club.guarded(caller.server, caller.channel),
        )
        heavy = len(request.text) + len(request.quoted) + len(request.file or b"") > _HEAVY_LENGTH
        return await self.pool.run(caller.member, respond, request, heavy=heavy)
