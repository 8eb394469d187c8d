"""What the real Discord sends, and how it fails. One start of the bot serves several checks."""

import re
from functools import partial

from tests.loopback import world
from tests.loopback.rest import DROPPED, Accepted
from tests.loopback.stage import HOME, until

CUBIC = "n³ − 5n² + 7n + 2"
PIN, NEW_THREAD = 6, 18


def forward_of(text="", attachments=()):
    copy = world.message(7, HOME, text) | {"attachments": list(attachments)}
    reference = {"type": 1, "message_id": copy["id"], "channel_id": copy["channel_id"]}
    return {"message_reference": reference, "message_snapshots": [{"message": copy}]}


def was_tried_again(rest, start):
    paths = [path for _, _, path in rest.requests[start:]]
    return len(set(paths)) < len(paths)


async def test_what_counts_as_a_question(stage):
    bot = await stage.start(SEQFIT_WORKERS=1)
    role = world.bot_role_of(HOME)
    for text in ("fit 5 4 5 14 37", "5 4 5 14 37"):
        assert CUBIC in (await stage.ask(f"<@&{role}> {text}", mention_roles=[role])).content

    assert "Next term: O" in (await stage.ask(f"<@{world.APP}> C, F, I, L")).content
    assert "Paste a question" in (await stage.ask(f"<@{world.APP}> how are you")).content

    file = stage.attachment(b"5 4 5 14 37")
    for forward in (forward_of("5, 4, 5, 14, 37"), forward_of(attachments=[file])):
        await stage.say("", dm=True, **forward)
        assert CUBIC in (await stage.next_post()).content
        forwarded = world.message(7, HOME) | forward
        assert CUBIC in (await stage.answer(await stage.menu(forwarded))).content
        reference = {"message_id": forwarded["id"], "channel_id": forwarded["channel_id"]}
        replying = {"type": 19, "message_reference": reference, "referenced_message": forwarded}
        assert CUBIC in (await stage.ask("!fit", **replying)).content

    before = len(stage.rest.posts)
    await stage.say("", dm=True, type=PIN, message_reference=reference)
    await stage.say("!puzzle hard", type=NEW_THREAD)
    await stage.say(f"<@&{HOME}> 5 4 5 14 37", mention_roles=[HOME])
    await stage.ask("!poly 1 2")
    bot.process.terminate()  # which waits for any reply that is still to come
    await bot.exit_status()
    assert len(stage.rest.posts) == before + 1


async def test_with_dms_closed_a_secret_stays_out_of_the_channel(stage):
    await stage.start(SEQFIT_WORKERS=1)
    stage.rest.closed_dms = {world.OWNER, 7}
    for user, text, told in [
        (world.OWNER, "!puzzle set 2 3 5 9 17 answer=33", "33"),
        (world.OWNER, "!puzzle 1 2 3 answer: 34", "To set one"),
        (7, "!puzzle answer 34", "press its Answer button"),
        (7, "!answer 34", "Not that one"),
        (7, "!answer 33", "Correct"),
    ]:
        typed = await stage.say(text, user)
        notice = await stage.next_post("Show my reply")
        assert typed in stage.rest.deleted
        shown = await stage.answer(await stage.click(notice, "Show my reply", user))
        assert shown.private
        assert told in shown.content
        refused = await stage.answer(await stage.click(notice, "Show my reply", 8))
        assert refused.content == "That reply is for someone else."
    for post in stage.rest.posts:
        seen = post.content + " ".join(part["label"] for part in post.parts)
        assert post.private or not re.search(r"\b3[34]\b|Not that|Correct|Try again", seen)


async def test_every_interaction_is_answered_exactly_once(stage):
    bot = await stage.start(SEQFIT_WORKERS=1)
    rest, causes = stage.rest, []
    for failure in (DROPPED, Accepted(DROPPED), Accepted(502)):
        for failures, ask in [
            (rest.failures, lambda: stage.say("!fit 5 4 5 14 37")),
            (rest.failures, lambda: stage.slash("fit", terms="5 4 5 14 37")),
            (rest.acknowledgement_failures, lambda: stage.slash("fit", terms="5 4 5 14 37")),
        ]:
            failures.append(failure)
            start = len(rest.requests)
            causes.append(await ask())
            answer = await stage.answer(causes[-1])
            # A try that is still to come would meet the failure meant for the next request.
            await until(partial(was_tried_again, rest, start))

    assert "has changed" in (await stage.answer(await stage.slash("withdrawn"))).content
    assert "has changed" in (await stage.answer(await stage.slash("fit"))).content
    unknown = {"custom_id": "sf:0:form:withdrawn:0:7:=", "component_type": 2}
    assert "went wrong" in (await stage.answer(await stage.press(answer, unknown))).content
    rest.failures = [400, 400]  # with its image, and without
    assert "went wrong" in (await stage.answer(await stage.slash("fit", terms="1 2"))).content

    thread = world.archived_thread(HOME)
    saved = await stage.slash("settings", daily_time="09:00", daily_channel=thread)
    assert (await stage.answer(saved)).content

    bot.process.terminate()  # which waits for the tries that are still to come
    await bot.exit_status()
    for cause in causes:
        [answer] = rest.answers[cause]
        assert CUBIC in answer.content
