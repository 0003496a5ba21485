"""What the calculator hands back: a quote, or the fact that it still needs."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from enum import StrEnum, auto

from calculator.base import Text
from calculator.vocabulary import Service


class Status(StrEnum):
    PRICED = auto()
    PARTIAL = auto()
    INDIVIDUAL = auto()
    NOT_LISTED = auto()


@dataclass(frozen=True, slots=True)
class Remark:
    """A note that holds for any tariff. The caller has the words for its key."""

    key: str
    value: str = ""


Note = Text | Remark


@dataclass(frozen=True, slots=True)
class Line:
    service: Service
    label: Text
    clause: str
    quantity: Decimal
    unit_net: Decimal
    net: Decimal
    taxable: bool
    price: str | None = None
    unit: str | None = None
    # With an allowance: quantity = (measured - included) x the item's count.
    measured: Decimal | None = None
    included: Decimal | None = None

    @property
    def is_bkz(self) -> bool:
        return self.service in (Service.BKZ, Service.BKZ_INCREASE)


@dataclass(frozen=True, slots=True)
class OpenPart:
    """Something asked for that has no figure."""

    service: Service
    status: Status
    reason: Note
    clause: str | None = None


@dataclass(frozen=True, slots=True)
class Quote:
    status: Status
    lines: tuple[Line, ...]
    open_parts: tuple[OpenPart, ...]
    net: Decimal | None
    vat: Decimal | None
    gross: Decimal | None
    vat_rate: Decimal
    assumptions: tuple[Note, ...]
    warnings: tuple[Note, ...]
    valid_from: date


@dataclass(frozen=True, slots=True)
class Missing:
    """The price depends on `fact` of the request's item number `item`. `options` lists a choice's values."""

    item: int
    fact: str
    options: tuple[str | bool, ...] = ()
