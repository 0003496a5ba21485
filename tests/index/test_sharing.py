"""Several processes on the embedded store, and replicas on a real Chroma server."""

import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from datetime import date
from pathlib import Path

import httpx
import pytest

from assistant.rules import RuleDesk
from assistant.settings import Settings
from corpus.library import Library
from corpus.store import Store

ON = date(2026, 6, 1)
QUESTION = "Mit wie viel Vorlauf muss der Strom für die Baustelle bestellt werden?"
# Shares a shelf with the other processes and fills its own. Its vectors need no model, which keeps the start short.
WORKER = """
import sys
from pathlib import Path
import numpy as np
from index.store import Embedded, VectorStore

store = VectorStore(Embedded(Path(sys.argv[1])), "lengths")
for count in range(1, 6):
    for shelf in ("common", sys.argv[2]):
        texts = [sys.argv[2] * length for length in range(1, count + 1)]
        vectors = store.vectors(shelf, texts, lambda batch: np.float32([[len(t), 1] for t in batch]), print)
        assert {text: vector[0] for text, vector in vectors.items()} == {text: len(text) for text in texts}
"""


def eventually(condition):
    deadline = time.monotonic() + 90
    while not (result := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.2)
    return result


def answers_heartbeat(url):
    try:
        return httpx.get(f"{url}/api/v2/heartbeat").is_success
    except httpx.TransportError:
        return False


@contextmanager
def chroma_server(folder, port):
    command = [Path(sys.executable).with_name("chroma"), "run", "--path", folder, "--host", "127.0.0.1", "--port", port]
    with subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL) as server:
        try:
            eventually(lambda: answers_heartbeat(f"http://127.0.0.1:{port}"))
            yield
        finally:
            server.kill()


@pytest.mark.system
def test_processes_share_the_embedded_store_while_documents_change(indexed_home, invented_conditions):
    desk, store = RuleDesk(Settings(home=indexed_home)), Store(indexed_home)
    command = [sys.executable, "-c", WORKER, str(indexed_home / "index" / "chroma")]
    workers = [subprocess.Popen([*command, name], stdout=subprocess.DEVNULL) for name in "ab"]
    try:
        days, deadline = 5, time.monotonic() + 120
        while days < 8 or any(worker.poll() is None for worker in workers):
            days += 1
            store.add(invented_conditions(days), "moorbach.txt", "moorbach")
            answer = desk.answer(Library(indexed_home), QUESTION, ["moorbach"], "de", ON)
            assert f"spätestens {days} Werktage" in answer.citations[0].excerpt
            assert not answer.notices
            assert time.monotonic() < deadline
        assert [worker.wait() for worker in workers] == [0, 0]
    finally:
        for worker in workers:
            worker.kill()


@pytest.mark.system
def test_replicas_share_a_server_and_outlive_its_absence(rule_desk, indexed_home, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    folder = (indexed_home / "index" / "chroma").rename(tmp_path / "served")
    settings = Settings(home=indexed_home, chroma_url=f"http://127.0.0.1:{port}")
    library, first, second = Library(indexed_home), RuleDesk(settings), RuleDesk(settings)

    def ask(desk):
        return desk.answer(library, QUESTION, ["buehl"], "de", ON)

    with chroma_server(folder, port):
        assert ask(first) == ask(second) == ask(rule_desk)
    lexical = ask(first)
    assert (lexical.citations[0].clause, len(lexical.notices), first.is_degraded) == ("1.11", 1, True)
    with chroma_server(folder, port):
        eventually(lambda: not ask(first).notices)
        assert not first.is_degraded
    assert not (indexed_home / "index" / "chroma").exists()


def test_without_the_model_the_lexical_index_answers_and_says_so(indexed_home, tmp_path):
    desk = RuleDesk(Settings(home=indexed_home, embedding_model=str(tmp_path / "no-such-model")))
    answer = desk.answer(Library(indexed_home), "wie frueh baustorm anmelden", ["buehl"], "de", ON)
    assert answer.citations[0].clause == "1.11"
    assert "nur nach Wörtern" in answer.notices[0]
