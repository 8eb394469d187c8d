"""The club's public messages."""

from seqfit.display.prose import counted
from seqfit_bot.club.platform import Platform
from seqfit_bot.replies.model import Action, Reply
from seqfit_bot.storage.records import POINTS, TRIES, Puzzle

_NAMED_SOLVERS = 15


def announcement(puzzle: Puzzle, platform: Platform) -> Reply:
    riddle, number = puzzle.riddle, puzzle.number
    task, tail = {
        "next": ("What comes next?", ", ?"),
        "missing": ("Which term is missing?", ""),
        "formula": (f"Find a formula in n, counting from n = {riddle.start}.", ", …"),
    }[riddle.task]
    title = f"{'Daily puzzle' if puzzle.day else 'Puzzle'} {number}"
    lines = (
        f"**{title}** ({riddle.level}, {POINTS[riddle.level]} points)",
        task,
        f"`{riddle.terms}{tail}`",
        f"You have {TRIES} tries, and a hint costs {riddle.hint_cost} points. "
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


def closing(puzzle: Puzzle, solution: str, solvers: list[tuple[str, int]]) -> str:
    named = ", ".join(f"{member} ({points})" for member, points in solvers[:_NAMED_SOLVERS])
    if others := len(solvers[_NAMED_SOLVERS:]):
        named += f" and {counted(others, 'other')}"
    who = f"**Solved by** {named}." if solvers else "Nobody solved it."
    return f"**Puzzle {puzzle.number} is closed:** `{puzzle.riddle.terms}`\n{solution}\n{who}"
