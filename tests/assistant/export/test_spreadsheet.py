import codecs
import csv
import io

import pytest

from assistant.export.spreadsheet import quotes_as_csv


def rows(quotes, language="de", reference=""):
    content = quotes_as_csv(quotes, language, reference)
    assert content.startswith(codecs.BOM_UTF8) and content.endswith(b"\r\n")
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"), newline=""), delimiter=";"))


def column(table, name):
    return [row[name] for row in table if row[name]]


def test_amounts_are_german_numbers_and_clauses_cannot_become_dates(quote, house):
    table = rows(quote("herrenberg", house | {"plot_m": "12.5", "own_digging_m": 10}).quotes)
    assert column(table, "Netto (EUR)") == ["2575,00", "575,00", "-190,00", "585,00"]
    assert column(table, "Menge") == ["1", "12,5", "10", "1"]
    assert column(table, "Summe (EUR)") == ["3545,00", "673,55", "4218,55"]
    assert column(table, "Fundstelle") == ["Ziffer 2.1", "Ziffer 2.1", "Ziffer 2.4", "Ziffer 1.1"]
    assert any("kein Angebot" in text for text in column(table, "Position"))


def test_english_words_keep_the_german_separators(quote, house):
    table = rows(quote("herrenberg", house, language="en").quotes, "en")
    assert column(table, "Total (EUR)")[-1] == "4417,28"


def test_at_cost_is_a_word_and_its_total_is_called_a_part(quote, house):
    table = rows(quote("herrenberg", house | {"plot_m": 31}).quotes)
    assert column(table, "Netto (EUR)") == ["585,00", "nach Aufwand"]
    assert [row["Position"] for row in table if row["Summe (EUR)"] == "696,15"] == ["Teilbetrag brutto"]


@pytest.mark.parametrize("text", ["=1+1", "+1", "-1+2", "@SUM(A1)", "\t=1", " \r\n=1", "＝1"])
def test_no_text_starts_a_formula(quote, house, text):
    renamed = quote("herrenberg", house).quotes[0].model_copy(update={"operator_name": text})
    assert set(column(rows([renamed]), "Netzbetreiber")) == {f"'{text.strip()}"}


def test_separators_in_typed_text_stay_in_their_cell(quote, house):
    table = rows(quote("herrenberg", house).quotes, reference='Meier";=1\nGmbH')
    assert table[-1]["Position"] == 'Für: Meier";=1 GmbH'
