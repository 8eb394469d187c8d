"""Commands typed with a secret in them. The reply is for its asker, and never for the channel."""

from dataclasses import replace
from secrets import token_hex

import discord

from seqfit.display.prose import quote
from seqfit_bot.club.platform import Caller
from seqfit_bot.discord_app.buttons import Press
from seqfit_bot.discord_app.outgoing import Outgoing
from seqfit_bot.discord_app.recent import Recent
from seqfit_bot.discord_app.responder import Responder
from seqfit_bot.discord_app.retries import FAILED, retried
from seqfit_bot.replies.model import Action, Reply, Request

SHOW_HELD = "held"  # stands in a button where a command's name would
_HELD_REPLIES = 2_000
_BY_DM = "I sent you my reply by DM."
_BY_BUTTON = "I could not DM you, so press **Show my reply**. Only you will see it."
_EXPOSED = "Others can still read your message, so delete it."
_NOT_YOURS = "That reply is for someone else."
_FORGOTTEN = "I no longer have that reply, but your command was carried out at the time."


class TypedSecrets:
    def __init__(self, responder: Responder) -> None:
        self._responder = responder
        self._held: Recent[str, Reply] = Recent(_HELD_REPLIES)

    async def answer(self, message: discord.Message, caller: Caller, request: Request) -> None:
        caller = replace(caller, exposed=not await _deleted(message))
        await self._responder.respond(
            caller, request, lambda outgoing: self._deliver(message, caller, outgoing.reply)
        )

    def held_for(self, member: int, press: Press) -> Reply:
        if member != press.asker:
            return Reply(_NOT_YOURS)
        return self._held.get(press.text) or Reply(_FORGOTTEN)

    async def _deliver(self, message: discord.Message, caller: Caller, reply: Reply) -> None:
        actions = reply.public_actions
        try:
            # A button in a DM would not know its server.
            await Outgoing(reply, discord.ui.View()).post(message.author, attach=True)
        except FAILED:
            key = token_hex(8)
            self._held[key] = reply
            actions = (Action("Show my reply", SHOW_HELD, key, style="private"), *actions)
            sentences = [_BY_BUTTON]
        else:
            if not caller.exposed:
                return
            sentences = [_BY_DM]
        if caller.exposed:
            sentences.append(_EXPOSED)
        way = f"**{reply.public_actions[0].label}**" if reply.public_actions else "a slash command"
        sentences.append(f"Next time, use {way}: it is private.")
        text = f"{quote(message.author.display_name)}, {' '.join(sentences)}"
        notice = await self._responder.outgoing(caller, Reply(text, actions=actions))
        await notice.post(message.channel, attach=False)


async def _deleted(message: discord.Message) -> bool:
    try:
        await retried(message.delete)
    except FAILED as error:
        return isinstance(error, discord.NotFound)
    return True
