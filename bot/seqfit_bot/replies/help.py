"""`help`, which teaches by example."""

from seqfit_bot.replies.model import Action, Reply

_OVERVIEW = """\
**I find the rule of a sequence.** Type its first terms, or paste the question.
`{p}fit 5 4 5 14 37` the formula and the next terms
`{p}fit 9 16 ? 36 49` a missing term
`{p}fit the 50th term of 3, 7, 11` any term
`{p}steps 2 9 22 41 66` the working
`{p}check n(n+1)/2 for 1 3 6 10` is my formula right?
`{p}plot 1 4 9 16` a graph
**More:** `poly`, `recurring`, and for clubs `puzzle`, `answer`, `leaderboard`, `settings`, \
`forget`. Each has a page, like `{p}help steps`."""

_TOPICS = {
    "fit": """\
**fit** finds the simplest rule, and says how far the terms back it up.
`{p}fit 1 2 4 8 16`
`{p}fit 1/2, 3/4, 1, ?, 1.5` fractions, decimals and gaps
`{p}fit (1,3) (2,8) (5,35)` points
`{p}fit 5 8 11 start=0 step=2 next=10 at=50` options go anywhere
You can also attach a .txt or .csv file, or reply to a message with just `{p}fit`. \
Edit your message and I edit my answer.""",
    "poly": """\
**poly** finds the simplest polynomial, even when another rule is likelier.
`{p}poly 1 2 4 8 16`
`{p}poly 5 10 25 then=56` a polynomial that goes on with 56
`{p}poly 5 10 25 then=k` one for any next term k""",
    "steps": """\
**steps** shows the working, as you would do it by hand.
`{p}steps 2 9 22 41 66`
`{p}steps 2 9 22 41 66 method=system`
Methods: `peel`, `gregory`, `split`, `split-first`, `zero-point`, `system`, `divided`.""",
    "check": """\
**check** tests your formula. If it is wrong, you get a hint, and the answer stays hidden.
`{p}check n(n+1)/2 for 1 3 6 10`
`{p}check 3x² − 2x + 1 for 2 9 22 41`
`{p}check 2^n for 1 2 4 8 start=0`""",
    "plot": """\
**plot** draws the terms, the next ones and the curve through them.
`{p}plot 1 4 9 16`
`{p}plot 1 1 2 3 5 8 next=10`""",
    "recurring": """\
**recurring** continues a sequence so that it equals one of its own rows of differences.
`{p}recurring 0 1 3` three terms, so the third row
`{p}recurring order=4` every such sequence of order 4""",
    "puzzle": """\
**puzzle** posts a puzzle. Press Answer or Hint under it: only you see the result.
`{p}puzzle easy` or `medium`, or `hard`
`{p}puzzle list` the open puzzles
`{p}puzzle close` show the rule and who solved it (for its starter, or an organiser)
`{p}puzzle set` an organiser's own puzzle, through a private form""",
    "answer": """\
**answer** tries the newest puzzle in this channel. You have three tries.
`/answer 42` only you see it, as with the Answer button
`/answer #3 n^2 + 1` for puzzle 3""",
    "leaderboard": """\
**leaderboard** shows the scores for this week and for all time, with streaks.
`{p}leaderboard`
`{p}leaderboard export` a CSV file, for organisers""",
    "settings": """\
**settings** is for members with Manage Server.
`{p}settings` what is set now
`{p}settings theme=light start=0 spoilers=on`
`{p}settings daily 17:00 Europe/London medium` a puzzle here each day
`{p}settings daily off`
`{p}settings club=off prefix=?`""",
    "forget": """\
**forget** erases your scores and tries in every server. It asks before it does.
`{p}forget`""",
}


def help_reply(text: str, prefix: str) -> Reply:
    topic = text.strip().lower().lstrip("/!")
    if topic in _TOPICS:
        return Reply(_TOPICS[topic].format(p=prefix))
    return Reply(_OVERVIEW.format(p=prefix), actions=(Action("Try it", "fit", "5 4 5 14 37"),))
