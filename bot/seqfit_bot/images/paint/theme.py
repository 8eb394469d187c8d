"""Colours, by what they are for."""

from enum import IntEnum

from seqfit_bot.images.picture import ThemeName


class Ink(IntEnum):
    TEXT = 0
    MUTED = 1
    FAINT = 2
    ACCENT = 3
    PREDICTED = 4
    FOCUS = 5
    WRONG = 6
    BAND = 7  # the ground of a highlighted row


PAPER: dict[ThemeName, str] = {"dark": "#1b1e27", "light": "#ffffff"}
INKS: dict[ThemeName, dict[Ink, str]] = {
    "dark": {
        Ink.TEXT: "#f1f3f9",
        Ink.MUTED: "#a3abc0",
        Ink.FAINT: "#434a5e",
        Ink.ACCENT: "#6ee7c0",
        Ink.PREDICTED: "#ffc46b",
        Ink.FOCUS: "#8fc1ff",
        Ink.WRONG: "#ff8f94",
        Ink.BAND: "#1b3d3b",
    },
    "light": {
        Ink.TEXT: "#1a1e2b",
        Ink.MUTED: "#596177",
        Ink.FAINT: "#ccd1dd",
        Ink.ACCENT: "#066a50",
        Ink.PREDICTED: "#a14e00",
        Ink.FOCUS: "#1556c0",
        Ink.WRONG: "#c01c2c",
        Ink.BAND: "#dcf5ea",
    },
}
