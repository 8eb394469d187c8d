import pytest

from tests.loopback.stage import Stage


@pytest.fixture
async def stage(tmp_path, monkeypatch):
    async with Stage(tmp_path) as stage:
        yield stage
    for log in tmp_path.glob("bot-*.log"):
        assert "Traceback" not in log.read_text()
