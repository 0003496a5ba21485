from decimal import ROUND_HALF_UP, Decimal

from hypothesis import given, settings
from hypothesis import strategies as st
from pydantic import ValidationError

from calculator import Item, Missing, Quote, Request, Service, Status, calculate
from calculator import vocabulary as words
from calculator.request import FACT_NAMES

VAT = Decimal("0.19")
METRES = st.decimals(0, 70, places=2) | st.sampled_from(["0", "5", "1E+1", "30", "2000"])
SIZES = st.fixed_dictionaries(
    {
        "value": st.sampled_from([30, 45, 50, 63, 90, 100]) | st.decimals(1, 400, places=1),
        "unit": st.sampled_from(["A", "kW", "kVA"]),
    }
)
VALUES = {
    **dict.fromkeys(FACT_NAMES, st.booleans()),
    **dict.fromkeys([name for name in FACT_NAMES if name.endswith("_m")], METRES),
    "size": SIZES,
    "previous_size": SIZES,
    "duration": st.fixed_dictionaries(
        {"value": st.decimals(1, 60, places=1), "unit": st.sampled_from(["days", "weeks", "months"])}
    ),
    "hours": st.decimals(1, 20, places=2),
    "time_of_day": st.times(),
    "line": st.sampled_from(words.LineType),
    "crossing": st.sampled_from(words.Crossing),
    "customer": st.sampled_from(words.Customer),
    "voltage": st.sampled_from(words.Voltage),
    "effort": st.sampled_from(words.Effort),
    "purpose": st.sampled_from(words.Purpose),
    "metering": st.sampled_from(words.Metering),
    "occasion": st.sampled_from(words.Occasion),
    "role": st.sampled_from(words.Role),
    "weekday": st.sampled_from(words.Day),
}
INTRICATE = [Service.NEW_CONNECTION, Service.BKZ, Service.BKZ_INCREASE, Service.DIGGING_CREDIT]


@st.composite
def items(draw, tariff):
    """Any valid item, most often with facts that its service uses."""
    service = draw(st.sampled_from(INTRICATE) | st.sampled_from(list(tariff.services)) | st.sampled_from(Service))
    names = st.sampled_from(tariff.facts_for(service) * 20 + FACT_NAMES)
    item = Item(service=service, count=draw(st.integers(1, 3)))
    for name in draw(st.lists(names, max_size=7)):
        try:
            item = Item(**{**dict(item), name: draw(VALUES[name])})
        except ValidationError:
            continue
    return item


def requests(tariff):
    return st.lists(items(tariff), min_size=1, max_size=4)


def price(tariff, *asked):
    return calculate(Request(items=asked), tariff, VAT)


def cents(amount):
    return Decimal(amount).quantize(Decimal("0.01"), ROUND_HALF_UP)


def outcome(result):
    return (result.status, result.net, result.gross) if isinstance(result, Quote) else "asks"


@given(data=st.data())
def test_lines_add_up_and_vat_is_taken_once(tariff, data):
    asked = data.draw(requests(tariff))
    quote = price(tariff, *asked)
    if isinstance(quote, Missing):
        assert quote.fact in FACT_NAMES
        assert quote.item < len(asked)
    elif quote.status in (Status.INDIVIDUAL, Status.NOT_LISTED):
        assert (quote.lines, quote.net, quote.vat, quote.gross) == ((), None, None, None)
        assert quote.open_parts
    else:
        assert quote.lines
        assert all(line.net == cents(line.quantity * line.unit_net) for line in quote.lines)
        assert quote.net == sum(line.net for line in quote.lines)
        assert quote.vat == cents(sum(line.net for line in quote.lines if line.taxable) * VAT)
        assert quote.gross == quote.net + quote.vat
        assert {total.as_tuple().exponent for total in (quote.net, quote.vat, quote.gross)} == {-2}
        assert not any("E" in f"{line.quantity} {line.measured}" or line.quantity < 0 for line in quote.lines)
        assert (quote.status is Status.PARTIAL) == bool(quote.open_parts)
        assert quote.status is Status.PRICED or quote.net > 0


@settings(max_examples=50)
@given(data=st.data())
def test_the_order_of_items_is_irrelevant(tariff, data):
    asked = data.draw(requests(tariff))
    assert outcome(price(tariff, *asked)) == outcome(price(tariff, *data.draw(st.permutations(asked))))


@given(data=st.data())
def test_a_form_of_facts_for_holds_all_that_matters(tariff, data):
    item = data.draw(items(tariff).filter(lambda item: not (item.service is Service.BKZ and item.previous_size)))
    form = tariff.facts_for(item.service)
    result = price(tariff, item)
    from_form = Item(service=item.service, count=item.count, **{name: getattr(item, name) for name in form})
    assert outcome(price(tariff, from_form)) == outcome(result)
    assert isinstance(result, Quote) or result.fact in form


@settings(max_examples=50)
@given(lengths=st.lists(METRES.map(Decimal), min_size=2, max_size=2), paved=st.booleans(), shared=st.booleans())
def test_a_longer_cable_never_costs_less(tariff, lengths, paved, shared):
    short, long = (
        price(tariff, Item(service="new_connection", length_m=length, paved=paved, with_gas=shared))
        for length in sorted(lengths)
    )
    assert long.net is None or short.net <= long.net


@settings(max_examples=50)
@given(powers=st.lists(st.decimals(1, 120, places=1), min_size=2, max_size=2))
def test_an_increase_is_the_difference_and_never_a_refund(tariff, powers):
    old, new = ({"value": power, "unit": "kW"} for power in powers)
    before, after = (price(tariff, Item(service="bkz", size=size)).net for size in (old, new))
    assert price(tariff, Item(service="bkz_increase", size=new, previous_size=old)).net == max(0, after - before)
