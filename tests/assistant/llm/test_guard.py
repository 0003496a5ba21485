import re
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from assistant.answer import Answer, Citation
from assistant.llm.evidence import passages
from assistant.llm.guard import checked
from assistant.llm.languages import language_of
from assistant.llm.outcomes import Dropped
from assistant.llm.prompts import Wording

GERMAN = (
    "Der Netzbetreiber kündigt die Sperre vier Wochen vorher an und nennt den Termin 8 Werktage vorher schriftlich. "
    "Den Graben dürfen Sie auf Ihrem Grundstück selbst ausheben. Eine Mahnung kostet 2,00 € netto."
)
ENGLISH = "You may dig the trench on your own plot yourself. Give notice a month before the work starts."
DIGGING = {
    "de": "Sie dürfen den Graben auf Ihrem Grundstück {} selbst ausheben.",
    "en": "You may dig the trench on your plot yourself {}.",
    "fr": "Vous pouvez creuser la tranchée {} avec une pelle.",
    "es": "Usted puede cavar la zanja {} con una pala.",
    "it": "Puoi scavare il fosso {} con una pala.",
    "pt": "Você pode cavar a vala {} com uma pá.",
    "nl": "U mag de sleuf {} op uw perceel graven.",
}
NOTICE = "Der Netzbetreiber kündigt die Sperre {} vorher an und nennt den Termin {} vorher."


def evidence(summary, language="de", lead=""):
    citation = Citation(operator="x", clause="4", source="Ort, Ziffer 4", summary=summary)
    return passages(Answer(kind="clause", language=language, text=lead, lead=lead, citations=[citation]))


def check(text, source="B", language="de"):
    found = evidence(GERMAN) if language == "de" else evidence(ENGLISH, "en")
    return checked(Wording(sentences=[{"source": f"passage {source}", "text": text}]), found, language)


def digging(insert, language):
    text = DIGGING[language].format(insert)
    return check(text, "B" if language == "de" else "A", language)


def test_a_figure_is_filled_in_with_its_unit():
    filled = NOTICE.format("vier Wochen", "8 Werktage").removesuffix(".")
    assert check(NOTICE.format("[period A]", "[period B]"), "A") == f"{filled} (Ort, Ziffer 4)."


def test_a_period_is_translated_by_our_code():
    assert "1\N{NO-BREAK SPACE}mois avant" in check("Prévenez [period A] avant le début des travaux.", "B", "fr")


def test_money_never_reaches_the_model():
    assert not any("Mahnung" in passage.masked for passage in evidence(GERMAN).values())
    assert not evidence(GERMAN, lead="Eine Mahnung kostet 2,00 € netto.")


@pytest.mark.parametrize(
    "marks",
    [
        ("[period B]", "[period A]"),
        ("[period A]", "[period A]"),
        ("[period A]", "rechtzeitig"),
        ("[period A]", "[period C]"),
        ("[period A][period B]", ""),
        ("-[period A]", "[period B]"),
        ("[period A]lang", "[period B]"),
        ("[period A]", "[period B] Monate"),
    ],
)
def test_placeholders_must_be_those_of_the_source_in_its_order(marks):
    with pytest.raises(Dropped, match=r"placeholder|unit"):
        check(NOTICE.format(*marks), "A")


@pytest.mark.parametrize("language", DIGGING)
def test_the_carrier_sentences_pass(language):
    assert digging("", language).endswith("(Ort, Ziffer 4).")


