"""Questions for the photo benchmark, in matplotlib's mathtext, and how each would be typed.

There are two sets of wordings. The reader was tuned on `tuning` alone.
"""

import re
from random import Random

# A capital in angle brackets is filled in by `fill`.
LISTS = {
    "tuning": [
        "<L>",
        "<L>",
        "Find the next two terms: <L>",
        "What comes next?\n<L>",
        "Write down the nth term of this sequence.\n<L>",
    ],
    "fresh": [
        "<L>",
        "<L>",
        "Continue the pattern <L>",
        "Here are some terms of a sequence:\n<L>\nWork out the rule.",
        "Which number follows?\n<L>",
    ],
}
QUESTIONS = {
    "tuning": [
        "Find the sum of the first <N> terms of <C>, ...",
        "Evaluate $<S> + \\ldots + <B>$",
        "Is <B> a term of <C>?",
        "How many terms are in <C>, ..., <B>?",
        "$a_n = <D>n^2 - <D>n + <N>$. Find $a_{<N>}$.",
        "The nth term is $<D> \\times <D>^{n-1}$.\nFind the first 4 terms.",
        "Write the first five terms of $u_n = <D>^n - <D>$",
        "$a_1 = <D>$, $a_2 = <N>$, $a_n = a_{n-1} + <D>a_{n-2}$\nFind $a_<D>$.",
        "Given $u_{n+1} = <D>u_n - <D>$ and $u_1 = <D>$, find $u_5$.",
        "Evaluate $\\sum_{k=1}^{<N>} (<D>k - <D>)$",
        "An AP has $a_3 = <N>$ and $S_{10} = <B>$. Find $a_{10}$.",
        "The 4th term of a GP is <N> and the 7th is <B>.\nFind the common ratio.",
        "Find the sum to infinity of $<D> + \\frac{1}{<D>} + \\frac{1}{<N>} + \\ldots$",
        "Find k if $k + <D>$, $<D>k$, $<D>k - <D>$ is arithmetic.",
        "Find the 8th term of $\\sqrt{<D>}$, $<D>$, $<D>\\sqrt{<D>}$, ...",
        "$a_n = \\dfrac{n + <D>}{<D>n - 1}$. Find the <D>0th term.",
        "$S_n = <D>n^2 + <D>n$. Find the nth term.",
        "Find the 12th term of <C>\nA) <N>     B) <B>     C) <N>     D) <B>",
        "Find the 5<T> term when the rule is <D>n² + <D>",
    ],
    "fresh": [
        "Add up the first <N> terms of the series $<S> + \\ldots$",
        "Which term of the progression <C> equals <B>?",
        "Find the first term of <C> that exceeds <B>.",
        "A sequence has $t_n = n^3 + <D>n$. Calculate $t_{<N>}$.",
        "If $b_n = <D>(-<D>)^{n+1}$, list four terms.",
        "Work out the 6<T> term of $<D>^n + n^2$",
        "$x_0 = <N>$ and $x_{n+1} = <D>x_n + <D>$.\nGive a closed form.",
        "Solve $T_n = <D>T_{n-1} - T_{n-2}$ with $T_1 = <D>$, $T_2 = <N>$",
        "Calculate $\\sum_{r=<D>}^{<N>} r^2$",
        "Compute $\\sum_{i=1}^{<D>} <D>^i$",
        "In a geometric sequence $a_2 = <N>$ and $r = \\frac{1}{<D>}$.\nWhat is $S_6$?",
        "The 9th term of an AP exceeds the 5th by <N>. Find d.",
        "Does $\\dfrac{<D>}{<N>} - \\dfrac{<D>}{<N>} + \\dfrac{<D>}{<B>} - \\ldots$ converge?",
        "For what x are $x - <D>$, $x + <D>$, $<D>x + <N>$ in GP?",
        "State the ratio of $<D>$, $<D>\\sqrt{<D>}$, $<N>$, $<N>\\sqrt{<D>}$",
        "Let $u_n = \\dfrac{<D>^n}{n + <D>}$. Find $u_4$.",
        "Insert <D> arithmetic means between <N> and <B>.",
        "Start at <N>, multiply by <D> and subtract <D>.\nWrite three terms.",
        "The next term of <C> is\n(a) <B>     (b) <N>     (c) <B>     (d) <N>",
    ],
}
INSTRUCTIONS = {"tuning": "Find the nth term of each sequence.", "fresh": "Give two more terms."}
LABELS = {"tuning": ["{n}.", "({a})", "Q{n}"], "fresh": ["{n})", "{a})", "{n}."]}

SLOT = re.compile(r"<([A-Z])>")  # <N>
GROUP = r"\{([^{}]*)\}"  # {n-1}
SIMPLE = re.compile(r"\d+|[A-Za-z]")  # 10, n


def fill(template: str, random: Random) -> str:
    makers = {
        "D": lambda: str(random.randint(2, 9)),
        "N": lambda: str(random.randint(10, 60)),
        "B": lambda: str(random.randint(100, 999)),
        "T": lambda: r"$^{\mathrm{th}}$",
        "C": lambda: ", ".join(map(str, whole_terms(random)[:4])),
        "S": lambda: " + ".join(str(abs(term)) for term in whole_terms(random)[:3]),
        "L": lambda: plain_list(random),
    }
    return SLOT.sub(lambda slot: makers[slot[1]](), template)


def whole_terms(random: Random) -> list[int]:
    a, d, r = random.randint(-9, 40), random.randint(-12, 19), random.choice([2, 3, -2])
    rule = random.choice(
        [lambda n: a + d * n, lambda n: (a or 1) * r**n, lambda n: a + d * n + abs(r) * n * n]
    )
    return [rule(n) for n in range(random.randint(4, 6))]


def plain_list(random: Random) -> str:
    numbers = whole_terms(random)
    terms = [str(number) for number in numbers]
    kind = random.choice(["whole"] * 5 + ["decimal", "fraction", "blank"])
    if kind == "decimal":
        unit = random.choice([10, 4, 100])
        terms = [f"{number / unit:g}" for number in numbers]
    elif kind == "fraction":
        command = random.choice(["frac", "dfrac"])
        terms = [
            f"${'-' * (number < 0)}\\{command}{{{n}}}{{{abs(number) + 1}}}$"
            for n, number in enumerate(numbers, 1)
        ]
    elif kind == "blank":
        terms[random.randrange(1, len(terms))] = random.choice(["___", "?"])
    separator = random.choice([", ", ", ", ", ", ",  ", " ", "  ", "      "])
    ending = random.choice(["", "", separator + "..."])
    text = separator.join(terms) + ending
    return text if kind == "fraction" else text.replace("-", random.choice("-−"))


def typed(mathtext: str) -> str:
    r"""As it would be typed: `$\frac{n+1}{2}$` is `(n+1)/2`."""

    def bracket(part: str) -> str:
        return part if SIMPLE.fullmatch(part) else f"({part})"

    text = mathtext.replace(r"$^{\mathrm{th}}$", "th").replace("$", "").replace("²", "^2")
    for name, sign in {r"\ldots": "...", r"\times": "×", r"\sum": "Σ"}.items():
        text = text.replace(name, sign)
    text = re.sub(r"([_^])" + GROUP, lambda found: found[1] + bracket(found[2]), text)
    text = re.sub(r"\\sqrt" + GROUP, lambda found: "√" + bracket(found[1]), text)
    return re.sub(
        r"\\d?frac" + GROUP * 2, lambda found: f"{bracket(found[1])}/{bracket(found[2])}", text
    )
