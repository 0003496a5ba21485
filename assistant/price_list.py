"""An edition's prices, as the command line and the API list them."""

from decimal import Decimal

from pydantic import Field

from calculator import Language, Record
from calculator.base import to_cents
from corpus.library import Edition


class PriceRow(Record):
    operator: str
    id: str
    clause: str
    label: str
    net: Decimal | None = Field(description="Null where it is billed at cost")
    printed_gross: Decimal | None = Field(description="Null where the sheet prints none")
    taxable: bool
    unit: str | None
    outdated: bool = Field(description="The operator's document contradicts this row: do not use its amounts")


def price_list(edition: Edition, language: Language = "de") -> list[PriceRow]:
    return [
        PriceRow(
            operator=edition.operator.id,
            id=name,
            clause=price.clause,
            label=price.label(language),
            net=_in_cents(price.net),
            printed_gross=_in_cents(price.printed_gross),
            taxable=price.taxable,
            unit=price.unit,
            outdated=name in edition.outdated,
        )
        for name, price in (edition.tariff.prices.items() if edition.tariff else ())
    ]


def _in_cents(amount: Decimal | None) -> Decimal | None:
    return None if amount is None else to_cents(amount)
