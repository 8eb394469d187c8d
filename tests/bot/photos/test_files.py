"""What is refused, and what the pixels are. None of this needs the extra."""

import struct
import subprocess
import sys
import zlib

import numpy as np
import pytest
from PIL import ExifTags, Image, ImageOps

from benchmarks.photos_drawing import saved
from seqfit import InputError
from seqfit_bot import photos
from seqfit_bot.photos.decode import WORKING_PIXELS, decode

NOISE = Image.fromarray(np.random.default_rng(0).integers(0, 256, (60, 90), np.uint8))


def png_claiming(width, height):
    data = saved(NOISE)
    header = b"IHDR" + struct.pack(">II", width, height) + data[24:29]
    return data[:12] + header + struct.pack(">I", zlib.crc32(header)) + data[33:]


def test_importing_loads_nothing_heavy():
    code = "import sys, seqfit_bot.photos as p; p.available(); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert "seqfit_bot.photos" in loaded
    assert not {"PIL", "numpy", "cv2", "onnxruntime", "rapidocr"} & set(loaded)


def test_without_the_extra_the_user_is_asked_to_type(monkeypatch):
    monkeypatch.setattr(photos, "find_spec", lambda name: None)
    with pytest.raises(InputError, match="type the question"):
        photos.read_photo(saved(NOISE))


@pytest.mark.parametrize("name", ["PNG", "JPEG", "WEBP"])
def test_a_format_is_known_by_its_first_bytes(name):
    data = saved(NOISE, name)
    assert photos.picture_format(data[:12]) == name
    assert decode(data).shape == (60, 90)


@pytest.mark.parametrize("data", [b"", b"1, 4, 9", b"RIFF....WAVE", saved(NOISE, "GIF")])
def test_other_files_are_refused(data):
    with pytest.raises(InputError, match="PNG, JPEG and WebP"):
        photos.read_photo(data)


def test_the_limit_on_bytes():
    data = saved(NOISE).ljust(10 * 2**20, b"\0")
    assert decode(data).shape == (60, 90)
    with pytest.raises(InputError, match="10 MiB"):
        photos.read_photo(data + b"\0")


@pytest.mark.parametrize("size", [(10_000, 5_001), (12_000, 12_000), (100_000, 100_000)])
def test_too_many_pixels_are_refused_from_the_header(size):
    with pytest.raises(InputError, match="50 megapixels"):
        decode(png_claiming(*size))


def test_the_largest_picture_is_reduced():
    pixels = decode(saved(Image.new("L", (10_000, 5_000), 200), "JPEG"))
    assert pixels.size == pytest.approx(WORKING_PIXELS, rel=0.01)


@pytest.mark.parametrize("name", ["PNG", "JPEG", "WEBP"])
@pytest.mark.parametrize("length", [14, 40, 1500])
def test_a_file_cut_short_is_damaged(name, length):
    with pytest.raises(InputError, match="damaged"):
        decode(saved(NOISE, name)[:length])


@pytest.mark.parametrize("name", ["PNG", "JPEG", "WEBP"])
def test_changed_bytes_give_pixels_or_a_refusal(name):
    exif = Image.Exif()
    exif[ExifTags.Base.Orientation] = 6
    whole, random = saved(NOISE.resize((9, 6)), name, exif=exif), np.random.default_rng(1)
    results = set()
    for _ in range(150):
        data = bytearray(whole)
        data[random.integers(len(data))] ^= 1 << random.integers(8)
        try:
            results.add(decode(bytes(data)).ndim)
        except InputError:
            results.add("refused")
    assert results == {2, "refused"}


@pytest.mark.parametrize("orientation", range(1, 9))
def test_exif_turns_the_picture(orientation):
    exif = Image.Exif()
    exif[ExifTags.Base.Orientation] = orientation
    tagged = NOISE.copy()
    tagged.info["exif"] = exif.tobytes()
    assert np.array_equal(decode(saved(NOISE, exif=exif)), ImageOps.exif_transpose(tagged))


@pytest.mark.parametrize("mode", ["RGBA", "LA", "P"])
@pytest.mark.parametrize("pen", [0, 255])
def test_writing_on_nothing_gets_a_backdrop_that_shows_it(mode, pen):
    picture = Image.new("RGBA", (20, 20), (pen, pen, pen, 0))
    picture.paste((pen, pen, pen, 255), (5, 5, 9, 9))
    pixels = decode(saved(picture.convert(mode)))
    assert (pixels[6, 6], pixels[0, 0]) == (pen, 255 - pen)


def test_sixteen_bit_grey_is_scaled_and_not_clipped():
    picture = Image.fromarray(np.array([[0x2000, 0xE000]], np.uint16))
    assert decode(saved(picture)).tolist() == [[0x20, 0xE0]]
