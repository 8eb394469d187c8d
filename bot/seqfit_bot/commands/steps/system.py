"""Writing out `system`: equations, eliminations, and substituting back."""

from collections.abc import Iterable
from string import ascii_uppercase

from seqfit.algebra.expression import Number, Symbol, add, mul
from seqfit.display.prose import counted
from seqfit.methods.system import BackSubstitution, Elimination, Equations, LinearEquation, Scaling
from seqfit.patterns.worked_arithmetic import written_product, written_sum
from seqfit_bot.commands.steps.writer import Passages, Writer, write_step
from seqfit_bot.images.picture import Equation

_UNKNOWNS = tuple(map(Symbol, ascii_uppercase))


@write_step.register
def write_equations(step: Equations, writer: Writer) -> Passages:
    count = len(step.equations)
    shape = add(*(mul(_UNKNOWNS[at], writer.term(1, count - 1 - at)) for at in range(count)))
    yield (
        f"Look for a formula of degree {count - 1}, which has {counted(count, 'unknown')}.",
        [writer.equation(writer.function, shape)],
    )
    indices = ", ".join(map(writer.say, step.indices))
    yield (
        f"Put in {writer.letter} = {indices} to get one equation for each term.",
        _written(step.equations, writer),
    )


@write_step.register
def write_scaling(step: Scaling, writer: Writer) -> Passages:
    last = _UNKNOWNS[len(step.equations[0].multipliers) - 1].name
    yield (
        f"Divide each equation by the number in front of {last}.",
        _written(step.equations, writer),
    )


@write_step.register
def write_elimination(step: Elimination, writer: Writer) -> Passages:
    gone = _UNKNOWNS[len(step.equations[0].multipliers)].name
    which = "each equation from the next" if step.equations[1:] else "the first from the second"
    yield f"Subtract {which}, which removes {gone}.", _written(step.equations, writer)


@write_step.register
def write_back_substitution(step: BackSubstitution, writer: Writer) -> Passages:
    unknown, equation = _UNKNOWNS[len(step.known)], step.equation
    solved = writer.equation(unknown, step.value)
    if not step.known:
        yield f"Solve for {unknown.name}.", [solved]
        return
    pairs = zip(equation.multipliers, step.known, strict=False)
    terms = [written_product(by, Number(value), writer.decimal) for by, value in pairs if by]
    filled = written_sum([*terms, mul(equation.multipliers[-1], unknown)])
    known = ", ".join(each.name for each in _UNKNOWNS[: len(step.known)])
    yield (
        f"Put {known} into an earlier equation to find {unknown.name}.",
        [writer.equation(filled, equation.total), solved],
    )


def _written(equations: Iterable[LinearEquation], writer: Writer) -> list[Equation]:
    return [
        writer.equation(add(*map(mul, equation.multipliers, _UNKNOWNS)), equation.total)
        for equation in equations
    ]
