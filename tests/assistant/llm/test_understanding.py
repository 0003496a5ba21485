"""A model's reading is a proposal. Only the person's yes turns it into an amount."""

from datetime import date
from decimal import Decimal

import pytest

from assistant import Conversation
from assistant.dialogue.state import Entry, Question
from assistant.dialogue.turn import Reply, Turn
from assistant.llm import Adviser
from assistant.understanding.classifier import Verdict
from assistant.understanding.drafts import Doubt
from assistant.understanding.message import Message
from calculator import Item

STRAY_NUMBER = "Was kostet eine Mahnung, 7?"
TWO_LENGTHS = "Hausanschluss 5 m, 12 m, Preis?"


def reading(service, *facts, intent="amount", **roles):
    quantities = [{"id": f"quantity {letter}", "role": role, "unit": "as_written"} for role, letter in roles.items()]
    return {"intent": intent, "service": service, "facts": facts, "quantities": quantities}


def test_a_reading_is_shown_beside_our_question_and_not_priced(server, talk):
    server.reply = reading("reminder", count="A")
    ours, answer = talk(STRAY_NUMBER, llm=None), talk(STRAY_NUMBER)
    assert (answer.kind, answer.missing, answer.quotes) == ("clarify", ours.missing, ())
    assert answer.text.startswith(ours.text)
    assert "7 × Mahnung" in answer.lead
    assert answer.options[:-1] == ours.options


@pytest.mark.parametrize("yes", ["ja", "Ja, bitte!", "Ja, so rechnen", "Yes, price that", "yes, that's right"])
def test_a_yes_prices_it(server, talk, yes):
    server.reply = reading("reminder", count="A")
    # Bühl's sheet: 2,00 € for a reminder, free of VAT.
    assert talk(STRAY_NUMBER, yes).quotes[0].gross == Decimal("14.00")
    assert len(server.requests) == 1


def test_lengths_get_their_roles_by_reference(server, talk):
    server.reply = reading("new_connection", public_m="A", plot_m="B")
    (item,) = talk(TWO_LENGTHS, "ja", operator="herrenberg").quotes[0].request.items
    assert (item.public_m, item.plot_m) == (5, 12)


def test_a_quantity_that_the_model_leaves_out_is_named(server, talk):
    server.reply = reading("new_connection", plot_m="B")
    assert "nicht berücksichtigt: 5 m" in talk(TWO_LENGTHS).lead


def test_a_no_brings_our_question_back(server, talk):
    server.reply = reading("reminder", count="A")
    assert talk(STRAY_NUMBER, "nein") == talk(STRAY_NUMBER, llm=None)


@pytest.mark.parametrize(
    "turn",
    [
        "12 m auf dem Grundstück",
        "ja, aber 20 m auf dem Grundstück",
        "Nein, Hausanschluss mit 9 m",
        "Und der BKZ?",
        "ja?",
    ],
)
def test_any_other_reply_leaves_no_trace_of_a_hostile_reading(server, talk, turn):
    server.reply = reading("new_connection", "own_digging: yes", "customer: business", plot_m="A")
    assert "Sprachmodell" in talk(TWO_LENGTHS).lead
    assert talk(TWO_LENGTHS, turn) == talk(TWO_LENGTHS, turn, llm=None)
    assert talk(TWO_LENGTHS, turn, "ja") == talk(TWO_LENGTHS, turn, "ja", llm=None)


@pytest.mark.parametrize(
    "reply",
    [
        reading("new_connection") | {"plot_m": 99},
        reading("new_connection", "plot_m: 99"),
        reading("new_connection", plot_m="Z"),
        reading("new_connection", net="A"),
        reading("new_connection", count="A"),
        reading("new_connection", size="B"),
        reading("new_connection", plot_m="A", own_digging_m="B"),
        reading("new_connection", "paved: yes", "paved: no"),
        reading("free_lunch"),
    ],
)
def test_a_reading_with_a_number_or_an_impossible_item_is_dropped(server, talk, reply):
    server.reply = reply
    answer = talk(TWO_LENGTHS)
    assert answer.model_copy(update={"notices": ()}) == talk(TWO_LENGTHS, llm=None)
    assert "Prüfung nicht bestanden" in answer.notices[0]


@pytest.mark.parametrize("intent", ["rule", "other"])
def test_a_question_about_a_number_stays_whatever_the_intent(server, talk, intent):
    server.reply = reading("none", intent=intent)
    assert talk(STRAY_NUMBER) == talk(STRAY_NUMBER, llm=None)
    assert server.requests


@pytest.mark.parametrize(
    ("question", "operator"),
    [
        ("Was kostet eine Mahnung?", "buehl"),
        ("Was kostet ein Hausanschluss?", "herrenberg"),
        ("Was kostet ein Hausanschluss mit 5000 m?", "herrenberg"),
        ("Was kostet ein Hausanschluss mit 10 bis 14 m auf dem Grundstück?", "herrenberg"),
        ("Was kostet ein Gasanschluss mit 12 m?", "buehl"),
        ("Was kostet eine Mahnung in Hamburg, 7?", None),
        (STRAY_NUMBER, None),
        ("Hallo", None),
    ],
)
def test_the_model_is_not_asked_where_we_are_sure(server, talk, question, operator):
    assert talk(question, operator=operator) == talk(question, operator=operator, llm=None)
    assert not server.requests


class WantsAmount:
    def judge(self, message):
        return Verdict(amount=0.8, outside=0.1, rule=0.1, services=(), aside=0, look_alike=0, shaky=0)


@pytest.fixture
def after(with_model):
    """The step alone, after a given built-in outcome: which messages end in one changes as the examples grow."""
    assistant = with_model()

    def after(text, kind, state, missing=()):
        turn = Turn(text, Message(text), assistant.library, assistant.rules, WantsAmount(), date.today(), ["buehl"])
        ours = Reply(turn.plain(kind, "Unsere Antwort.", missing=missing), state)
        return Adviser(assistant.settings).around(lambda *_: ours, turn, Conversation())

    return after


def test_a_service_that_we_did_not_find_is_proposed(server, after, with_model):
    server.reply = reading("reminder")
    text = "Was kostet der blaue Brief?"
    reply = after(text, "not_covered", Conversation(operators=("buehl",), rule=text))
    assert not reply.answer.quotes
    accepted = with_model().ask(reply.answer.options[-1].message, conversation=reply.conversation).answer
    assert accepted.quotes[0].gross == Decimal("2.00")
    assert with_model().ask("nein", conversation=reply.conversation).answer.missing == ("service",)


@pytest.mark.parametrize(
    ("text", "kind"), [("Wie früh muss ich Baustrom beantragen?", "clause"), ("Was kostet Baustrom?", "clarify")]
)
def test_the_model_may_send_a_message_to_the_rule_desk_unless_it_asks_a_price(server, after, text, kind):
    server.reply = reading("none", intent="rule")
    doubt = Doubt(about="service", services=("site_supply",))
    entry = Entry(item=Item(service="site_supply"), doubts=(doubt,))
    state = Conversation(operators=("buehl",), entries=(entry,), question=Question(doubt=doubt))
    reply = after(text, "clarify", state, missing=["service"])
    assert reply.answer.kind == kind
    assert reply.conversation.question == state.question


def test_a_proposal_lapses_after_a_turn_on_a_replica_without_the_model(server, with_model, chat):
    server.reply = reading("reminder", count="A")
    proposed = chat(STRAY_NUMBER, operator="buehl", assistant=with_model())
    later = chat("Hallo", after=proposed, operator="buehl")
    assert not chat("ja", after=later, operator="buehl", assistant=with_model()).answer.quotes
