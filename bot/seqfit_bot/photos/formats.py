"""Which files are pictures, by their first bytes, and how large they may be."""

import re

from seqfit import InputError

MAX_BYTES = 10 * 2**20
MAX_PIXELS = 50_000_000

_SIGNATURES = {
    "PNG": re.compile(rb"\x89PNG\r\n\x1a\n"),
    "JPEG": re.compile(rb"\xff\xd8\xff"),
    "WEBP": re.compile(rb"RIFF....WEBP", re.DOTALL),
}
# GIF, TIFF, PDF, and the HEIC or AVIF of a phone
_OTHER = re.compile(rb"GIF8[79]a|II\*\x00|MM\x00\*|%PDF-|\x00...ftyp", re.DOTALL)


def is_picture(data: bytes) -> bool:
    """In any common format, whether or not it can be read."""
    return bool(picture_format(data) or _OTHER.match(data))


def picture_format(data: bytes) -> str | None:
    r"""The format, if it is one that can be read. Twelve bytes are enough.

    >>> picture_format(b"\xff\xd8\xff\xe0"), picture_format(b"1, 4, 9")
    ('JPEG', None)
    """
    return next((name for name, start in _SIGNATURES.items() if start.match(data)), None)


def checked_format(data: bytes) -> str:
    if len(data) > MAX_BYTES:
        raise InputError(f"That picture is over {MAX_BYTES >> 20} MiB. Crop it to the question.")
    name = picture_format(data)
    if name is None:
        raise InputError("I can read only PNG, JPEG and WebP pictures. Try a screenshot of it.")
    return name
