"""Asks about a sequence as a whole: its kind, and whether it converges."""

from seqfit.parsing.problems.grammar.matching import means, rule
from seqfit.parsing.problems.grammar.meanings import Flag, Meanings, Whole
from seqfit.parsing.problems.grammar.words import BE, CONSTANT_WORDS
from seqfit.problem import (
    Classify,
    Converges,
    Kind,
    Limit,
)

Kinds = tuple[Kind, ...]


@rule(
    "kinds",
    "<KIND> (,|or|/|(, or)? <kinds>)? (,? or? neither)?",
    "arithmetic, geometric or neither",
)
def _kinds(kind: Kind, others: Kinds | None) -> Kinds:
    return (kind, *(others or ()))


@rule("clause", f"({BE} it?)? <kinds>", "arithmetic or geometric")
def _which_kind(kinds: Kinds) -> Meanings | None:
    return (Classify(kinds),) if len(set(kinds)) > 1 else None


_FORMS = f"{BE}|forms|make|makes"


@rule(
    "clause",
    f"is_it|whether|show|why it|term|number? <inset>? does? {_FORMS}? not? <kinds>",
    "is it an AP",
)
@rule(
    "clause",
    f"which|(does it|term|number|LIST|sequence|this|these) one? <inset>? {_FORMS} not? <kinds>",
    "do they form an AP",
)
def _is_of_kind(inset: Meanings | None, kinds: Kinds) -> Meanings:
    return (*(inset or ()), Classify(kinds))


@rule("clause", "is LIST|sequence|series <kinds>", "help is 2, 4, 8 geometric")
def _is_list_of_kind(kinds: Kinds) -> Meanings:
    return (Classify(kinds),)


means(
    "clause",
    "common_difference_or_ratio",
    "the common difference or ratio",
    (Classify(constant=True),),
)
for _kind, _constant in CONSTANT_WORDS.items():
    means(
        "clause",
        f"is_it|(does|whether it? has) {_constant}",
        f"is there a {_constant.replace('_', ' ')}",
        (Classify((_kind,), True),),
    )
means("clause", "classify|(what|which|find kind)", "what type of sequence is it", (Classify(),))
means("clause", f"if|if_so it? {BE}? <KIND>", "if it is arithmetic", (Flag.IF_SO,))
_TENDS = "converge|diverge (or converge|diverge)?"
means(
    "clause",
    f"is_it|whether|show|does|why infinite? it|sum? {BE}? {_TENDS}",
    "does it converge",
    (Converges(),),
)
_AS_N_GROWS = "(as|if n →|(tends|tend|goes to)|approaches infinity)?"
_APPROACH = "approach|approaches|(tend|tends to|towards)"
means("clause", f"limit term? {_AS_N_GROWS}", "the limit as n → ∞", (Limit(),))
means("clause", f"what does it|term? {_APPROACH}", "what does it tend to", (Limit(),))
means(
    "clause", f"has|{_APPROACH} limit {_AS_N_GROWS}", "does it have a limit", (Limit(whether=True),)
)
means("clause", _TENDS, "convergent or divergent", (Converges(),))
means(
    "clause",
    "whether|does|why infinite? it? has sum (to infinity)?",
    "does it have a sum",
    (Converges(),),
)
means(
    "clause",
    "whether|does|why infinite? sum (to infinity)? exist",
    "does the sum exist",
    (Converges(),),
)
means("clause", "if_so ,? find|what is|is_it? it", "if it does, find it", (Flag.IF_SO, Whole()))
