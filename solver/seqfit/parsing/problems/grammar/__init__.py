"""The rules. Importing a file registers them, and of two equal matches the earlier rule wins."""

from importlib import import_module

from seqfit.parsing.problems.grammar.matching import clauses_in

RULE_FILES = """words quantities sums asides positions bounds extremes term_rules facts outline
    means asks kinds claims cases pairs number_sets"""
for _name in RULE_FILES.split():
    import_module(f"{__name__}.{_name}")

__all__ = ["clauses_in"]
