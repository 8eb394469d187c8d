"""seqfit beside its peers, in one run, on inputs that none has seen.

Usage, from the repository's root: python -m benchmarks.speed
Needs the dev extras, and PARI/GP's `gp` on the PATH.
"""

import asyncio
import io
import random
import subprocess
import sys
import tempfile
import time
import tracemalloc
from itertools import pairwise
from pathlib import Path
from statistics import median

import matplotlib
import psutil
import sympy
from matplotlib import pyplot

import seqfit
from seqfit.algebra.interpolation import through_terms
from tests.loopback.stage import Stage

ROUNDS = 60


def timed(function, *arguments):
    started = time.perf_counter()
    function(*arguments)
    return time.perf_counter() - started


def fresh_cubic():
    a, b, c, d = random.randint(1, 9), *(random.randint(-99, 99) for _ in range(3))
    return [a * n**3 + b * n**2 + c * n + d for n in range(1, 7)]


def fresh_terms(count):
    return [random.randrange(1000) for _ in range(count)]


def baseline_reply(terms):
    formula = sympy.interpolate(terms, sympy.Symbol("n"))
    rows = [terms]
    while len(set(rows[-1])) > 1:
        rows.append([right - left for left, right in pairwise(rows[-1])])
    figure, axes = pyplot.subplots(figsize=(8, 4))
    axes.axis("off")
    axes.set_title(f"${sympy.latex(formula)}$")
    axes.table([row + [""] * (len(terms) - len(row)) for row in rows], loc="center")
    figure.savefig(io.BytesIO(), format="png", dpi=150)
    pyplot.close(figure)


def report(work, ours, peer, theirs):
    ours, theirs = median(ours) * 1000, median(theirs) * 1000
    print(f"{work}: {ours:.3g} ms; {peer}: {theirs:.3g} ms; {theirs / ours:.1f} times as fast")


async def replies():
    with tempfile.TemporaryDirectory() as folder:
        async with Stage(Path(folder)) as stage:
            bot = await stage.start()
            baseline_reply(fresh_cubic())
            ours, theirs = [], []
            for user in range(1, ROUNDS + 1):
                ours.append(
                    await stage.timed(f"!fit {' '.join(map(str, fresh_cubic()))}", user=user)
                )
                theirs.append(timed(baseline_reply, fresh_cubic()))
            if not all("Cubic" in post.content and post.files for post in stage.rest.posts):
                raise SystemExit("A reply was not a cubic with its image.")
            report("Message to reply with image", ours, "SymPy and pyplot", theirs)
            processes = [psutil.Process(bot.process.pid), *bot.workers]
            sizes = [process.memory_info().rss / 1e6 for process in processes]
            print(f"Idle, resident: {sum(sizes):.0f} MB ({' + '.join(f'{s:.0f}' for s in sizes)})")


def coefficients(terms):
    return through_terms(terms).coefficients


def interpolation():
    for count, batch in ((20, 1000), (50, 100), (200, 3)):
        ours, theirs = [], []
        for _ in range(5):
            lists = [fresh_terms(count) for _ in range(batch)]
            ours.append(sum(timed(coefficients, terms) for terms in lists) / batch)
            script = (
                f"L = {lists}; X = [1..{count}]; t = getwalltime();"
                " for(i = 1, #L, P = polinterpolate(X, L[i])); print(getwalltime() - t);"
                " print(polcoef(P, 1))"
            )
            command = ["gp", "-q", "-s", "500M"]
            done = subprocess.run(command, input=script, capture_output=True, text=True, check=True)
            milliseconds, linear = done.stdout.split()
            if linear != str(coefficients(lists[-1])[1]):
                raise SystemExit("PARI found another polynomial.")
            theirs.append(int(milliseconds) / 1000 / batch)
        report(f"Coefficients from {count} terms", ours, "PARI/GP", theirs)


def whole_process():
    def run(*command):
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)

    ours, theirs = [], []
    for _ in range(15):
        terms = map(str, fresh_cubic())
        ours.append(timed(run, Path(sys.executable).with_name("seqfit"), "fit", *terms))
        theirs.append(timed(run, sys.executable, "-c", "import sympy"))
    report("seqfit fit, whole process", ours, "import sympy", theirs)


def growth():
    """The whole of `fit`. The arithmetic alone is N² operations on numbers of N log N digits."""
    for count in (100, 300, 1000):
        seconds = median(timed(seqfit.fit, fresh_terms(count)) for _ in range(5))
        tracemalloc.start()
        answer = seqfit.fit(fresh_terms(count)).polynomial.coefficients
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        size = sum(part.bit_length() for value in answer for part in value.as_integer_ratio()) / 8
        print(
            f"{count} terms: {seconds * 1000:.3g} ms, {peak / 1e6:.2g} MB of Python objects at "
            f"the peak, for an answer of {size / 1e6:.2g} MB"
        )


if __name__ == "__main__":
    matplotlib.use("agg")
    asyncio.run(replies())
    interpolation()
    whole_process()
    growth()
