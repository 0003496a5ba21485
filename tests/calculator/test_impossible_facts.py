from decimal import Decimal

import pytest
from pydantic import ValidationError

from calculator import Item, Request, calculate

VAT = Decimal("0.19")


@pytest.mark.parametrize(
    ("facts", "cause"),
    [
        ({"plot_m": -1}, "greater than or equal to 0"),
        ({"plot_m": 2001}, "less than or equal to 2000"),
        ({"plot_m": "NaN"}, "finite number"),
        ({"plot_m": float("inf")}, "finite number"),
        ({"plot_m": "1E+999"}, "less than or equal to 2000"),
        ({"plot_m": "1.0001"}, "three decimal places"),
        ({"plot_m": "12,5"}, "valid decimal"),
        ({"plot_meters": 5}, "Extra inputs"),
        ({"count": 0}, "greater than or equal to 1"),
        ({"hours": 0}, "greater than 0"),
        ({"length_m": 10, "plot_m": 11}, "do not add up"),
        ({"length_m": 10, "plot_m": 4, "public_m": 4}, "do not add up"),
        ({"plot_m": 10, "own_digging_m": 11}, "own digging is longer"),
        ({"length_m": 10, "public_m": 4, "own_digging_m": 7}, "own digging is longer"),
        ({"plot_m": 10, "paved_m": 11}, "paved part is longer"),
        ({"plot_m": 10, "paved_m": 2, "own_digging_m": 5, "own_digging_paved_m": 3}, "does not fit"),
        ({"plot_m": 10, "paved": True, "own_digging_m": 4, "own_digging_paved_m": 0}, "does not fit"),
        ({"own_digging": False, "own_digging_m": 3}, "denied and given"),
        ({"shared_trench": False, "with_gas": True}, "denied and given"),
        ({"size": {"value": 0, "unit": "A"}}, "greater than 0"),
        ({"size": {"value": 1001, "unit": "A", "sets": 2}}, "more than 2000 A is not plausible"),
        ({"size": {"value": 30, "unit": "kW", "sets": 2}}, "only a fuse comes in sets"),
        ({"duration": {"value": 61, "unit": "months"}}, "more than 60 months is not plausible"),
    ],
)
def test_an_impossible_fact_names_its_cause(facts, cause):
    with pytest.raises(ValidationError, match=cause):
        Item(service="new_connection", **facts)


def test_own_digging_on_a_wholly_paved_plot_is_all_paved():
    item = Item(service="new_connection", plot_m=10, paved=True, own_digging_m=4, own_digging_paved_m=4)
    assert item.own_digging_paved_m == 4


@pytest.mark.parametrize("count", [0, 31])
def test_a_request_has_one_to_thirty_items(count):
    with pytest.raises(ValidationError, match=r"at (least 1|most 30) item"):
        Request(items=[Item(service="reminder")] * count)


@pytest.mark.parametrize(
    "change", [{"plot_m": Decimal(-5)}, {"own_digging_m": Decimal(50)}, {"size": {"value": -1, "unit": "A"}}]
)
def test_there_is_no_way_round_the_checks(change):
    valid = {"service": "new_connection", "plot_m": 10}
    with pytest.raises(ValidationError):
        Item(**valid).model_copy(update=change)
    with pytest.raises(ValidationError):
        Item.model_construct(**valid | change)


@pytest.mark.parametrize("rate", ["19", "-0.19", "NaN"])
def test_the_vat_rate_is_a_fraction(tariffs, rate):
    with pytest.raises(ValueError, match="VAT rate is a fraction"):
        calculate(Request(items=[Item(service="reminder")]), tariffs["harz"], Decimal(rate))
