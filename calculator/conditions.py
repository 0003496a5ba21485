"""When a rule applies: tests on typed facts, all of which must hold."""

from decimal import Decimal
from functools import cached_property
from typing import Annotated, Literal, TypeVar

from pydantic import BeforeValidator, Field

from calculator.base import Record
from calculator.situation import POWER_FACTOR, FactNeeded, Situation
from calculator.vocabulary import Crossing, Customer, Effort, LineType, Metering, Occasion, Purpose, Role, Voltage

T = TypeVar("T")
OneOf = Annotated[tuple[T, ...], BeforeValidator(lambda value: [value] if isinstance(value, str) else value)]
Statable = Literal[
    "line", "length_m", "size", "customer", "earthworks", "dug_m", "occasion", "shared_trench", "duration"
]


class Range(Record):
    above: Decimal | None = None
    up_to: Decimal | None = None

    def __contains__(self, value: Decimal) -> bool:
        return (self.above is None or value > self.above) and (self.up_to is None or value <= self.up_to)


class Conditions(Record):
    """Tested in the order below and only as far as needed, so that no needless fact is asked for."""

    stated: Statable | None = Field(default=None, description="The person gave this fact")
    unstated: Statable | None = Field(default=None, description="The person did not give this fact")
    voltage: OneOf[Voltage] | None = None
    amps: Range | None = None
    line: OneOf[LineType] | None = None
    customer: OneOf[Customer] | None = None
    purpose: OneOf[Purpose] | None = None
    effort: OneOf[Effort] | None = None
    metering: OneOf[Metering] | None = None
    crossing: OneOf[Crossing] | None = None
    difficult_ground: bool | None = None
    non_standard: bool | None = None
    own_wall_opening: bool | None = None
    shared_trench: bool | None = None
    supply_point: bool | None = None
    meter_faulty: bool | None = None
    with_exchange: bool | None = None
    reminded_before: bool | None = None
    beside_new_overhead: bool | None = None
    with_gas: bool | None = None
    earthworks: bool | None = None
    both_flashings: bool | None = None
    occasion: OneOf[Occasion] | None = None
    role: OneOf[Role] | None = None
    out_of_hours: bool | None = None
    size_unit: OneOf[Literal["A", "kW", "kVA"]] | None = None
    cross_section_mm2: Range | None = None
    kw: Range | None = None
    kva: Range | None = None
    public_m: Range | None = None
    plot_m: Range | None = None
    length_m: Range | None = None
    dug_m: Range | None = None
    count: Range | None = None

    @cached_property
    def tests(self) -> tuple[tuple[str, Range | tuple[str | bool, ...]], ...]:
        wanted = {name: getattr(self, name) for name in type(self).model_fields if name not in ("stated", "unstated")}
        return tuple(
            (name, (value,) if isinstance(value, bool) else value)
            for name, value in wanted.items()
            if value is not None
        )

    def hold(self, situation: Situation) -> bool:
        if self.stated and not situation.is_stated(self.stated):
            return False
        if self.unstated and situation.is_stated(self.unstated):
            return False
        for name, accepted in self.tests:
            if not (_kw_within(self.kw, situation) if name == "kw" and self.kw else situation.get(name) in accepted):
                return False
        return True


def _kw_within(accepted: Range, situation: Situation) -> bool:
    """A size in kVA will do where the power factor cannot change the outcome."""
    size = situation.get("size")
    if size.unit != "kVA":
        return situation.get("kw") in accepted
    if (size.total in accepted) != (size.total * POWER_FACTOR in accepted):
        raise FactNeeded("size")
    return size.total in accepted
