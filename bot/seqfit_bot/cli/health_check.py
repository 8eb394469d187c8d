"""`seqfit health`: ask the running bot how it is."""

import sys
from http.client import HTTPConnection, HTTPException

from seqfit_bot.settings import Settings, SettingsError


def run(settings: Settings) -> int:
    if settings.health_port is None:
        raise SettingsError("Set health_port, for the bot and for this check alike.")
    connection = HTTPConnection("127.0.0.1", settings.health_port, timeout=5)
    try:
        connection.request("GET", "/health")
        response = connection.getresponse()
        well, report = response.status == 200, response.read(200).decode(errors="replace")
    except (OSError, HTTPException):
        well, report = False, f"the bot does not answer on port {settings.health_port}"
    finally:
        connection.close()
    print(report, file=sys.stdout if well else sys.stderr)
    return 0 if well else 1
