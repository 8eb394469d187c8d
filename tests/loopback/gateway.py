"""The stand-in's gateway: sessions that can be dropped and resumed."""

import time
from contextlib import suppress
from dataclasses import dataclass, field

from aiohttp import WSMsgType, web

from tests.loopback import world

DISPATCH, HEARTBEAT, IDENTIFY, RESUME, MEMBERS, HELLO, ACKNOWLEDGE = 0, 1, 2, 6, 8, 10, 11
INVALID_SESSION = 9
_MESSAGE_CONTENT = 1 << 15


@dataclass
class Session:
    socket: web.WebSocketResponse
    servers: list[int]
    reads_content: bool
    events: list[dict] = field(default_factory=list)

    async def dispatch(self, name, data):
        event = {"op": DISPATCH, "t": name, "d": data, "s": len(self.events) + 1}
        self.events.append(event)
        with suppress(ConnectionError):  # a resume will fetch it
            await self.socket.send_json(event)


class Gateway:
    def __init__(self):
        self.url = ""
        self.allows_content = True
        self.accepting = True
        self.servers = list(world.SERVERS)  # those that a new session is told of
        self.in_outage = set()
        self.member_queries = 0
        self.heartbeat_ms = 41_250
        self.sessions = []
        self.resumes = 0
        self.heartbeats = []

    def session_for(self, server):
        return next(session for session in reversed(self.sessions) if server in session.servers)

    async def drop(self):
        for session in self.sessions:
            await session.socket.close(code=4000)

    async def invalidate(self):
        """End each session for good, so that what happens before the next one is never told."""
        for session in self.sessions:
            await session.socket.send_json({"op": INVALID_SESSION, "d": False})

    async def serve(self, request):
        if not self.accepting:
            raise web.HTTPServiceUnavailable
        socket = web.WebSocketResponse(timeout=1)
        await socket.prepare(request)
        await socket.send_json({"op": HELLO, "d": {"heartbeat_interval": self.heartbeat_ms}})
        handlers = {
            HEARTBEAT: self._heartbeat,
            IDENTIFY: self._identify,
            RESUME: self._resume,
            MEMBERS: self._members,
        }
        async for frame in socket:
            if frame.type is WSMsgType.TEXT and (packet := frame.json())["op"] in handlers:
                await handlers[packet["op"]](socket, packet["d"])
        return socket

    async def _heartbeat(self, socket, _):
        self.heartbeats.append(time.monotonic())
        await socket.send_json({"op": ACKNOWLEDGE})

    async def _identify(self, socket, hello):
        wants_content = bool(hello["intents"] & _MESSAGE_CONTENT)
        if wants_content and not self.allows_content:
            await socket.close(code=4014)
            return
        shard, shards = hello.get("shard", (0, 1))
        servers = [server for server in self.servers if (server >> 22) % shards == shard]
        session = Session(socket, servers, wants_content)
        ready = {
            "session_id": str(len(self.sessions)),
            "resume_gateway_url": self.url,
            "user": world.user(world.APP),
            "application": {"id": str(world.APP), "flags": 0},
            "shard": [shard, shards],
            "guilds": [{"id": str(server), "unavailable": True} for server in servers],
        }
        self.sessions.append(session)
        await session.dispatch("READY", ready)
        for server in servers:
            if server not in self.in_outage:
                await session.dispatch("GUILD_CREATE", world.guild(server))

    async def _resume(self, socket, plea):
        session = self.sessions[int(plea["session_id"])]
        for event in session.events[plea["seq"] :]:
            await socket.send_json(event)
        session.socket = socket
        await session.dispatch("RESUMED", {})
        self.resumes += 1

    async def _members(self, _, query):
        self.member_queries += 1
        members = [world.member(int(number)) for number in query.get("user_ids") or ()]
        chunk = {
            "members": members,
            "chunk_index": 0,
            "chunk_count": 1,
            "nonce": query.get("nonce"),
        }
        session = self.session_for(int(query["guild_id"]))
        await session.dispatch("GUILD_MEMBERS_CHUNK", chunk | {"guild_id": query["guild_id"]})
