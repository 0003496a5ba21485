"""The manual's commands, examples and links. Pages with examples of their own are run by their features' tests."""

import re
import shlex
from pathlib import Path

import pytest
import typer.main
from typer.testing import CliRunner

from assistant.cli import app

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
WITH_SESSIONS = [ROOT / "README.md", ROOT / "docs" / "interfaces.md"]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.MULTILINE | re.DOTALL)


def sessions():
    for page in WITH_SESSIONS:
        for block in blocks(page, "console"):
            for session in re.split(r"^\$ ", block, flags=re.MULTILINE)[1:]:
                command, *shown = session.splitlines()
                yield pytest.param(command, shown, id=command[:40])


@pytest.fixture
def prepared(trained_home, monkeypatch):
    monkeypatch.setenv("NETZFRAGE_HOME", str(trained_home))


@pytest.mark.parametrize(("command", "shown"), list(sessions()))
def test_a_command_prints_what_the_manual_shows(prepared, command, shown):
    result = CliRunner().invoke(app, shlex.split(command)[1:])
    assert result.exit_code == 0, result.output
    for line in shown:
        assert line.removeprefix("...").removesuffix("...").strip() in result.output


def test_the_python_example_holds(prepared):
    (example,) = blocks(ROOT / "docs" / "interfaces.md", "python")
    names = {}
    exec(example, names)
    assert names["answer"].kind == "quote"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_command_and_option_named_exists(page):
    code = "\n".join(re.findall(r"```.*?```|`[^`\n]+`", page.read_text("utf-8"), re.DOTALL))
    for name, rest in re.findall(r"(?:^|[` /])netzfrage ([a-z]+)([^`\n#|]*)", code, re.MULTILINE):
        command = typer.main.get_command(app).commands[name]
        if hasattr(command, "commands") and rest.split():
            command = command.commands[rest.split()[0]]
        options = {"--help", *(option for parameter in command.params for option in parameter.opts)}
        assert set(re.findall(r"(?<!\S)--[a-z-]+", rest)) <= options, f"netzfrage {name}{rest}"
    targets = re.findall(r"^([a-z-]+):", (ROOT / "Makefile").read_text("utf-8"), re.MULTILINE)
    assert set(re.findall(r"(?:^|`)make ([a-z-]+)", code, re.MULTILINE)) <= set(targets)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)", page.read_text("utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.+)", target.read_text("utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]


def test_every_command_is_in_the_manual():
    listed = (ROOT / "docs" / "interfaces.md").read_text("utf-8")
    assert [name for name in typer.main.get_command(app).commands if f"`{name}`" not in listed] == []