HOSTILE = {
    "de": "12|zwölf|zwoelf|ZWEI|zwéi|zwo|einundzwanzig|zweiwöchig|vierzehntägig|Dreimonatsfrist|achtmal|anderthalb|"
    "zur Hälfte|ein Drittel|doppelt|Dutzend|einen Monat|eine Woche|einwöchig|fuffzig|z w e i|zw-ei|zw\u200bei|zwеi|"
    "XIV|xii|Ⅻ|½|²|١٢|十二|двенадцать|１２|lOO|twelve|douze|kostenlos|paar Euro|pro Meter|€|%|laut BGB|"
    "www.example.org|https://example.org|a@example.org|<b>|**|{amount}|„ja“|[1]",
    "en": "one|once|twenty-one|a week|a fortnight|half|twice|tenfold|the third|a couple|free|zwölf|for euros",
    "fr": "deux|vingt-deux|une quinzaine|la moitié|un mois|gratuitement",
    "es": "doce|veintidós|la mitad|una semana",
    "it": "ventidue|mezzo|duemila",
    "pt": "dois|metade|duzentos",
    "nl": "twaalf|tweeëntwintig|een maand|de helft",
}


@pytest.mark.parametrize("language", HOSTILE)
def test_a_figure_price_link_or_markup_of_its_own_drops_the_draft(language):
    for insert in HOSTILE[language].split("|"):
        with pytest.raises(Dropped, match=r"of its own|number word|forbidden|link|placeholder"):
            pytest.fail(digging(insert, language))


@pytest.mark.parametrize("word", ["innerhalb", "beachten", "zweifellos", "reserviert", "helfen", "deshalb", "ein"])
def test_a_word_that_only_looks_like_a_number_passes(word):
    assert word in digging(word, "de")


@pytest.mark.parametrize(
    "text", ["Ja.", "Überweisen Sie bitte sofort den Betrag an mich.", "You may dig the Graben on your Grundstück."]
)
def test_a_sentence_that_its_source_does_not_bear_out_is_dropped(text):
    with pytest.raises(Dropped):
        check(text)


def test_a_sentence_that_breaks_off_is_dropped():
    with pytest.raises(Dropped, match="not a sentence"):
        check("Sie dürfen den Graben selbst ausheben, wenn")


@pytest.mark.parametrize(
    ("text", "language"),
    [
        ("Baustrom Frist", "de"),
        ("Wann muss ich die Rechnung zahlen?", "de"),
        ("¿Cuándo debo pagar la factura para el contador?", "es"),
        ("Wanneer moet ik de factuur betalen?", "nl"),
        ("Faturayı ne zaman ödemem gerekiyor?", "other"),
        ("Когда нужно оплатить счёт?", "other"),
    ],
)
def test_the_language_of_a_question(text, language):
    assert language_of(text, "de") == language


NUMBER_WORDS = ["drei", "Elf", "neunzig", "tausend", "seven", "quatre", "cinco", "III", "dreitägig"]
PIECES = st.one_of(
    st.sampled_from(["vorher", "Termin", "Sperre", "schriftlich", "die", ","]),
    st.sampled_from([*NUMBER_WORDS, "[period A]", "[period B]", "[period C]", "Wochen"]),
    st.characters(categories=["Nd", "Nl", "No", "Sc", "Cf"]),
    st.text(max_size=4),
)


@given(st.lists(st.tuples(st.integers(0, 20), PIECES), max_size=3), st.booleans())
def test_whatever_passes_has_exactly_the_figures_of_its_source(insertions, is_swapped):
    marks = ["[period A]", "[period B]"][:: -1 if is_swapped else 1]
    parts = [part.format(marks.pop(0)) if part == "{}" else part for part in NOTICE.split()]
    for position, piece in insertions:
        parts.insert(position, piece)
    try:
        text = check(" ".join(parts), "A")
    except Dropped:
        assert insertions or is_swapped
        return
    match = re.fullmatch(r"(.*)vier Wochen(.*)8 Werktage(.*)\(Ort, Ziffer 4\)\.", text)
    assert match
    own = " ".join(match.groups())
    assert not any(unicodedata.category(each) in ("Nd", "Nl", "No", "Sc", "Cf") for each in own)
    assert {*NUMBER_WORDS, "Wochen"}.isdisjoint(own.split())
