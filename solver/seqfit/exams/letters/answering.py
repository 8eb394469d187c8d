"""The answer to a letter series: its next or missing terms, or its wrong one."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from seqfit.display.diagram import Cell, Diagram, Mark, Row
from seqfit.errors import InputError
from seqfit.exams.choices import label_of
from seqfit.exams.finding import Answered, ExamQuestion, Finding, Texts
from seqfit.exams.letters.find_rules import rules_for
from seqfit.exams.letters.places import Searches
from seqfit.exams.letters.rules import LetterRule
from seqfit.patterns.costs import BIT
from seqfit.result import Verdict, verdict_for

_WRONG_LETTER_COST = 4 * BIT
_NO_CHOICE_COST = 16 * BIT
_MOST_LETTERS_WITH_A_WRONG_TERM = 100
_MOST_DRAWN = 12
# Only a rule this short, for each letter in a term, can be strong.
_STRONG_COST = 26 * BIT


def continued(question: ExamQuestion, terms: Texts) -> Finding | None:
    """None if no rule gives them all."""
    gaps = [at for at, term in enumerate(terms) if term is None]
    count = question.count or (not gaps and question.at is None)
    following = list(range(len(terms), len(terms) + count))
    far = [] if question.at is None else [question.at - 1]
    wanted = [*gaps, *following, *far]
    length = max(*wanted, len(terms) - 1) + 1
    scored = []
    for rule in rules_for(_capitals(terms), Searches()):
        if len(made := _as_typed(rule.texts(length), terms)) == length:
            label = label_of(question.choices, [made[at] for at in wanted])
            scored.append((rule.cost + (0 if label else _NO_CHOICE_COST), rule, made, label))
    if not scored:
        return None
    _, rule, made, label = min(scored, key=lambda each: each[0])
    asks = (
        ("missing-terms", _titled("Missing", len(gaps)), gaps),
        ("next-terms", _titled("Next", len(following)), following),
        ("term", f"Term {question.at}", far),
    )
    answered = tuple(
        Answered(ask, title, values, f"`{', '.join(values)}`")
        for ask, title, positions in asks
        if (values := tuple(made[at] for at in positions))
    )
    shown = made[: len(terms) + len(following)]
    return _finding(answered, rule, terms, shown, label)


def with_wrong_term(question: ExamQuestion, terms: Texts) -> Finding | None:
    """Each term is tried as a gap. None if that never leaves a tested rule."""
    if sum(len(term or "?") for term in terms) > (most := _MOST_LETTERS_WITH_A_WRONG_TERM):
        raise InputError(f"To find a wrong term I take a series of up to {most} letters in all.")
    capitals, searches, scored = _capitals(terms), Searches(), []
    for at, given in enumerate(capitals):
        others = (*capitals[:at], None, *capitals[at + 1 :])
        for rule in rules_for(others, searches)[:1] if given and sum(map(bool, others)) > 2 else ():
            made = rule.texts(len(terms))
            if made[at] != given and rule.spare and given:
                wrong = sum(a != b for a, b in zip(given, made[at], strict=False))
                chosen = label_of(question.choices, [given])
                cost = rule.cost + wrong * _WRONG_LETTER_COST + (0 if chosen else _NO_CHOICE_COST)
                scored.append((cost, at, rule, chosen))
    whole = rules_for(capitals, searches)[:1]
    best = min(scored, key=lambda each: each[0], default=None)
    if whole and whole[0].spare > 1 and (best is None or whole[0].cost < best[2].cost):
        raise InputError(f"No term looks wrong. {_sentence(whole[0].clauses(len(terms)))}")
    if best is None:
        return None
    _, at, rule, label = best
    made = _as_typed(rule.texts(len(terms) + question.count), terms)
    typed = terms[at] or ""
    said = f"`{typed}`, which should be `{made[at]}`"
    answered = [Answered("wrong-term", "Wrong term", (typed, made[at]), said)]
    if following := tuple(made[len(terms) :]):
        title = _titled("Next", len(following))
        answered.append(Answered("next-terms", title, following, f"`{', '.join(following)}`"))
    finding = _finding(tuple(answered), rule, (*terms[:at], None, *terms[at + 1 :]), made, label)
    rows = (Row("typed", (Cell(2 * at, typed, Mark.WRONG),)),) if at < _MOST_DRAWN else ()
    diagram = replace(finding.diagram, rows=(*rows, *finding.diagram.rows))
    return replace(finding, read=_listed(terms), diagram=diagram)


def odd_group(question: ExamQuestion, terms: Texts) -> Finding | None:
    """The one term whose own letters step differently from those of all the others."""
    known = [term for term in terms if term]
    if not all(term.isalpha() for term in known):
        return None
    for meaning, marks in _shared_marks([term.upper() for term in known]):
        common = max(marks, key=marks.count)
        if marks.count(common) == len(known) - 1:
            odd = next(term for term, mark in zip(known, marks, strict=True) if mark != common)
            wrong = [Mark.WRONG if term == odd else Mark.GIVEN for term in known]
            rows = (
                Row(label, tuple(map(Cell, range(0, 2 * len(known), 2), texts, wrong)))
                for label, texts in (("term", known), (meaning[0], marks))
            )
            return Finding(
                (Answered("wrong-term", "Odd one out", (odd,), f"`{odd}`"),),
                (f"In all the others, {meaning[1].format(common)}.",),
                "likely",
                _listed(terms),
                Diagram(tuple(rows)),
                label_of(question.choices, [odd]),
            )
    return None


def _shared_marks(terms: Sequence[str]) -> Iterator[tuple[tuple[str, str], list[str]]]:
    """A row's label and a clause, with what each term has under that heading."""
    if min(map(len, terms)) > 1:
        steps = [[(ord(b) - ord(a) + 12) % 26 - 12 for a, b in pairwise(term)] for term in terms]
        texts = [" ".join(f"{step:+}" for step in own).replace("-", "−") for own in steps]
        yield ("steps", "the letters move by `{}`"), texts
        sums = [str(sum(ord(letter) - 64 for letter in term)) for term in terms]
        yield ("sum", "the letters' places in the alphabet add up to `{}`"), sums
    vowels = [str(sum(letter in "AEIOU" for letter in term)) for term in terms]
    yield ("vowels", "the number of vowels is `{}`"), vowels


