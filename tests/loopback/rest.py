"""The stand-in's HTTP API: it records what the bot sends, and can be told to fail."""

import asyncio
import json
import time
from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

from aiohttp import web

from tests.loopback import world

TOKEN = "loopback-token-not-a-secret"
EPHEMERAL = 64
DROPPED = 0  # in place of a status: the connection ends with no response
_MESSAGE, _FORM = 4, 9  # an interaction's responses


class Accepted(NamedTuple):
    """A failure that comes after the request has taken effect."""

    status: int


@dataclass
class Post:
    """A message from the bot. `cause` is the message or interaction that it answers, if any."""

    cause: str | None
    channel: int  # a DM's is its user's id
    payload: dict
    files: dict[str, bytes]
    private: bool = False
    at: float = field(default_factory=time.monotonic)
    id: str = field(default_factory=lambda: str(world.new_id()))

    @property
    def server(self):
        return world.server_of(self.channel)

    @property
    def content(self):
        return self.payload.get("content") or ""

    @property
    def parts(self):
        return [part for row in self.payload.get("components", ()) for part in row["components"]]

    def button(self, label):
        return next(part["custom_id"] for part in self.parts if part.get("label") == label)


def reply(data, status=200, **headers):
    # discord.py wants this content type with no charset after it.
    headers["Content-Type"] = "application/json"
    return web.Response(body=json.dumps(data).encode(), status=status, headers=headers)


def refusal(status, code, message):
    return reply({"message": message, "code": code}, status)


def _failure(status, retry_after=0.2):
    limited = {"message": "Slow down", "retry_after": retry_after, "global": False}
    return reply(limited, status, Via="1.1 loopback")


def failing(handler, failures):
    """`failures()` lists what the next requests are to meet."""

    async def handle(request):
        if not failures():
            return await handler(request)
        status = failures().pop(0)
        if isinstance(status, Accepted):
            await handler(request)
            status = status.status
        await request.release()
        if status == DROPPED:
            request.transport.abort()
        return _failure(status or 500)

    return handle


