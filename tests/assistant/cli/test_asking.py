import json
import subprocess
import sys

import pytest
from typer.testing import CliRunner

from assistant.cli import app

QUESTION = "Hausanschluss in Herrenberg, 12 m auf dem Grundstück, 3x63 A"
HEAVY = {"torch", "sentence_transformers", "chromadb", "langchain_core", "sklearn", "streamlit", "fastapi"}


@pytest.fixture
def run(trained_home, monkeypatch):
    monkeypatch.setenv("NETZFRAGE_HOME", str(trained_home))
    return lambda *arguments, **options: CliRunner().invoke(app, arguments, catch_exceptions=False, **options)


@pytest.mark.usefixtures("run")
def test_a_cold_fee_question_loads_nothing_heavy():
    command = [sys.executable, "-X", "importtime", "-c", "from assistant.cli import main; main()", "ask", QUESTION]
    result = subprocess.run(command, capture_output=True, encoding="utf-8", check=True)
    assert "4.417,28 €" in result.stdout
    loaded = {line.rpartition("|")[2].strip() for line in result.stderr.splitlines()}
    assert "calculator" in loaded
    assert loaded & HEAVY == set()


def test_json_has_amounts_as_strings_with_two_places(run):
    (quote,) = json.loads(run("ask", "--json", "--operator", "buehl", "Was kostet Baustrom?").stdout)["quotes"]
    assert (quote["operator"], quote["net"], quote["vat"], quote["gross"]) == ("buehl", "220.00", "41.80", "261.80")


@pytest.mark.parametrize(("day", "kind"), [("2025-12-31", "not_covered"), ("01.01.2026", "quote")])
def test_both_commands_take_the_day(run, day, kind):
    asked = json.loads(run("ask", "--json", "--on", day, QUESTION).stdout)
    batched = json.loads(run("batch", "--on", day, input=json.dumps({"id": 1, "turns": [QUESTION]})).stdout)
    assert asked["kind"] == kind
    assert batched == {"id": 1} | asked


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [(["--operator", "atlantis", "Hallo"], "atlantis"), (["--on", "morgen", "Hallo"], "morgen"), (["x" * 8001], "8")],
)
def test_bad_input_is_named_on_standard_error(run, arguments, cause):
    result = run("ask", *arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in result.stderr
