"""Real bot processes against a stand-in for Discord on loopback."""

import asyncio
import os
import socket
import sys
import time
from pathlib import Path

import psutil
from aiohttp import web

from tests.loopback import world
from tests.loopback.gateway import Gateway
from tests.loopback.rest import EPHEMERAL, TOKEN, Rest

LAUNCHER = Path(__file__).with_name("launch.py")
PATIENCE = 90  # seconds; reached only when something is broken
HOME = world.SERVERS[0]


async def until(condition):
    """The condition's first true value."""
    async with asyncio.timeout(PATIENCE):
        while True:
            if value := condition():
                return value
            await asyncio.sleep(0.02)


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def is_running(process):
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


class Bot:
    def __init__(self, process, log_file):
        self.process, self._log_file = process, log_file

    @property
    def log(self):
        return self._log_file.read_text()

    @property
    def workers(self):
        return list(filter(is_running, psutil.Process(self.process.pid).children()))

    async def logged(self, text):
        await until(lambda: text in self.log or self.process.returncode is not None)
        assert text in self.log, self.log

    async def exit_status(self):
        return await asyncio.wait_for(self.process.wait(), PATIENCE)

    async def kill(self):
        if self.process.returncode is None:
            self.process.kill()
        await self.exit_status()


class Stage:
    def __init__(self, folder):
        self.folder = folder
        self.gateway = Gateway()
        self.rest = Rest(self.gateway)
        self._bots = []

    async def __aenter__(self):
        app = web.Application(client_max_size=32 * 2**20, middlewares=[self.rest.log_request])
        app.add_routes([web.get("/gateway", self.gateway.serve), *self.rest.routes()])
        self._runner = web.AppRunner(app, shutdown_timeout=1)
        await self._runner.setup()
        await web.TCPSite(self._runner, "127.0.0.1", 0).start()
        self.port = self._runner.addresses[0][1]
        self.gateway.url = f"ws://127.0.0.1:{self.port}/gateway"
        return self

    async def __aexit__(self, *_):
        for bot in self._bots:
            await bot.kill()
        await self._runner.cleanup()

    async def spawn(self, *command, python=sys.executable, **variables):
        inherited = {key: text for key, text in os.environ.items() if not key.startswith("SEQFIT_")}
        ours = {"DISCORD_TOKEN": TOKEN, "SEQFIT_DATA_DIR": self.folder / "data"} | variables
        log_file = self.folder / f"bot-{len(self._bots)}.log"
        with log_file.open("wb") as log:
            process = await asyncio.create_subprocess_exec(
                *(python, LAUNCHER, str(self.port), *(command or ("seqfit_bot", "bot"))),
                env=inherited | {key: str(value) for key, value in ours.items()},
                cwd=self.folder,
                stdin=asyncio.subprocess.DEVNULL,
                stdout=log,
                stderr=log,
            )
        self._bots.append(Bot(process, log_file))
        return self._bots[-1]

    async def start(self, **variables):
        """`seqfit bot`, once it is ready."""
        bot = await self.spawn(**variables)
        await bot.logged("Ready as")
        return bot

    def attachment(self, content, name="message.txt"):
        number = str(world.new_id())
        self.rest.uploads[number], url = content, f"http://127.0.0.1:{self.port}/cdn/{number}"
        return {"id": number, "filename": name, "size": len(content), "url": url, "proxy_url": url}

    async def say(self, text, user=world.OWNER, server=HOME, file=None, dm=False, **fields):
        """Each of these returns an id to pass to `answer`."""
        session = self.gateway.session_for(server)
        readable = dm or session.reads_content or f"<@{world.APP}>" in text
        message = world.message(user, server, text if readable else "") | fields
        if file is not None:
            message["attachments"].append(self.attachment(file))
        if dm:
            del message["guild_id"], message["member"]
            message["channel_id"] = str(user)
        await session.dispatch("MESSAGE_CREATE", message)
        return message["id"]

    async def slash(self, name, user=world.OWNER, server=HOME, **values):
        """A value is text, a whole number, or the description of a channel or an attachment."""
        data = {"id": "1", "name": name, "type": 1, "options": [], "resolved": {}}
        for key, value in values.items():
            kind = 4 if isinstance(value, int) else 3
            if isinstance(value, dict):
                kind, shelf = (11, "attachments") if "filename" in value else (7, "channels")
                data["resolved"][shelf], value = {value["id"]: value}, value["id"]
            data["options"].append({"name": key, "value": value, "type": kind})
        return await self._interact(2, data, user, server)

    async def menu(self, message, user=world.OWNER):
        """Hold a message and choose Fit this sequence."""
        target = {"target_id": message["id"], "resolved": {"messages": {message["id"]: message}}}
        data = {"id": "1", "name": "Fit this sequence", "type": 3}
        return await self._interact(2, data | target, user, HOME)

    async def click(self, post, label, user=world.OWNER):
        return await self.press(post, {"custom_id": post.button(label), "component_type": 2}, user)

    async def press(self, post, data, user=world.OWNER):
        message = world.message(world.APP, post.server, post.content)
        message["flags"] = EPHEMERAL if post.private else 0
        return await self._interact(3, data, user, post.server, message=message)

    async def submit(self, form, text, user=world.OWNER):
        field = form.payload["components"][0]["component"]
        filled = {
            "type": 18,
            "component": {"type": 4, "custom_id": field["custom_id"], "value": text},
        }
        data = {"custom_id": form.payload["custom_id"], "components": [filled]}
        return await self._interact(5, data, user, form.server)

    async def answer(self, cause):
        async with asyncio.timeout(PATIENCE):
            while not self.rest.answers[cause]:
                await self.rest.posted.wait()
        return self.rest.answers[cause][0]

    async def next_post(self, holding="", patience=PATIENCE):
        """The first from now on with that text anywhere in it."""
        start = len(self.rest.posts)
        async with asyncio.timeout(patience):
            while True:
                for post in self.rest.posts[start:]:
                    if holding in str(post.payload):
                        return post
                await self.rest.posted.wait()

    async def ask(self, text, **options):
        return await self.answer(await self.say(text, **options))

    async def schedule_now(self, server=HOME):
        """Make the daily puzzle due. A minute that ends before the bot hears of it is missed."""
        while True:
            minute = time.strftime("%H:%M", time.gmtime())
            assert "Saved" in (await self.ask(f"!settings daily {minute}", server=server)).content
            if minute == time.strftime("%H:%M", time.gmtime()):
                return

    async def timed(self, text, **options):
        """Seconds from the message going out to the whole reply having arrived."""
        started = time.monotonic()
        return (await self.ask(text, **options)).at - started

    async def _interact(self, kind, data, user, server, **extra):
        event = world.interaction(kind, data, user, server) | extra
        await self.gateway.session_for(server).dispatch("INTERACTION_CREATE", event)
        return event["id"]
