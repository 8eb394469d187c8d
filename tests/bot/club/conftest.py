from datetime import datetime

import pytest

from seqfit_bot.club.platform import Caller
from seqfit_bot.discord_app.platform import DiscordPlatform
from seqfit_bot.dispatcher import Dispatcher
from seqfit_bot.replies.model import Request
from seqfit_bot.settings import load_settings
from seqfit_bot.workers.pool import Pool


class Clubroom:
    """The real dispatcher and database, on a clock that the test moves. Member 1 organises."""

    sets_prefix = True

    def __init__(self, path):
        self.path = path
        self.posts = []
        self.failure = None
        self.owned = {1, 2}
        self.member_names = {}
        self.set_clock("2026-03-02 12:00Z")  # a Monday
        self.dispatcher = Dispatcher(load_settings(), self, path)

    def set_clock(self, moment):
        self.clock = int(datetime.fromisoformat(moment).timestamp())

    async def restart(self):
        await self.dispatcher.close()
        self.dispatcher = Dispatcher(load_settings(), self, self.path)

    async def ask(self, line, member=1, server=1, channel=10, private=True, exposed=False):
        command, _, text = line.partition(" ")
        caller = Caller(member, server, channel, member == 1, "!", private, exposed, draw=False)
        return await self.dispatcher.ask(caller, Request(command, text))

    async def say(self, line, member=1, **where):
        return (await self.ask(line, member, **where)).text

    def now(self):
        return self.clock

    def owns(self, server):
        return server in self.owned

    def can_post(self, server, channel):
        return channel < 100

    async def post(self, server, channel, reply, key):
        if self.failure:
            raise self.failure
        self.posts.append(reply.text)

    async def names(self, server, members):
        return self.member_names

    member_text = DiscordPlatform.member_text
    channel_text = DiscordPlatform.channel_text
    moment_text = DiscordPlatform.moment_text


@pytest.fixture
async def room(tmp_path, monkeypatch):
    async def run_here(self, user, function, *arguments, heavy=False):
        return function(*arguments)

    monkeypatch.setattr(Pool, "run", run_here)
    room = Clubroom(tmp_path / "data" / "seqfit.db")
    yield room
    await room.dispatcher.close()
