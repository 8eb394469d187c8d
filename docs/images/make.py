"""Draw the manual's pictures with the bot's own code: python docs/images/make.py"""

from pathlib import Path

from seqfit_bot.commands.run import respond
from seqfit_bot.replies.model import Request

PICTURES = {
    "example": Request("fit", "5 4 5 14 37"),
    "strands": Request("fit", "40 3 35 6 30 12 25 24"),
    "slip": Request("fit", "1 4 9 15 25 36 49"),
    "peel": Request("steps", "2 9 22 41 66"),
    "gregory": Request("steps", "5 4 5 14 37 start=0 method=gregory"),
    "split": Request("steps", "9 49 169 441 961 1849 method=split", page=2),
    "zero-point": Request("steps", "1 6 17 40 441 method=zero-point", page=2),
    "system": Request("steps", "2 9 22 41 method=system"),
    "divided": Request("steps", "(-4,-12) (-2,-3) (1,8) (5,21) (8,67)"),
    "any-next": Request("poly", "5 10 25 then=k"),
    "recurring": Request("recurring", "0 1 3"),
    "check": Request("check", "n^2 for 1 4 10 19"),
    "plot": Request("plot", "5 4 5 14 37 next=2"),
}

if __name__ == "__main__":
    for name, request in PICTURES.items():
        Path(__file__).with_name(f"{name}.png").write_bytes(respond(request).image.content)
