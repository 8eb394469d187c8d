"""Each piece of algebra that seqfit does itself, beside SymPy doing the same on fresh inputs.

Usage, from the repository's root: python -m benchmarks.own_code
"""

import random
from fractions import Fraction

import sympy

from benchmarks.speed import fresh_terms, report, timed
from seqfit.algebra.evaluation import evaluate
from seqfit.algebra.interpolation import through_terms
from seqfit.display.formula_text import as_latex
from seqfit.patterns.closed_form import closed_form
from seqfit.patterns.frame import Frame
from seqfit.patterns.linear_recurrence import linear_form_of

ROUNDS = 20
n, a = sympy.Symbol("n"), sympy.Function("a")


def fresh_recurrence():
    p, q, *terms = (random.randint(1, 30) for _ in range(4))
    while len(terms) < 10:
        terms.append(p * terms[-1] + q * terms[-2])
    return p, q, terms


def one_round():
    """For each job, seqfit's call and SymPy's."""
    terms, (p, q, recurrent) = fresh_terms(8), fresh_recurrence()
    tree, theirs = through_terms(terms).expanded(), sympy.interpolate(fresh_terms(8), n)
    form, start = linear_form_of(recurrent, 2), {a(1): recurrent[0], a(2): recurrent[1]}
    yield "The polynomial through 8 terms", (through_terms, terms), (sympy.interpolate, terms, n)
    yield "Its value", (evaluate, tree, Fraction(50)), (theirs.subs, n, 50)
    yield "Its LaTeX", (as_latex, tree), (sympy.latex, theirs)
    yield (
        "A recurrence from 10 terms",
        (linear_form_of, recurrent, 2),
        (sympy.sequence(recurrent, (n, 0, 9)).find_linear_recurrence, 10),
    )
    yield (
        "Its closed form",
        (closed_form, form, Frame(Fraction(1), Fraction(1))),
        (sympy.rsolve, a(n) - p * a(n - 1) - q * a(n - 2), a(n), start),
    )


if __name__ == "__main__":
    seconds = {}
    for _ in range(ROUNDS):
        for job, *calls in one_round():
            seconds.setdefault(job, []).append([timed(*call) for call in calls])
    for job, pairs in seconds.items():
        ours, theirs = zip(*pairs, strict=True)
        report(job, ours, "SymPy", theirs)
