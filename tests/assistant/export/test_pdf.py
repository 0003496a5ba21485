import io
from datetime import date

import pdfplumber
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from assistant.export.pdf import quotes_as_pdf

MADE_ON = date(2026, 3, 2)


def pages(answer, reference="", contacts=None):
    content = quotes_as_pdf(answer.quotes, answer.language, MADE_ON, reference, contacts)
    with pdfplumber.open(io.BytesIO(content)) as pdf:
        assert not pdf.annots and not pdf.images
        return [" ".join(page.extract_text().split()) for page in pdf.pages]


def test_a_quote_fits_one_page_with_all_that_a_customer_needs(quote, house):
    [page] = pages(quote("herrenberg", house), "Familie Weiß", {"herrenberg": "Musterweg 1"})
    for expected in (
        "Stromnetzgesellschaft Herrenberg mbH & Co. KG",
        "Gesamtbetrag brutto 4.417,28 €",
        "Zwischensumme netto 3.127,00 €",
        "Baukostenzuschuss (BKZ)",
        "Ziffer 1.1 585,00 €",
        "Summe netto 3.712,00 €",
        "Umsatzsteuer 19 % 705,28 €",
        "Annahmen",
        "kein Angebot des Netzbetreibers",
        "gültig ab 01.01.2026",
        "Erstellt am 02.03.2026",
        "Für: Familie Weiß",
        "Musterweg 1",
    ):
        assert expected in page


def test_a_partial_total_is_never_called_the_total(quote, house):
    [page] = pages(quote("herrenberg", house | {"plot_m": 31}))
    assert "Teilbetrag brutto 696,15 € + weitere Kosten" in page  # the BKZ alone: 585 x 1.19
    assert "nach Aufwand" in page
    assert "Gesamtbetrag" not in page


def test_a_quote_without_a_figure_shows_no_amount(quote):
    [page] = pages(quote("herrenberg", {"service": "box_relocation"}, language="en"))
    assert "No fixed price at cost" in page
    assert "€" not in page


def test_vat_names_its_base_where_some_lines_are_free_of_it(quote):
    [page] = pages(quote("herrenberg", {"service": "disconnection"}, {"service": "reconnection"}))
    assert "Umsatzsteuer 19 % auf 68,00 € 12,92 €" in page
    assert "umsatzsteuerfrei" in page


def test_a_comparison_has_an_overview_and_a_page_for_each_operator(quote, house):
    overview, *others = pages(quote(["herrenberg", "buehl"], house))
    assert "Kostenvergleich" in overview and "4.417,28 €" in overview and "Bühl" in overview
    assert len(others) == 2


def test_a_long_quote_runs_on_to_further_pages(quote):
    items = [{"service": "new_connection", "plot_m": metres} for metres in range(1, 31)]
    text = " ".join(pages(quote("herrenberg", *items)))
    assert "Summe netto 98.640,00 €" in text  # 30 x 2575 + 465 x 46
    assert "Seite 3" in text


@pytest.mark.parametrize(
    ("typed", "printed"),
    [
        ('<b>fett</b> <img src="x"/> &amp;', '<b>fett</b> <img src="x"/> &amp;'),
        ("Şükrü Łukasz Nguyễn Олена Σοφία", "Şükrü Łukasz Nguyễn Олена Σοφία"),
        ("Mu\u0308ller\u202e\x00 👍🏽 Haus", "Müller Haus"),
        ("北京", "BeiJing"),
    ],
)
def test_typed_text_is_printed_as_text(quote, house, typed, printed):
    assert f"Für: {printed} " in pages(quote("herrenberg", house), typed)[0]


@settings(max_examples=15)
@given(st.text(st.characters(), max_size=120))
def test_no_character_gives_a_missing_glyph(quote, typed):
    [page] = pages(quote("herrenberg", {"service": "reminder"}), typed)
    assert "0,70 €" in page
    assert "\x00" not in page and "(cid:" not in page
