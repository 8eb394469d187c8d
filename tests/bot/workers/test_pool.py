import asyncio
import sys

import psutil
import pytest

from seqfit import InputError
from seqfit_bot.workers.errors import BusyError, FaultError, LimitError
from seqfit_bot.workers.pool import Pool
from seqfit_bot.workers.process import Limits
from tests.bot.workers import jobs
from tests.loopback.stage import until


@pytest.fixture
async def start():
    pools = []

    async def started(size=1, seconds=60, warm_up=jobs.nothing):
        pools.append(Pool(size, 10, Limits(seconds), warm_up))
        await pools[-1].start()
        return pools[-1]

    yield started
    for pool in pools:
        await pool.close()


async def test_a_worker_on_need_ends_when_idle_and_starts_again():
    pool = Pool(1, 10, Limits(60), jobs.nothing, idle_seconds=1)
    first, _ = await pool.run(1, jobs.identity)
    assert (await pool.run(1, jobs.identity))[0] == first
    await until(lambda: not psutil.pid_exists(first))
    second, _ = await pool.run(1, jobs.identity)
    await pool.close()
    assert not psutil.pid_exists(second)


async def test_a_worker_stays_warm_and_never_sees_the_token(start, monkeypatch):
    monkeypatch.setenv("DISCORD_TOKEN", "secret")
    pool = await start()
    pid, token = await pool.run(1, jobs.identity)
    assert token is None
    assert psutil.Process(pid).nice() == min(psutil.Process().nice() + 3, 19)
    assert await pool.run(2, jobs.identity) == (pid, None)
    await pool.close()
    assert not psutil.pid_exists(pid)
    with pytest.raises(BusyError, match="restarting"):
        await pool.run(1, jobs.identity)


@pytest.mark.parametrize(
    ("job", "seconds", "named"),
    [
        (jobs.spin, 1.5, r"out of time.*1\.5 s"),
        pytest.param(
            jobs.hoard,
            60,
            "out of memory.*1,024 MiB",
            marks=pytest.mark.skipif(sys.platform != "linux", reason="enforced on Linux"),
        ),
    ],
)
async def test_a_worker_is_replaced_at_a_limit(start, job, seconds, named):
    pool = await start(seconds=seconds)
    before, _ = await pool.run(1, jobs.identity)
    with pytest.raises(LimitError, match=named):
        await pool.run(1, job)
    after, _ = await pool.run(2, jobs.identity)
    assert after != before
    assert not psutil.pid_exists(before)


async def test_input_errors_pass_through_and_faults_are_only_logged(start, caplog):
    pool = await start()
    with pytest.raises(InputError, match="No") as refusal:
        await pool.run(1, jobs.refuse)
    assert refusal.value.example == "1 2 3"
    with pytest.raises(FaultError) as fault:
        await pool.run(1, jobs.break_down)
    assert "secret" not in str(fault.value)
    assert "KeyError: 'secret' (jobs.py:" in caplog.text


async def test_a_job_whose_worker_is_killed_runs_again(start, tmp_path):
    pool = await start()
    assert await pool.run(1, jobs.die_once, str(tmp_path / "died")) == "second try"


async def test_an_idle_worker_that_dies_is_replaced_unasked(start):
    pool = await start()
    pid, _ = await pool.run(1, jobs.identity)
    psutil.Process(pid).kill()
    await until(lambda: not psutil.pid_exists(pid) and pool.ready_workers == 1)


async def test_a_cancelled_job_leaves_the_pool_whole(start, tmp_path):
    pool, marker = await start(), tmp_path / "go"
    waiting = [asyncio.create_task(pool.run(1, jobs.wait_for, str(marker))) for _ in range(2)]
    await asyncio.sleep(0.1)
    for task in waiting:
        task.cancel()
    marker.touch()
    assert await pool.run(1, jobs.wait_for, str(marker)) == "released"


async def test_light_jobs_pass_heavy_ones(start, tmp_path):
    pool, marker = await start(size=2), tmp_path / "go"
    heavy = asyncio.gather(
        *(pool.run(user, jobs.wait_for, str(marker), heavy=True) for user in (1, 2, 3))
    )
    await asyncio.sleep(0)
    assert await pool.run(4, jobs.nothing) is None
    marker.touch()
    assert await heavy == ["released"] * 3


async def test_workers_that_cannot_start_are_reported(start, caplog):
    pool = await start(warm_up=jobs.cannot_start)
    assert pool.ready_workers == 0
    assert "ImportError: no fonts" in caplog.text
    with pytest.raises(FaultError):
        await pool.run(1, jobs.nothing)


async def test_a_failed_start_is_tried_again_unasked(start, tmp_path, monkeypatch):
    monkeypatch.setenv("FIRST_TRY_MARKER", str(tmp_path / "tried"))
    pool = await start(warm_up=jobs.start_at_second_try)
    assert (tmp_path / "tried").exists()
    assert await until(lambda: pool.ready_workers) == 1
