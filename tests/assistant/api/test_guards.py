import json
import socket

import pytest
from fastapi.testclient import TestClient
from typer.testing import CliRunner

from assistant import Assistant, cli
from assistant.api.application import create_app

JSON = {"Content-Type": "application/json"}
TOKEN = "a-token-for-the-tests"


def connection(**facts):
    return {"operators": ["herrenberg"], "request": {"items": [{"service": "new_connection", **facts}]}}


@pytest.mark.parametrize(
    ("path", "body", "status", "cause"),
    [
        ("ask", "", 422, "body: Field required"),
        ("ask", '{"message": ', 422, "not JSON"),
        ("ask", b'{"message": "B\xfchl"}', 400, "parsing the body"),
        ("ask", "[" * 100_000, 400, "parsing the body"),
        ("ask", {"mesage": "Hallo"}, 422, "message: Field required; mesage: Extra"),
        ("ask", {"message": "a" * 8001}, 422, "8000"),
        ("ask", {"message": "a" * 250_000}, 413, "250000 bytes"),
        ("ask", {"message": "Hallo", "operator": "nirgends\ud83d"}, 422, "nirgends"),
        ("ask", {"message": "Hallo", "on": 0}, 422, "on: write the day as YYYY-MM-DD"),
        ("ask", {"message": "Hallo", "conversation": {"turns": 200}}, 422, "200"),
        ("quote", connection(plot_m=-1), 422, "request.items.0.plot_m"),
        ("quote", connection(plot_m=float("nan")), 422, "finite"),
        ("quote", connection(plot_m=5, own_digging_m=6), 422, "own digging is longer"),
        ("quote", connection(net="1.00"), 422, "request.items.0.net"),
        ("quote", connection() | {"operators": []}, 422, "operators"),
    ],
    ids=lambda value: str(value)[:30].encode(errors="replace").decode(),
)
def test_a_bad_body_is_refused_with_its_cause(client, path, body, status, cause):
    response = client.post(f"/v1/{path}", content=json.dumps(body) if isinstance(body, dict) else body, headers=JSON)
    assert response.status_code == status
    assert cause in response.json()["error"]


@pytest.mark.parametrize(
    ("path", "status", "cause"),
    [
        ("nirgends/prices", 404, "no operator 'nirgends'"),
        ("buehl/prices?on=2001-01-01", 404, "2001-01-01"),
        ("buehl/prices?on=01.06.2026", 422, "YYYY-MM-DD"),
        ("buehl/clauses/99.9", 404, "no clause '99.9'"),
        ("buehl/clauses?language=fr", 422, "language"),
    ],
)
def test_a_bad_address_is_refused_with_its_cause(client, path, status, cause):
    response = client.get(f"/v1/operators/{path}")
    assert response.status_code == status
    assert cause in response.json()["error"]


def test_a_body_must_say_that_it_is_json(client):
    response = client.post("/v1/ask", content='{"message": "Hallo"}', headers={"Content-Type": "text/plain"})
    assert response.status_code == 415


def test_the_token_guards_every_operation_but_the_probes(api_assistant):
    client = TestClient(create_app(api_assistant, TOKEN))
    paths = client.get("/openapi.json").json()["paths"]
    guarded = [(method, path) for path in paths.keys() - {"/health", "/ready"} for method in paths[path]]
    assert ("post", "/v1/ask") in guarded
    for headers in ({}, {"Authorization": f"Bearer {TOKEN}x"}, {"Authorization": "Bearer ü".encode()}):
        assert {client.request(method, path, headers=headers).status_code for method, path in guarded} == {401}
    assert client.get("/v1/operators", headers={"Authorization": f"Bearer {TOKEN}"}).status_code == 200
    assert client.get("/health").status_code == 200


def test_a_crash_is_logged_without_what_was_typed(caplog):
    class Faulty(Assistant):
        def ask(self, message, **_):
            raise KeyError(message)

    response = TestClient(create_app(Faulty())).post("/v1/ask", json={"message": "Frau Beispiel"})
    assert (response.status_code, response.json()) == (500, {"error": "Internal error (KeyError)."})
    assert "raise KeyError(message)" in caplog.text
    assert "Beispiel" not in caplog.text


@pytest.mark.parametrize(
    ("options", "token", "outcome"),
    [
        (["--host", "0.0.0.0"], None, "set NETZFRAGE_TOKEN"),
        (["--host", ""], "", "set NETZFRAGE_TOKEN"),
        ([], "short", "at least 16"),
        ([], None, "cannot listen on 127.0.0.1, port 8080: in use"),
        (["--host", "0.0.0.0", "--public"], None, "cannot listen on 0.0.0.0"),
        (["--host", "0.0.0.0"], TOKEN, "cannot listen on 0.0.0.0"),
    ],
)
def test_beyond_loopback_it_wants_a_token_or_the_flag(monkeypatch, options, token, outcome):
    def taken(*_, **__):
        raise OSError(98, "in use")

    # So that no test opens a port to the network: a start that is allowed gets as far as the port.
    monkeypatch.setattr(socket, "create_server", taken)
    result = CliRunner().invoke(cli.app, ["serve", *options], env={"NETZFRAGE_TOKEN": token})
    assert result.exit_code == 2
    assert outcome in result.stderr
