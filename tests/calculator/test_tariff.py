import pytest
from pydantic import ValidationError

from calculator import Service, Tariff

FLAT = {"type": "flat", "price": "trip"}
ROW = {"amps": 63, "kw": 39, "price": "trip"}


@pytest.mark.parametrize(
    ("operator", "service", "facts"),
    [
        ("herrenberg", Service.BKZ, ("size", "voltage")),
        ("herrenberg", Service.BKZ_INCREASE, ("size", "previous_size", "voltage")),
        ("herrenberg", Service.RECONNECTION, ("weekday", "time_of_day", "out_of_hours")),
        ("harz", Service.BKZ, ("size", "customer", "voltage")),
        ("buehl", Service.INSULATION, ("duration",)),
        ("buehl", Service.REMINDER, ()),
        ("buehl", Service.METER_TEST, ()),
    ],
)
def test_facts_for_lists_what_can_change_a_quote(tariffs, operator, service, facts):
    assert tariffs[operator].facts_for(service) == facts


def test_a_new_connection_takes_the_facts_of_its_bkz(tariffs):
    assert "customer" in tariffs["harz"].facts_for(Service.NEW_CONNECTION)


@pytest.mark.parametrize(
    ("operator", "service", "fact", "options"),
    [
        ("naturenergie", Service.SITE_SUPPLY, "effort", ("standard", "reduced", "increased")),
        ("naturenergie", Service.EXTRA_TRIP, "occasion", ("building_site", "commissioning", "meter")),
        ("herrenberg", Service.UPGRADE, "line", ("cable", "overhead")),
        ("harz", Service.NEW_CONNECTION, "with_gas", (True, False)),
        ("harz", Service.NEW_CONNECTION, "length_m", ()),
    ],
)
def test_options_are_the_values_that_differ_in_price(tariffs, operator, service, fact, options):
    assert tariffs[operator].options(service, fact) == options


@pytest.mark.parametrize(
    ("offer", "cause"),
    [
        ({"rules": [{"type": "flat", "price": "trap"}]}, "no price named 'trap'"),
        ({"hours": "night", "rules": [FLAT]}, "no working_hours named 'night'"),
        ({"rules": [{"type": "group", "hours": "night", "rules": [FLAT]}]}, "no working_hours named 'night'"),
        ({"rules": [{**FLAT, "when": {"out_of_hours": True}}]}, "needs `hours`"),
        ({"rules": [{**FLAT, "when": {"colour": "red"}}]}, "Extra inputs"),
        ({"rules": [{"type": "table", "rows": [ROW, ROW]}]}, "must ascend"),
    ],
)
def test_a_faulty_tariff_names_its_fault(offer, cause):
    prices = {"trip": {"clause": "1", "label": {"de": "Anfahrt"}, "net": "50.00"}}
    with pytest.raises(ValidationError, match=cause):
        Tariff(format=1, valid_from="2026-01-01", prices=prices, services={"extra_trip": offer})
