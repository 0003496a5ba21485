import json
import re
import shlex
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import get_args

import pytest
import typer
import yaml
from jsonschema import Draft202012Validator
from typer.testing import CliRunner

from assistant.cli import documents, tariffs
from calculator import Item, Price, Request, Service, Tariff, calculate
from calculator.conditions import Conditions, Statable
from calculator.rules import Quantity, Rule
from corpus.library import PACKAGE, Library

PAGE = (Path(__file__).parents[3] / "docs" / "adding-an-operator.md").read_text("utf-8")
STEPS = re.findall(r"(?ms)^`([\w/.-]+)`\n\n```\w+\n(.*?)^```|^```sh\n(.*?)^```", PAGE)
TARIFF = Path("operators/finkenried/2026-03-01/tariff.yaml")


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.setenv("NETZFRAGE_HOME", str(tmp_path))
    monkeypatch.chdir(tmp_path)
    app = typer.Typer()
    app.add_typer(tariffs.tariff_app, name="tariff")
    for command in (tariffs.prices, documents.add, documents.clauses):
        app.command()(command)
    return lambda line: CliRunner().invoke(app, shlex.split(line), catch_exceptions=False)


@pytest.fixture
def outputs(run):
    """Follows the manual from top to bottom."""
    printed = []
    for name, content, commands in STEPS:
        if name:
            Path(name).write_text(content, "utf-8")
        for line in re.findall(r"(?m)^netzfrage (.*)", commands):
            result = run(line)
            assert result.exit_code == 0, result.output
            printed.append(result.output)
    return printed


def test_the_manual_adds_a_sixth_operator(outputs, tmp_path):
    assert outputs[-2].endswith("OK (checked 10 prices against finkenried.txt, 3 example cases, the guide)\n")
    assert "warning" not in outputs[-2]
    edition = Library(tmp_path).edition("finkenried", date(2026, 6, 1))
    request = Request(items=[Item(service="site_supply", duration={"value": 9, "unit": "months"})])
    quote = calculate(request, edition.tariff, Decimal("0.19"), edition.outdated)
    assert (quote.net, quote.gross) == (265 + 3 * 22, Decimal("393.89"))


def test_the_manual_names_all_of_the_format():
    rules = get_args(get_args(Rule)[0])
    names = [*Service, *get_args(Quantity), *get_args(Statable)]
    names += [name for model in (Tariff, Price, Conditions, *rules) for name in model.model_fields if name != "format"]
    names += [name for rule in rules for name in get_args(rule.model_fields["type"].annotation)]
    assert [name for name in names if f"`{name}`" not in PAGE.partition("## Reference")[2]] == []


def test_a_draft_has_every_amount_and_prices_nothing(run, outputs):
    def rows(text):
        fields = ("clause", "net", "printed_gross", "taxable")
        return [[price.get(field) for field in fields] for price in yaml.safe_load(text)["prices"].values()]

    finished = TARIFF.read_text("utf-8")
    assert "exists already" in run("tariff draft finkenried.txt --operator finkenried").stderr
    assert TARIFF.read_text("utf-8") == finished
    TARIFF.write_text(run("tariff draft finkenried.txt").stdout, "utf-8")
    assert rows(TARIFF.read_text("utf-8")) == rows(finished)
    assert json.loads(run("prices --operator finkenried --json").stdout) == []
    assert "a draft prices nothing" in run("tariff check finkenried").stdout


def test_drafts_of_the_originals_pass_their_audit(run, originals_folder):
    for path in originals_folder.iterdir():
        draft = run(f"tariff draft '{path}'").stdout
        Path("tariff.yaml").write_text(draft.replace("\ndraft: true", ""), "utf-8")
        errors = re.findall(r"(?m)^error: .*", run(f"tariff check tariff.yaml --document '{path}'").stdout)
        assert [error for error in errors if "55.22 does not follow" not in error] == []


