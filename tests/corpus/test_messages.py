from decimal import Decimal

import pytest
from babel.numbers import format_currency, format_decimal
from hypothesis import given
from hypothesis import strategies as st

from corpus.messages import money, number

LOCALES = pytest.mark.parametrize(("language", "locale"), [("de", "de_DE"), ("en", "en_GB")])


@LOCALES
@given(st.integers(-(10**11), 10**11))
def test_money_is_written_as_babel_writes_it(language, locale, cents):
    amount = Decimal(cents) / 100
    assert money(amount, language) == format_currency(amount, "EUR", locale=locale).replace("\xa0", " ")


@LOCALES
@given(st.integers(0, 10**9))
def test_numbers_are_written_as_babel_writes_them(language, locale, ten_thousandths):
    value = Decimal(ten_thousandths) / 10_000
    assert number(value, language) == format_decimal(value, locale=locale, group_separator=False)
