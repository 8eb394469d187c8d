import sys

import pytest

from seqfit.symbolic.work import TooLargeError, counting_calls, limited_work, spend


def test_work_within_a_part_is_charged_to_the_whole():
    with limited_work(100):
        with limited_work(80):
            spend(60)
        spend(40)
        with pytest.raises(TooLargeError):
            spend(1)


def test_a_part_that_runs_out_leaves_the_rest():
    with limited_work(100):
        with pytest.raises(TooLargeError), limited_work(30):
            spend(1000)
        spend(70)


def test_a_library_that_swallows_errors_is_still_stopped():
    def step():
        return None

    def stubborn():
        for _ in range(100_000):
            try:
                step()
            except Exception:
                continue

    with pytest.raises(TooLargeError), limited_work(1000), counting_calls(__name__):
        stubborn()
    assert sys.getprofile() is None


@pytest.mark.parametrize("allowance", range(30, 45, 3))
def test_running_out_while_a_generator_closes_still_stops_it(allowance):
    def unfinished():
        return any(at for at in range(5))

    with pytest.raises(TooLargeError), limited_work(allowance), counting_calls(__name__):
        for _ in range(1000):
            unfinished()
