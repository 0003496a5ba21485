"""The lines and notes that the rules of one service collect."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from decimal import Decimal

from calculator.base import ZERO, to_cents
from calculator.prices import Price
from calculator.result import Line, Note, OpenPart, Remark, Status
from calculator.vocabulary import Service

# How many units each service of a request has had so far, under a key of the counting rule's choice.
Tally = dict[tuple[object, Service], int]


@dataclass(slots=True)
class Bill:
    service: Service
    prices: Mapping[str, Price]
    outdated: Collection[str]
    tally: Tally
    lines: list[Line] = field(default_factory=list)
    open_parts: list[OpenPart] = field(default_factory=list)
    assumptions: list[Note] = field(default_factory=list)
    warnings: list[Note] = field(default_factory=list)
    # Prices that applied, but to no units.
    unused: list[str] = field(default_factory=list)
    closed: bool = False

    def count(self, key: object, units: int) -> tuple[int, int]:
        """The request's units before and after this item.

        Items of one service add up. Services that share a price overlap: testing a meter includes exchanging it.
        """
        before = max((seen for (counted, _), seen in self.tally.items() if counted == key), default=0)
        self.tally[key, self.service] = own = self.tally.get((key, self.service), 0) + units
        return before, max(before, own)

    def account_for_nothing(self) -> None:
        """An item without any line would read as free. Show the price that had no units, or say that there is none."""
        if self.lines or self.open_parts:
            return
        if self.unused:
            self.charge(self.unused[0], ZERO)
        else:
            self.close(Status.NOT_LISTED, Remark("not_listed"))

    def charge(
        self,
        price_id: str,
        quantity: Decimal,
        *,
        credit: bool = False,
        measured: Decimal | None = None,
        included: Decimal | None = None,
    ) -> None:
        price = self.prices[price_id]
        if price_id in self.outdated:
            self.close(Status.INDIVIDUAL, Remark("outdated", price_id), price.clause)
        elif price.net is None:
            self.leave_open(Status.INDIVIDUAL, Remark("at_cost", price_id), price.clause)
        else:
            unit_net = to_cents(-abs(price.net) if credit else price.net)
            net = to_cents(quantity * unit_net)
            self.lines.append(
                Line(
                    self.service,
                    price.label,
                    price.clause,
                    quantity,
                    unit_net,
                    net,
                    price.taxable,
                    price_id,
                    price.unit,
                    measured,
                    included,
                )
            )

    def leave_open(self, status: Status, reason: Note, clause: str | None = None) -> None:
        self.open_parts.append(OpenPart(self.service, status, reason, clause))

    def close(self, status: Status, reason: Note, clause: str | None = None) -> None:
        """No figure for this service: what was collected so far no longer holds."""
        self.lines, self.open_parts, self.assumptions, self.warnings = [], [], [], []
        self.leave_open(status, reason, clause)
        self.closed = True
