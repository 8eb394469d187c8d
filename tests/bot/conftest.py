import os

import pytest


@pytest.fixture(autouse=True)
def own_folder(tmp_path, monkeypatch):
    """No test sees the developer's settings, token or data."""
    for name in [name for name in os.environ if name.startswith(("SEQFIT_", "DISCORD_"))]:
        monkeypatch.delenv(name)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("SEQFIT_DATA_DIR", str(tmp_path / "data"))
