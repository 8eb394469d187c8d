"""RapidOCR's two models: one finds writing, and one reads a strip of it.

They are run straight from the files in its wheel. Its own pipeline drops the position and the
probability of each character, and would download a model that it found missing.
"""

import math
import os
import string
import unicodedata
from dataclasses import dataclass
from functools import cache
from importlib.metadata import distribution
from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray

from seqfit_bot.photos.decode import Pixels

STRIP_HEIGHT = 48
_FINDER_PIXELS = 500_000
_ALPHABET = string.digits + string.ascii_letters + string.punctuation + " ×÷√Σπ∞≤≥≠…·°£€₹→□"
_SAME_AS = dict(zip("−–—一‐∑‘’“”。、⋯•∙⋅αμ", "-----Σ''\"\".,…···au", strict=True))


@dataclass(frozen=True)
class Character:
    text: str
    x: float
    probability: float
    after_space: bool


def find_writing(grey: Pixels) -> list[NDArray[np.float32]]:
    """The outline of the core of each run of writing, as points in the picture."""
    height, width = grey.shape
    scale = min(1.5, math.sqrt(_FINDER_PIXELS / grey.size))
    size = [max(32, round(side * scale / 32) * 32) for side in (width, height)]
    chance = _run("det", cv2.resize(grey, size, interpolation=cv2.INTER_AREA))[0]
    outlines, _ = cv2.findContours(
        (chance > 0.3).astype(np.uint8), cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_NONE
    )
    stretch = np.array([width / size[0], height / size[1]])
    return [
        ((outline[:, 0] + 0.5) * stretch).astype(np.float32)
        for outline in outlines
        if cv2.contourArea(outline) >= 6
    ]


def read_strip(strip: Pixels) -> list[Character]:
    """The characters in one line of dark writing on white, `STRIP_HEIGHT` pixels high."""
    columns, folding = _folding()
    steps = _run("rec", strip)[:, columns] @ folding
    best = steps.argmax(axis=1)
    step_width = strip.shape[1] / len(steps)
    characters = []
    after_space = False
    # A character is a run of steps that agree; class 0 stands between characters.
    for run in np.split(np.arange(len(best)), np.flatnonzero(np.diff(best)) + 1):
        if index := best[run[0]]:
            text = _ALPHABET[index - 1]
            if text != " ":
                x = float(run.mean() + 0.5) * step_width
                # Neither a space nor the other case casts doubt on which character it is.
                alike = [_ALPHABET.find(other) + 1 for other in {text, text.swapcase(), " "}]
                chance = steps[run][:, list(filter(None, alike))].sum(axis=1)
                characters.append(Character(text, x, float(chance.max()), after_space))
            after_space = text == " "
    return characters


def _run(model: str, grey: NDArray[Any]) -> NDArray[np.float32]:
    session = _session(model)
    batch = np.repeat((grey.astype(np.float32) / 127.5 - 1)[None, None], 3, axis=1)
    output: NDArray[np.float32] = session.run(None, {session.get_inputs()[0].name: batch})[0][0]
    return output


@cache
def _session(model: str) -> Any:
    # Unless this is set before it loads, onnxruntime reports on its use to Microsoft.
    os.environ["ORT_DISABLE_TELEMETRY"] = "1"
    import onnxruntime

    onnxruntime.disable_telemetry_events()
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = options.inter_op_num_threads = 1
    options.enable_cpu_mem_arena = False
    options.log_severity_level = 4
    path = distribution("rapidocr").locate_file(f"rapidocr/models/PP-OCRv6_{model}_small.onnx")
    return onnxruntime.InferenceSession(str(path), options, providers=["CPUExecutionProvider"])


@cache
def _folding() -> tuple[list[int], NDArray[np.float32]]:
    """The model's classes that we use, and a matrix that adds up those that mean the same.

    `²` and `２` both count as `2`: what is raised is decided from the ink.
    """
    classes = _session("rec").get_modelmeta().custom_metadata_map["character"].split("\n")
    targets = {0: 0}
    for index, text in enumerate([*filter(None, classes), " "], 1):
        plain = text if text in _ALPHABET else unicodedata.normalize("NFKC", text)
        plain = _SAME_AS.get(plain, plain)
        if len(plain) == 1 and plain in _ALPHABET:
            targets[index] = _ALPHABET.index(plain) + 1
    return list(targets), np.eye(len(_ALPHABET) + 1, dtype=np.float32)[list(targets.values())]
