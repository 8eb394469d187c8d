import gzip
import json
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest

from seqfit_bot.cli import main


@pytest.fixture
def server(sources, tmp_path, monkeypatch):
    """The two files on loopback. `spoil` changes what is sent for stripped.gz."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            served.requests.append((self.path, self.headers["User-Agent"]))
            body = (sources / self.path[1:]).read_bytes()
            status, length, body = (
                served.spoil(body) if "stripped" in self.path else (200, len(body), body)
            )
            self.send_response(status)
            self.send_header("Content-Length", str(length))
            self.end_headers()
            self.wfile.write(body)

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as served:
        served.requests, served.spoil = [], lambda body: (200, len(body), body)
        monkeypatch.setenv("SEQFIT_OEIS_URL", f"http://127.0.0.1:{served.server_port}")
        monkeypatch.setenv("SEQFIT_DATA_DIR", str(tmp_path / "data"))
        monkeypatch.setenv("no_proxy", "*")
        threading.Thread(target=served.serve_forever, args=(0.01,), daemon=True).start()
        yield served
        served.shutdown()


def names(capsys):
    capsys.readouterr()
    assert main(["fit", "17 8 41 29 106", "--json"]) == 0
    return [entry["name"] for entry in json.loads(capsys.readouterr().out)["oeis"]]


def test_it_downloads_the_two_files_under_its_own_name(server, capsys):
    assert names(capsys) == []
    assert main(["oeis"]) == 0
    assert "Indexed 9 sequences" in capsys.readouterr().out
    assert [path for path, _ in server.requests] == ["/stripped.gz", "/names.gz"]
    assert all(agent.startswith("seqfit/") for _, agent in server.requests)
    assert names(capsys) == ["Ways to seat guests."]


def test_copies_need_no_download_and_may_be_unpacked(server, sources, capsys):
    packed = sources / "names.gz"
    packed.write_bytes(gzip.decompress(packed.read_bytes()).replace(b"\n", b"\r\n"))
    assert main(["oeis", "--from", str(sources)]) == 0
    assert (names(capsys), server.requests) == (["Ways to seat guests."], [])


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda body: (503, 0, b""), "the server answered 503"),
        (lambda body: (200, len(body), body[:50]), "the connection ended early"),
        (lambda body: (200, len(body) - 12, body[:-12]), "damaged or cut short"),
        (lambda body: (200, 15, b"<html>No</html>"), "no entries"),
    ],
)
def test_a_broken_download_leaves_the_old_index(server, index, capsys, spoil, cause):
    server.spoil, before = spoil, index.read_bytes()
    assert main(["oeis"]) == 2
    assert cause in capsys.readouterr().err
    assert (list(index.parent.iterdir()), index.read_bytes()) == ([index], before)


def test_a_folder_without_the_files_is_named(server, tmp_path, capsys):
    assert main(["oeis", "--from", str(tmp_path / "absent")]) == 2
    assert "Cannot read" in capsys.readouterr().err
