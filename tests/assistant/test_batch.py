import io
import json

import pytest

from assistant.batch import answer_lines
from assistant.limits import MAX_LINE, MAX_MESSAGE, MAX_TURNS


def line(**fields):
    return json.dumps({"id": "x", "turns": ["Was kostet eine Mahnung in Bühl?"]} | fields, ensure_ascii=False)


@pytest.fixture
def batch(shared_assistant):
    def batch(*lines, encoding="utf-8", end="\n"):
        source = io.BytesIO(end.join(lines).encode(encoding))
        return [json.loads(answer) for answer in answer_lines(source, shared_assistant)]

    return batch


def totals(answers):
    return [[quote["net"] for quote in answer["quotes"]] for answer in answers]


def test_each_line_is_a_conversation_of_its_own(batch):
    first, second = batch(
        line(turns=["Was kostet ein Hausanschluss?", "10 m"], operator="buehl", note="ignored"),
        line(turns=["Was kostet ein Hausanschluss?"], operator=None),
    )
    assert totals([first]) == [["1880.00"]]  # 1110 + 10 x 77
    assert (second["kind"], second["missing"]) == ("clarify", ["operator"])


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("mark", "encoding"), [("", "utf-8"), *(("\ufeff", each) for each in ("utf-8", "utf-16-le", "utf-16-be"))]
)
def test_encodings_and_line_ends(batch, mark, encoding, end):
    assert totals(batch(mark + line(), line(), "", encoding=encoding, end=end)) == [["2.00"], ["2.00"]]


@pytest.mark.parametrize("identity", ["ä\u2028", 0, 10**30, 1.5, True, None, [1], {"a": "b"}])
def test_an_id_of_any_type_comes_back(batch, identity):
    assert [(answer["id"], answer["kind"]) for answer in batch(line(id=identity))] == [(identity, "quote")]


@pytest.mark.parametrize(
    ("bad", "identity", "cause"),
    [
        ("", None, "empty"),
        ('{"id": "x", ', None, "not JSON"),
        ("[" * 100_000, None, "not JSON"),
        ('["Hallo"]', None, "object"),
        (line(padding="x" * 2 * MAX_LINE), None, str(MAX_LINE)),
        ('{"id": "x"}', "x", "turns"),
        (line(turns="Hallo"), "x", "turns"),
        (line(turns=[]), "x", "turns"),
        (line(turns=[5]), "x", "turns"),
        (line(turns=["Hallo"] * (MAX_TURNS + 1)), "x", str(MAX_TURNS)),
        (line(turns=["x" * (MAX_MESSAGE + 1)]), "x", "Zeichen"),
        (line(operator="atlantis"), "x", "atlantis"),
    ],
    ids=lambda value: str(value)[:12],
)
def test_a_bad_line_names_its_cause_and_the_rest_go_on(batch, bad, identity, cause):
    refused, answered = batch(bad, line())
    assert (set(refused), refused["id"]) == ({"id", "error"}, identity)
    assert cause in refused["error"]
    assert totals([answered]) == [["2.00"]]


def test_joined_files_have_inner_marks(batch):
    assert totals(batch(line(), f"\ufeff{line()}")) == [["2.00"], ["2.00"]]


def test_a_legacy_code_page_is_refused_rather_than_misread(batch):
    (refused,) = batch(line(), encoding="cp1252")
    assert "UTF-8" in refused["error"]


def test_no_input_gives_no_output(batch):
    assert batch() == []


def test_an_internal_error_is_logged_without_the_message(batch, shared_assistant, monkeypatch, caplog):
    monkeypatch.setattr(shared_assistant, "ask", lambda message, **_: int(message))
    (failed,) = batch(line(turns=["Frau Şahin schuldet 300 €"]))
    assert failed == {"id": "x", "error": "internal error (ValueError)"}
    assert "ValueError" in caplog.text and "Şahin" not in caplog.text
