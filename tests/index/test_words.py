import unicodedata

import pytest

from index.features import Lexicon
from index.words import Speller, asking_part, concepts, words


def test_umlauts_may_be_written_out_dropped_or_decomposed():
    spellings = ["Zählergröße", "Zaehlergroesse", "zahlergrosse", unicodedata.normalize("NFD", "ZÄHLERGRÖSSE")]
    assert {tuple(words(spelling)) for spelling in spellings} == {("zahlergrosse",)}


@pytest.mark.parametrize("text", ["Freileitungsanschluss", "die Oberleitung", "an overhead line", "Dachstaender"])
def test_trade_lay_and_english_words_share_a_concept(text):
    assert "overhead" in concepts(text)


def test_a_slip_of_the_finger_is_mended_and_a_new_word_is_not():
    speller = Speller(["Baustrom anmelden"])
    assert speller.corrections("baustom anmleden, Storchennest") == ["baustrom", "anmelden"]


def test_a_part_inside_a_longer_part_does_not_count():
    assert concepts("Kilowattstunde") == ["energy-price"]


@pytest.mark.parametrize("query", ["Ruecklastschrift", "Rücklastschirft", "Lastschrift", "Rücklastschriftgebühr"])
def test_compounds_and_misprints_are_found(query):
    texts = ["Kosten der Baustelle", "Rücklastschriften zahlt der Kunde", "Der Antrag ist schriftlich zu stellen"]
    lexicon = Lexicon(texts)
    assert lexicon.examples.likeness(lexicon([query])).spelling.argmax() == 1


@pytest.mark.parametrize(
    ("text", "asking"),
    [
        ("Wir bauen gerade. Wann ist die Rechnung fällig? Danke!", "Wann ist die Rechnung fällig?"),
        ("Wir wollen den Graben selbst ausheben. Geht das?", ""),
        ("Ist die Rechnung z. B. nach zwei Wochen fällig?", ""),
    ],
)
def test_only_a_question_that_stands_on_its_own_is_told_from_its_story(text, asking):
    assert asking_part(text) == asking
