import pytest

from assistant.understanding.grammar import fold
from assistant.understanding.spelling import corrected


@pytest.mark.parametrize(
    ("typed", "language", "meant"),
    [
        ("Mahnnug", "de", "Mahnung"),
        ("Baustorm", "de", "Baustrom"),
        ("Gebäudes", "de", "Gebäude"),
        ("remnider", "en", "reminder"),
    ],
)
def test_a_slip_or_an_ending_is_mended(typed, language, meant):
    assert corrected(fold(typed), language) == fold(meant)


@pytest.mark.parametrize(
    ("word", "language"),
    [("Kaiser", "de"), ("Ausschluss", "de"), ("interne", "de"), ("gespürt", "de"), ("remainder", "en")],
)
def test_a_real_word_is_no_slip_for_one_of_ours(word, language):
    assert corrected(fold(word), language) == fold(word)