@pytest.mark.parametrize(
    ("file", "old", "new", "expected"),
    [
        ("tariff", '"3.10"', '"3.20"', "prices.reminder: clause § 4: the tariff has 3.20, but the document has 3.10"),
        ("tariff", '"1450.00"', "1.450", "net: write 1.450 with a decimal point and no thousands separator"),
        ("tariff", '"15:30"', "15:30", 'end: put 15:30 in quotes: "15:30"'),
        ("tariff", "  cut_off: {", "  reminder: {", "reminder: stands twice"),
        ("tariff", "beyond: 12", "beyound: 12", "services.new_connection.rules.4.beyound: there is no such field"),
        ("tariff", "type: credit", "type: bonus", "services.new_connection.rules.5: there is no rule type 'bonus'"),
        ("tariff", "  disconnection:", "  disconection:", "services.disconection: 'disconection' is unknown; did you"),
        ("tariff", "price: cut_off", "price: cut", "services.disconnection: there is no price named 'cut'"),
        ("tariff", '"64.26"', '"64.62"', "prices.restore.printed_gross: 64.62 does not follow from the net"),
        ("tariff", 'bkz: {clause: "§ 2"', 'bkz: {clause: "§ 9"', "prices.bkz: the document has no clause '§ 9'"),
        ("guide", "braucht 15", "braucht 14", "clauses.0.points.0.de: clause § 3 lacks 14"),
        ("guide", "monatlich {site_rent}", "monatlich {rent}", "clauses.0.points.1: there is no price named 'rent'"),
    ],
)
def test_check_names_file_line_and_cause(run, outputs, file, old, new, expected):
    path = TARIFF.with_stem(file).absolute()
    text = path.read_text("utf-8")
    path.write_text(text.replace(old, new), "utf-8")
    line = text[: text.index(old)].count("\n") + 1
    result = run("tariff check finkenried")
    assert result.exit_code == 1
    assert f"error: {path}:{line}: {expected}" in result.stdout


def test_check_finds_missing_prices_unused_prices_and_failing_cases(run, outputs):
    text = re.sub(r"(?m)^  reminder: .*\n", "", TARIFF.read_text("utf-8"))
    TARIFF.write_text(re.sub(r".*type: credit.*\n", "", text), "utf-8")
    output = run(f"tariff check {TARIFF}").stdout
    assert 'clause § 4 prints 3.10 for "Mahnung", but the tariff has no such price' in output
    assert "prices.own_trench: no rule uses it" in output
    assert re.search(r"cases.yaml:3: .*expected priced, 2049.00 net.*gives priced, 2119.00 net", output)


@pytest.mark.parametrize("line", ["tariff check nobody", "prices --operator nobody", "tariff draft nobody"])
def test_an_unknown_target_is_refused(run, line):
    result = run(line)
    assert (result.exit_code, "nobody" in result.stderr) == (2, True)


def test_prices(run):
    rows = json.loads(run("prices --json --on 2026-06-01").stdout)
    assert len({row["operator"] for row in rows}) == 5
    wanted = {"operator": "harz", "clause": "Anlage 1/1.2", "net": "180.00", "printed_gross": "214.20", "taxable": True}
    assert any(wanted.items() <= row.items() for row in rows)
    assert {row["operator"] for row in json.loads(run("prices --json --on 2022-01-01").stdout)} == {"harz"}


def test_prices_hides_an_outdated_amount(run, outputs):
    Path("finkenried.txt").write_text(Path("finkenried.txt").read_text("utf-8").replace("3,10", "3,90"), "utf-8")
    run("add finkenried.txt")
    assert re.search(r"§ 4 +outdated +Mahnung", run("prices --operator finkenried").stdout)
    assert [row["id"] for row in json.loads(run("prices --json").stdout) if row["outdated"]] == ["reminder"]


@pytest.mark.parametrize("kind", ["tariff", "operator", "guide", "cases"])
def test_the_schema_accepts_our_files_and_refuses_a_stray_field(run, outputs, kind):
    validator = Draft202012Validator(json.loads(run(f"tariff schema {kind}").stdout))
    for path in [*PACKAGE.glob(f"operators/**/{kind}.yaml"), *Path("operators").rglob(f"{kind}.yaml")]:
        content = json.loads(json.dumps(yaml.load(path.read_bytes(), yaml.CSafeLoader), default=str))
        assert [error.message for error in validator.iter_errors(content)] == []
    assert not validator.is_valid(content | {"stray": 1})
