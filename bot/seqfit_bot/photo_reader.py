"""Reading pictures in a worker of their own, so that typed questions never wait for one."""

import logging

from seqfit import InputError
from seqfit_bot import photos
from seqfit_bot.settings import Settings
from seqfit_bot.workers.errors import LimitError
from seqfit_bot.workers.pool import Pool
from seqfit_bot.workers.process import Limits

log = logging.getLogger("seqfit")
_TIME_LIMITS = 4  # a page of questions takes several times what one question may
_WAITING = 8  # each holds up to 10 MiB
_IDLE_SECONDS = 120


class PhotoReader:
    def __init__(self, settings: Settings) -> None:
        limits = Limits(_TIME_LIMITS * settings.time_limit, settings.memory_limit)
        self.pool = Pool(1, _WAITING, limits, photos.warm_up, idle_seconds=_IDLE_SECONDS)
        self._told_host = False

    def must_be_installed(self) -> None:
        if photos.available():
            return
        if not self._told_host:
            self._told_host = True
            log.warning("Someone sent a picture. %s (see docs/photos.md).", photos.HOW_TO_ADD)
        raise InputError(photos.NO_EXTRA, example="")

    async def read(self, member: int, picture: bytes) -> photos.Photo:
        """Raises InputError or a JobError."""
        self.must_be_installed()
        try:
            return await self.pool.run(member, photos.read_photo, picture)
        except InputError as error:
            raise InputError(str(error), example="") from None
        except LimitError:
            raise LimitError(
                "That picture was too much for me to read. Crop it to the question, or type it."
            ) from None
