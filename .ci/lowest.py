"""Print each of our dependencies at the lowest version that pyproject.toml admits."""

import re
import tomllib
from pathlib import Path

_FLOOR = re.compile(r"([\w.-]+)[>=]=([^,]+)")  # numpy>=1.26,<3

project = tomllib.loads((Path(__file__).parents[1] / "pyproject.toml").read_text())["project"]
for requirement in project["dependencies"] + project["optional-dependencies"]["photos"]:
    if not (floor := _FLOOR.match(requirement)):
        raise SystemExit(f"{requirement} declares no lowest version")
    print(f"{floor[1]}=={floor[2]}")
