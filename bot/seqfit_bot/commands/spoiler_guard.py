"""Declining to solve a puzzle that is still open."""

from collections.abc import Iterable

from seqfit import InputError
from seqfit.parsing import parse
from seqfit_bot.commands.read_request import Terms


def decline_if_spoiling(asked: Terms, puzzles: Iterable[str]) -> None:
    if any(spoils(asked, parse(puzzle).terms) for puzzle in puzzles):
        raise InputError(
            "Those terms belong to a puzzle that is still open here, so I won't spoil it. "
            "Press its Answer button, or ask me again once it closes.",
            example="",
        )


def spoils(asked: Terms, puzzle: Terms) -> bool:
    """Whether the asked terms are the puzzle's: whole or in part, padded, or backwards.

    Only the terms on show are compared, so a refusal tells nothing about the answer.
    """
    known = [term for term in puzzle if term is not None]
    enough = max(min(4, len(known), sum(term is not None for term in asked)), 3)
    for shown in (puzzle, known, puzzle[::-1], known[::-1]):
        for offset in range(1 - len(shown), len(asked)):
            pairs = zip(asked[max(offset, 0) :], shown[max(-offset, 0) :], strict=False)
            agreed = [left == right for left, right in pairs if None not in (left, right)]
            same, different = agreed.count(True), agreed.count(False)
            if (same >= enough and not different) or (same >= 4 and different == 1):
                return True
    return False
