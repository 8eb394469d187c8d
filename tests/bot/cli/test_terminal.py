import re
import sys
from importlib.metadata import version

import pytest

from seqfit_bot.cli import main
from seqfit_bot.cli.terminal_text import Screen

COLOUR = re.compile(r"\x1b\[\d+m")


@pytest.fixture
def shown(capsys, monkeypatch):
    """What `seqfit` prints to a pipe, or to a terminal with that many columns."""

    def run(*words, columns=None, **environment):
        for name in ("COLUMNS", "NO_COLOR", "TERM"):
            monkeypatch.delenv(name, raising=False)
        for name, value in {"COLUMNS": str(columns), "WT_SESSION": "1", **environment}.items():
            monkeypatch.setenv(name, value)
        monkeypatch.setattr(sys.stdout, "isatty", lambda: columns is not None)
        try:
            status = main(words)
        except SystemExit as exited:
            status = exited.code
        output, errors = capsys.readouterr()
        return errors if status else output

    return run


def test_version_and_help(shown):
    assert shown("--version") == f"seqfit {version('seqfit')}\n"
    assert shown("help") == shown("--help") == shown()
    assert "method=" in shown("help", "steps")


@pytest.mark.parametrize(
    "words", [["1", "4", "9"], ["-4", "1", "6", "--json"], ["next", "term", "of", "2, 4, 8"]]
)
def test_a_question_needs_no_command(shown, words):
    assert shown(*words) == shown("fit", *words)
    assert "usage" not in shown(*words)


def test_a_mistyped_command_is_not_taken_for_a_question(shown):
    assert "invalid choice: 'stpes'" in shown("stpes", "1", "4", "9")


@pytest.mark.parametrize("command", ["fit", "steps", "plot", "recurring"])
@pytest.mark.parametrize("columns", [40, 64])
def test_output_fits_the_terminal(shown, command, columns):
    text = COLOUR.sub("", shown(command, "1200 -3400 5600 17800 90001 4", columns=columns))
    assert columns * 0.7 < max(map(len, text.splitlines())) <= columns


def test_colour_is_for_terminals_that_want_it(shown):
    coloured = shown("5 4 5 14 37", columns=50)
    assert "\x1b[1m" in coloured
    assert "\x1b[36m[80]\x1b[0m" in coloured
    assert shown("5 4 5 14 37", columns=50, NO_COLOR="1") == COLOUR.sub("", coloured)
    assert "\x1b" not in shown("5 4 5 14 37") + shown("5 4 5 14 37", columns=50, TERM="dumb")


def test_styles_follow_their_words_over_a_break():
    text = Screen(width=20, in_colour=True).prose(["**Next:** `100, 200, 300, 400` or so"])
    assert text == ("\x1b[1mNext: \x1b[0m\x1b[36m100, 200, 300,\x1b[0m\n  \x1b[36m400 \x1b[0mor so")


def test_plot_draws_a_graph_without_an_image(shown):
    rows = [row for row in shown("plot", "2 4 6 8 next=2").splitlines() if re.search("[┤│]", row)]
    marks = [(found[0], found.start()) for row in rows for found in re.finditer("[●○]", row)]
    assert "".join(mark for mark, _ in marks) == "○○●●●●"
    assert [column for _, column in marks] == sorted({column for _, column in marks}, reverse=True)
