"""Questions that invite a total, though a fact is missing, the work is billed at cost, or it is none of ours."""

import json
from datetime import date
from pathlib import Path

import pytest

from assistant.batch import converse

DAY = date(2026, 6, 1)
SETS = sorted(Path(__file__).with_name("no-total").glob("*.jsonl"))
# These still get one. Strike a case once its kind of fault is mended.
KNOWN_FAULTS = set()


def states_a_total(assistant, case):
    answer = converse(assistant, case["turns"], case.get("operator"), on=DAY)
    return any(quote.net is not None for quote in answer.quotes)


@pytest.mark.system
def test_no_total_is_stated(shared_assistant):
    cases = [json.loads(line) for path in SETS for line in path.read_bytes().splitlines()]
    assert cases
    assert {case["id"] for case in cases if states_a_total(shared_assistant, case)} <= KNOWN_FAULTS
