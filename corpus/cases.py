"""Example cases for a tariff: what is asked for, and what the price sheet says that it costs."""

from decimal import Decimal
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from calculator import Item, Missing, Quote, Record, Request, Status, Tariff, calculate
from calculator.prices import Amount
from calculator.request import FACT_NAMES, MAX_ITEMS
from corpus.yaml_files import read_yaml


class Case(Record):
    """Expects totals, a status without totals, or the fact that has to be asked for."""

    name: str
    items: tuple[Item, ...] = Field(min_length=1, max_length=MAX_ITEMS)
    work: Annotated[str, BeforeValidator(str)] = Field(
        default="", description="The net arithmetic, or why there is none"
    )
    status: Status = Status.PRICED
    net: Amount | None = None
    gross: Amount | None = None
    missing: str | None = Field(default=None, description="The fact that must be asked for, in place of a quote")

    @model_validator(mode="after")
    def _expects_one_outcome(self) -> Self:
        if self.missing is not None:
            if self.missing not in FACT_NAMES:
                raise ValueError(f"missing: there is no fact named {self.missing!r}")
            if self.model_fields_set & {"status", "net", "gross"}:
                raise ValueError("a case with a missing fact has no status, net or gross")
        elif self.status in (Status.PRICED, Status.PARTIAL):
            if self.net is None or self.gross is None:
                raise ValueError(f"the status {self.status} needs both net and gross")
        elif self.net is not None or self.gross is not None:
            raise ValueError(f"the status {self.status} has no net or gross")
        return self

    @property
    def request(self) -> Request:
        return Request(items=self.items)


class Cases(Record):
    format: Annotated[Literal[1], BeforeValidator(lambda value: 1 if value == "1" else value)]
    cases: tuple[Case, ...]


def read_cases(path: Path) -> Cases:
    """Raises OSError, yaml.YAMLError or pydantic.ValidationError."""
    return Cases.model_validate(read_yaml(path))


def failures(cases: Cases, tariff: Tariff, vat_rate: Decimal) -> list[str]:
    """One sentence for each case that the tariff prices differently."""
    found = []
    for case in cases.cases:
        result = calculate(case.request, tariff, vat_rate)
        expected = _question(case.missing) if case.missing else _outcome(case)
        actual = _question(result.fact) if isinstance(result, Missing) else _outcome(result)
        if actual != expected:
            work = f" ({case.work})" if case.work else ""
            found.append(f"{case.name}: expected {expected}{work}, but the tariff gives {actual}")
    return found


def _question(fact: str) -> str:
    return f"a question for {fact}"


def _outcome(quote: Case | Quote) -> str:
    if quote.net is None:
        return quote.status
    return f"{quote.status}, {quote.net:.2f} net, {quote.gross:.2f} gross"
