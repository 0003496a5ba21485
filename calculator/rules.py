"""The closed set of rule types from which a tariff composes its services."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from calculator.base import ZERO, Record, Text, to_cents
from calculator.bill import Bill
from calculator.conditions import Conditions, Statable
from calculator.request import Size
from calculator.result import Line, Remark, Status
from calculator.situation import POWER_FACTOR, FactNeeded, Situation

Quantity = Literal[
    "plot_m", "public_m", "length_m", "dug_m", "paved_m", "unpaved_m", "kw", "kva", "weeks", "months", "hours", "count"
]


class BaseRule(Record):
    when: Conditions | None = None

    def apply(self, situation: Situation, bill: Bill) -> None:
        raise NotImplementedError

    def price_ids(self) -> tuple[str, ...]:
        return ()

    def reads(self) -> tuple[str, ...]:
        """The facts and measures that the rule uses, its conditions aside."""
        return ()


class PricedRule(BaseRule):
    price: str

    def price_ids(self) -> tuple[str, ...]:
        return (self.price,)


class Flat(PricedRule):
    """One price for each time the service is asked for, or once for the whole visit."""

    type: Literal["flat"]
    once_per_visit: bool = False

    def apply(self, situation: Situation, bill: Bill) -> None:
        item = situation.item
        if not self.once_per_visit:
            bill.charge(self.price, Decimal(item.count))
            return
        earlier_jobs, _ = bill.count((self.price, situation.visit), item.count)
        if earlier_jobs:
            bill.unused.append(self.price)
        else:
            bill.charge(self.price, Decimal(1))


class PerUnit(PricedRule):
    """A price for each unit beyond an allowance. `count` runs on across the items of a request, or of one visit."""

    type: Literal["per_unit"]
    of: Quantity
    beyond: Decimal = Field(default=ZERO, ge=0)
    per_visit: bool = False

    def apply(self, situation: Situation, bill: Bill) -> None:
        measured, included, times = situation.get(self.of), self.beyond, situation.item.count
        if self.of == "count":
            before, after = bill.count((self.price, situation.visit if self.per_visit else None), times)
            included, times = measured - (after - max(self.beyond, Decimal(before))), 1
        if measured > included:
            bill.charge(self.price, (measured - included) * times, measured=measured, included=included)
        else:
            bill.unused.append(self.price)

    def reads(self) -> tuple[str, ...]:
        return (self.of,)


class Credit(PricedRule):
    """A refund, once or for each unit, whichever sign the sheet prints."""

    type: Literal["credit"]
    of: Quantity | None = None

    def apply(self, situation: Situation, bill: Bill) -> None:
        if measured := situation.get(self.of) if self.of else Decimal(1):
            bill.charge(self.price, measured * situation.item.count, credit=True, measured=measured)
        else:
            bill.unused.append(self.price)

    def reads(self) -> tuple[str, ...]:
        return (self.of,) if self.of else ()


class Row(Record):
    amps: Decimal = Field(gt=0)
    sets: int = Field(default=1, ge=1)
    kw: Decimal = Field(gt=0)
    price: str

    def capacity(self, unit: str) -> Decimal:
        return self.amps * self.sets if unit == "A" else self.kw


class Table(BaseRule):
    """The smallest row that covers the size. The last row does not hold for ever."""

    type: Literal["table"]
    rows: tuple[Row, ...] = Field(min_length=1)

    @model_validator(mode="after")
    def _rows_ascend(self) -> Self:
        if any(low.kw >= high.kw or low.capacity("A") >= high.capacity("A") for low, high in pairwise(self.rows)):
            raise ValueError("the rows must ascend in amps and in kW")
        return self

    def apply(self, situation: Situation, bill: Bill) -> None:
        size: Size = situation.get("size")
        row = self._covering(size.total, size.unit)
        if size.unit == "kVA":
            # The rows are in kW. Go on only where the power factor cannot change the amount.
            other = self._covering(size.total * POWER_FACTOR, "kW")
            if len({each and bill.prices[each.price].net for each in (row, other)}) > 1:
                raise FactNeeded("size")
        is_last_by_other_fuses = row is self.rows[-1] and size.unit == "A" and size.sets < self.rows[-1].sets
        if row is None or (is_last_by_other_fuses and size.total == row.capacity("A")):
            # 3 x 250 A is a higher fuse than any in a table that ends with 2 x 3 x 125 A.
            bill.close(Status.INDIVIDUAL, Remark("above_table"), bill.prices[self.rows[-1].price].clause)
            return
        if row.capacity(size.unit) != size.total or (size.unit == "A" and size.sets != row.sets):
            situation.assume("next_row")
        bill.charge(row.price, Decimal(situation.item.count))

    def _covering(self, size: Decimal, unit: str) -> Row | None:
        return next((row for row in self.rows if row.capacity(unit) >= size), None)

    def price_ids(self) -> tuple[str, ...]:
        return tuple(row.price for row in self.rows)

    def reads(self) -> tuple[str, ...]:
        return ("size",)


class Free(BaseRule):
    """A line at no charge, where a clause says so and no price row does."""

    type: Literal["free"]
    clause: str
    label: Text

    def apply(self, situation: Situation, bill: Bill) -> None:
        nothing = to_cents(ZERO)
        bill.lines.append(Line(bill.service, self.label, self.clause, Decimal(1), nothing, nothing, taxable=False))


class Unpriced(BaseRule):
    """`limit` and `not_listed` leave the whole service without a figure; `at_cost` only the part that it names."""

    type: Literal["limit", "not_listed", "at_cost"]
    clause: str | None = None
    reason: Text

    def apply(self, situation: Situation, bill: Bill) -> None:
        if self.type == "at_cost":
            bill.leave_open(Status.INDIVIDUAL, self.reason, self.clause)
        else:
            bill.close(Status.INDIVIDUAL if self.type == "limit" else Status.NOT_LISTED, self.reason, self.clause)


class Notice(BaseRule):
    type: Literal["assumption", "warning"]
    text: Text

    def apply(self, situation: Situation, bill: Bill) -> None:
        (bill.warnings if self.type == "warning" else bill.assumptions).append(self.text)


class Ask(BaseRule):
    """Ask for a fact that would otherwise have a default."""

    type: Literal["ask"]
    fact: Statable

    def apply(self, situation: Situation, bill: Bill) -> None:
        if not situation.is_stated(self.fact):
            raise FactNeeded("own_digging_m" if self.fact == "dug_m" else self.fact)

    def reads(self) -> tuple[str, ...]:
        return (self.fact,)


class Group(BaseRule):
    """`rules` where the conditions hold, `otherwise` where they do not."""

    type: Literal["group"]
    rules: tuple["Rule", ...]
    otherwise: tuple["Rule", ...] = ()
    hours: str | None = Field(default=None, description="Other working hours than the service's, for `rules`")

    def apply(self, situation: Situation, bill: Bill) -> None:
        run(self.rules, situation.under(self.hours) if self.hours else situation, bill)


Rule = Annotated[Flat | PerUnit | Credit | Table | Free | Unpriced | Notice | Ask | Group, Field(discriminator="type")]


def run(rules: Sequence[Rule], situation: Situation, bill: Bill) -> None:
    for rule in rules:
        if bill.closed:
            return
        if rule.when is None or rule.when.hold(situation):
            rule.apply(situation, bill)
        elif rule.type == "group":
            run(rule.otherwise, situation, bill)


def walk(rules: Sequence[Rule]) -> Iterator[Rule]:
    for rule in rules:
        yield rule
        if isinstance(rule, Group):
            yield from walk(rule.rules + rule.otherwise)
