"""Other words for the same request, or small talk beside it, leave the total as it is.

A group in `paraphrases/` opens with "@operator" and the plain wording, its turns joined by ">>". Each line below
stands in for the last turn. The banks were written to mislead, so some faults remain, and must not become more.
"""

from datetime import date
from pathlib import Path

import pytest

from assistant.batch import converse

pytestmark = pytest.mark.system

DAY = date(2026, 6, 1)
BANKS = Path(__file__).with_name("paraphrases")
# At most so many answers with another total, and so many with none. A little above today's counts, since a
# borderline case can tip with the machine's arithmetic. Lower them when a bank gets better.
CEILINGS = {
    "connections": (10, 54),
    "connections-tricky": (21, 119),
    "services": (9, 41),
    "services-tricky": (9, 49),
    "followups": (7, 49),
    "followups-tricky": (2, 53),
    "asides-de": (31, 275),
    "asides-en": (7, 37),
}
BESIDE_AN_ASIDE = {
    "asides-de": [
        ("remstalwerk", "Was kostet ein neuer Hausanschluss mit 14 m auf dem Grundstück?"),
        ("harz", "Was kostet ein Hausanschluss mit 40 m und 3x80 A?"),
        ("herrenberg", "Was kostet die Wiederherstellung nach einer Sperrung?"),
        ("buehl", "Was kostet Baustrom?"),
        ("naturenergie", "Wie hoch ist der BKZ bei 3x80 A?"),
        ("buehl", "Was kostet die Isolierung der Freileitung für 8 Wochen?"),
        ("harz", "Was kostet der Ausbau eines Zählers?"),
    ],
    "asides-en": [
        ("remstalwerk", "How much is a new connection with 14 m on my plot?"),
        ("herrenberg", "What does the reconnection after a cut-off cost?"),
        ("buehl", "How much is temporary site power?"),
    ],
}


def groups(bank):
    """The operator, the plain turns, and the other wordings of the last."""
    text = (BANKS / f"{bank}.txt").read_text(encoding="utf-8").strip()
    if bank in BESIDE_AN_ASIDE:
        asides = list(enumerate(text.splitlines()))
        for shift, (operator, question) in enumerate(BESIDE_AN_ASIDE[bank]):
            wordings = [f"{each} {question}" if (at + shift) % 3 else f"{question} {each}" for at, each in asides]
            yield operator, [question], wordings
        return
    for group in text.split("\n\n"):
        heading, *wordings = group.strip().splitlines()
        operator, turns = heading.removeprefix("@").split(" ", 1)
        yield operator, turns.split(" >> "), wordings


def totals(assistant, turns, operator):
    return [(quote.net, quote.gross) for quote in converse(assistant, turns, operator, on=DAY).quotes]


def test_every_bank_has_ceilings():
    assert {path.stem for path in BANKS.iterdir()} == set(CEILINGS)


@pytest.mark.parametrize("bank", CEILINGS)
def test_the_total_stays(bank, shared_assistant):
    wrong, unanswered = [], []
    for operator, turns, wordings in groups(bank):
        expected = totals(shared_assistant, turns, operator)
        assert expected, turns
        for wording in wordings:
            found = totals(shared_assistant, [*turns[:-1], wording], operator)
            if found != expected:
                (wrong if any(net is not None for net, _ in found) else unanswered).append(wording)
    most_wrong, most_unanswered = CEILINGS[bank]
    assert len(wrong) <= most_wrong, wrong
    assert len(unanswered) <= most_unanswered, unanswered
