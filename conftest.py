"""Looking for doctests imports every module, and most of `photos` needs its extra."""

from seqfit_bot import photos

collect_ignore_glob = [] if photos.available() else ["bot/seqfit_bot/photos/*"]
