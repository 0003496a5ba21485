"""No labelled case newly gets a wrong amount, and no set falls below the share that is right today."""

from datetime import date
from functools import partial
from pathlib import Path

import pytest

from assistant import Assistant, Settings
from assistant.batch import converse
from assistant.evaluation import read_cases, score

DAY = date(2026, 6, 1)
# In per cent. Raise a floor when its set gets better.
FLOORS = {"dev": 98, "amounts": 98.5, "dialogues": 95, "rules": 96}
FLOORS |= {"fresh-5": 97, "fresh-8": 97, "fresh-9": 97, "fresh-11": 96}
FLOORS |= {f"fresh-{number}": 98 for number in (1, 2, 3, 4, 6, 7, 10, 12)}
# Two services and a question mark, with no verb: we take it for a price question, and the label for a rule question.
KNOWN_WRONG_AMOUNTS = {"c2-245"}


def check(name, assistant):
    report = score(read_cases(Path(__file__).with_name(f"{name}.jsonl")), partial(converse, assistant, on=DAY))
    failures = [f"{each.case.id}: {each.fault}" for each in report.failures]
    assert {each.case.id for each in report.failures if each.is_wrong_amount} <= KNOWN_WRONG_AMOUNTS, failures
    assert report.percent >= FLOORS[name], failures


def test_every_set_has_a_floor():
    assert {path.stem for path in Path(__file__).parent.glob("*.jsonl")} == set(FLOORS)


# All sets take minutes, so `make test` scores only the first.
@pytest.mark.parametrize(
    "name", [pytest.param(name, marks=[] if name == "dev" else pytest.mark.system) for name in FLOORS]
)
def test_without_the_originals(name, shared_assistant):
    check(name, shared_assistant)


@pytest.mark.system
@pytest.mark.parametrize("name", ["dev", "fresh-12"])
def test_with_the_originals(name, trained_home, originals_folder):
    check(name, Assistant(Settings(home=trained_home, documents=originals_folder)))
