"""Each line of regexes.txt is a regex's name, an input that it takes, and one that it leaves.

A regex over shapes is given the shape of the input's tokens. ⏎, ␣ and ␁ show unseen characters.
"""

import ast
import re
from importlib import import_module
from pathlib import Path
from pkgutil import walk_packages

import pytest

from seqfit import parsing
from seqfit.parsing.tokens.tokenizer import _KINDS, shape, tokenize

MAKERS = ("regex", "shape_regex", "_phrase")
# The parser calls these indirectly, and they must cover the whole input.
WHOLE = {"_COMMA_GROUPS", "_COMMA_POINT", "_SPACE_GROUPS", "_MORE_INDICES", "_MORE_TERMS"}
WHOLE |= {"_REMARK", "_LIST_LINE"}
MODULES = [
    import_module(found.name)
    for found in walk_packages(parsing.__path__, "seqfit.parsing.")
    if not found.name.startswith("seqfit.parsing.problems")
]
NODES = [
    (module, node)
    for module in MODULES
    for node in ast.walk(ast.parse(Path(module.__file__).read_text("utf-8")))
]
CALLS = [ast.unparse(node.func) for _, node in NODES if isinstance(node, ast.Call)]
REGEXES = [
    (node.targets[0].id, maker, module)
    for module, node in NODES
    if isinstance(node, ast.Assign) and isinstance(node.value, ast.Call)
    if (maker := ast.unparse(node.value.func)) in MAKERS
]
EXAMPLES = {
    name: [text.translate(str.maketrans("⏎␣␁", "\n \x01")) for text in texts]
    for line in Path(__file__).with_name("regexes.txt").read_text("utf-8").splitlines()
    if line and not line.startswith("#")
    for name, *texts in [re.split(" +[✓✗] ", line)]
}


def test_every_regex_has_a_name_of_its_own_and_examples():
    assert sorted([*(name for name, _, _ in REGEXES), *_KINDS]) == sorted(EXAMPLES)
    assert sorted(call for call in CALLS if call.startswith("re.")) == ["re.compile", "re.escape"]


@pytest.mark.parametrize(("name", "maker", "module"), REGEXES, ids=[row[0] for row in REGEXES])
def test_a_regex_takes_one_input_and_leaves_the_other(name, maker, module):
    """Tried in the way that the parser tries it."""
    way = next((way for way in ("fullmatch", "match") if f"{name}.{way}" in CALLS), "search")
    way = "fullmatch" if name in WHOLE else way
    taken, left = (
        getattr(vars(module)[name], way)(shape(tokenize(text)) if maker == "shape_regex" else text)
        for text in EXAMPLES[name]
    )
    assert taken
    assert not left


@pytest.mark.parametrize("kind", _KINDS)
def test_a_kind_of_token_takes_one_input_and_leaves_the_other(kind):
    taken, left = (shape(tokenize(text)) for text in EXAMPLES[kind])
    assert kind in taken
    assert kind not in left
