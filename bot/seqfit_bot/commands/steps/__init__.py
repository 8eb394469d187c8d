"""`steps`: the working, a page at a time."""

from importlib import import_module
from pkgutil import iter_modules

from seqfit_bot.commands.steps.reply import STEPS

__all__ = ["STEPS"]

# Importing a file registers the kinds of step that it writes, so a new one is in no list.
for _module in iter_modules(__path__):
    import_module(f"{__name__}.{_module.name}")
