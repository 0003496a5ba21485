from decimal import Decimal

import pytest

from assistant.page.typed_numbers import read_number


@pytest.mark.parametrize(
    ("typed", "language", "value"),
    [
        ("12,5", "de", "12.5"),
        (" 12.5 ", "de", "12.5"),
        ("12,5", "en", "12.5"),
        ("1,250", "de", "1.25"),
        ("7,", "de", "7"),
    ],
)
def test_either_decimal_mark_is_read(typed, language, value):
    assert read_number(typed, language) == Decimal(value)


@pytest.mark.parametrize(
    ("typed", "language"),
    [("1.200", "de"), ("1,200", "en"), ("1.200,5", "de"), ("3x63", "de"), ("1e3", "en"), ("NaN", "en"), ("1 2", "de")],
)
def test_what_is_ambiguous_or_no_number_is_refused(typed, language):
    assert read_number(typed, language) is None
