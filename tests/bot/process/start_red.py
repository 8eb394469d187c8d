"""Run Red with its data in the current folder, and with no look at a package index."""

import os
import sys
from pathlib import Path

os.environ["XDG_CONFIG_HOME"] = str(Path.cwd())

import redbot
from redbot.__main__ import main
from redbot.core import _events, data_manager


async def no_newer_version():
    return redbot.version_info, None


_events.fetch_latest_red_version_info = no_newer_version
data_manager.config_dir.mkdir(parents=True, exist_ok=True)
data_manager.config_file.write_text(
    '{"club": {"DATA_PATH": "red-data", "COG_PATH_APPEND": "cogs", "CORE_PATH_APPEND": "core",'
    ' "STORAGE_TYPE": "JSON", "STORAGE_DETAILS": {}}}'
)
sys.argv = [
    *("redbot", "club", "--no-prompt", "--prefix", "!"),
    *("--token", os.environ["DISCORD_TOKEN"]),
]
main()
