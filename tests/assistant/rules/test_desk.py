from concurrent.futures import ThreadPoolExecutor
from datetime import date

import pytest

from assistant.rules import RuleDesk
from assistant.settings import Settings
from corpus.library import Library
from corpus.store import Store

ON = date(2026, 6, 1)
LEAD_TIME = "Mit wie viel Vorlauf muss der Strom für die Baustelle bestellt werden?"


def sources(answer):
    return [(citation.operator, citation.clause) for citation in answer.citations]


def test_the_point_that_answers_leads_and_is_called_a_summary(ask):
    answer = ask(LEAD_TIME, "buehl")
    assert sources(answer)[0] == ("buehl", "1.11")
    assert "10 Werktage" in answer.lead
    assert answer.text.startswith(answer.lead)
    assert "zusammengefasst" in answer.text
    assert answer.citations[0].excerpt is None


def test_silence_is_not_filled_with_the_nearest_clause(ask):
    answer = ask(LEAD_TIME, "harz")
    assert (answer.kind, answer.citations) == ("not_covered", ())
    assert "harzenergie-netz.de" in answer.text


def test_the_operator_comes_first_and_the_statute_fills_its_gaps(ask):
    question = "Wie lange habe ich Zeit, eure Rechnung zu bezahlen?"
    assert sources(ask(question, "naturenergie"))[0] == ("naturenergie", "9")
    by_statute = ask(question, "herrenberg")
    assert sources(by_statute)[0] == ("law", "NAV § 23/1")
    assert all(words in by_statute.text for words in ("zwei Wochen", "19.08.2026", "Bedingungen von Herrenberg"))


@pytest.mark.parametrize(
    ("question", "kind"),
    [
        ("Muss die Ladestation in meiner Garage gemeldet werden?", "clause"),
        (LEAD_TIME, "clarify"),
        ("Wie viel Cent kostet eine kWh?", "not_covered"),
        ("Wer wird deutscher Meister im Handball?", "not_covered"),
    ],
)
def test_without_an_operator(ask, question, kind):
    assert ask(question).kind == kind


@pytest.mark.parametrize(
    ("who", "clause", "period"),
    [("der Netzbetreiber", "NAV § 24/4", "drei Werktage"), ("mein Stromlieferant", "EnWG § 41f/5", "acht Werktage")],
)
def test_the_two_kinds_of_cut_off_stay_apart(ask, who, clause, period):
    answer = ask(f"Wie viele Werktage im Voraus muss {who} den Beginn der Sperre ankündigen?")
    assert answer.citations[0].clause == clause
    assert period in answer.lead


def test_a_long_rule_leads_briefly_and_keeps_its_exception(ask):
    answer = ask("Wann darf der Strom gesperrt werden?")
    assert "vier Wochen" in answer.lead
    assert len(answer.lead) < 300
    assert "unverhältnismäßig" in answer.text


def test_a_question_on_energy_prices_is_sent_to_the_supplier(ask):
    answer = ask("Wie viel Cent kostet eine kWh?", "harz")
    assert answer.kind == "not_covered"
    assert "Stromlieferant" in answer.lead


def test_a_false_premise_is_corrected(ask):
    lead = ask("Baustrom muss man doch nur fünf Tage vorher beantragen?", "buehl").lead
    assert lead.index("„fünf Tage“") < lead.index("10 Werktage")


def test_several_operators_side_by_side(ask):
    answer = ask("Ab welcher Leistung ist ein BKZ zu zahlen?", "harz", "naturenergie")
    assert [operator for operator, _ in sources(answer)] == ["harz", "naturenergie"]
    assert answer.text.index("33 kVA") < answer.text.index("30 kW")
    assert "Harz Energie: Die Bedingungen sagen dazu nichts" in ask(LEAD_TIME, "harz", "buehl").text


def test_before_the_first_edition_no_clause_is_cited(ask):
    answer = ask(LEAD_TIME, "buehl", on=date(2020, 1, 1))
    assert answer.kind == "not_covered"
    assert "01.01.2020" in answer.text


@pytest.mark.parametrize("question", ["", "?!", "\ud800 {0}", "Zähler " * 1100, "§" * 8000], ids=range(5))
def test_odd_input_gets_an_ordinary_answer(ask, question):
    answer = ask(question, "buehl")
    assert answer.text
    assert not answer.notices


def test_threads_get_the_answers_of_one_by_one(ask, library):
    questions = [(text, operator) for text in (LEAD_TIME, "Wer liest ab?", "MwSt?") for operator in library.operators]
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(lambda pair: ask(*pair), questions)) == [ask(*pair) for pair in questions]


def test_search_lists_the_operators_own_clauses(rule_desk, library):
    found = rule_desk.search(library, "harz", "Plombe", "de", ON, 5)
    assert {citation.operator for citation in found} == {"harz"}
    assert found[0].clause in ("5", "Anlage 1/5")
    assert rule_desk.search(library, "harz", "Apfelkuchen", "de", ON, 5) == []


def test_an_english_question_gets_the_german_passage(ask, index_home, originals_folder):
    library = Library(index_home, originals_folder)
    answer = ask("Is there a rebate if gas goes into the same trench?", "harz", language="en", library=library)
    citation = next(citation for citation in answer.citations if citation.clause == "1.1")
    assert "10%" in citation.excerpt
    assert len(citation.excerpt) < 300
    assert library.edition("harz", ON).original["1.1"].text[slice(*citation.span)] == citation.excerpt


def test_a_changed_original_overrules_the_guide(indexed_home, originals_folder):
    text = (originals_folder / "buehl.txt").read_text("utf-8")
    Store(indexed_home).add(text.replace("10 Werktage", "15 Werktage").replace("39,40", "44,00").encode(), "neu.txt")
    answer = RuleDesk(Settings(home=indexed_home)).answer(Library(indexed_home), LEAD_TIME, ["buehl"], "de", ON)
    assert "15 Werktage" in answer.lead
    assert "10 Werktage" not in answer.text
    assert "weicht" in answer.lead
    assert answer.citations[0].summary is None


def test_an_operator_without_a_guide_answers_verbatim(indexed_home, invented_conditions):
    Store(indexed_home).add(invented_conditions(), "moorbach.txt", "moorbach")
    desk, library = RuleDesk(Settings(home=indexed_home)), Library(indexed_home)

    def ask(question):
        return desk.answer(library, question, ["moorbach"], "de", ON)

    assert sources(ask("Mein Konto war leer und die Abbuchung ging schief. Was nun?"))[0] == ("moorbach", "2")
    assert sources(ask("Was gilt, wenn ein Storch nistet?"))[0] == ("moorbach", "3")
    assert ask(LEAD_TIME).lead.startswith("„Ein Baustromanschluss ist spätestens 7 Werktage")
    assert ask("Gibt es eine Schlichtungsstelle?").kind == "not_covered"
    fee = desk.passage_for_fee(library, "Was kosten zwei Mahnungen?", "moorbach", "de", ON)
    assert (fee.kind, fee.quotes) == ("clause", ())
    assert "3,10 €" in fee.text
    assert "6,20" not in fee.text
