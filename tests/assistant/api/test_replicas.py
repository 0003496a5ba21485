"""Real processes on loopback: two `netzfrage serve` that share one `chroma run`."""

import os
import re
import shutil
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from datetime import date
from itertools import cycle
from pathlib import Path
from threading import Barrier
from types import SimpleNamespace

import httpx
import pytest

from tests.index.test_sharing import chroma_server, eventually

pytestmark = pytest.mark.system

ON = "2026-06-01"
TOKEN = "a-token-for-the-tests"
FEE = "Hausanschluss in Herrenberg, 12 m auf dem Grundstück, 3x63 A"
RULE = "Wie früh muss ich in Bühl Baustrom anmelden?"
BIN = Path(sys.executable).parent


@contextmanager
def replica(home, chroma_url, log):
    settings = {"NETZFRAGE_HOME": str(home), "NETZFRAGE_CHROMA_URL": chroma_url, "NETZFRAGE_TOKEN": TOKEN}
    command = [BIN / "netzfrage", "serve", "--port", "0"]
    with (
        log.open("a") as output,
        subprocess.Popen(command, env=os.environ | settings, stdout=output, stderr=output) as process,
    ):
        try:
            url = eventually(lambda: re.search(r"http://127\.0\.0\.1:\d+", log.read_text()))[0]
            with httpx.Client(base_url=url, headers={"Authorization": f"Bearer {TOKEN}"}, timeout=90) as client:
                yield client
        finally:
            process.kill()


@pytest.fixture(scope="module")
def service(api_assistant, tmp_path_factory):
    folder = tmp_path_factory.mktemp("replicas")
    api_assistant.warm_up()
    homes = [shutil.copytree(api_assistant.settings.home, folder / name) for name in "ab"]
    served = (homes[0] / "index" / "chroma").rename(folder / "chroma")
    shutil.rmtree(homes[1] / "index" / "chroma")
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    with ExitStack() as chroma, ExitStack() as running:

        def start_chroma():
            chroma.enter_context(chroma_server(served, port))

        start_chroma()
        logs = [home.with_suffix(".log") for home in homes]
        replicas = [
            running.enter_context(replica(home, f"http://127.0.0.1:{port}", log))
            for home, log in zip(homes, logs, strict=True)
        ]
        eventually(lambda: readiness(replicas) == {"ready"})
        yield SimpleNamespace(replicas=replicas, logs=logs, stop_chroma=chroma.close, start_chroma=start_chroma)


def readiness(replicas):
    return {each.get("/ready").json()["status"] for each in replicas}


def converse(replicas, turns):
    """Each turn goes to the next replica."""
    answers, conversation = [], None
    for server, message in zip(cycle(replicas), turns):
        response = server.post("/v1/ask", json={"message": message, "conversation": conversation, "on": ON})
        answers.append(response.raise_for_status().json()["answer"])
        conversation = response.json()["conversation"]
    return answers


def test_one_conversation_alternates_between_them(service, api_assistant):
    turns = ["Was kostet ein Hausanschluss mit 3x63 A?", "Herrenberg", "12 m auf dem Grundstück", RULE, "und im Harz?"]
    answers, held = converse(service.replicas, turns), None
    assert answers[2]["quotes"][0]["gross"] == "4417.28"  # (2575 + 12 x 46 + 585) x 1.19
    for message, answer in zip(turns, answers, strict=True):
        reply = api_assistant.ask(message, conversation=held, on=date.fromisoformat(ON))
        assert answer == reply.answer.model_dump(mode="json")
        held = reply.conversation


def test_fifty_clients_at_once_get_the_answers_that_they_get_one_by_one(service):
    towns = cycle(["Herrenberg", "Bühl", "Osterode"])
    rules = cycle(["Wann ist die Rechnung fällig?", "Darf ich selbst graben?", "Wer setzt den Zähler?", RULE])
    talks = [[f"Hausanschluss in {next(towns)}, {n + 1} m auf dem Grundstück, 3x50 A", next(rules)] for n in range(50)]
    together = Barrier(len(talks))

    def client(turns):
        together.wait()
        return converse(service.replicas[:1], turns)

    with ThreadPoolExecutor(len(talks)) as pool:
        at_once = list(pool.map(client, talks))
    assert at_once == [converse(service.replicas[:1], turns) for turns in talks]


def test_they_outlive_chroma_and_recover(service):
    turns = [FEE, RULE, RULE]
    before = converse(service.replicas, turns)
    service.stop_chroma()
    try:
        fee, *rules = converse(service.replicas, turns)
        assert fee == before[0]
        assert [(each["citations"][0]["clause"], len(each["notices"])) for each in rules] == [("1.11", 1)] * 2
        assert readiness(service.replicas) == {"degraded"}
    finally:
        service.start_chroma()
    eventually(lambda: converse(service.replicas, turns) == before)
    assert readiness(service.replicas) == {"ready"}


def test_a_chunked_body_has_the_same_limit(service):
    def post(chunks):
        body = iter([b'{"message": "Hallo"', *[b" " * 10_000] * chunks, b"}"])
        response = service.replicas[0].post("/v1/ask", content=body, headers={"Content-Type": "application/json"})
        assert response.request.headers["Transfer-Encoding"] == "chunked"
        return response.status_code

    assert (post(24), post(26)) == (200, 413)


def test_nothing_that_was_typed_is_logged(service):
    server = service.replicas[0]
    converse([server], ["Frau Beispiel fragt: Wer zahlt den Zähler in Bühl?"])
    server.post("/v1/ask", json={"message": ["Beispiel"]})
    server.get("/v1/operators/Beispiel/prices?on=Beispiel")
    log = service.logs[0].read_text()
    assert "Ready" in log
    assert "Beispiel" not in log
    assert TOKEN not in log


def test_schemathesis_finds_no_fault(service, tmp_path):
    # Not the two checks that hold the schema to be exact: it cannot say that 6 m of digging need 6 m of cable.
    options = "--seed 1 --max-examples 25 --phases examples,fuzzing --generation-database none --checks all"
    options += " --exclude-checks positive_data_acceptance,negative_data_rejection --suppress-health-check all"
    (tmp_path / "schemathesis.toml").write_text(
        '[dictionaries.operators]\nvalues = ["buehl", "harz", "herrenberg", "law"]\n'
        '[parameters]\n"path.operator" = { dictionary = "operators", probability = 0.8 }\n'
        '"body.operators[*]" = { dictionary = "operators", probability = 0.9 }\n'
    )
    schema = str(service.replicas[0].base_url.join("/openapi.json"))
    command = [BIN / "schemathesis", "run", schema, "--header", f"Authorization: Bearer {TOKEN}", *options.split()]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=240)
    assert result.returncode == 0, result.stdout + result.stderr
