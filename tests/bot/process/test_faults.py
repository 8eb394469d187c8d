import random
import resource
import signal
import sqlite3
from contextlib import closing

import psutil
import pytest

from tests.loopback import world
from tests.loopback.stage import HOME, is_running, until

SLOW = " ".join(str(random.Random(at).getrandbits(3_000)) for at in range(1_000)).encode()


async def start_slow_request(stage, bot):
    """Its id, and the worker that is now at work on it."""
    idle = {worker: worker.cpu_times().user for worker in bot.workers}
    cause = await stage.say("!poly", file=SLOW)
    busy = await until(lambda: [one for one in idle if one.cpu_times().user > idle[one] + 0.1])
    assert not stage.rest.answers[cause]
    return cause, busy[0]


async def post_puzzle(stage):
    await stage.answer(await stage.slash("puzzle", action="set 3 6 12 24 48 answer=96"))
    return stage.rest.answers[None][-1]


async def test_a_worker_killed_mid_request(stage):
    bot = await stage.start(SEQFIT_TIME_LIMIT=60)
    cause, worker = await start_slow_request(stage, bot)
    worker.kill()
    reply = await stage.answer(cause)
    assert "Degree 999" in reply.content
    assert set(reply.files) == {"table.png", "answer.txt"}
    assert len(bot.workers) == 2


async def test_the_time_limit_is_named_and_the_bot_goes_on(stage):
    [worker] = (await stage.start(SEQFIT_WORKERS=1)).workers
    worker.suspend()  # a limit short enough for a slow request may catch a quick one too
    assert "ran out of time" in (await stage.ask("!poly 1 2 3")).content
    assert "2n" in (await stage.ask("!poly 2 4 6", user=7)).content


async def test_sigterm_finishes_what_is_in_flight_and_leaves_no_process(stage):
    bot = await stage.start(SEQFIT_TIME_LIMIT=60)
    workers = bot.workers
    cause, _ = await start_slow_request(stage, bot)
    for process in (bot.process, *workers):  # as a service manager would
        process.send_signal(signal.SIGTERM)
    assert await bot.exit_status() == 0
    assert "Degree 999" in stage.rest.answers[cause][0].content
    assert not any(map(is_running, workers))


async def test_workers_end_when_the_bot_is_killed(stage):
    bot = await stage.start()
    workers = bot.workers
    _, busy = await start_slow_request(stage, bot)
    busy.suspend()  # so that it cannot end merely by finishing
    await bot.kill()
    await until(lambda: not any(map(is_running, workers)))


async def test_trouble_at_discords_end_loses_and_repeats_nothing(stage):
    await stage.start()
    stage.gateway.accepting = False
    await stage.gateway.drop()
    causes = [await stage.say("!fit 2 4 6")]  # while disconnected
    stage.gateway.accepting = True
    await stage.answer(causes[0])
    assert (stage.gateway.resumes, len(stage.gateway.sessions)) == (1, 1)

    for failures in ([429], [500], [502], [503]):
        for ask in (lambda: stage.say("!fit 2 4 6"), lambda: stage.slash("fit", terms="2 4 6")):
            stage.rest.failures = list(failures)
            causes.append(await ask())
            await stage.answer(causes[-1])

    causes.append(await stage.say("!fit 2 4 6"))
    stage.rest.deleted.add(causes[-1])
    await stage.answer(causes[-1])
    for cause in causes:
        [reply] = stage.rest.answers[cause]
        assert "2n" in reply.content
        assert reply.files["table.png"].startswith(b"\x89PNG")


async def test_acknowledged_answers_survive_kill_9(stage):
    bot = await stage.start()
    puzzle = await post_puzzle(stage)
    form = await stage.answer(await stage.click(puzzle, "Answer", user=100))
    causes = {user: await stage.submit(form, "96", user) for user in range(100, 160)}
    await stage.answer(causes[110])
    await bot.kill()
    told = {user for user, cause in causes.items() if stage.rest.answers[cause]}

    await stage.start()
    export = await stage.answer(await stage.slash("leaderboard", show="export"))
    rows = export.files["scores.csv"].decode().splitlines()[1:]
    assert told <= {int(row.split('"')[1]) for row in rows}
    assert "already solved" in (await stage.answer(await stage.submit(form, "96", 110))).content
    assert "Hint 1" in (await stage.answer(await stage.click(puzzle, "Hint", user=7))).content


@pytest.mark.skipif(not hasattr(psutil.Process, "rlimit"), reason="needs Linux")
async def test_a_full_disk_loses_nothing_and_fit_goes_on(stage):
    bot = await stage.start()
    await post_puzzle(stage)
    process, unlimited = psutil.Process(bot.process.pid), resource.RLIM_INFINITY
    process.rlimit(resource.RLIMIT_FSIZE, (0, unlimited))  # every write to a file now fails
    refused = await stage.answer(await stage.slash("answer", user=7, answer="96"))
    assert "Nothing was changed" in refused.content
    assert "table.png" in (await stage.ask(f"!fit {' '.join(map(str, range(99)))}")).files

    process.rlimit(resource.RLIMIT_FSIZE, (unlimited, unlimited))
    assert (
        "Correct" in (await stage.answer(await stage.slash("answer", user=7, answer="96"))).content
    )
    with closing(sqlite3.connect(stage.folder / "data" / "seqfit.db")) as db:
        assert db.execute("PRAGMA integrity_check").fetchone() == ("ok",)


async def test_a_deleted_channel_is_logged(stage):
    bot = await stage.start()
    stage.rest.deleted.add(world.channel_of(HOME))
    await stage.slash("puzzle", action="set 3 6 12 24 48 answer=96")
    await bot.logged("Unknown Channel")
    assert "2n" in (await stage.ask("!fit 2 4 6", server=world.SERVERS[1])).content


async def test_a_crowd_gets_tables_as_text_before_it_gets_busy(stage):
    bot = await stage.start(SEQFIT_WORKERS=1, SEQFIT_QUEUE_SIZE=8, SEQFIT_TIME_LIMIT=60)
    [worker] = bot.workers
    worker.suspend()
    causes = [await stage.slash("fit", user, terms="2 4 6 8") for user in range(1, 13)]
    await until(lambda: sum(bool(stage.rest.answers[cause]) for cause in causes) >= 3)
    worker.resume()
    replies = [await stage.answer(cause) for cause in causes]
    # The one in the worker's hands frees its place at any moment, for one more of either kind.
    assert sum("table.png" in reply.files for reply in replies) in (5, 6)
    assert sum("```" in reply.content for reply in replies) in (3, 4)
    assert sum("busy" in reply.content for reply in replies) in (3, 4)
