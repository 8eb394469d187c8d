"""Read the questions in a photo or screenshot. Needs the `photos` extra, but not to be imported."""

from importlib.util import find_spec

from seqfit import InputError
from seqfit_bot.photos.formats import MAX_BYTES, MAX_PIXELS, checked_format, picture_format
from seqfit_bot.photos.result import Doubt, Photo, PhotoQuestion

__all__ = [
    "MAX_BYTES",
    "MAX_PIXELS",
    "Doubt",
    "Photo",
    "PhotoQuestion",
    "available",
    "checked_format",
    "picture_format",
    "read_photo",
    "warm_up",
]
NO_EXTRA = "I can't read pictures here, so please type the question."
HOW_TO_ADD = 'To read pictures, install seqfit with its extra: pip install ".[photos]"'


def available() -> bool:
    """Whether the extra is installed. Imports none of it."""
    return all(find_spec(name) for name in ("rapidocr", "onnxruntime", "cv2"))


def warm_up() -> None:
    """Load the libraries and models, so that the first picture is as quick as the rest."""
    from seqfit_bot.photos import reader

    reader.warm_up()


def read_photo(data: bytes) -> Photo:
    """The questions in a PNG, JPEG or WebP file: at least one, or else an `InputError`."""
    checked_format(data)
    if not available():
        raise InputError(NO_EXTRA)
    from seqfit_bot.photos import reader

    return reader.read(data)
