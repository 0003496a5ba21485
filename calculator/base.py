"""What every part of the calculator shares: strict records, two-language text and rounding."""

from decimal import ROUND_HALF_UP, Decimal
from typing import Literal

from pydantic import BaseModel, ConfigDict

Language = Literal["de", "en"]
CENT = Decimal("0.01")
ZERO = Decimal(0)


class Record(BaseModel):
    """Immutable, and a misspelt field is an error, since ignoring it could change a price."""

    model_config = ConfigDict(frozen=True, extra="forbid")


class Text(Record):
    """Words for a reader. Without an English version the German one is shown."""

    de: str
    en: str | None = None

    def __call__(self, language: Language) -> str:
        return self.en if language == "en" and self.en else self.de


def to_cents(amount: Decimal) -> Decimal:
    # Adding zero turns "-0.00" into "0.00".
    return amount.quantize(CENT, ROUND_HALF_UP) + 0
