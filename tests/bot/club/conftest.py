from datetime import datetime

import pytest

from seqfit_bot.club.platform import Caller, Posted
from seqfit_bot.discord_app.platform import DiscordPlatform
from seqfit_bot.dispatcher import Dispatcher
from seqfit_bot.replies.model import Request
from seqfit_bot.settings import load_settings
from seqfit_bot.storage import puzzles
from seqfit_bot.workers.pool import Pool


class Clubroom:
    """The real dispatcher and database, on a clock that the test moves. Member 1 organises."""

    sets_prefix = True

    def __init__(self, path):
        self.path = path
        self.posts = []
        self.replies, self.edits, self.threads = {}, {}, {}
        self.failure = None
        self.presence = {}
        self.skew = 0  # how far the platform's clock is ahead of the host's
        self.owned = {1, 2}
        self.member_names = {}
        self.set_clock("2026-03-02 12:00Z")  # a Monday
        self.dispatcher = Dispatcher(load_settings(), self, path)

    def set_clock(self, moment):
        self.clock = int(datetime.fromisoformat(moment).timestamp())

    async def restart(self):
        await self.dispatcher.close()
        self.dispatcher = Dispatcher(load_settings(), self, self.path)

    async def ask(self, line, member=1, server=1, channel=10, arrives=True, **about):
        """`arrives` is None where the bot dies before it learns whether its reply did."""
        command, _, text = line.partition(" ")
        about = {"private": True, "made_at": self.clock + self.skew} | about
        caller = Caller(member, server, channel, member == 1, draw=False, **about)
        reply = await self.dispatcher.ask(caller, Request(command, text))
        if reply.on_sent and arrives is not None:
            await reply.on_sent(arrives)
        return reply

    async def press(self, reply, label, member=1, **where):
        [action] = [action for action in reply.actions if action.label == label]
        return await self.say(f"{action.command} {action.text}", member, **where)

    async def riddle(self, number, server=1):
        return (await self.dispatcher.club.database.read(puzzles.find, server, number)).riddle

    async def solve(self, number, member, **where):
        return await self.say(
            f"answer #{number} {(await self.riddle(number)).answer}", member, **where
        )

    async def wait(self, seconds):
        self.clock += seconds
        await self.dispatcher.timetable.tick()

    async def say(self, line, member=1, **where):
        return (await self.ask(line, member, **where)).text

    def now(self):
        return self.clock

    def owns(self, server):
        return server in self.owned

    def is_in(self, server):
        return self.presence.get(server, True)

    async def may_post(self, server, channel):
        return channel < 100

    async def post(self, server, channel, reply, key):
        if self.failure:
            raise self.failure
        if key not in self.replies:
            self.posts.append(reply.text)
            self.replies[key] = reply
        return Posted(1_000 + list(self.replies).index(key), self.clock + self.skew)

    async def edit(self, server, channel, post, reply):
        self.edits[post] = reply

    async def open_thread(self, server, channel, post, name):
        self.threads[post] = name

    async def names(self, server, members):
        return {member: self.member_names.get(member, f"P{member}") for member in members}

    role_text = DiscordPlatform.role_text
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
