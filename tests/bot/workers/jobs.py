"""Jobs for the pool's tests, run inside workers."""

import os
import time
from pathlib import Path

from seqfit import InputError


def nothing():
    pass


def cannot_start():
    raise ImportError("no fonts")


def identity():
    print("chatter that must not reach the pipe")
    return os.getpid(), os.environ.get("DISCORD_TOKEN")


def spin():
    while True:
        pass


def hoard():
    return len(bytearray(2 * 2**30))


def refuse():
    raise InputError("No.", "1 2 3")


def break_down():
    return {}["secret"]


def die_once(marker):
    if not Path(marker).exists():
        Path(marker).touch()
        os.kill(os.getpid(), 9)
    return "second try"


def wait_for(marker):
    while not Path(marker).exists():
        time.sleep(0.01)
    return "released"


def start_at_second_try():
    die_once(os.environ["FIRST_TRY_MARKER"])
