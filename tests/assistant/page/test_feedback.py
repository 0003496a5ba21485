import json
import subprocess
import sys
from uuid import uuid4

import pytest

from assistant.answer import Answer, Citation
from assistant.cli.page import feedback
from assistant.feedback import FeedbackStore, Rating

ANSWER = Answer(
    kind="clause", language="de", text="10 Werktage.", citations=[Citation(operator="buehl", clause="1.11")]
)
WRITER = """
import sys, uuid, pathlib
from assistant.feedback import FeedbackStore, Rating
for _ in range(20):
    rating = Rating(id=uuid.uuid4(), helpful=True, turns=["Frage"], shown="Antwort", outcome={"kind": ["chat"]})
    FeedbackStore(pathlib.Path(sys.argv[1])).save(rating)
"""


@pytest.fixture
def store(tmp_path, monkeypatch):
    monkeypatch.setenv("NETZFRAGE_HOME", str(tmp_path))
    return FeedbackStore(tmp_path)


def rating(**fields):
    return Rating.of(ANSWER, **{"id": uuid4(), "helpful": True, "turns": ["Wie früh?"], "operator": "buehl"} | fields)


def test_a_helpful_answer_becomes_the_expectation_and_an_unhelpful_one_does_not(store, capsys):
    store.save(rating(time="2026-01-01T10:00Z"))
    store.save(rating(time="2026-01-02T10:00Z", helpful=False, comment="falsch\nzitiert"))
    feedback()
    good, bad = map(json.loads, capsys.readouterr().out.splitlines())
    assert (good["turns"], good["operator"], good["group"]) == (["Wie früh?"], "buehl", "clause")
    assert good["expect"] == {"kind": ["clause"], "cite": [["buehl", "1.11"]]}
    assert (bad["expect"], bad["draft"]["comment"], bad["draft"]["shown"]) == ({}, "falsch\nzitiert", "10 Werktage.")


def test_a_rating_can_be_changed_and_withdrawn(store):
    first = rating()
    store.save(first)
    store.save(rating(id=first.id, helpful=False))
    assert [each.helpful for each in store.read()[0]] == [False]
    store.withdraw(first.id)
    assert not list(store.folder.iterdir())


def test_a_damaged_or_newer_file_is_named_and_the_rest_are_exported(store, capsys):
    store.save(rating())
    (store.folder / "cut.json").write_text('{"format": 1, "id"')
    (store.folder / "newer.json").write_text('{"format": 2}')
    feedback()
    out, err = capsys.readouterr()
    assert len(out.splitlines()) == 1
    assert "cut.json: damaged" in err and "newer.json: written in a format" in err


def test_processes_that_write_at_once_lose_nothing(store, tmp_path):
    writers = [subprocess.Popen([sys.executable, "-c", WRITER, tmp_path]) for _ in range(3)]
    assert [writer.wait() for writer in writers] == [0, 0, 0]
    ratings, problems = store.read()
    assert (len(ratings), problems) == (60, [])
