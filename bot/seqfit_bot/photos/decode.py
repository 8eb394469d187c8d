"""From a file to grey pixels: upright, opaque and of a workable size."""

import io
import math
import warnings

import numpy as np
from numpy.typing import NDArray
from PIL import ExifTags, Image

from seqfit import InputError
from seqfit_bot.photos.formats import MAX_PIXELS, checked_format

Pixels = NDArray[np.uint8]

WORKING_PIXELS = 5_000_000
_LONGEST_SIDE = 8_000
_BAND_PIXELS = 2_000_000
_TOO_LARGE = f"That picture is over {MAX_PIXELS // 10**6} megapixels. Crop it to the question."
_UPRIGHT = {
    2: Image.Transpose.FLIP_LEFT_RIGHT,
    3: Image.Transpose.ROTATE_180,
    4: Image.Transpose.FLIP_TOP_BOTTOM,
    5: Image.Transpose.TRANSPOSE,
    6: Image.Transpose.ROTATE_270,
    7: Image.Transpose.TRANSVERSE,
    8: Image.Transpose.ROTATE_90,
}


def decode(data: bytes) -> Pixels:
    name = checked_format(data)
    try:
        # Pillow warns of odd metadata, and of sizes that are refused here anyway.
        with warnings.catch_warnings(action="ignore"):
            return _upright_grey(_opened(data, name))
    except InputError:
        raise
    except Image.DecompressionBombError:
        raise InputError(_TOO_LARGE) from None
    except (OSError, ValueError, SyntaxError, EOFError):
        raise InputError("That picture is damaged, so I can't open it. Send it again.") from None


def _opened(data: bytes, name: str) -> Image.Image:
    picture: Image.Image = Image.open(io.BytesIO(data), formats=[name])
    if picture.width * picture.height > MAX_PIXELS:
        raise InputError(_TOO_LARGE)
    if name != "WEBP" or picture.width * picture.height <= WORKING_PIXELS:
        return picture
    # Pillow holds four copies of a WebP while decoding it, and OpenCV one.
    import cv2

    exif, transparent = picture.info.get("exif", b""), picture.has_transparency_data
    del picture
    grey = cv2.IMREAD_GRAYSCALE | cv2.IMREAD_IGNORE_ORIENTATION
    try:
        pixels = cv2.imdecode(
            np.frombuffer(data, np.uint8), cv2.IMREAD_UNCHANGED if transparent else grey
        )
    except cv2.error:
        pixels = None
    if pixels is None:
        raise OSError("undecodable WebP")
    picture = Image.fromarray(pixels)
    picture.info["exif"] = exif
    return picture


def _upright_grey(picture: Image.Image) -> Pixels:
    width, height = picture.size
    scale = min(1, math.sqrt(WORKING_PIXELS / (width * height)), _LONGEST_SIDE / max(picture.size))
    size = max(1, round(width * scale)), max(1, round(height * scale))
    picture.draft("L", size)  # A JPEG is then decoded grey, and already reduced.
    grey = _grey(picture).resize(size, Image.Resampling.LANCZOS)
    turn = _UPRIGHT.get(picture.getexif().get(ExifTags.Base.Orientation, 1))
    return np.asarray(grey if turn is None else grey.transpose(turn))


def _grey(picture: Image.Image) -> Image.Image:
    """Converted a band at a time, so that a large picture is held in colour only once."""
    backdrop = _backdrop(picture) if picture.has_transparency_data else 255
    grey = Image.new("L", picture.size, backdrop)
    rows = max(1, _BAND_PIXELS // picture.width)
    for top in range(0, picture.height, rows):
        band = picture.crop((0, top, picture.width, min(top + rows, picture.height)))
        if band.mode == "I;16":
            grey.paste(Image.fromarray((np.asarray(band) >> 8).astype(np.uint8)), (0, top))
        elif band.has_transparency_data:
            band = band.convert("RGBA")
            grey.paste(band.convert("L"), (0, top), band)
        else:
            grey.paste(band.convert("L"), (0, top))
    return grey


def _backdrop(picture: Image.Image) -> int:
    """Black behind light writing, and white behind dark."""
    size = min(picture.width, 800), min(picture.height, 800)
    sample = picture.resize(size, Image.Resampling.NEAREST).convert("RGBA")
    shown = np.asarray(sample.convert("L"))[np.asarray(sample.getchannel("A")) > 64]
    return 0 if shown.size and shown.mean() > 128 else 255