def _finding(
    answered: tuple[Answered, ...],
    rule: LetterRule,
    terms: Texts,
    made: list[str],
    label: str | None,
) -> Finding:
    reasons = [_sentence(rule.clauses(len(made)))]
    if any(place.wraps(len(made)) for _, place in rule.places):
        reasons.append("After Z comes A again.")
    diagram = _diagram(rule, terms, made[:_MOST_DRAWN])
    return Finding(answered, tuple(reasons), _verdict(rule, made), _listed(terms), diagram, label)


def _verdict(rule: LetterRule, made: Sequence[str]) -> Verdict:
    """A step that several places each confirm once is as well tested as one confirmed twice."""
    places = [place for _, place in rule.places]
    steady = bool(places) and all(place.is_steady for place in places)
    spare = sum(place.spare for place in places) if steady else rule.spare
    short = rule.cost <= _STRONG_COST * len(made[0])
    return verdict_for(spare, plausible=short or spare > 1, unrivalled=short or spare > 3)


def _diagram(rule: LetterRule, terms: Texts, made: Sequence[str]) -> Diagram:
    marks = [
        Mark.GIVEN if at < len(terms) and terms[at] else Mark.PREDICTED for at in range(len(made))
    ]

    def under(label: str, texts: Sequence[str]) -> Row:
        return Row(label, tuple(map(Cell, range(0, 2 * len(made), 2), texts, marks)))

    rows = [under("term", made)]
    for label, place in rule.places:
        own = place.texts(len(made))
        if len(made[0]) > 1 or len(rule.places) > 1:
            rows.append(under(label, own))
        elif place.alphabet and not place.alphabet.name:
            rows.append(under("A = 1", [str(ord(letter) - 64) for letter in own]))
        steps = []
        for at, step in enumerate(place.steps(len(made))):
            given = marks[at] is marks[at + place.stride] is Mark.GIVEN
            steps.append(Cell(2 * at + place.stride, step, Mark.GIVEN if given else Mark.PREDICTED))
        label = "step" if place.stride == 1 else f"{place.stride} apart"
        rows.append(Row(label, tuple(steps), highlighted=True))
    return Diagram(tuple(rows), highlight_key="the steps")


def _capitals(terms: Texts) -> Texts:
    return tuple(term and term.upper() for term in terms)


def _as_typed(made: Sequence[str], terms: Texts) -> list[str]:
    """Each in the case of a given term, an even number of places away if there is one."""
    typed = []
    for at, text in enumerate(made):
        lettered = [(i, t) for i, t in enumerate(terms) if t and not t.isdecimal()]
        _, model = min(lettered, key=lambda each: ((each[0] - at) % 2, abs(each[0] - at)))
        lower = [letter.islower() for letter in model if letter.isalpha()]
        cases = iter([*lower, *[lower[-1]] * len(text)])
        typed.append("".join(c.lower() if c.isalpha() and next(cases) else c for c in text))
    return typed


def _titled(which: str, count: int) -> str:
    return f"{which} term" if count == 1 else f"{which} {count} terms"


def _listed(terms: Texts) -> str:
    return f"`{', '.join(term or '?' for term in terms)}`"


def _sentence(clauses: Sequence[str]) -> str:
    text = "; ".join(clauses)
    return f"{text[0].upper()}{text[1:]}."
