from decimal import Decimal

import pytest

from calculator import Item, Missing, Request, Status, Tariff, calculate
from calculator.result import Remark

FUSE_63 = {"value": 63, "unit": "A"}


def price(tariff, *items, outdated=()):
    return calculate(Request(items=[Item(**item) for item in items]), tariff, Decimal("0.19"), outdated)


def test_lines_show_their_arithmetic_and_keep_the_bkz_apart(tariffs):
    quote = price(
        tariffs["herrenberg"], {"service": "new_connection", "plot_m": "1E+1", "public_m": 8, "size": FUSE_63}
    )
    assert [(line.clause, str(line.quantity), str(line.unit_net), line.is_bkz) for line in quote.lines] == [
        ("2.1", "1", "2575.00", False),
        ("2.1", "10", "46.00", False),
        ("2.1", "3", "110.00", False),
        ("1.1", "1", "585.00", True),
    ]
    assert (quote.lines[2].measured, quote.lines[2].included) == (8, 5)


def test_a_limit_names_its_clause(tariffs):
    quote = price(tariffs["herrenberg"], {"service": "new_connection", "plot_m": 31})
    assert [part.clause for part in quote.open_parts] == ["2.7"]


def test_a_missing_fact_names_its_item_and_its_options(tariffs):
    result = price(tariffs["remstalwerk"], {"service": "reminder"}, {"service": "labour", "hours": 2})
    assert result == Missing(1, "role", ("fitter", "master", "engineer"))


@pytest.mark.parametrize(
    ("operator", "item", "remark"),
    [
        ("harz", {"service": "bkz", "size": {"value": 45, "unit": "kW"}}, Remark("kva_from_kw", "50")),
        ("harz", {"service": "new_connection", "length_m": 9}, Remark("small_house")),
        ("harz", {"service": "new_connection", "length_m": 9, "paved": True}, Remark("no_effect", "paved")),
        ("herrenberg", {"service": "reconnection", "time_of_day": "10:00"}, Remark("regular_hours")),
        ("buehl", {"service": "reconnection", "weekday": "sat"}, Remark("undefined_hours")),
        ("buehl", {"service": "insulation", "duration": {"value": 36, "unit": "days"}}, Remark("begun_weeks", "6")),
    ],
)
def test_what_was_assumed_is_said(tariffs, operator, item, remark):
    assert remark in price(tariffs[operator], item).assumptions


def test_a_length_that_sets_the_refund_is_not_called_irrelevant(tariffs):
    quote = price(tariffs["buehl"], {"service": "digging_credit", "own_digging": True, "length_m": 12})
    assert quote.net == -12 * 20
    assert Remark("no_effect", "length_m") not in quote.assumptions


def test_an_outdated_row_leaves_its_service_without_a_figure(tariffs):
    connection = {"service": "new_connection", "plot_m": 10, "size": FUSE_63}
    quote = price(tariffs["herrenberg"], connection, outdated={"plot_metre"})
    assert (quote.status, quote.net) == (Status.PARTIAL, 585)
    assert [part.reason for part in quote.open_parts] == [Remark("outdated", "plot_metre")]
    assert price(tariffs["herrenberg"], connection, outdated={"public_metre"}).net == 2575 + 10 * 46 + 585


def test_an_increase_from_an_outdated_row_has_no_figure(tariffs):
    increase = {"service": "bkz_increase", "previous_size": FUSE_63, "size": {"value": 80, "unit": "A"}}
    assert price(tariffs["herrenberg"], increase, outdated={"bkz_63"}).net is None


def test_a_service_without_a_figure_does_not_use_up_the_visit(tariffs):
    quote = price(tariffs["harz"], {"service": "meter_test"}, {"service": "meter_exchange"}, outdated={"meter_test"})
    assert (quote.status, quote.net) == (Status.PARTIAL, 84)


def test_a_price_without_units_still_has_its_line(tariffs):
    quote = price(tariffs["harz"], {"service": "digging_credit", "own_digging_m": 0})
    assert [(line.price, line.quantity) for line in quote.lines] == [("digging_refund", 0)]


def test_an_item_that_no_rule_covers_is_not_free():
    tariff = Tariff(
        format=1,
        valid_from="2026-01-01",
        prices={"removal": {"clause": "1", "label": {"de": "Abbau"}, "net": "500.00"}},
        services={"removal": {"rules": [{"type": "flat", "when": {"line": "cable"}, "price": "removal"}]}},
    )
    assert price(tariff, {"service": "removal", "line": "cable"}).net == 500
    assert price(tariff, {"service": "removal", "line": "overhead"}).status is Status.NOT_LISTED
