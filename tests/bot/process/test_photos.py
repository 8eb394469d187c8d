"""Pictures sent to the real process. .ci/run runs this with the extra and without it."""

import pytest
from PIL import Image, ImageOps

from benchmarks.photos_drawing import ink_of, saved
from seqfit_bot import photos
from tests.loopback import world
from tests.loopback.stage import HOME, until

CUBIC = "n³ − 5n² + 7n + 2"


def picture(text, cut_off=False):
    ink = ink_of(text)
    if cut_off:
        ink = ink.crop((0, 0, ink.getbbox()[2], ink.height))
    return saved(ImageOps.invert(ink))


async def send(stage, text, content, **who):
    return await stage.say(text, attachments=[stage.attachment(content, "page.png")], **who)


@pytest.mark.skipif(photos.available(), reason="needs the photos extra to be missing")
async def test_without_the_extra_the_asker_and_the_host_are_told(stage):
    bot = await stage.start(SEQFIT_WORKERS=1)
    for _ in range(2):
        reply = await stage.answer(await send(stage, "!fit", picture("5, 4, 5, 14, 37")))
        assert reply.content == "I can't read pictures here, so please type the question."
    assert "photo" not in (await stage.ask("!help")).content
    assert bot.log.count('pip install ".[photos]"') == 1
    assert len(bot.workers) == 1


@pytest.mark.skipif(not photos.available(), reason="needs the photos extra")
async def test_a_picture_is_answered_as_if_typed(stage):
    bot = await stage.start(SEQFIT_WORKERS=1, SEQFIT_TIME_LIMIT=60)
    assert len(bot.workers) == 1
    cubic = picture("5, 4, 5, 14, 37")
    solvers = set(bot.workers)
    slow = await send(stage, "!fit next=1", cubic)
    [reader] = await until(lambda: set(bot.workers) - solvers)
    await until(lambda: "child" in " ".join(reader.cmdline()))  # until then, its parent waits
    reader.suspend()
    assert "2n" in (await stage.ask("!fit 2 4 6")).content
    reader.resume()
    reply = await stage.answer(slow)
    assert reply.content.startswith("**From the picture:** `5, 4, 5, 14, 37`")
    assert "`80`" in reply.content
    assert len(bot.workers) == 2

    form = await stage.answer(await stage.click(reply, "Correct the text"))
    assert form.payload["components"][0]["component"]["value"] == "5, 4, 5, 14, 37\nnext=1"
    corrected = await stage.answer(await stage.submit(form, "1 4 9 16"))
    assert ("n²" in corrected.content, corrected.private) == (True, False)

    await check_every_way_of_sending(stage, stage.attachment(cubic, "IMG_1.PNG"))
    await check_doubt_and_choice(stage)
    await check_refusals(stage)
    assert not [
        path for path in stage.folder.rglob("*") if path.is_file() and b"IDAT" in path.read_bytes()
    ]


async def check_every_way_of_sending(stage, file):
    posted = world.message(7, HOME, "help with 2 and 3 on page 45?") | {"attachments": [file]}
    reference = {"message_id": posted["id"], "channel_id": posted["channel_id"]}
    for cause in (
        await stage.say("!fit", type=19, message_reference=reference, referenced_message=posted),
        await stage.menu(posted),
        await stage.slash("fit", terms="file", file=file),
        await stage.say(f"<@{world.APP}>", attachments=[file]),
    ):
        assert CUBIC in (await stage.answer(cause)).content
    assert "Right" in (await stage.ask("!check n^3-5n^2+7n+2", attachments=[file])).content
    assert "picture" not in (await stage.ask("!fit 2 4 6", attachments=[file])).content


async def check_doubt_and_choice(stage):
    asked = await stage.answer(await send(stage, "!fit", picture("5, 4, 5, 14, 37", True), user=7))
    assert "Did I read this right?" in asked.content
    assert photos.Doubt.CUT_OFF in asked.content
    assert CUBIC not in asked.content
    assert CUBIC in (await stage.answer(await stage.click(asked, "Yes, answer it", 7))).content

    page = picture("Find the next term.\n1)  3, 7, 11, 15\n2)  5, 4, 5, 14, 37")
    menu = await stage.answer(await send(stage, "!fit", page, user=8))
    select = menu.parts[-1]
    assert [(one["label"], one["description"]) for one in select["options"]] == [
        ("Question 1", "3, 7, 11, 15"),
        ("Question 2", "5, 4, 5, 14, 37"),
    ]
    chosen = {"custom_id": select["custom_id"], "component_type": 3}
    cause = await stage.press(menu, chosen | {"values": [select["options"][1]["value"]]}, 8)
    assert CUBIC in (await stage.answer(cause)).content
    assert CUBIC in (await stage.answer(await send(stage, "!fit Q2", page, user=8))).content


async def check_refusals(stage):
    assert "A photo works too" in (await stage.ask("!help")).content
    pdf = stage.attachment(b"%PDF-1.7", "sheet.pdf")
    assert "a screenshot" in (await stage.ask("!fit", attachments=[pdf])).content
    await stage.answer(await stage.slash("puzzle", action="set 3 6 12 24 48 answer=96"))
    for content, expected in [
        (picture("3, 6, 12, 24, 48"), "won't spoil"),
        (saved(Image.new("L", (200, 200), 255)), "can't find any writing"),
        (picture("1, 2, 3")[:200], "damaged"),
        (b"GIF89a", "only PNG, JPEG and WebP"),
        (bytes(photos.MAX_BYTES + 1), "10 MiB"),
    ]:
        reply = await stage.answer(await send(stage, "!fit", content, user=9))
        assert expected in reply.content
        assert not reply.files
