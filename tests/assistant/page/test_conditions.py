import shutil

import pytest

from assistant.page.place import View
from corpus.library import PACKAGE
from corpus.store import Store


def test_a_link_opens_its_clause_with_prices_and_readings(visit):
    text = visit(operator="herrenberg", clause="2.1").text
    assert "Herrenberg, Ziffer 2.1" in text and "Zusammenfassung" in text and "Originaltext" not in text
    assert "2.575,00 € 3.064,25 €" in text and "So lesen wir sie" in text


def test_a_citation_leads_here_and_the_conversation_stays(visit):
    visitor = visit().ask("Was steht in Bühl in Ziffer 1.11?").press("In den Bedingungen öffnen")
    assert visitor.app.query_params == {"view": "bedingungen", "operator": "buehl", "clause": "1.11"}
    assert "10 Werktage" in visitor.text
    assert "Was steht in Bühl" in visitor.set("view", View.CHAT).text
    assert visitor.app.selectbox(key="operator").value is None


def test_a_quote_marks_its_row_in_the_original_s_table(visit, originals_folder, monkeypatch):
    monkeypatch.setenv("NETZFRAGE_DOCUMENTS", str(originals_folder))
    html = visit().ask("BKZ in Herrenberg für 3x63 A?").html
    assert "<td><mark>585,00</mark></td>" in html and "<td>1.300,00</td>" in html


@pytest.mark.parametrize("query", [{"operator": "<b>x</b>"}, {"operator": "buehl", "clause": "99"}])
def test_a_dead_link_says_so(visit, query):
    assert "gibt es hier nicht" in visit(view="bedingungen", **query).text


def test_the_price_list_marks_a_misprint(visit):
    assert "im Preisblatt steht 55,22 € brutto 46,42 € 55,24 €" in visit(view="bedingungen", operator="harz").text


def test_search_finds_clauses_and_price_rows(visit):
    visitor = visit(view="bedingungen", operator="herrenberg").enter("Suchen", "Mahnung")
    assert "Mahnung umsatzsteuerfrei 0,70 € 0,70 €" in visitor.text
    assert "Herrenberg, Ziffer 9" in visitor.press("Ziffer 9").text


def test_the_statutes_are_browsed_and_searched(visit):
    visitor = visit(view="bedingungen", operator="law").enter("Suchen", "baukostenzusch")
    assert "30 k" in visitor.press("§ 11 NAV").text.lower()
    assert "§ 24 NAV" in visit(operator="law", clause="NAV § 24/2").text


def test_an_operator_with_only_an_original_shows_it_as_text_and_tables(visit, home, invented_document):
    Store(home).add(invented_document, "bedingungen.txt", "talwerke")
    visitor = visit(view="bedingungen", operator="talwerke")
    assert "Keine Preise hinterlegt" in visitor.text
    assert "&lt;Länge&gt; &amp; Breite" in visitor.press("Anmeldung").html and "Zusammenfassung" not in visitor.text
    assert "<td>4,76 €</td>" in visitor.press("Ziffer 2").html
    assert "keine gültigen Preise" in visitor.set("view", View.FORM).enter("Netzbetreiber", "talwerke").text


def test_hundreds_of_operators_with_only_a_tariff(visit, home):
    for number in range(200):
        edition = home / "operators" / f"werk-{number}" / "2026-01-01"
        edition.mkdir(parents=True)
        (edition.parent / "operator.yaml").write_text(f"format: 1\nname: Werk {number}\nshort_name: Werk {number}\n")
        shutil.copy(PACKAGE / "operators/herrenberg/2026-01-01/tariff.yaml", edition)
    visitor = visit(view="bedingungen", operator="werk-77")
    assert len(visitor.app.selectbox(key="browsed").options) == 200 + 5 + 1
    assert "2.575,00 €" in visitor.press("Ziffer 2.1*").text
    visitor.set("view", View.FORM).enter("Netzbetreiber", "werk-77").set("compare", True)
    assert visitor.app.multiselect(key="others").value == []
