"""Which puzzle a command without a number means. Where that would be a guess, we ask."""

from collections.abc import Callable

from seqfit import InputError
from seqfit_bot.club import wording
from seqfit_bot.club.commands.club_command import Call
from seqfit_bot.replies.model import Action, Reply
from seqfit_bot.storage import puzzles, rounds
from seqfit_bot.storage.records import Puzzle

_OFFERED = 5


async def candidates(call: Call, number: int | None, in_rounds: bool = False) -> list[Puzzle]:
    """One puzzle if there is no doubt, and else all that it might be, the likeliest first."""
    if number is not None:
        return [await call.puzzle_numbered(number)]
    server, channel, database = call.chosen.server, call.caller.channel, call.club.database
    opened = [puzzle for puzzle in await call.open_puzzles() if puzzle.round is None]
    if (in_rounds or not opened) and (game := await database.read(rounds.live, server)):
        # Even once it has closed: a late answer must not fall on another puzzle.
        opened += (await database.read(puzzles.of_round, server, game.number))[-1:]
    if not opened:
        start = f"`{call.caller.prefix}puzzle`"
        raise InputError(f"No puzzle is open. Start one with {start}.", example="")
    here = [puzzle for puzzle in opened if puzzle.is_in(channel)]
    # Anyone can start a practice puzzle anywhere, so being beside one shows nothing.
    if len(here) == 1 and (here[0].scoring != "nobody" or _all_practice(opened)):
        return here
    return sorted(opened, key=lambda it: (it.scoring == "nobody", it not in here, -it.number))


def ask_which(
    call: Call, found: list[Puzzle], typed: str, button: Callable[[int], Action]
) -> Reply:
    """`typed` is the command, with {} for the number."""
    offered, place = found[:_OFFERED], call.club.platform.channel_text
    example = call.caller.prefix + typed.format(offered[0].number)
    lines = (
        "**Which puzzle?** More than one is open, so nothing has been used up.",
        *(f"{wording.title(it)} ({it.riddle.level}) in {place(it.channel)}" for it in offered),
        f"Press its button, or name it: `{example}`",
    )
    return Reply("\n".join(lines), actions=tuple(button(puzzle.number) for puzzle in offered))


def _all_practice(opened: list[Puzzle]) -> bool:
    return all(puzzle.scoring == "nobody" for puzzle in opened)
