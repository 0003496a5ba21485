"""The examples of docs/http-api.md do what it says."""

import re
from pathlib import Path

import httpx

MANUAL = (Path(__file__).parents[3] / "docs" / "http-api.md").read_text(encoding="utf-8")


def test_the_curl_examples(client):
    rule, quote = (
        client.post(path, content=body, headers={"Content-Type": "application/json"}).json()
        for path, body in re.findall(r"curl localhost:8080(\S+) .*?-d '(.*?)'", MANUAL, re.DOTALL)
    )
    assert rule["answer"]["citations"][0]["clause"] == "1.11"
    assert "{net} net and {gross} gross".format(**quote["quotes"][0]) in MANUAL


def test_the_python_example(client, monkeypatch, capsys):
    (code,) = re.findall(r"```python\n(.*?)```", MANUAL, re.DOTALL)
    monkeypatch.setattr(httpx, "post", client.post)
    exec(code)
    assert code.endswith(f"# {capsys.readouterr().out}")


def test_it_lists_every_operation(client):
    paths = client.get("/openapi.json").json()["paths"]
    served = {f"{method.upper()} {path}" for path in paths for method in paths[path]}
    assert set(re.findall(r"\| `((?:GET|POST) \S+)` \|", MANUAL)) == served
