"""One row of a price sheet."""

from decimal import Decimal
from typing import Annotated, Literal

from pydantic import Field

from calculator.base import Record, Text, to_cents

Amount = Annotated[Decimal, Field(max_digits=12, decimal_places=2)]


class Price(Record):
    clause: str
    label: Text
    net: Amount | None = Field(description="As printed; null where the row is billed at cost")
    printed_gross: Amount | None = None
    taxable: bool = True
    unit: Literal["m", "kW", "kVA", "week", "month", "hour"] | None = None
    gross_misprinted: bool = Field(default=False, description="The sheet's gross does not follow from its net")

    def gross(self, vat_rate: Decimal) -> Decimal | None:
        if self.net is None:
            return None
        return to_cents(self.net * (1 + vat_rate) if self.taxable else self.net)
