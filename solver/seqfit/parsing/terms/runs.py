"""A run is numbers and blanks with only separators between them."""

from dataclasses import dataclass
from itertools import pairwise

from seqfit.display.prose import quote
from seqfit.errors import InputError
from seqfit.parsing.tokens.tokenizer import GAP, Token, Tokens, shape, shape_regex, source

# What may stand between two items, from the firmest division to the weakest.
LINE, BAR, SEMICOLON, COMMA, SPACE, TIGHT_COMMA = JOINTS = ("\n", "|", ";", ", ", " ", ",")

RUN = shape_regex("ITEM (?: [DIVIDER ARROW NEWLINE]*+ ITEM )*+")


@dataclass(frozen=True)
class Run:
    items: tuple[Token, ...]
    joints: tuple[str, ...] = ()  # one fewer than the items

    def split(self, *at: str) -> list["Run"]:
        cuts = [place for place, joint in enumerate(self.joints, 1) if joint in at]
        return [
            Run(self.items[start:end], self.joints[start : end - 1])
            for start, end in pairwise([0, *cuts, len(self.items)])
        ]

    def cells(self) -> list["Run"]:
        """The parts between its firmest joints."""
        return self.split(min(self.joints, key=JOINTS.index, default=LINE))

    @property
    def text(self) -> str:
        pairs = zip(self.items, (*self.joints, ""), strict=True)
        return "".join(item.text + joint for item, joint in pairs)


def joined(runs: list[Run], joint: str = SEMICOLON) -> Run:
    joints = [each for run in runs for each in (joint, *run.joints)]
    return Run(tuple(item for run in runs for item in run.items), tuple(joints[1:]))


def run_of(tokens: Tokens, notes: list[str]) -> Run:
    """The run in tokens whose shape matches RUN."""
    places = [place for place, token in enumerate(tokens) if token.kind in "nb"]
    stretches = [tokens[left : right + 1] for left, right in pairwise(places)]
    singles = {stretch[1].kind for stretch in stretches if len(stretch) == 3}
    items, joints = [tokens[0]], []
    for stretch in stretches:
        joint = _joint(stretch)
        for _ in range(_empty_places(stretch, singles, notes)):
            items.append(GAP)
            joints.append(joint)
        items.append(stretch[-1])
        joints.append(joint)
    return Run(tuple(items), tuple(joints))


def _joint(stretch: Tokens) -> str:
    between, last = shape(stretch[1:-1]), stretch[-1]
    if not between:
        if not last.spaced and shape(stretch) == "nn":
            raise InputError(f"{quote(source(stretch))} is not a number.")
        return SPACE
    if between == ",":
        return COMMA if last.spaced or stretch[1].spaced else TIGHT_COMMA
    if "L" in between and not set(",;>") & set(between):
        return LINE
    return BAR if "|" in between else COMMA if "," in between else SEMICOLON


def _empty_places(stretch: Tokens, singles: set[str], notes: list[str]) -> int:
    """How many terms a repeated separator leaves out, where others stand alone."""
    between = shape(stretch[1:-1])
    if len(between) < 2 or len(set(between)) > 1 or between[0] not in singles & set(",;|"):
        return 0
    if between == ",," and not stretch[2].spaced:
        notes.append(f"Read the commas in {quote(source(stretch))} as one; `?` marks a gap.")
        return 0
    notes.append(f"Read the empty place in {quote(source(stretch))} as a gap.")
    return len(between) - 1
