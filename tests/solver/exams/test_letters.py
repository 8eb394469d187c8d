import random
from string import ascii_uppercase

import pytest

import seqfit
from seqfit.exams import exam_finding


def values(text):
    return [value for each in seqfit.ask(text).to_dict()["answers"] for value in each["values"]]


@pytest.mark.parametrize(
    ("text", "answer"),
    [
        ("A, C, F, J", "O"),
        ("a c f j", "o"),
        ("BX, DV, FT", "HR"),
        ("C2, E3, G4", "I5"),
        ("Q, T, W, Z", "C"),
        ("G, D, A, X", "U"),
        ("B, O, B, O, B", "O"),
        ("E, ?, K, N", "H"),
        ("?, EH, GJ, IL", "CF"),
        ("b, D, f, H", "j"),
        ("C, X, E, V, G, T", "I"),
        ("B, C, E, G, K, M", "Q"),
        ("E, I, O, U", "A"),
        ("M, N, L, O, K, P", "J"),
        ("K-11, M-13, P-16, T-20", "Y-25"),
        ("3B, 6D, 18F", "72H"),
        ("K2M, LN3, M4O, NP5", "O6Q"),
        ("B, CD, EFG, HIJK", "LMNOP"),
        ("AB, DG, KP, VC", "KT"),
        ("B, DD, FFF, HHHH", "JJJJJ"),
        ("TRIANGLE, RIANGLE, RIANGL, IANGL", "IANG"),
        ("WORDS, DWSOR, ODRWS, WOSDR", "DWROS"),
        ("CARDS, FARDS, FDRDS, FDUDS", "FDUGS"),
        ("MOLA, MOLZ, ?, MNKZ, LNKZ, LNKY", "MOKZ"),
        ("B, C, E, H", "L"),
        ("B, 3, D, 6, F, 9", "H"),
        ("pq_pqr_qrp_r", "r p q"),
        ("What comes next? D, F, H, ...", "J"),
        ("WHAT COMES NEXT D F H J", "L"),
        ("Q7. Find the next two terms: D → F → H", "J L"),
        ("D, F, H, ?, ?", "J L"),
        ("D, __, H, J, what is missing?", "F"),
        ("Which will replace the question mark (?) here? D, F, (?), J", "H"),
        ("the 14th term of A, C, E", "A"),
        ("find the wrong term: BD, FH, JL, NQ, RT", "NQ NP"),
        ("which letter does not belong? b, d, f, i, j, l", "i h"),
        ("odd one out: MOQ, BDF, TVX, GIL", "GIL"),
    ],
)
def test_the_answer(text, answer):
    assert values(text) == answer.split()


@pytest.mark.parametrize(
    "text",
    [
        "k, 2k, 3k",
        "5cm, 10cm, 15cm",
        "T1, T2, T3",
        "1st, 2nd, 3rd",
        "one, two, six",
        "how are you",
        "red, green, blue",
        "I, II, III",
        "JAN, FEB, MAR",
        "if a, b, c, d are positive",
        "A, B, C are in arithmetic progression",
        "find a, b, c: 2, 4, 6",
        "3, X, 9, Y, 15, Z",
        "u_n = u_m + a_k",
        "what comes before C, E, G",
    ],
)
def test_words_and_algebra_are_no_series(text):
    assert exam_finding(text) is None


def test_a_choice_settles_what_the_terms_leave_open():
    assert values("C, D, F") == ["I"]
    found = exam_finding("C, D, F, ? (1) K (2) G (3) H")
    assert (found.values, found.choice) == (("G",), "2")


def test_it_says_when_no_choice_matches():
    assert "None of the choices" in exam_finding("C, E, G, I\na) J b) L").notes[0]


def test_the_diagram_has_the_steps_of_each_place():
    rows = exam_finding("BX, DV, FT").diagram.rows
    steps = [[cell.value for cell in row.cells] for row in rows if row.label == "step"]
    assert steps == [["+2"] * 3, ["−2"] * 3]


def test_wrapping_round_is_said_only_where_it_happens():
    assert "After Z comes A again." in exam_finding("T, W, Z").reasons
    assert len(exam_finding("A, D, G").reasons) == 1


def test_too_many_terms_are_refused():
    with pytest.raises(seqfit.InputError, match="limit is 100"):
        seqfit.ask("next 500 terms of A, C, E")


def test_a_wrong_term_is_not_sought_among_too_many_letters():
    with pytest.raises(seqfit.InputError, match="up to 100 letters"):
        seqfit.ask("find the wrong term: " + "ABCDEFGH, " * 14)


def test_random_letters_seldom_convince():
    chance, verdicts = random.Random(1), []
    for _ in range(60):
        try:
            verdicts.append(exam_finding(", ".join(chance.choices(ascii_uppercase, k=6))).verdict)
        except seqfit.InputError:
            verdicts.append("guess")
    assert "strong" not in verdicts
    assert verdicts.count("likely") <= 6
