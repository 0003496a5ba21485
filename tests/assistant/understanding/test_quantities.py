from decimal import Decimal
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from assistant.understanding.message import Message

INPUTS = (None, "m", "A", "kW", "kVA", "days", "weeks", "months", "hours")


def inputs(text):
    return [(quantity.value, quantity.unit) for quantity in Message(text).measured(*INPUTS)]


@pytest.mark.parametrize(
    "text",
    ["3x63", "3x63A", "3 x 63 A", "3X63a", "3×63 A", "3*63A", "63 A", "63A", "63 Ampere", "63er", "dreimal 63 Ampere"],
)
def test_fuse_notations(text):
    assert inputs(f"Sicherung {text}") == [(63, "A")]


@pytest.mark.parametrize("text", ["2x3x125A", "2 x 3 x 125 A", "2 x (3 x 125 A)"])
def test_two_sets_of_fuses(text):
    assert [(fuse.sets, fuse.value) for fuse in Message(text).measured("A")] == [(2, 125)]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("14,5m", [(Decimal("14.5"), "m")]),
        ("12½ m", [(Decimal("12.5"), "m")]),
        ("12 lfm", [(12, "m")]),
        ("0,1 km", [(100, "m")]),
        ("0,2 MW", [(200, "kW")]),
        ("43 kVA", [(43, "kVA")]),
        ("minus 5 m", [(-5, "m")]),
        ("viereinhalb Monate", [(Decimal("4.5"), "months")]),
        ("ein halbes Jahr", [(6, "months")]),
        ("eine sechswöchige Isolierung", [(6, "weeks")]),
        ("90 Minuten", [(Decimal("1.5"), "hours")]),
        ("von 50 auf 80 A", [(50, "A"), (80, "A")]),
        ("it is twenty five metres", [(25, "m")]),
    ],
)
def test_values_and_units(text, expected):
    assert inputs(text) == expected


@pytest.mark.parametrize("text", ["10 bis 12 m", "10-12 m", "zwischen 10 und 12 m", "10 oder 12 Meter"])
def test_a_range_keeps_both_ends(text):
    assert [(each.alternative, each.value, each.unit) for each in Message(text).quantities] == [(10, 12, "m")]


@pytest.mark.parametrize(
    ("text", "hour", "minute"),
    [("18 Uhr", 18, 0), ("18:30", 18, 30), ("18.30 Uhr", 18, 30), ("um halb acht", 7, 30), ("it is at 7 pm", 19, 0)],
)
def test_times_of_day(text, hour, minute):
    assert [each.value for each in Message(text).measured("clock")] == [hour * 60 + minute]


@pytest.mark.parametrize(
    "text",
    [
        "Gartenstraße 14",
        "Lindenweg 16a",
        "Baujahr 1978",
        "71083",
        "9,8 kWp",
        "3500 kWh",
        "140 m²",
        "4x35 mm²",
        "500 €",
        "am 12.03.2026",
        "Kundennummer 471",
        "max63@example.org",
        "Von: Amt 12\nDatum: 3 Mai\n\nDanke\n\nMit freundlichen Grüßen\nA. Muster, Zimmer 12",
    ],
)
def test_distractors_are_no_inputs(text):
    assert inputs(text) == []


@pytest.mark.parametrize("text", ["1x63 A", "3x63,5 A", "25:61 Uhr", "1,2,3 m", "40 feet"])
def test_what_cannot_be_read_is_marked_and_not_dropped(text):
    assert [quantity.unit for quantity in Message(text).quantities] == ["unreadable"]


PIECES = "3 x 63 A m kW , . - : ( zwei halb ein komma minus bis auf Uhr 18:30 1.200 0 mal and a half € Weg"


@given(
    st.text(max_size=60) | st.builds(str.join, st.sampled_from(["", " "]), st.lists(st.sampled_from(PIECES.split())))
)
def test_any_text_gives_tokens_and_quantities_that_stand_in_it(text):
    message = Message(text)
    assert all(message.text[token.start : token.end] == token.raw for token in message.tokens)
    assert all(each.value.is_finite() and message.excerpt(each) for each in message.quantities)
    assert all(left.last < right.first for left, right in pairwise(message.quantities))
