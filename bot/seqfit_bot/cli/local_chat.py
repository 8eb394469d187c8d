"""`seqfit chat`: the bot's commands in a terminal, as a pretend server with you as organiser."""

import asyncio
import re
import sys
import tempfile
import threading
import time
from contextlib import suppress
from dataclasses import replace
from datetime import datetime
from pathlib import Path

from seqfit.display.prose import counted
from seqfit_bot.club.platform import Caller, Posted
from seqfit_bot.commands.sources import needs_no_command
from seqfit_bot.dispatcher import COMMANDS, Dispatcher
from seqfit_bot.replies.markup import without_markup
from seqfit_bot.replies.model import Action, Reply, Request
from seqfit_bot.settings import Settings

_SERVER = _CHANNEL = _ORGANISER = 1
_WELCOME = """\
Type a command, such as {p}fit 5 4 5 14 37, {p}puzzle easy or {p}help. Type a [button]'s name to
press it. You are player 1, the organiser: "as 2" switches player, "as 2 @helpers" gives them a
role, and "quit" leaves."""
_PLAYER = re.compile(r"as ([1-9][0-9]{0,3})((?: <@&[0-9]+>)*)")  # "as 2", with any roles
_ROLE = re.compile(r"(?<![\w<])@(\w+)")  # @helpers
_LONE_NUMBER = re.compile(r"-?[0-9]+(?:[./][0-9]+)?")  # -3/4: no sequence, so an answer
_ROLE_BYTES = 7  # as many as a stored id has room for
_COUNTED_SECONDS = 300


class Console:
    """One conversation, and the club's Platform for it."""

    sets_prefix = True

    def __init__(self, settings: Settings) -> None:
        # Its own file, so that trying things cannot touch a real bot's data.
        self.dispatcher = Dispatcher(settings, self, settings.data_dir / "chat.db")
        self._default_prefix = settings.prefix
        self._member = _ORGANISER
        self._roles: dict[int, frozenset[int]] = {}
        self._buttons: dict[str, Action] = {}
        self._folder: Path | None = None
        self._saved = 0

    async def say(self, line: str) -> None:
        prefix = await self.prefix()
        text = line.strip().removeprefix(prefix).lstrip("!/ ")
        if text.lower().startswith(("as ", "settings ")):
            text = _ROLE.sub(lambda role: f"<@&{_role_id(role[1])}>", text)
        command, rest = [*text.split(maxsplit=1), "", ""][:2]
        if player := _PLAYER.fullmatch(text):
            self._member = int(player[1])
            if player[2]:
                self._roles[self._member] = frozenset(map(int, re.findall("[0-9]+", player[2])))
            print(f"You are player {self._member}.")
        elif action := self._buttons.get(line.strip().strip("[]").lower()):
            if action.style == "form" and (form := COMMANDS[action.command].form):
                print(form.advice.format(p=prefix, text=action.text))
            else:
                await self._ask(Request(action.command, action.text, page=action.page))
        elif command.lower() in COMMANDS:
            await self._ask(Request(command.lower(), rest))
        elif "answer" in self._buttons and _LONE_NUMBER.fullmatch(text):
            await self._ask(Request("answer", text))
        elif text:
            asks = needs_no_command(text)
            await self._ask(Request("fit", line) if asks else Request("help", ""))

    async def prefix(self) -> str:
        return (await self.dispatcher.club.preferences(_SERVER)).prefix or self._default_prefix

    def now(self) -> int:
        return int(time.time())

    def owns(self, server: int) -> bool:
        return server == _SERVER

    def is_in(self, server: int) -> bool:
        return True

    async def may_post(self, server: int, channel: int) -> bool:
        return channel == _CHANNEL

    async def post(self, server: int, channel: int, reply: Reply, key: str) -> Posted:
        print(f"\n{self.role_text(reply.ping)}" if reply.ping else "")
        self._show(reply)
        return Posted(0, time.time())

    async def edit(self, server: int, channel: int, post: int, reply: Reply) -> None:
        """What has been printed stays as it is."""

    async def open_thread(self, server: int, channel: int, post: int, name: str) -> None:
        print(f"(On Discord, a thread named {name} opens here.)", flush=True)

    async def names(self, server: int, members: list[int]) -> dict[int, str]:
        return {member: f"player {member}" for member in members}

    def role_text(self, role: int) -> str:
        return "@" + role.to_bytes(_ROLE_BYTES + 1).lstrip(b"\0").decode(errors="ignore")

    def channel_text(self, channel: int) -> str:
        return "this chat"

    def moment_text(self, moment: int) -> str:
        if (seconds := moment - self.now()) <= _COUNTED_SECONDS:
            return f"in {counted(seconds, 'second')}"
        return f"at {datetime.fromtimestamp(moment):%H:%M on %A}"

    async def _ask(self, request: Request) -> None:
        organiser, prefix = self._member == _ORGANISER, await self.prefix()
        caller = Caller(self._member, _SERVER, _CHANNEL, organiser, prefix, private=True)
        roles = self._roles.get(self._member, frozenset())
        reply = await self.dispatcher.ask(
            replace(caller, roles=roles, made_at=time.time()), request
        )
        self._show(reply)
        if reply.on_sent:
            await reply.on_sent(True)

    def _show(self, reply: Reply) -> None:
        print(without_markup(reply.text))
        if reply.table:
            print(f"\n{reply.table}\n")
        for file in filter(None, (reply.image, reply.document)):
            print(self._save(file.name, file.content))
        if buttons := [action for action in reply.actions if not action.current]:
            self._buttons |= {action.label.lower(): action for action in buttons}
            print(" ".join(f"[{action.label}]" for action in buttons))
        sys.stdout.flush()

    def _save(self, name: str, content: bytes) -> str:
        try:
            self._folder = self._folder or Path(tempfile.mkdtemp(prefix="seqfit-"))
            self._saved += 1
            path = self._folder / f"{self._saved}-{name}"
            path.write_bytes(content)
        except OSError as error:
            return f"Could not save {name}: {error.strerror}."
        return f"Saved {path}"


def _role_id(name: str) -> int:
    """The name's first letters as a number, so that it can be shown again in a later chat."""
    return int.from_bytes(name.lower().encode()[:_ROLE_BYTES])


def run(settings: Settings) -> int:
    asyncio.run(_converse(Console(settings)))
    return 0


async def _converse(console: Console) -> None:
    print(_WELCOME.format(p=await console.prefix()), flush=True)
    await console.dispatcher.open()
    try:
        while True:
            await console.dispatcher.timetable.tick()
            reading = _read_line()
            while not (await asyncio.wait([reading], timeout=20))[0]:
                await console.dispatcher.timetable.tick()
            line = reading.result()
            if line is None or line.strip().lower().lstrip("!/") in ("quit", "exit"):
                return
            await console.say(line)
    finally:
        await console.dispatcher.close()


def _read_line() -> asyncio.Future[str | None]:
    """On a daemon thread, so that Ctrl-C need not wait for Enter. None is the end of input."""
    loop = asyncio.get_running_loop()
    line: asyncio.Future[str | None] = loop.create_future()

    def read() -> None:
        # Unbuffered: a daemon thread must not hold stdin's lock when Python exits.
        with open(0, "rb", buffering=0, closefd=False) as source:
            typed = source.readline()
        with suppress(RuntimeError):  # the loop has ended
            text = typed.decode(sys.stdin.encoding, "replace") if typed else None
            loop.call_soon_threadsafe(line.set_result, text)

    print("\n> " if sys.stdin.isatty() else "\n", end="", flush=True)
    threading.Thread(target=read, daemon=True).start()
    return line
