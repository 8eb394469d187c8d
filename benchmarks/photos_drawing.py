"""Draw a question as a screenshot or as a photo of paper, using only matplotlib's fonts."""

import io
from random import Random

import numpy as np
from matplotlib import rc_context
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from PIL import ExifTags, Image, ImageDraw, ImageFilter, ImageFont, ImageOps

# The font of the words, its weight, and the font set of the mathematics.
Font = tuple[str, str, str]
FONTS: dict[str, list[Font]] = {
    "tuning": [
        ("DejaVu Sans", "normal", "dejavusans"),
        ("DejaVu Serif", "normal", "dejavuserif"),
        ("DejaVu Sans Mono", "normal", "dejavusans"),
        ("cmr10", "normal", "cm"),
    ],
    "fresh": [
        ("STIXGeneral", "normal", "stix"),
        ("STIXGeneral", "bold", "stix"),
        ("cmss10", "normal", "stixsans"),
        ("cmtt10", "normal", "stixsans"),
    ],
}
CONDITIONS = ["light", "dark", "phone", "tilted", "blurred", "compressed", "turned", "photo"]


def ink_of(text: str, font: Font = FONTS["tuning"][0], size: int = 32) -> Image.Image:
    """White writing on black, `size` pixels to the em."""
    family, weight, maths = font
    if family.startswith("cm"):  # These have no such characters outside mathematics.
        text = text.replace("−", "$-$").replace("²", "$^2$").replace("___", r"$\_\_\_$")
    lines = []
    for line in text.split("\n"):
        figure = Figure(figsize=(max(len(line), 4) * size / 100, size * 0.05), facecolor="black")
        canvas = FigureCanvasAgg(figure)
        style = {"family": family, "weight": weight, "math_fontfamily": maths}
        with rc_context({"axes.formatter.use_mathtext": True}):
            figure.text(0.01, 0.4, line, color="white", size=size * 0.72, **style)
            canvas.draw()
        drawn = Image.fromarray(np.asarray(canvas.buffer_rgba())[..., 0])
        lines.append(drawn.crop(drawn.getbbox()))
    gap = round(size * 0.65)
    height = sum(line.height + gap for line in lines) - gap
    ink = Image.new("L", (max(line.width for line in lines), height))
    top = 0
    for line in lines:
        ink.paste(line, (0, top))
        top += line.height + gap
    return ImageOps.expand(ink, 2 * size)


def draw(text: str, font: Font, condition: str, random: Random) -> bytes:
    size = random.randint(30, 52) if condition in ("photo", "blurred") else random.randint(20, 44)
    ink = ink_of(text, font, size)
    if condition in ("tilted", "photo"):
        ink = ink.rotate(random.uniform(-8, 8), Image.Resampling.BICUBIC, expand=True)
    dark = condition == "dark" or (condition in ("phone", "compressed") and random.random() < 0.5)
    paper, pen = ("#313338", "#dbdee1") if dark else ("white", "#111111")
    picture = ImageOps.colorize(ink, paper, pen)
    if condition == "phone":
        return saved(in_phone(picture, paper, pen), "WEBP", quality=85)
    if condition == "compressed":
        return saved(picture, "JPEG", quality=random.randint(15, 35))
    if condition == "turned":
        orientation, angle = random.choice([(3, 180), (6, 90), (8, 270)])
        exif = Image.Exif()
        exif[ExifTags.Base.Orientation] = orientation
        return saved(picture.rotate(angle, expand=True), "JPEG", exif=exif)
    if condition in ("blurred", "photo"):
        picture = picture.filter(ImageFilter.GaussianBlur(size * random.uniform(0.02, 0.045)))
    if condition == "photo":
        return saved(on_paper(picture, random), "JPEG", quality=70)
    return saved(picture, "PNG")


def on_paper(picture: Image.Image, random: Random) -> Image.Image:
    """Seen a little from one side, in uneven light, with grain."""
    width, height = picture.size
    lean = random.uniform(0, 0.06) * height
    corners = (0, -lean, 0, height + lean, width, height, width, 0)
    picture = picture.transform(
        picture.size, Image.Transform.QUAD, corners, Image.Resampling.BICUBIC, fillcolor="white"
    )
    light = np.linspace(random.uniform(0.5, 0.9), random.uniform(0.5, 0.9), width)[None, :, None]
    grain = np.random.default_rng(random.getrandbits(32)).normal(0, 5, (height, width, 1))
    pixels = (np.asarray(picture) * 0.85 + 38) * light * [1, 0.97, 0.9] + grain
    return Image.fromarray(pixels.clip(0, 255).astype(np.uint8))


def in_phone(picture: Image.Image, paper: str, pen: str) -> Image.Image:
    """Under a status bar and an address, and over two buttons."""
    width = max(picture.width, 720)
    unit = width // 24
    screen = Image.new("RGB", (width, max(2 * width, picture.height + 16 * unit)), paper)
    screen.paste(picture, (0, 7 * unit))
    canvas, font = ImageDraw.Draw(screen), ImageFont.load_default(unit)
    canvas.rectangle((0, 0, width, 5 * unit), "#1a56a8")
    canvas.text((unit, unit // 2), "9:41", "white", font)
    canvas.text((17 * unit, unit // 2), "5G  87%", "white", font)
    canvas.rounded_rectangle((22 * unit, 0.7 * unit, 23.4 * unit, 1.4 * unit), 4, "white")
    canvas.text((6 * unit, 3 * unit), "example.org/quiz/12", "white", font)
    for left, word in ((unit, "Back"), (16 * unit, "Submit")):
        top = screen.height - 4 * unit
        canvas.rounded_rectangle((left, top, left + 6 * unit, top + 2.4 * unit), 12, None, pen, 2)
        canvas.text((left + 1.4 * unit, top + 0.6 * unit), word, pen, font)
    return screen


def saved(picture: Image.Image, name: str = "PNG", **options: object) -> bytes:
    file = io.BytesIO()
    picture.save(file, name, **options)
    return file.getvalue()
