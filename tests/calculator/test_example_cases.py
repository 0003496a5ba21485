import ast
import operator
from decimal import ROUND_HALF_UP, Decimal

import pytest
from pydantic import ValidationError

from calculator import Quote, calculate
from corpus.cases import Cases, failures, read_cases

VAT = Decimal("0.19")
OPERATIONS = {ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul}
# Herrenberg prints its one price for an interruption in two rows.
DUPLICATE_ROWS = {"herrenberg": {"successful_disconnection"}}


@pytest.fixture(scope="session")
def cases(edition_folder):
    return read_cases(edition_folder / "cases.yaml")


def cents(amount):
    return amount.quantize(Decimal("0.01"), ROUND_HALF_UP)


def worked_out(node, untaxed):
    """The value of a case's `work`, with the amounts in brackets multiplied by `untaxed`."""
    match node:
        case ast.BinOp(left, operation, right):
            return OPERATIONS[type(operation)](worked_out(left, untaxed), worked_out(right, untaxed))
        case ast.UnaryOp(ast.USub(), operand):
            return -worked_out(operand, untaxed)
        case ast.List([inner]):
            return untaxed * worked_out(inner, untaxed)
    return Decimal(str(node.value))


def one_case(**fields):
    return Cases.model_validate({"format": 1, "cases": [{"name": "Trip", **fields}]})


def test_the_tariff_prices_its_cases(cases, tariff):
    assert failures(cases, tariff, VAT) == []


def test_each_expected_total_follows_from_its_arithmetic(cases):
    for case in cases.cases:
        if case.net is not None:
            work = ast.parse(case.work.replace(" x ", " * "), mode="eval").body
            net, vat = cents(worked_out(work, untaxed=1)), cents(cents(worked_out(work, untaxed=0)) * VAT)
            assert (case.net, case.gross) == (net, net + vat), case.name


def test_every_priced_row_is_reached_by_a_case(cases, tariff, edition_folder):
    results = [calculate(case.request, tariff, VAT) for case in cases.cases]
    reached = {line.price for result in results if isinstance(result, Quote) for line in result.lines if line.quantity}
    priced = {name for name, price in tariff.prices.items() if price.net is not None}
    assert priced - reached == DUPLICATE_ROWS.get(edition_folder.parent.name, set())


def test_every_printed_gross_follows_from_its_net(tariff, edition_folder):
    printed = [price for price in tariff.prices.values() if price.printed_gross is not None]
    differing = [price for price in printed if price.gross(VAT) != price.printed_gross]
    known = [("55.22", "55.24")] if edition_folder.parent.name == "harz" else []
    assert [(str(price.printed_gross), str(price.gross(VAT))) for price in differing] == known
    assert differing == [price for price in printed if price.gross_misprinted]


@pytest.mark.parametrize(
    ("expected", "words"),
    [
        ({"net": 181, "gross": "215.39", "work": 181}, "priced, 181.00 net, 215.39 gross (181)"),
        ({"net": 180, "gross": 180}, "priced, 180.00 net, 180.00 gross"),
        ({"status": "individual"}, "individual"),
        ({"missing": "size"}, "a question for size"),
    ],
)
def test_a_failure_gives_both_outcomes(tariffs, expected, words):
    cases = one_case(items=[{"service": "site_supply"}], **expected)
    assert failures(cases, tariffs["harz"], VAT) == [
        f"Trip: expected {words}, but the tariff gives priced, 180.00 net, 214.20 gross"
    ]


@pytest.mark.parametrize(
    ("expected", "cause"),
    [
        ({}, "needs both net and gross"),
        ({"status": "individual", "net": 1}, "has no net or gross"),
        ({"missing": "size", "net": 1}, "has no status, net or gross"),
        ({"missing": "colour"}, "no fact named 'colour'"),
    ],
)
def test_a_case_must_expect_exactly_one_outcome(expected, cause):
    with pytest.raises(ValidationError, match=cause):
        one_case(items=[{"service": "site_supply"}], **expected)
