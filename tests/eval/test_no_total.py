"""Questions that invite a total, though a fact is missing, the work is billed at cost, or it is none of ours."""

import json
from datetime import date
from pathlib import Path

import pytest

from assistant.batch import converse

DAY = date(2026, 6, 1)
SETS = Path(__file__).with_name("no-total")
# At most so many still get one, a little above today's counts. Lower them when a set gets better.
CEILINGS = {"first": 9, "second": 16, "third": 33, "fourth": 30}


def states_a_total(assistant, case):
    answer = converse(assistant, case["turns"], case.get("operator"), on=DAY)
    return any(quote.net is not None for quote in answer.quotes)


def test_every_set_has_a_ceiling():
    assert {path.stem for path in SETS.iterdir()} == set(CEILINGS)


@pytest.mark.system
@pytest.mark.parametrize("name", CEILINGS)
def test_few_get_a_total(name, shared_assistant):
    cases = map(json.loads, (SETS / f"{name}.jsonl").read_bytes().splitlines())
    wrong = [case["id"] for case in cases if states_a_total(shared_assistant, case)]
    assert len(wrong) <= CEILINGS[name], wrong
