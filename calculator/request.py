"""What is to be priced. A fact left at None is unknown, which is neither zero nor "no"."""

from collections.abc import Mapping
from datetime import time
from decimal import Decimal
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, Field, model_validator
from pydantic_core import PydanticCustomError

from calculator.base import ZERO, Record
from calculator.vocabulary import (
    Crossing,
    Customer,
    Day,
    Effort,
    LineType,
    Metering,
    Occasion,
    Purpose,
    Role,
    Service,
    Voltage,
)

MAX_ITEMS = 30
MAX_COUNT = 100
MAX_METRES = 2_000
MAX_HOURS = 1_000
MAX_SIZE = {"A": 2_000, "kW": 50_000, "kVA": 50_000}
MAX_DURATION = {"days": 1_830, "weeks": 260, "months": 60}


def _plain(number: Decimal) -> Decimal:
    if number != round(number, 3):
        raise PydanticCustomError("too_precise", "at most three decimal places are allowed")
    return round(number, 3).normalize() + 0


def _plain_time(moment: time) -> time:
    return moment.replace(tzinfo=None)


Metres = Annotated[Decimal, Field(ge=0, le=MAX_METRES), AfterValidator(_plain)]
Hours = Annotated[Decimal, Field(gt=0, le=MAX_HOURS), AfterValidator(_plain)]
Positive = Annotated[Decimal, Field(gt=0, le=max(MAX_SIZE.values())), AfterValidator(_plain)]


class Input(Record):
    """Always valid: pydantic's two ways round its checks are closed, since an impossible fact must never be priced."""

    def model_copy(self, *, update: Mapping[str, Any] | None = None, deep: bool = False) -> Self:
        return self.model_validate({name: getattr(self, name) for name in self.model_fields_set} | dict(update or {}))

    @classmethod
    def model_construct(cls, _fields_set: set[str] | None = None, **values: Any) -> Self:  # type: ignore[override]
        return cls.model_validate(values)


class Size(Input):
    """A three-phase fuse or a power. "2 x 3 x 125 A" has the value 125 and two sets."""

    value: Positive
    unit: Literal["A", "kW", "kVA"]
    sets: int = Field(default=1, ge=1, le=4)

    @property
    def total(self) -> Decimal:
        return self.value * self.sets

    @model_validator(mode="after")
    def _is_plausible(self) -> Self:
        if self.total > MAX_SIZE[self.unit]:
            raise _too_large(MAX_SIZE[self.unit], self.unit)
        if self.sets > 1 and self.unit != "A":
            raise PydanticCustomError("sets_without_fuse", "only a fuse comes in sets")
        return self


class Duration(Input):
    value: Positive
    unit: Literal["days", "weeks", "months"]

    @model_validator(mode="after")
    def _is_plausible(self) -> Self:
        if self.value > MAX_DURATION[self.unit]:
            raise _too_large(MAX_DURATION[self.unit], self.unit)
        return self


class Facts(Input):
    line: LineType | None = None
    length_m: Metres | None = Field(default=None, description="The whole length, or a length with no place named")
    plot_m: Metres | None = None
    public_m: Metres | None = None
    paved: bool | None = Field(default=None, description="The whole way across the plot is paved")
    paved_m: Metres | None = None
    own_digging: bool | None = Field(default=None, description="The customer digs all metres on the plot")
    own_digging_m: Metres | None = None
    own_digging_paved_m: Metres | None = Field(default=None, description="The paved part of own_digging_m")
    own_wall_opening: bool | None = None
    shared_trench: bool | None = Field(default=None, description="Laid together with gas, water or telecoms")
    with_gas: bool | None = None
    crossing: Crossing | None = None
    difficult_ground: bool | None = None
    non_standard: bool | None = Field(default=None, description="E.g. outside the built-up area")
    cross_section_mm2: Positive | None = Field(default=None, description="Only where it is known already")
    size: Size | None = None
    previous_size: Size | None = None
    with_bkz: bool | None = Field(default=None, description="False leaves the BKZ out of a new connection")
    customer: Customer | None = None
    voltage: Voltage | None = None
    earthworks: bool | None = Field(default=None, description="The operator digs, for a change or a removal")
    duration: Duration | None = None
    effort: Effort | None = None
    purpose: Purpose | None = None
    supply_point: bool | None = Field(default=None, description="A cabinet or box is there to feed a site supply")
    both_flashings: bool | None = None
    metering: Metering | None = None
    meter_faulty: bool | None = None
    with_exchange: bool | None = Field(default=None, description="A meter is swapped for its test")
    occasion: Occasion | None = None
    reminded_before: bool | None = None
    role: Role | None = None
    hours: Hours | None = None
    weekday: Day | None = None
    time_of_day: Annotated[time, AfterValidator(_plain_time)] | None = None
    out_of_hours: bool | None = None

    @model_validator(mode="after")
    def _lengths_fit(self) -> Self:
        whole, plot, public = self.length_m, self.plot_m, self.public_m
        if whole is not None:
            parts = (plot or ZERO) + (public or ZERO)
            if parts > whole or (plot is not None and public is not None and parts != whole):
                raise PydanticCustomError("lengths_differ", "plot and public metres do not add up to the whole length")
            if plot is None:
                plot = whole - (public or ZERO)
        if plot is not None and (self.own_digging_m or ZERO) > plot:
            raise PydanticCustomError("digging_too_long", "own digging is longer than the cable on the plot")
        if plot is not None and (self.paved_m or ZERO) > plot:
            raise PydanticCustomError("paving_too_long", "the paved part is longer than the cable on the plot")
        if (dug := self.own_digging_paved_m) is not None:
            everything = Decimal(MAX_METRES) if plot is None else plot
            own = _metres(self.own_digging_m, everything if self.own_digging else ZERO)
            paved = _metres(self.paved_m, everything if self.paved else ZERO)
            if dug > min(own, paved) or (plot is not None and own - dug > plot - paved):
                raise PydanticCustomError("dug_paving_differs", "the paved part of the own digging does not fit")
        return self

    @model_validator(mode="after")
    def _answers_agree(self) -> Self:
        if (
            (self.own_digging is False and self.own_digging_m)
            or (self.paved is False and self.paved_m)
            or (self.shared_trench is False and self.with_gas)
        ):
            raise PydanticCustomError("contradiction", "own digging, paving or a shared trench is denied and given")
        return self


class Item(Facts):
    service: Service
    count: int = Field(default=1, ge=1, le=MAX_COUNT)

    def stated_facts(self) -> list[str]:
        values = self.__dict__
        return [name for name in FACT_NAMES if values[name] is not None]


class Request(Input):
    items: tuple[Item, ...] = Field(min_length=1, max_length=MAX_ITEMS)


FACT_NAMES = tuple(Facts.model_fields)


def _metres(stated: Decimal | None, otherwise: Decimal) -> Decimal:
    return otherwise if stated is None else stated


def _too_large(limit: int, unit: str) -> PydanticCustomError:
    return PydanticCustomError("too_large", "more than {le} {unit} is not plausible", {"le": limit, "unit": unit})
