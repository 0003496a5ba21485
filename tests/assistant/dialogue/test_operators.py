from decimal import Decimal

import pytest

from assistant import Assistant, InputError
from calculator import Item, Request

BKZ = "Wie hoch ist der BKZ für 3x63 A"
HERRENBERG, BUEHL = {"herrenberg": 585}, {"buehl": 495}


@pytest.mark.parametrize(
    ("turns", "preselected", "expected"),
    [
        ([BKZ], "buehl", BUEHL),
        ([f"{BKZ} in Herrenberg?"], "buehl", HERRENBERG),
        ([f"{BKZ} in Herrenberg?", "und in Bühl?"], None, BUEHL),
        ([f"{BKZ} in Herrenberg?", "und mit 80 A?"], "buehl", {"herrenberg": 1300}),
        ([f"{BKZ} in Herrenberg?", f"Nächster Anrufer. {BKZ}?"], "buehl", BUEHL),
        ([f"{BKZ} in Hamburg?", "und in Bühl?"], None, BUEHL),
        ([f"Ich wohne in Hamburg und baue in Bühl. {BKZ}?"], None, BUEHL),
        ([f"{BKZ}, nicht in Bühl?"], "buehl", {}),
        ([f"{BKZ} in Osterode?"], None, {"harz": (43 - 33) * Decimal("21.70")}),
        ([f"{BKZ} in Bühl und in Herrenberg?"], None, BUEHL | HERRENBERG),
        ([f"{BKZ} in Bühl?", "Vergleiche das mit Herrenberg"], None, BUEHL | HERRENBERG),
    ],
)
def test_whose_sheet_is_taken(nets, turns, preselected, expected):
    assert nets(*turns, operator=preselected) == expected


def test_a_comparison_of_all(chat, shared_assistant):
    answer = chat(f"{BKZ} bei allen Netzbetreibern?").answer
    assert answer.kind == "comparison"
    assert sorted(quote.operator for quote in answer.quotes) == sorted(shared_assistant.library.operators)


def test_a_comparison_of_rules(chat):
    answer = chat("Vergleiche Bühl und Harz Energie: Wann ist die Rechnung fällig?").answer
    assert answer.kind == "clause"
    assert {citation.operator for citation in answer.citations} >= {"buehl", "harz"}


@pytest.mark.parametrize("preselected", [None, "buehl"])
@pytest.mark.parametrize(
    "turns",
    [
        [f"{BKZ} in Hamburg?"],
        [f"{BKZ} in der Schweiz?"],
        [f"{BKZ} bei Westnetz?"],
        [f"{BKZ} bei den Stadtwerken Hintertupfing?"],
        [f"{BKZ} in Bühl?", "und in München?"],
        [f"{BKZ} in Hamburg?", "und mit 80 A?"],
    ],
)
def test_a_foreign_place_is_never_priced_from_our_sheets(chat, turns, preselected):
    answer = chat(*turns, operator=preselected).answer
    assert (answer.kind, answer.quotes, answer.citations) == ("not_covered", (), ())


@pytest.fixture(scope="module")
def only_buehl(shared_assistant):
    return Assistant(shared_assistant.settings, only="buehl")


@pytest.mark.parametrize(
    ("message", "expected"), [(BKZ, BUEHL), (f"{BKZ} in Herrenberg?", {}), (f"{BKZ} bei allen Netzbetreibern?", BUEHL)]
)
def test_a_fixed_operator_quotes_no_other(nets, only_buehl, message, expected):
    assert nets(message, assistant=only_buehl, operator="harz") == expected


def test_a_fixed_operator_holds_against_a_brought_state_and_a_typed_request(chat, nets, only_buehl):
    assert nets("und mit 80 A?", after=chat(f"{BKZ} in Herrenberg?"), assistant=only_buehl) == {"buehl": 1100}
    with pytest.raises(InputError, match="herrenberg"):
        only_buehl.quote("herrenberg", Request(items=[Item(service="reminder")]))
