"""Look-ups and glossary questions."""

import subprocess
import sys

import pytest

from assistant.rules.citations import clause_name


@pytest.mark.parametrize(
    ("question", "operator", "clause"),
    [
        ("Was steht in Ziffer 2.7?", "herrenberg", "2.7"),
        ("ziff. 2.10", "herrenberg", "2.10"),
        ("What does clause 1.11 say?", "buehl", "1.11"),
        ("Was steht unter b4?", "remstalwerk", "B 4"),
        ("Abschnitt H bitte", "remstalwerk", "H"),
        ("Anlage 1, Ziffer 1.2", "harz", "Anlage 1/1.2"),
        ("Anlage 1 Nr. 3.1", "buehl", "Anlage 1/3"),
        ("Ziffer 5.4", "buehl", "6/5.4"),
        ("§ 24 NAV", "harz", "NAV § 24"),
        ("Was regelt Paragraph 24 Abs. 2?", "harz", "NAV § 24/2"),
        ("EnWG §41f", "harz", "EnWG § 41f"),
    ],
)
def test_a_number_is_looked_up(ask, rule_desk, library, question, operator, clause):
    assert rule_desk.is_direct(library, question)
    assert [citation.clause for citation in ask(question, operator).citations] == [clause]


def test_a_parent_number_lists_its_clauses_and_cites_three(ask):
    answer = ask("Was steht in Ziffer 4?", "buehl")
    assert [citation.clause for citation in answer.citations] == ["4.1", "4.2", "4.3"]
    assert "Ziffer 4.5 (" in answer.text


def test_a_number_used_twice_names_its_twin(ask):
    assert "Abschnitt 6, Ziffer 5.1" in ask("Ziffer 5.1", "buehl").text


@pytest.mark.parametrize("question", ["Was steht in Ziffer 27.3?", "§ 99 NAV", "Was sagt § 14a EnWG?", "§ 13 BGB"])
def test_a_number_that_does_not_exist_is_not_replaced_by_a_near_one(ask, question):
    answer = ask(question, "herrenberg")
    assert (answer.kind, answer.citations) == ("not_covered", ())


def test_a_clause_needs_an_operator_and_a_statute_does_not(ask):
    assert ask("Was steht in Ziffer 2.7?").missing == ("operator",)
    assert ask("Was steht in § 21 NAV?").kind == "clause"


@pytest.mark.parametrize(
    "question",
    [
        "Was kostet der Anschluss nach Ziffer 2.1 mit 12 m?",
        "Hausanschluss in 12.5 m Entfernung",
        "Was ist der Preis für Baustrom?",
        "Was ist der Baukostenzuschuss bei 63 A?",
        "Wie hoch ist der BKZ nach § 11 NAV?",
    ],
)
def test_a_question_that_asks_for_more_is_not_direct(rule_desk, library, question):
    assert not rule_desk.is_direct(library, question)


@pytest.mark.parametrize(
    ("question", "operators", "source"),
    [
        ("Was ist eigentlich ein Baukostenzuschuss?", ["buehl"], ("buehl", "2.1")),
        ("Wofür steht BKZ?", [], ("law", "NAV § 11")),
        ("was bedeutet baukostenzuschus", [], ("law", "NAV § 11")),
    ],
)
def test_a_term_is_explained_with_its_source(ask, question, operators, source):
    answer = ask(question, *operators)
    assert "keine Förderung" in answer.lead
    assert (answer.citations[0].operator, answer.citations[0].clause) == source


def test_a_term_without_a_source_is_chat(ask):
    answer = ask("What does bauseits mean?", language="en")
    assert (answer.kind, answer.citations) == ("chat", ())


def test_clause_names():
    names = [clause_name(clause, "de") for clause in ("2.1", "Anlage 1/1.1.1", "B 4", "NAV § 24/2")]
    assert names == ["Ziffer 2.1", "Anlage 1, Ziffer 1.1.1", "B 4", "§ 24 Abs. 2 NAV"]


def test_a_look_up_loads_nothing_heavy():
    script = """
import sys
from datetime import date
from assistant.rules import RuleDesk
from assistant.settings import Settings
from corpus.library import Library
assert RuleDesk(Settings()).answer(Library(Settings().home), "§ 24 NAV", [], "de", date.today()).citations
assert not {"torch", "chromadb", "sklearn", "langchain_core"} & set(sys.modules)
"""
    subprocess.run([sys.executable, "-c", script], check=True)
