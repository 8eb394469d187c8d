"""The layouts of `system`: equations, eliminations, and substituting back."""

from collections.abc import Iterable
from string import ascii_uppercase

from seqfit.expression import Number, Symbol, add, mul
from seqfit.methods.system import BackSubstitution, Elimination, Equations, Linear, Scaling
from seqfit.prose import counted
from seqfit_bot.images.sheet import Equation
from seqfit_bot.replies.steps.voice import Passages, Voice, written_sum

_UNKNOWNS = tuple(map(Symbol, ascii_uppercase))


def lay_out_equations(step: Equations, voice: Voice) -> Passages:
    count = len(step.equations)
    shape = add(*(mul(_UNKNOWNS[at], voice.term(1, count - 1 - at)) for at in range(count)))
    yield (
        f"Look for a formula of degree {count - 1}, which has {counted(count, 'unknown')}.",
        [voice.equation(voice.function, shape)],
    )
    indices = ", ".join(map(voice.say, step.indices))
    yield (
        f"Put in {voice.letter} = {indices} to get one equation for each term.",
        _written(step.equations, voice),
    )


def lay_out_scaling(step: Scaling, voice: Voice) -> Passages:
    last = _UNKNOWNS[len(step.equations[0].multipliers) - 1].name
    yield f"Divide each equation by the number in front of {last}.", _written(step.equations, voice)


def lay_out_elimination(step: Elimination, voice: Voice) -> Passages:
    gone = _UNKNOWNS[len(step.equations[0].multipliers)].name
    which = "each equation from the next" if step.equations[1:] else "the first from the second"
    yield f"Subtract {which}, which removes {gone}.", _written(step.equations, voice)


def lay_out_back_substitution(step: BackSubstitution, voice: Voice) -> Passages:
    unknown, equation = _UNKNOWNS[len(step.known)], step.equation
    solved = voice.equation(unknown, step.value)
    if not step.known:
        yield f"Solve for {unknown.name}.", [solved]
        return
    pairs = zip(equation.multipliers, step.known, strict=False)
    terms = [
        voice.written_product(multiplier, Number(value))
        for multiplier, value in pairs
        if multiplier
    ]
    filled = written_sum([*terms, mul(equation.multipliers[-1], unknown)])
    known = ", ".join(each.name for each in _UNKNOWNS[: len(step.known)])
    yield (
        f"Put {known} into an earlier equation to find {unknown.name}.",
        [voice.equation(filled, equation.total), solved],
    )


def _written(equations: Iterable[Linear], voice: Voice) -> list[Equation]:
    return [
        voice.equation(add(*map(mul, equation.multipliers, _UNKNOWNS)), equation.total)
        for equation in equations
    ]
