from decimal import Decimal

import pytest
from babel.numbers import format_decimal
from hypothesis import given
from hypothesis import strategies as st

from assistant.understanding.numbers import from_digits, read_number
from assistant.understanding.tokens import tokenise


def read(text, language):
    tokens = tokenise(text)
    number = read_number(tokens, 0, language)
    assert number is None or number[1] == len(tokens) - 1, "a part of the number was left unread"
    return number and number[0]


@pytest.mark.parametrize(
    ("text", "language", "value"),
    [
        ("14,5", "de", "14.5"),
        ("14.5", "de", "14.5"),
        ("14,5", "en", "14.5"),
        ("1.200", "de", "1200"),
        ("1,200", "de", "1.2"),
        ("1,200", "en", "1200"),
        ("1.200,50", "de", "1200.5"),
        ("0.125", "de", "0.125"),
        ("−3", "de", "-3"),
        ("zwölf", "de", "12"),
        ("zwoelf", "de", "12"),
        ("Fünfunddreißig", "de", "35"),
        ("fuenfunddreissig", "de", "35"),
        ("hundertfünfundzwanzig", "de", "125"),
        ("hundert fünfundzwanzig", "de", "125"),
        ("viereinhalb", "de", "4.5"),
        ("anderthalb", "de", "1.5"),
        ("ein halbes", "de", "0.5"),
        ("zwölf komma fünf", "de", "12.5"),
        ("zwölf komma null fünf", "de", "12.05"),
        ("twenty-five", "en", "25"),
        ("one hundred and sixty", "en", "160"),
        ("four and a half", "en", "4.5"),
        ("twelve point five", "en", "12.5"),
    ],
)
def test_a_number_is_read_exactly(text, language, value):
    assert read(text, language) == Decimal(value)


@pytest.mark.parametrize("text", ["1,2,3", "9" * 16, "Achtung", "Zweifel", "NaN", "Infinity", "?"])
def test_what_is_no_number_has_no_value(text):
    assert read(text, "de") is None


@given(st.decimals(0, 10**6, places=2), st.sampled_from(["de", "en"]))
def test_a_number_as_its_language_prints_it_is_read_back(value, language):
    assert from_digits(format_decimal(value, locale=language), language) == value


@given(st.text("0123456789.,-− ", max_size=30), st.sampled_from(["de", "en"]))
def test_any_digits_give_a_finite_number_or_none(text, language):
    tokens = tokenise(text)
    for at in range(len(tokens)):
        number = read_number(tokens, at, language)
        assert number is None or (number[0].is_finite() and at <= number[1] < len(tokens))
