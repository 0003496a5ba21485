"""Limits, editions, and operators that a user has added."""

import re
from concurrent.futures import ThreadPoolExecutor
from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest

from assistant import Assistant, Conversation, InputError, Settings
from assistant.limits import MAX_MESSAGE, MAX_TURNS
from calculator import Item, Request
from corpus.store import Store

MANUAL = (Path(__file__).parents[2] / "docs" / "adding-an-operator.md").read_text("utf-8")
FINKENRIED = dict(re.findall(r"(?ms)^`([\w/.-]+)`\n\n```\w+\n(.*?)^```", MANUAL))
TARIFF = "operators/finkenried/2026-03-01/tariff.yaml"
CONNECTION = "Was kostet ein Hausanschluss in Finkenried mit 20 m?"


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, "utf-8")


@pytest.fixture
def sixth(own_home):
    """An assistant with the operator that the manual invents."""
    for name, text in FINKENRIED.items():
        if name.startswith("operators/"):
            write(own_home / name, text)
    return Assistant(Settings(home=own_home))


def test_the_longest_message_is_answered_and_a_longer_one_refused(chat, nets):
    message = "Was kostet eine Mahnung in Bühl?".ljust(MAX_MESSAGE)
    assert nets(message) == {"buehl": 2}
    with pytest.raises(InputError, match=r"8\D?000"):
        chat(f"{message} ")


def test_a_flood_of_quantities_gets_a_question(chat):
    message = "Was kostet ein Hausanschluss " + "5 m gepflastert 3 m selbst " * 100
    assert chat(message, operator="herrenberg").answer.kind == "clarify"


def test_a_flood_of_mentions_gets_a_question(chat):
    answer = chat("Was kostet ein Hausanschluss mit 12 m? " + "Wir graben selbst. " * 130, operator="buehl").answer
    assert (answer.kind, answer.missing) == ("clarify", ("service",))


def test_a_conversation_has_a_last_turn(shared_assistant):
    last = shared_assistant.ask("Hallo", conversation=Conversation(turns=MAX_TURNS - 1))
    with pytest.raises(InputError, match=str(MAX_TURNS)):
        shared_assistant.ask("Hallo", conversation=last.conversation)


def test_an_unknown_operator_is_refused_with_the_known_ones(chat):
    with pytest.raises(InputError, match=r"atlantis.*buehl"):
        chat("Hallo", operator="atlantis")


@pytest.mark.parametrize("operators", [[], ["buehl", "atlantis"], "law"])
def test_a_typed_request_needs_operators_of_ours(shared_assistant, operators):
    with pytest.raises(InputError):
        shared_assistant.quote(operators, Request(items=[Item(service="reminder")]))


def test_threads_do_not_see_each_others_conversations(nets):
    with ThreadPoolExecutor(8) as pool:
        totals = pool.map(lambda metres: nets("Was kostet ein Hausanschluss?", "Bühl", f"{metres} m"), range(5, 21))
    assert list(totals) == [{"buehl": 1110 + 77 * metres} for metres in range(5, 21)]


def test_before_the_first_edition_there_is_no_price(chat, nets):
    answer = chat("Was kostet eine Mahnung in Bühl?", on=date(2024, 7, 31)).answer
    assert (answer.kind, answer.quotes) == ("not_covered", ())
    assert nets("Was kostet eine Mahnung in Bühl?", on=date(2024, 8, 1)) == {"buehl": 2}
    compared = nets("Was kostet eine Mahnung in Bühl und Herrenberg?", on=date(2025, 12, 31))
    assert compared == {"buehl": 2, "herrenberg": None}


def test_the_day_picks_the_edition_and_the_vat_rate(chat, sixth, own_home):
    earlier = FINKENRIED[TARIFF].replace("2026-03-01", "2020-01-01")
    earlier = earlier.replace('"1450.00", printed_gross: "1725.50"', '"1000.00"')
    write(own_home / TARIFF.replace("2026-03-01", "2020-01-01"), earlier)
    for day, net, vat in [
        (date(2020, 6, 30), 1000 + 8 * 58, "1.19"),
        (date(2020, 7, 1), 1000 + 8 * 58, "1.16"),
        (date(2026, 2, 28), 1000 + 8 * 58, "1.19"),
        (date(2026, 3, 1), 1450 + 8 * 58, "1.19"),
    ]:
        (quote,) = chat(CONNECTION, assistant=sixth, on=day).answer.quotes
        assert (quote.net, quote.gross) == (net, net * Decimal(vat)), day


def test_a_sixth_operator_is_understood_like_ours(nets, sixth):
    for turns, net in [
        (["Hausanschluss Finkenried, 20 m, davon 5 m selbst gegraben, 35 kW"], 1450 + 8 * 58 - 5 * 14 + 5 * 41),
        (["Was kostet ein Hausanschluss bei der EG Finkenried?", "41 m"], None),
        (["Was kostet Baustrom in Finkenried?", "9 Monate"], 265 + 3 * 22),
        (["Was kostet die Entsperrung am Samstag in Bühl?", "und in Finkenried?"], 131),
    ]:
        assert nets(*turns, assistant=sixth) == {"finkenried": net}


def test_a_row_that_a_newer_document_contradicts_is_never_quoted(chat, nets, sixth, own_home):
    assert nets(CONNECTION, assistant=sixth) == {"finkenried": 1450 + 8 * 58}
    newer = FINKENRIED["finkenried.txt"].replace("1.725,50 € brutto (1.450,00", "1.785,00 € brutto (1.500,00")
    Store(own_home).add(newer.encode(), "newer.txt")
    answer = chat(CONNECTION, assistant=sixth).answer
    assert [quote.net for quote in answer.quotes] == [None]
    assert not re.search(r"1\.?450", answer.model_dump_json())
    assert nets("Was kostet eine Mahnung in Finkenried?", assistant=sixth) == {"finkenried": Decimal("3.10")}


def test_without_a_tariff_a_fee_question_shows_the_passage(chat, nets, own_home, invented_conditions):
    Store(own_home).add(invented_conditions(), "moorbach.txt", "moorbach")
    assistant = Assistant(Settings(home=own_home))
    answer = chat("Was kosten drei Mahnungen in Moorbach?", assistant=assistant).answer
    assert (answer.kind, answer.quotes) == ("clause", ())
    assert "3,10 €" in answer.citations[0].excerpt
    assert "9,30" not in answer.text
    compared = nets("Was kostet eine Mahnung in Moorbach und Bühl?", assistant=assistant)
    assert compared == {"buehl": 2, "moorbach": None}
