import pytest

from seqfit import ask

RULE = "recursive formula for 3, 7, 11"


@pytest.mark.parametrize(
    "text",
    [
        f"{RULE} A) a_n = a_{{n-1}} + 3 B) a_n = 4 + a_{{n-1}}",
        f"{RULE} A) a_1 = 4, a_n = a_{{n-1}} + 4 B) a_1 = 3, a_n = a_{{n-1}} + 4",
        f"{RULE} A) a_{{n+1}} = 4a_n B) a_{{n+1}} = a_n + 4",
        "is 2, 6, 18 arithmetic or geometric? A) geometric, r=4 B) geometric, r=3 C) neither",
        "x, 6, x+5 geometric. find x A) 4 B) 4 or -9 C) -9",
        "AP with a3=11, a7=27, find a and d A) d=3, a=4 B) d=4, a=3",
    ],
)
def test_the_choice_is_found_however_it_is_written(text):
    assert ask(text).answers[-1].choice == "(B)"
