"""The stand-in's HTTP API: it records what the bot sends, and can be told to fail."""

import asyncio
import json
import time
from collections import defaultdict
from dataclasses import dataclass

from aiohttp import web

from tests.loopback import world

TOKEN = "loopback-token-not-a-secret"


@dataclass
class Post:
    """A message from the bot. `cause` is the message or interaction that it answers, if any."""

    cause: str | None
    server: int
    payload: dict
    files: dict[str, bytes]
    at: float

    @property
    def content(self):
        return self.payload.get("content") or ""

    def button(self, label):
        parts = (part for row in self.payload["components"] for part in row["components"])
        return next(part["custom_id"] for part in parts if part.get("label") == label)


def reply(data, status=200, **headers):
    # discord.py wants this content type with no charset after it.
    headers["Content-Type"] = "application/json"
    return web.Response(body=json.dumps(data).encode(), status=status, headers=headers)


class Rest:
    def __init__(self, gateway):
        self._gateway = gateway
        self.posts = []
        self.answers = defaultdict(list)
        self.acknowledged = {}
        self.syncs = []
        self.uploads = {}
        self.deleted = set()  # messages and channels
        self.failures = []  # statuses for the next posts to meet
        self.posted = asyncio.Event()
        self._nonces = set()

    def routes(self):
        messages = "/api/channels/{channel}/messages"
        return [
            web.get("/api/users/@me", self._login),
            web.get("/api/oauth2/applications/@me", self._application),
            web.get("/api/gateway/bot", self._shards),
            web.put("/api/applications/{app}/commands", self._sync),
            web.post(messages, self._post),
            web.post("/api/interactions/{id}/{token}/callback", self._callback),
            web.post("/api/webhooks/{app}/{token}", self._post),
            web.patch("/api/webhooks/{app}/{token}/messages/@original", self._post),
            web.post("/api/channels/{channel}/typing", self._nothing),
            web.get("/cdn/{id}", self._download),
        ]

    async def _login(self, request):
        if request.headers["Authorization"] != f"Bot {TOKEN}":
            return reply({"message": "401: Unauthorized", "code": 0}, 401)
        return reply(world.user(world.APP))

    async def _application(self, _):
        return reply(world.application())

    async def _shards(self, _):
        allowance = {"total": 1000, "remaining": 1000, "reset_after": 0, "max_concurrency": 1}
        return reply({"url": self._gateway.url, "shards": 1, "session_start_limit": allowance})

    async def _sync(self, request):
        self.syncs.append(await request.json())
        ids = {"id": str(world.new_id()), "application_id": str(world.APP), "description": ""}
        return reply([ids | command for command in self.syncs[-1]])

    async def _nothing(self, _):
        return web.Response(status=204)

    async def _download(self, request):
        return web.Response(body=self.uploads[request.match_info["id"]])

    async def _callback(self, request):
        cause = request.match_info["id"]
        self.acknowledged[cause] = time.monotonic()
        body, files = await _body(request)
        if body["type"] in (4, 9):  # a message, or a form
            self._record(Post(cause, world.SERVERS[0], body["data"], files, time.monotonic()))
        return reply({"interaction": {"id": cause, "type": 2}})

    async def _post(self, request):
        payload, files = await _body(request)
        if self.failures:
            status = self.failures.pop(0)
            limited = {"message": "Slow down", "retry_after": 0.2, "global": False}
            return reply(limited, status, Via="1.1 loopback")
        channel = int(request.match_info.get("channel", world.channel_of(world.SERVERS[0])))
        if channel in self.deleted:
            return reply({"message": "Unknown Channel", "code": 10003}, 404)
        reference = payload.get("message_reference", {})
        cause = request.match_info.get("token") or str(reference.get("message_id", "")) or None
        if cause in self.deleted and reference.get("fail_if_not_exists", True):
            return reply({"message": "Unknown message", "code": 50035}, 400)
        if not (payload.get("enforce_nonce") and payload["nonce"] in self._nonces):
            self._nonces.add(payload.get("nonce"))
            self._record(Post(cause, channel - 1, payload, files, time.monotonic()))
        return reply(world.message(world.APP, channel - 1, payload.get("content") or ""))

    def _record(self, post):
        self.posts.append(post)
        self.answers[post.cause].append(post)
        self.posted.set()
        self.posted = asyncio.Event()


async def _body(request):
    if request.content_type == "application/json":
        return await request.json(), {}
    parts = {part.filename: bytes(await part.read()) async for part in await request.multipart()}
    return json.loads(parts.pop(None)), parts
