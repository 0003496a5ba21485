"""The conversation comes back from the client, who may have changed it."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calculator import Service
from calculator.request import FACT_NAMES

HOUSE = "Hausanschluss in Herrenberg, 12 m auf dem Grundstück, 3x63 A"


def ask(client, message, conversation=None):
    return client.post("/v1/ask", json={"message": message, "conversation": conversation, "on": "2026-06-01"})


@pytest.fixture
def state(client):
    return ask(client, HOUSE).json()["conversation"]


def test_it_holds_no_price(state):
    assert state["entries"]
    assert not any(amount in str(state) for amount in ("2575", "46", "585", "3712", "4417"))


def test_a_changed_fact_is_priced_anew_and_shown(client, state):
    state["entries"][0]["item"]["plot_m"] = "10"
    (quote,) = ask(client, "und mit 3x63 A?", state).json()["answer"]["quotes"]
    assert quote["net"] == "3620.00"  # 2575 + 10 x 46 + 585
    assert "10 m" in quote["understood"][0]


@pytest.mark.parametrize(
    "change",
    [
        {"net": "1.00"},
        {"format": 2},
        {"turns": -1},
        {"entries": [{"item": {"service": "new_connection", "unit_net": "1.00"}}]},
        {"entries": [{"item": {"service": "new_connection", "plot_m": -12}}]},
        {"entries": [{"item": {"service": "bkz"}}] * 31},
        {"question": {"entry": 7, "doubt": {"about": "fact", "fact": "size"}}},
        {"question": {"doubt": {"about": "fact", "fact": "__class__"}}},
        {"question": {"doubt": {"about": "fact"}}},
    ],
)
def test_an_impossible_state_is_refused(client, state, change):
    response = ask(client, "und mit 20 m?", state | change)
    assert response.status_code == 422
    assert response.json()["error"].startswith("conversation")


def some(**fields):
    return st.fixed_dictionaries({}, optional=fields)


services = st.sampled_from(list(Service))
operators = st.sampled_from(["herrenberg", "harz", "buehl", "nirgends", "law", ""])
facts = st.sampled_from(
    [{}, {"plot_m": 12}, {"length_m": 3}, {"own_digging_m": 20}, {"paved": False}, {"line": "overhead"}]
) | st.just({"size": {"value": 63, "unit": "A"}})
doubts = st.fixed_dictionaries(
    {"about": st.sampled_from(["fact", "service", "include", "number"])},
    optional={
        "fact": st.sampled_from([*FACT_NAMES, "count"]),
        "readings": st.lists(facts, max_size=3),
        "services": st.lists(services, max_size=2),
        "words": st.just("{0}"),
    },
)
items = st.builds(lambda service, known: {"service": service, **known}, services, facts)
entries = st.fixed_dictionaries({"item": items}, optional={"doubts": st.lists(doubts, max_size=2)})
states = st.builds(
    dict.__or__,
    st.fixed_dictionaries({"operators": st.lists(operators, max_size=2), "entries": st.lists(entries, max_size=2)}),
    some(
        question=some(entry=st.integers(0, 1), doubt=doubts, unit=st.sampled_from(["m", "A", "kW", "weeks"])),
        preselected=operators,
        foreign=st.sampled_from(["", "Kassel"]),
        failures=st.sampled_from([1, 200]),
        rule=st.sampled_from(["", "Ziffer 2.1"]),
    ),
)
replies = st.sampled_from(["ja", "nein", "1", "12", "63 A", "weiß ich nicht", "Bühl", "und mit 20 m?", "warum?", "?"])


@settings(max_examples=300)
@given(states, replies)
def test_no_state_crashes_it_or_leads_to_one_that_it_would_refuse(client, state, message):
    response = ask(client, message, state)
    assert response.status_code in (200, 422)
    if response.status_code == 200:
        assert ask(client, "Danke", response.json()["conversation"]).status_code == 200
