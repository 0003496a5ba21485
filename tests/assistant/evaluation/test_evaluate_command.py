import json
from types import SimpleNamespace

import pytest
import typer
from typer.testing import CliRunner

from assistant.cli import evaluate as command

FEE = {"kind": ["quote"], "quotes": {"a": {"status": ["priced"], "net": "100.00", "gross": "119.00"}}}
CASES = [
    {"id": "right", "group": "dialogue", "operator": "a", "turns": ["Preis?", "10 m"], "expect": FEE},
    {"id": "asks", "group": "fee", "operator": "a", "turns": ["Preis?"], "expect": FEE},
    {"id": "wrong", "group": "fee", "operator": "b", "turns": ["Preis?", "10 m"], "expect": FEE},
    {"id": "clear", "group": "clarify", "turns": ["Preis?"], "expect": {"kind": ["clarify"]}},
]


@pytest.fixture
def run(tmp_path, monkeypatch, answer):
    """Runs the command with a scripted assistant, which quotes in the second turn of a conversation."""

    def ask(message, *, operator, conversation, on):
        given = answer("quote", [(operator, "priced", "100.00", "119.00")]) if conversation else answer("clarify")
        return SimpleNamespace(answer=given, conversation=(*conversation, message))

    monkeypatch.setattr(command, "Assistant", lambda: SimpleNamespace(ask=ask))
    monkeypatch.setattr("assistant.batch.Conversation", tuple)
    monkeypatch.setattr(command, "OWN_CASES", tmp_path)
    (tmp_path / "cases.jsonl").write_text("\n".join(map(json.dumps, CASES)))
    app = typer.Typer()
    app.command()(command.evaluate)
    return lambda *arguments: CliRunner().invoke(app, arguments)


def test_the_table_counts_by_group_and_shows_wrong_amounts_first(run):
    output = run("--show", "1").stdout
    rows = [line.split() for line in output.splitlines()]
    assert ["fee", "2", "0", "0.0", "%", "1"] in rows
    assert ["all", "4", "2", "50.0", "%", "1"] in rows
    assert "WRONG AMOUNT b: 100.00 net, 119.00 gross" in output
    assert "asks" not in output


def test_json_holds_the_counts_and_every_failure(run):
    report = json.loads(run("--json").stdout)
    assert (report["passed"], report["percent"], report["wrong_amounts"]) == (False, 50, 1)
    assert report["groups"]["dialogue"] == {"cases": 1, "right": 1, "percent": 100, "wrong_amounts": 0}
    assert [(each["id"], each["wrong_amount"]) for each in report["failures"]] == [("wrong", True), ("asks", False)]


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        ("", 1, "--wrong-at-most allows 0"),
        ("--wrong-at-most 1 --at-least 50", 0, ""),
        ("--wrong-at-most 1 --at-least 50.1", 1, "--at-least asks for 50.1 %"),
        ("--groups dialogue,clarify --at-least 100", 0, ""),
        ("--groups fees", 2, "no case is in the group 'fees'"),
        ("absent.jsonl", 2, "absent.jsonl cannot be read"),
    ],
)
def test_exit_status(run, arguments, status, message):
    result = run(*arguments.split())
    assert result.exit_code == status
    assert message in result.stderr


def test_outside_a_checkout_it_needs_a_file(run, tmp_path, monkeypatch):
    monkeypatch.setattr(command, "OWN_CASES", tmp_path / "absent")
    result = run()
    assert result.exit_code == 2
    assert "name a file of cases" in result.stderr
    assert run(str(tmp_path / "cases.jsonl"), "--wrong-at-most", "1").exit_code == 0
