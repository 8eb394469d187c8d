"""No kind of pattern is left without a case."""

from importlib import import_module
from inspect import isabstract
from pathlib import Path
from pkgutil import walk_packages

import seqfit
from seqfit.patterns.pattern import Pattern


def all_cases():
    folder = Path(__file__).parent
    for path in sorted(folder.rglob("test_*.py")):
        name = ".".join(path.relative_to(folder).with_suffix("").parts)
        yield from getattr(import_module(f"{__package__}.{name}"), "CASES", ())


def descendants(base):
    return {found for child in base.__subclasses__() for found in (child, *descendants(child))}


def pattern_classes():
    """Those of a family that was left out of the catalogue too."""
    for module in walk_packages(seqfit.__path__, "seqfit."):
        import_module(module.name)
    return {
        found
        for found in descendants(Pattern)
        if found.__module__.startswith("seqfit.") and not isabstract(found)
    }


def test_every_pattern_class_describes_the_best_rule_of_some_case(monkeypatch):
    clauses = []

    def recording(describe):
        def recorded(pattern, frame):
            clauses.append((type(pattern), clause := describe(pattern, frame)))
            return clause

        return recorded

    unreached = pattern_classes()
    assert unreached
    for found in unreached:
        monkeypatch.setattr(found, "describe", recording(found.describe))
    for case in all_cases():
        clauses.clear()
        description = seqfit.fit(case.terms).best.description.lower()
        unreached -= {found for found, clause in clauses if clause.lower() in description}
    assert not unreached, "add a Case for each to a test file in this folder"
