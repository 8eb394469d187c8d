"""The people and places of the stand-in for Discord, as the API describes them."""

import itertools
import time
from datetime import UTC, datetime

APP = 900_000_000_000_000_001
OWNER = 900_000_000_000_000_002
# A server's shard is (id >> 22) modulo the number of shards, so these fall on 0 and 1 of two.
SERVERS = (200_000_000_000 << 22, 200_000_000_001 << 22)
EVERYTHING = str(2**53 - 1)
_DISCORD_EPOCH_MS = 1_420_070_400_000
_serial = itertools.count()


def channel_of(server):
    return server + 1


def bot_role_of(server):
    return server + 2


def new_id():
    """discord.py reads an interaction's age from its id."""
    return (time.time_ns() // 10**6 - _DISCORD_EPOCH_MS << 22) + next(_serial) % 2**22


def timestamp():
    return datetime.now(UTC).isoformat()


def user(number):
    name = "seqfit" if number == APP else f"user{number % 10_000}"
    return {
        "id": str(number),
        "username": name,
        "discriminator": "0",
        "avatar": None,
        "bot": number == APP,
    }


def member(number, roles=()):
    return {
        "user": user(number),
        "roles": list(map(str, roles)),
        "flags": 0,
        "joined_at": timestamp(),
        "permissions": EVERYTHING,
    }


def channel(server):
    return {
        "id": str(channel_of(server)),
        "guild_id": str(server),
        "name": "maths",
        "type": 0,
        "position": 0,
        "permission_overwrites": [],
    }


def archived_thread(server):
    """One that the bot's cache never holds."""
    state = {"archived": True, "auto_archive_duration": 60, "archive_timestamp": timestamp()}
    return channel(server) | {
        "id": str(server + 3),
        "type": 11,
        "parent_id": str(channel_of(server)),
        "owner_id": str(OWNER),
        "message_count": 0,
        "member_count": 0,
        "thread_metadata": state,
        "permissions": EVERYTHING,
    }


def server_of(channel_id):
    return channel_id >> 22 << 22


def guild(server):
    own_role = {"id": str(bot_role_of(server)), "name": "seqfit", "tags": {"bot_id": str(APP)}}
    return {
        "id": str(server),
        "name": "Club",
        "owner_id": str(OWNER),
        "member_count": 2,
        "unavailable": False,
        "members": [member(APP), member(OWNER)],
        "channels": [channel(server)],
        "roles": [{"id": str(server), "name": "@everyone", "permissions": EVERYTHING}, own_role],
    }


def message(author, server, content="", components=()):
    return {
        "id": str(new_id()),
        "guild_id": str(server),
        "channel_id": str(channel_of(server)),
        "author": user(author),
        "member": member(author),
        "content": content,
        "components": list(components),
        "timestamp": timestamp(),
        "edited_timestamp": None,
        "type": 0,
        "flags": 0,
        "attachments": [],
        "embeds": [],
        "mentions": [],
        "mention_roles": [],
        "mention_everyone": False,
        "pinned": False,
        "tts": False,
    }


def interaction(kind, data, author, server):
    number = new_id()
    return {
        "id": str(number),
        "token": str(number),
        "application_id": str(APP),
        "type": kind,
        "data": data,
        "version": 1,
        "guild_id": str(server),
        "channel": channel(server),
        "member": member(author),
        "app_permissions": EVERYTHING,
        "attachment_size_limit": 10 * 2**20,
        "authorizing_integration_owners": {"0": str(server)},
    }


def application(user_install):
    return {
        "id": str(APP),
        "name": "seqfit",
        "owner": user(OWNER),
        "description": "",
        "verify_key": "",
        "icon": None,
        "flags": 0,
        "bot_public": True,
        "bot_require_code_grant": False,
        "integration_types_config": {"0": {}, "1": {}} if user_install else {"0": {}},
    }
