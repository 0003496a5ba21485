from datetime import date
from decimal import Decimal

import pytest

from calculator import Item, Request, Service

FUSE = {"value": 63, "unit": "A"}


@pytest.fixture
def quote(shared_assistant):
    def quote(operators, *items, language="de"):
        return shared_assistant.quote(operators, Request(items=items), on=date(2026, 6, 1), language=language)

    return quote


@pytest.mark.parametrize(("language", "gross"), [("de", "4.417,28 €"), ("en", "€4,417.28")])
def test_a_quote_is_itemised_with_the_bkz_apart(quote, language, gross):
    answer = quote("herrenberg", Item(service="new_connection", plot_m=12, size=FUSE), language=language)
    (priced,) = answer.quotes
    assert [(line.clause, line.net) for line in priced.lines] == [("2.1", 2575), ("2.1", 12 * 46), ("1.1", 585)]
    assert (priced.connection_net, priced.bkz_net, priced.gross) == (3127, 585, Decimal("4417.28"))
    assert [citation.clause for citation in answer.citations] == ["2.1", "1.1"]
    assert priced.understood[0] in answer.text.splitlines()[0]
    assert all(part in answer.text for part in (gross, *priced.assumptions, *(line.label for line in priced.lines)))


@pytest.mark.parametrize(
    ("item", "status", "net"),
    [
        (Item(service="new_connection", plot_m=31), "individual", None),
        (Item(service="new_connection", plot_m=31, size=FUSE), "partial", 585),
        (Item(service="wooden_pole"), "not_listed", None),
    ],
)
def test_what_has_no_figure_is_named(quote, item, status, net):
    answer = quote("herrenberg", item)
    (priced,) = answer.quotes
    assert (priced.status, priced.net) == (status, net)
    assert priced.open_items[0].reason in answer.text


def test_a_comparison_has_the_cheapest_first_and_those_without_a_figure_last(quote):
    answer = quote(["herrenberg", "buehl", "harz", "buehl"], Item(service="new_connection", plot_m=35))
    assert answer.kind == "comparison"
    expected = [("harz", 881 + 5 * 25), ("buehl", 1110 + 35 * 77), ("herrenberg", None)]
    assert [(each.operator, each.net) for each in answer.quotes] == expected


def test_a_missing_fact_is_asked_for(quote):
    answer = quote("buehl", Item(service="reminder"), Item(service="bkz"))
    assert (answer.kind, answer.missing, answer.quotes) == ("clarify", ("size",), ())


@pytest.mark.parametrize("language", ["de", "en"])
def test_every_service_of_every_operator_can_be_put_into_words(quote, shared_assistant, language):
    for operator in shared_assistant.library.operators:
        for service in Service:
            answer = quote(operator, Item(service=service), language=language)
            assert answer.quotes or answer.missing
            assert "{" not in answer.text and "None" not in answer.text
