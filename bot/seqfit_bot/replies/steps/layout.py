"""From a method's steps to numbered sentences, each with what is written under it."""

from collections.abc import Callable, Iterable
from typing import Any

from seqfit.methods.divided import DividedTable, NewtonForm
from seqfit.methods.gregory import Binomials, FallingPowers
from seqfit.methods.peel import Peeling
from seqfit.methods.split import Splitting, Triangle
from seqfit.methods.substitution import Restoration, Substitution
from seqfit.methods.system import BackSubstitution, Elimination, Equations, Scaling
from seqfit.methods.table import Edge, Table
from seqfit.methods.working import Check, Expansion, Shortening, Step
from seqfit.methods.zero_point import ConstantTerm, Lowering, Rescaling, SyntheticDivision
from seqfit_bot.replies.steps import algebra, newton, peel, split, system, tables, zero_point
from seqfit_bot.replies.steps.voice import Passages, Voice

_LAYOUTS: dict[type[Step], Callable[[Any, Voice], Passages]] = {
    Shortening: algebra.lay_out_shortening,
    Substitution: algebra.lay_out_substitution,
    Restoration: algebra.lay_out_restoration,
    Expansion: algebra.lay_out_expansion,
    Check: algebra.lay_out_check,
    Table: tables.lay_out_table,
    DividedTable: tables.lay_out_divided_table,
    Edge: tables.lay_out_edge,
    Binomials: newton.lay_out_binomials,
    FallingPowers: newton.lay_out_falling_powers,
    NewtonForm: newton.lay_out_newton_form,
    Peeling: peel.lay_out_peeling,
    Triangle: split.lay_out_triangle,
    Splitting: split.lay_out_splitting,
    ConstantTerm: zero_point.lay_out_constant_term,
    Lowering: zero_point.lay_out_lowering,
    Rescaling: zero_point.lay_out_rescaling,
    SyntheticDivision: zero_point.lay_out_synthetic_division,
    Equations: system.lay_out_equations,
    Scaling: system.lay_out_scaling,
    Elimination: system.lay_out_elimination,
    BackSubstitution: system.lay_out_back_substitution,
}


def lay_out(steps: Iterable[Step], decimal: bool) -> Passages:
    voice = in_n = Voice(decimal)
    for step in steps:
        if isinstance(step, Restoration):
            voice = in_n
        yield from _LAYOUTS[type(step)](step, voice)
        if isinstance(step, Substitution):
            voice = Voice(decimal, algebra.RELABELLED_NAME, algebra.RELABELLED_LETTER)
