import re
from dataclasses import asdict, replace
from pathlib import Path

import pytest

from seqfit_bot.settings import Settings, SettingsError, load_settings

EXAMPLE = Path(__file__).parents[2] / "config" / "seqfit.example.toml"


def test_the_example_file_shows_every_setting_at_its_default(tmp_path):
    lines = re.findall(r"^# (\w+ = .*)$", EXAMPLE.read_text(), re.MULTILINE)
    assert {line.split()[0] for line in lines} == set(asdict(Settings()))
    (tmp_path / "all.toml").write_text("\n".join(lines))
    unset_by_default = {"shard_count": 8, "shard_ids": (0, 1, 2, 3), "health_port": 8377}
    assert load_settings(tmp_path / "all.toml") == replace(load_settings(), **unset_by_default)


def test_compose_passes_on_every_setting_that_the_image_does_not_fix():
    compose = EXAMPLE.with_name("compose.yaml").read_text()
    passed = re.findall(r"^ +((?:SEQFIT|DISCORD)_\w+): \$\{\1:-\}$", compose, re.MULTILINE)
    names = {variable.removeprefix("SEQFIT_").lower() for variable in passed}
    assert names == set(asdict(Settings())) - {"data_dir", "health_port"}


def test_the_environment_wins_over_dotenv_which_wins_over_toml(tmp_path, monkeypatch):
    toml = 'workers = 3\nprefix = "?"\ntheme = "light"\ndiscord_token = "from-toml"'
    (tmp_path / "seqfit.toml").write_text(toml, "utf-8-sig")
    dotenv = "DISCORD_TOKEN=abc\r\nSEQFIT_WORKERS=4\r\nSEQFIT_PREFIX=%\r\nOTHER=1"
    (tmp_path / ".env").write_text(dotenv, "utf-8-sig")
    monkeypatch.setenv("SEQFIT_WORKERS", "5")
    settings = load_settings()
    assert (settings.workers, settings.prefix, settings.theme) == (5, "%", "light")
    assert settings.discord_token == "abc"
    assert "abc" not in repr(settings)


@pytest.mark.parametrize(
    ("variable", "text", "value"),
    [
        ("SEQFIT_MESSAGE_CONTENT", "Off", False),
        ("SEQFIT_THEME", "LIGHT", "light"),
        ("seqfit_time_limit", "0.5", 0.5),
        ("SEQFIT_WORKERS", "", 2),
        ("SEQFIT_DISCORD_TOKEN", "abc", "abc"),
        ("SEQFIT_SHARD_IDS", "[5, 0-1]", (0, 1, 5)),
    ],
)
def test_how_variables_are_read(monkeypatch, variable, text, value):
    monkeypatch.setenv("SEQFIT_SHARD_COUNT", "6")
    monkeypatch.setenv(variable, text)
    assert asdict(load_settings())[variable[len("SEQFIT_") :].lower()] == value


@pytest.mark.parametrize(
    ("toml", "named"),
    [
        ("wrokers = 2", "wrokers. Did you mean workers?"),
        ("workers = 0", "setting workers is wrong"),
        ("workers = 1.5", "whole number from 1 to 64"),
        ("time_limit = nan", "seconds above 0"),
        ('message_content = "hunter2"', "true or false"),
        ("shard_count = 2\nshard_ids = [0, 2]", "needs shard_count"),
        ('theme = "pink"', "'dark' or 'light'"),
        ('prefix = "a b"', "no space"),
        ('shard_ids = "0-3"', "needs shard_count"),
        ('shard_count = 2\nshard_ids = "x"', "0-3 or 0,1,2"),
        ("discord_token = hunter2", "not valid TOML"),
        ('discord_token = ["hunter2"]', "setting discord_token is wrong"),
    ],
)
def test_a_wrong_setting_is_named_and_its_value_is_not(tmp_path, toml, named):
    (tmp_path / "seqfit.toml").write_text(toml)
    with pytest.raises(SettingsError, match=re.escape(named)) as error:
        load_settings()
    assert "hunter2" not in str(error.value)


def test_a_named_file_must_exist(tmp_path):
    with pytest.raises(SettingsError, match="Cannot read"):
        load_settings(tmp_path / "absent.toml")
