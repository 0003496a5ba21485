import json

import pytest
import typer
from typer.testing import CliRunner

from assistant.cli import documents

TEXT = "1. Zutritt\nWir melden uns 3 Tage vorher an.\n\n2. Plomben\nNeue Plomben kosten 30,00 €.\n"


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.setenv("NETZFRAGE_HOME", str(tmp_path / "home"))
    monkeypatch.chdir(tmp_path)
    (tmp_path / "amsel.txt").write_text(TEXT, "utf-8")
    app = typer.Typer()
    for command in (documents.add, documents.remove, documents.status, documents.clauses):
        app.command()(command)
    return lambda *arguments: CliRunner().invoke(app, arguments, catch_exceptions=False)


def test_clauses_previews_and_stores_nothing(run, tmp_path):
    first, _ = json.loads(run("clauses", "amsel.txt", "--json").stdout)
    assert first == {"clause": "1", "title": "Zutritt", "text": "Wir melden uns 3 Tage vorher an.", "page": None}
    assert "[2] Plomben\nNeue Plomben" in run("clauses", "amsel.txt").stdout
    assert not (tmp_path / "home").exists()


@pytest.mark.parametrize("what", [["amsel.txt"], ["some/folder/amsel.txt"], ["amsel"], ["--operator", "amsel"]])
def test_add_status_remove(run, what):
    added = run("add", "amsel.txt", "--operator", "amsel", "--name", "Amselwerk GmbH")
    assert (added.exit_code, "2 clauses" in added.stdout, "nothing is computed" in added.stdout) == (0, True, True)
    assert "amsel: Amselwerk GmbH\n  any date: no tariff, no guide, amsel.txt (2 clauses)" in run("status").stdout
    assert run("remove", *what).stdout == "Removed amsel.txt of amsel.\n"
    assert "amsel" not in {each["operator"] for each in json.loads(run("status", "--json").stdout)["editions"]}


def test_a_bad_file_is_named_and_the_rest_is_added(run, tmp_path):
    (tmp_path / "blank.txt").touch()
    with (tmp_path / "huge.txt").open("wb") as file:
        file.truncate(30_000_000)
    result = run("add", "blank.txt", "absent.pdf", "huge.txt", "amsel.txt", "--operator", "amsel")
    assert (result.exit_code, "Added amsel.txt" in result.stdout) == (2, True)
    for cause in ("blank.txt is empty", "absent.pdf cannot be read", "huge.txt is too large"):
        assert cause in result.stderr


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["add", "amsel.txt"], "--operator ID"),
        (["add", "amsel.txt", "--operator", "../x"], "no operator id"),
        (["remove", "amsel.txt"], "No document named 'amsel.txt'"),
        (["remove"], "Name a document or an operator"),
        (["clauses", "."], "not a file"),
    ],
)
def test_refusals(run, arguments, cause):
    result = run(*arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in result.stderr


def test_changed_rows_are_listed(run, tmp_path, originals_folder):
    (text,) = (text for path in originals_folder.iterdir() if "Herrenberg" in (text := path.read_text("utf-8")))
    (tmp_path / "new.txt").write_text(text.replace("\t46,00", "\t49,00"), "utf-8")
    for output in (run("add", "new.txt").stdout, run("status").stdout):
        assert output.count("the tariff has") == 1
        assert "(plot_metre, clause 2.1): the tariff has 46.00, but the document has 49.00" in output
