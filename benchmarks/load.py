"""The real bot process under load, on loopback. Exits 1 if a promise is broken.

Usage, from the repository's root: python -m benchmarks.load [--no-soak]
"""

import asyncio
import random
import sys
import tempfile
import time
from collections import Counter
from itertools import pairwise
from pathlib import Path
from statistics import quantiles

import psutil

from tests.loopback.stage import Stage, until

REQUESTS, USERS, PER_SECOND, HEAVY_EVERY = 2_000, 200, 100, 50
HEARTBEAT_SECONDS = 1
SOAK_REPLIES, SOAK_SAMPLES, SOAK_CLIENTS = 10_000, 5, 4
FLAT_MB = 10


def ordinary():
    a, b, c = (random.randint(1, 30) for _ in range(3))
    rule = random.choice(
        (
            lambda n: a * n + b,
            lambda n: a * n * n - b * n + c,
            lambda n: n**3 + a * n + b,
            lambda n: a * 2**n + b,
            lambda n: random.randrange(1000),
        )
    )
    return " ".join(str(rule(n)) for n in range(1, random.randint(6, 9)))


def worst_case():
    """1,000 terms of 1,000 digits with no rule."""
    return " ".join(str(random.randrange(10**999, 10**1000)) for _ in range(1000)).encode()


def outcome(post):
    if "I'm busy" in post.content:
        return "busy"
    if "```" in post.content:
        return "answered, with the table as text"
    return "answered" if post.files else f"other: {post.content[:30]}"


def spread(seconds):
    cuts = quantiles(seconds, n=100, method="inclusive")
    return f"median {cuts[49]:.3f} s, 99th percentile {cuts[98]:.3f} s, worst {max(seconds):.3f} s"


def cpu_seconds(bot):
    """The bot's own, and its workers', those that have ended included."""
    own = psutil.Process(bot.process.pid).cpu_times()
    living = sum(sum(worker.cpu_times()[:2]) for worker in bot.workers)
    return own.user + own.system, own.children_user + own.children_system + living


async def burst(stage, bot, heavy_user):
    """`heavy_user` sends every worst case; if None, they come from anyone."""
    files = [worst_case() for _ in range(REQUESTS // HEAVY_EVERY)]
    sent, heavy = {}, set()
    stage.gateway.heartbeats.clear()
    started, cpu_before = time.monotonic(), cpu_seconds(bot)
    for at in range(REQUESTS):
        await asyncio.sleep(started + at / PER_SECOND - time.monotonic())
        user, now = random.randint(1, USERS), time.monotonic()
        if at % HEAVY_EVERY == 0:
            cause = await stage.say("!fit", heavy_user or user, file=files.pop())
            heavy.add(cause)
        elif at % 2:
            cause = await stage.slash("fit", user, terms=ordinary())
        else:
            cause = await stage.say(f"!fit {ordinary()}", user)
        sent[cause] = now
    rate = REQUESTS / (time.monotonic() - started)
    answers = stage.rest.answers
    await until(lambda: all(answers[cause] for cause in sent))
    await asyncio.sleep(2)

    light = sent.keys() - heavy
    acknowledged = [
        at - sent[cause] for cause, at in stage.rest.acknowledged.items() if cause in sent
    ]
    gap = max(right - left for left, right in pairwise(stage.gateway.heartbeats))
    outcomes = Counter(outcome(answers[cause][0]) for cause in light)
    answered = sum(count for name, count in outcomes.items() if name.startswith("answered"))
    print(f"Worst cases from {'one user' if heavy_user else 'any user'}, at {rate:.0f} a second:")
    print(f"  ordinary: {dict(outcomes)}")
    print(f"  their wait: {spread([answers[cause][0].at - sent[cause] for cause in light])}")
    print(f"  worst cases: {dict(Counter(outcome(answers[cause][0]) for cause in heavy))}")
    print(f"  {len(acknowledged)} slash commands acknowledged: {spread(acknowledged)}")
    print(f"  longest gap between heartbeats due each {HEARTBEAT_SECONDS} s: {gap:.2f} s")
    own, workers = (
        1000 * (after - before) / REQUESTS
        for before, after in zip(cpu_before, cpu_seconds(bot), strict=True)
    )
    print(f"  CPU time for each request: {own:.1f} ms in the bot, {workers:.1f} ms in its workers")
    return {
        "the pace was kept": rate > 0.98 * PER_SECOND,
        "one reply each": all(len(answers[cause]) == 1 for cause in sent),
        "slash commands in time": len(acknowledged) == REQUESTS // 2 and max(acknowledged) < 3,
        "steady heartbeat": gap < 2 * HEARTBEAT_SECONDS,
        "nobody starved": answered > 0.95 * len(light),
    }


async def soak(stage, bot):
    async def client(count):
        for _ in range(count):
            command = random.choices(("fit", "steps", "plot"), (8, 1, 1))[0]
            post = await stage.ask(f"!{command} {ordinary()}", user=random.randint(1, 10**6))
            outcomes[outcome(post)] += 1
            post.files.clear()

    sizes, outcomes = [], Counter()
    for _ in range(SOAK_SAMPLES):
        share = SOAK_REPLIES // SOAK_SAMPLES // SOAK_CLIENTS
        await asyncio.gather(*(client(share) for _ in range(SOAK_CLIENTS)))
        processes = [psutil.Process(bot.process.pid), *bot.workers]
        sizes.append(round(sum(process.memory_info().rss for process in processes) / 1e6))
    print(
        f"Resident MB after each {SOAK_REPLIES // SOAK_SAMPLES} replies: {sizes}; {dict(outcomes)}"
    )
    return {"flat memory": sizes[-1] - sizes[1] < FLAT_MB}


async def main():
    broken = []
    trials = (
        lambda stage, bot: burst(stage, bot, None),
        lambda stage, bot: burst(stage, bot, USERS + 1),
        soak,
    )
    for trial in trials[:2] if "--no-soak" in sys.argv else trials:
        with tempfile.TemporaryDirectory() as folder:
            async with Stage(Path(folder)) as stage:
                stage.gateway.heartbeat_ms = HEARTBEAT_SECONDS * 1000
                promises = await trial(stage, await stage.start())
                broken += [promise for promise, kept in promises.items() if not kept]
    if broken:
        raise SystemExit(f"Broken: {', '.join(broken)}")


if __name__ == "__main__":
    asyncio.run(main())
