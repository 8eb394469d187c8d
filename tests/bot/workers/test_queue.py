import pytest

from seqfit_bot.workers.errors import BusyError
from seqfit_bot.workers.queue import FairQueue, Job


def add(queue, user, now=0.0, heavy=False):
    job = Job(user, "f", (), heavy, now)
    queue.add(job)
    return job


def serve(queue, user, now, seconds=0.02):
    add(queue, user, now)
    queue.finish(queue.take(), seconds, now + seconds)


def test_the_queue_is_bounded():
    queue = FairQueue(workers=2, size=3)
    for user in range(3):
        add(queue, user)
    with pytest.raises(BusyError, match="busy"):
        add(queue, 9)


def test_one_user_cannot_fill_the_queue_or_the_workers():
    queue = FairQueue(workers=2, size=100)
    first, *_ = [add(queue, 1) for _ in range(20)]
    with pytest.raises(BusyError):
        add(queue, 1)
    other = add(queue, 2)
    assert [queue.take(), queue.take(), queue.take()] == [first, other, None]


def test_heavy_jobs_leave_a_worker_free():
    queue = FairQueue(workers=2, size=100)
    heavy, *_ = [add(queue, user, heavy=True) for user in range(4)]
    with pytest.raises(BusyError):
        add(queue, 5, heavy=True)
    light = add(queue, 6)
    assert [queue.take(), queue.take(), queue.take()] == [heavy, light, None]


def test_a_slow_job_makes_its_users_next_one_heavy():
    queue = FairQueue(workers=2, size=100)
    serve(queue, 1, now=0, seconds=3)
    heavy = add(queue, 2, now=3, heavy=True)
    add(queue, 1, now=3)
    assert [queue.take(), queue.take()] == [heavy, None]


def test_brisk_use_never_meets_the_cooldown():
    queue = FairQueue(workers=2, size=100)
    for second in range(500):
        serve(queue, 1, now=second * 0.6)
    assert add(queue, 1, now=300) is queue.take()


def test_a_flood_meets_the_cooldown_and_it_passes():
    queue = FairQueue(workers=2, size=100)
    for _ in range(40):
        serve(queue, 1, now=0, seconds=0)
    with pytest.raises(BusyError, match="Try again in 1 s"):
        add(queue, 1, now=0)
    assert add(queue, 1, now=1) is queue.take()


def test_heavy_jobs_give_way_to_a_crowd_until_it_has_been_calm():
    queue = FairQueue(workers=2, size=4)
    heavy, light = add(queue, 0, heavy=True), add(queue, 1)
    assert not queue.is_crowded
    add(queue, 2)
    assert not queue.must_refuse(heavy, 0)
    add(queue, 3)
    queue.clear()
    assert queue.must_refuse(heavy, 9)
    assert not queue.must_refuse(light, 9)
    assert not queue.must_refuse(heavy, 11)
