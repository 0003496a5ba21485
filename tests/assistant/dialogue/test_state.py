import pytest
from pydantic import ValidationError

from assistant import Conversation


@pytest.mark.parametrize(
    "message",
    [
        "Was kostet ein Hausanschluss mit 14,5 m?",
        "Was kostet ein Hausanschluss in Bühl mit 10 bis 15 m?",
        "Kosten Entsperrung in Bühl am Freitag um 14:30",
        "Was kostet eine Mahnung in Hamburg?",
        "Wann ist in Bühl die Rechnung fällig? \ud800",
    ],
)
def test_it_survives_json(chat, message):
    state = chat(message).conversation
    assert Conversation.model_validate_json(state.model_dump_json()) == state


def test_it_holds_no_price(chat):
    reply = chat("Hausanschluss in Herrenberg, 12 m Grundstück, 3x63 A. Kostet das 777 €?")
    assert reply.answer.quotes[0].net == 2575 + 12 * 46 + 585
    stored = reply.conversation.model_dump_json()
    assert [amount for amount in ("2575", "46", "552", "585", "3712", "4417", "777") if amount in stored] == []


@pytest.mark.parametrize(
    "state",
    [
        {"format": 2},
        {"net": "1.00"},
        {"entries": [{"item": {"service": "reminder", "net": "1.00"}}]},
        {"entries": [{"item": {"service": "new_connection", "plot_m": -1}}]},
        {"question": {"entry": 3, "doubt": {"about": "fact", "fact": "size"}}},
    ],
)
def test_a_state_that_we_did_not_write_is_refused(state):
    with pytest.raises(ValidationError):
        Conversation.model_validate(state)