class Rest:
    def __init__(self, gateway):
        self._gateway = gateway
        self.requests = []  # (time, method, path)
        self.posts = []  # an edit changes its post
        self.answers = defaultdict(list)
        self.acknowledged = {}
        self.threads = {}  # names, by the post that each is on
        self.uploads = {}
        self.deleted = set()  # messages and channels
        self.closed_dms = set()
        self.failures = []  # statuses for the next posts and edits to meet
        self.acknowledgement_failures = []
        self.listing_failures = []
        self.user_install = True
        self.commands = []
        self.syncs = []
        self.limits_syncs = False
        self.posted = asyncio.Event()
        self._by_nonce, self._originals, self._private = {}, {}, set()

    def routes(self):
        messages, webhook = "/api/channels/{channel}/messages", "/api/webhooks/{app}/{token}"
        commands = "/api/applications/{app}/commands"
        callback = failing(self._callback, lambda: self.acknowledgement_failures)
        post, edit, original = (
            failing(handler, lambda: self.failures)
            for handler in (self._post, self._edit, self._edit_original)
        )
        return [
            web.get("/api/users/@me", self._login),
            web.post("/api/users/@me/channels", self._open_dm),
            web.get("/api/oauth2/applications/@me", self._application),
            web.get("/api/gateway/bot", self._shards),
            web.get(commands, failing(self._commands, lambda: self.listing_failures)),
            web.put(commands, self._sync),
            web.get("/api/channels/{channel}", self._channel),
            web.post(messages, post),
            web.patch(messages + "/{id}", edit),
            web.delete(messages + "/{id}", self._delete),
            web.post(messages + "/{id}/threads", self._open_thread),
            web.post("/api/interactions/{id}/{token}/callback", callback),
            web.post(webhook, post),
            web.patch(webhook + "/messages/@original", original),
            web.post("/api/channels/{channel}/typing", self._nothing),
            web.get("/cdn/{id}", self._download),
        ]

    @web.middleware
    async def log_request(self, request, handler):
        self.requests.append((time.monotonic(), request.method, request.path))
        return await handler(request)

    async def _login(self, request):
        if request.headers["Authorization"] != f"Bot {TOKEN}":
            return refusal(401, 0, "401: Unauthorized")
        return reply(world.user(world.APP))

    async def _open_dm(self, request):
        user = int((await request.json())["recipient_id"])
        return reply({"id": str(user), "type": 1, "recipients": [world.user(user)]})

    async def _application(self, _):
        return reply(world.application(self.user_install))

    async def _shards(self, _):
        allowance = {"total": 1000, "remaining": 1000, "reset_after": 0, "max_concurrency": 1}
        return reply({"url": self._gateway.url, "shards": 1, "session_start_limit": allowance})

    async def _commands(self, _):
        return reply(self.commands)

    async def _sync(self, request):
        if self.limits_syncs:
            return _failure(429, retry_after=5)
        sent = await request.json()
        if not self.user_install and any(1 in one.get("integration_types", ()) for one in sent):
            return refusal(400, 50035, "This app does not support user install")
        if any(one["type"] == 4 and one not in sent for one in self.commands):
            return refusal(400, 50240, "You cannot remove this app's Entry Point command")
        self.syncs.append(sent)
        ids = {"id": str(world.new_id()), "application_id": str(world.APP), "description": ""}
        self.commands = [ids | command for command in sent]
        return reply(self.commands)

    async def _channel(self, request):
        thread = world.archived_thread(world.server_of(int(request.match_info["channel"])))
        if thread["id"] != request.match_info["channel"]:
            return refusal(404, 10003, "Unknown Channel")
        return reply(thread)

    async def _nothing(self, _):
        return web.Response(status=204)

    async def _delete(self, request):
        self.deleted.add(request.match_info["id"])
        return web.Response(status=204)

    async def _download(self, request):
        return web.Response(body=self.uploads[request.match_info["id"]])

    async def _open_thread(self, request):
        post = request.match_info["id"]
        if post in self.threads:
            return refusal(400, 160004, "A thread has already been created for this message")
        self.threads[post] = (await request.json())["name"]
        server = world.server_of(int(request.match_info["channel"]))
        return reply(world.archived_thread(server) | {"id": post})

    async def _callback(self, request):
        cause = request.match_info["id"]
        if cause in self.acknowledged:
            return refusal(400, 40060, "Interaction has already been acknowledged")
        self.acknowledged[cause] = time.monotonic()
        body, files = await _body(request)
        if body.get("data", {}).get("flags", 0) & EPHEMERAL:
            self._private.add(cause)
        if body["type"] in (_MESSAGE, _FORM):
            self._record(cause, _channel_in(request), body["data"], files)
        return reply({"interaction": {"id": cause, "type": 2}})

    async def _post(self, request):
        payload, files = await _body(request)
        channel = _channel_in(request)
        if channel in self.deleted:
            return refusal(404, 10003, "Unknown Channel")
        if channel in self.closed_dms:
            return refusal(403, 50007, "Cannot send messages to this user")
        reference = payload.get("message_reference", {})
        cause = request.match_info.get("token") or str(reference.get("message_id", "")) or None
        if cause in self.deleted and reference.get("fail_if_not_exists", True):
            return refusal(400, 50035, "Unknown message")
        nonce = payload["nonce"] if payload.get("enforce_nonce") else object()
        if nonce not in self._by_nonce:
            self._by_nonce[nonce] = self._record(cause, channel, payload, files)
        return _described(self._by_nonce[nonce])

    async def _edit(self, request):
        post = next((post for post in self.posts if post.id == request.match_info["id"]), None)
        if post is None:
            return refusal(404, 10008, "Unknown Message")
        post.payload, post.files = await _body(request)
        return _described(post)

    async def _edit_original(self, request):
        cause, body = request.match_info["token"], await _body(request)
        if cause not in self._originals:
            self._originals[cause] = self._record(cause, _channel_in(request), *body)
        post = self._originals[cause]
        post.payload, post.files = body
        return _described(post)

    def _record(self, cause, channel, payload, files):
        in_dm = world.server_of(channel) not in world.SERVERS
        private = in_dm or cause in self._private or bool(payload.get("flags", 0) & EPHEMERAL)
        post = Post(cause, channel, payload, files, private)
        self.posts.append(post)
        self.answers[cause].append(post)
        self.posted.set()
        self.posted = asyncio.Event()
        return post


def _channel_in(request):
    return int(request.match_info.get("channel", world.channel_of(world.SERVERS[0])))


def _described(post):
    return reply(world.message(world.APP, post.server, post.content) | {"id": post.id})


async def _body(request):
    if request.content_type == "application/json":
        return await request.json(), {}
    parts = {part.filename: bytes(await part.read()) async for part in await request.multipart()}
    return json.loads(parts.pop(None)), parts
