"""`forget`."""

from seqfit_bot.club.commands.club_command import Call, ClubCommand
from seqfit_bot.replies.model import Action, Reply


async def _run(call: Call, text: str) -> Reply:
    if text.strip().lower() != "confirm":
        return Reply(
            "This erases your points, tries and streaks in every server, and cannot be undone.",
            actions=(Action("Erase my data", "forget", "confirm", style="private"),),
            deletable=False,  # beside this button, Delete would seem to mean the same
        )
    await call.club.forget(call.caller.member)
    return Reply(
        "Done. Your id, points and history are erased. On a puzzle that is still open, "
        "your tries and hints stay used, under a scrambled id, until it closes."
    )


FORGET = ClubCommand(
    run=_run,
    summary="Erase your puzzle scores and tries",
    help="""\
**forget** erases your scores and tries in every server. It asks before it does.
`{p}forget`""",
    is_private=lambda text: True,
    server_only="",
    needs_club_on=False,
)
