"""The club's public messages."""

from seqfit.display.prose import counted, quote
from seqfit_bot.club.platform import Platform
from seqfit_bot.replies.model import Action, Reply
from seqfit_bot.storage.records import POINTS, TRIES, Puzzle, Riddle
from seqfit_bot.storage.seasons import Season

MEDALS = ("🥇", "🥈", "🥉")


def title(puzzle: Puzzle) -> str:
    if puzzle.round is not None:
        return f"Puzzle {puzzle.number}, the round's question"
    kind = "Practice puzzle" if puzzle.scoring == "nobody" else "Puzzle"
    return f"{'Daily puzzle' if puzzle.day else kind} {puzzle.number}"


def season_title(season: Season) -> str:
    return f"**Season {season.number}**" + (f" {quote(season.name)}" if season.name else "")


def question(riddle: Riddle) -> str:
    task, tail = {
        "next": ("What comes next?", ", ?"),
        "missing": ("Which term is missing?", ""),
        "formula": (f"Find a formula in n, counting from n = {riddle.start}.", ", …"),
        "sum": (f"What do the first {riddle.asked} terms add up to?", ", …"),
        "position": (f"In which position does {riddle.asked} come? The first term is 1st.", ", …"),
        "wrong": ("One term is wrong. What number should be in its place?", ""),
    }[riddle.task]
    return f"{task}\n`{riddle.terms}{tail}`"


def announcement(puzzle: Puzzle, platform: Platform) -> Reply:
    riddle, number = puzzle.riddle, puzzle.number
    worth, cost = f"{POINTS[riddle.level]} points", f"a hint costs {riddle.hint_cost} points"
    if puzzle.scoring == "nobody":
        worth, cost = "no points", "hints are free"
    lines = (
        f"**{title(puzzle)}** ({riddle.level}, {worth})",
        question(riddle),
        f"Press Answer: only you see it. You have {TRIES} tries, and {cost}. "
        f"Closes {platform.moment_text(puzzle.closes_at)}.",
    )
    actions = (
        answer_action(number),
        hint_action("Hint", number, 1),
        Action("Close", "puzzle", f"close {number}", style="private"),
    )
    return Reply("\n".join(lines), actions=actions, deletable=False)


def answer_action(number: int, label: str = "Answer") -> Action:
    return Action(label, "answer", f"#{number}", style="form")


def hint_action(label: str, number: int, which: int) -> Action:
    return Action(label, "puzzle", f"hint {number} {which}", style="private")


def solved_by(named: list[tuple[str, int]], count: int) -> str:
    listed = ", ".join(f"{name} ({points})" if points else name for name, points in named)
    if others := count - len(named):
        listed += f" and {counted(others, 'other')}"
    return f"**Solved by** {listed}." if named else "Nobody solved it."
