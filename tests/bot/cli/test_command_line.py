import json
import subprocess
import sys

import pytest
from PIL import Image

import seqfit


def run(*arguments, stdin=b"", flags=()):
    command = [sys.executable, *flags, "-m", "seqfit_bot", *arguments]
    done = subprocess.run(command, input=stdin, capture_output=True, timeout=120)
    return done.returncode, done.stdout.decode(), done.stderr.decode()


def test_the_example_prints_and_draws(tmp_path):
    status, output, errors = run("fit", "5", "4", "5", "14", "37", "--image", "table.png")
    assert (status, errors) == (0, "")
    assert output.startswith("Next: 80, 149, 250, 389, 572\nCubic: a(n) = n³ − 5n² + 7n + 2")
    assert "Δ³" in output
    assert Image.open(tmp_path / "table.png").width >= 400


@pytest.mark.parametrize(
    ("arguments", "text"),
    [
        (["-4", "1", "6", "17", "--json"], "-4 1 6 17"),
        (["-1/2", "--json", "-1e1", "-.5"], "-1/2 -1e1 -.5"),
        (["--json", "--start", "-1", "-4,1,6", "--next=2"], "-4 1 6 start=-1 next=2"),
    ],
)
def test_a_leading_minus_is_a_term_and_json_is_the_librarys(arguments, text):
    status, output, _ = run("poly", *arguments)
    assert (status, json.loads(output)) == (0, seqfit.poly(text).to_dict())


def test_terms_come_from_a_file_or_standard_input(tmp_path):
    (tmp_path / "terms.csv").write_bytes("1\r\n4\r\n9\r\n16\r\n".encode("utf-16"))
    from_file = run("fit", "next=1", "--file", "terms.csv", "--json")
    assert from_file == run("fit", "next=1", "--json", stdin=b"1 4 9 16")
    assert json.loads(from_file[1])["next"] == ["25"]


def test_check_reports_in_json():
    answer = json.loads(run("check", "2n for 2 4 7", "--json")[1])
    assert (answer["correct"], answer["first_wrong"]) == (False, "3")


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        (["fit", "1", "2", "3o", "4"], "3o"),
        (["fit"], "For example: seqfit fit"),
        (["fit", "--file", "absent.txt"], "Cannot read absent.txt"),
        (["fit", "1", "2", "--image", "no/folder.png"], "Cannot write no/folder.png"),
        (["fit", "1", "2", "--image"], "--image"),
        (["fit", "1", "2", "--jsno"], "--jsno"),
        (["bot"], "set DISCORD_TOKEN"),
        (["health"], "health_port"),
    ],
)
def test_bad_input_exits_2_and_names_the_cause(arguments, named):
    status, output, errors = run(*arguments)
    assert (status, output) == (2, "")
    assert named in errors
    assert "Traceback" not in errors


def test_the_image_never_overwrites_the_input(tmp_path):
    (tmp_path / "terms.txt").write_text("1 2 3")
    assert run("fit", "--file", "terms.txt", "--image", "terms.txt")[0] == 2
    assert (tmp_path / "terms.txt").read_text() == "1 2 3"


def test_a_text_answer_loads_no_heavy_library():
    imports = run("fit", "1 2 4 8 16", flags=["-X", "importtime"])[2]
    loaded = {line.rpartition("|")[2].strip() for line in imports.splitlines()}
    assert "flint" in loaded
    assert not loaded & {"matplotlib", "numpy", "sympy", "discord", "pydantic", "PIL"}


def test_chat_answers_presses_buttons_and_plays_puzzles():
    lines = [
        "!fit 5 4 5 14 37",
        "more terms",
        "!puzzle set 2 4 8 16 32 answer=64 level=easy",
        "as 2",
        "!fit 2 4 8 16",
        "hint",
        "!answer 2^6",
        "!leaderboard",
    ]
    status, output, errors = run("chat", stdin="\n".join(lines).encode())
    assert (status, errors) == (0, "")
    for expected in ("572, 805", "still open", "Hint 1", "earns you 7", "player 2 7 points"):
        assert expected in output
