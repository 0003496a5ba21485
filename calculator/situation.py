"""One item as a tariff sees it: its facts, their defaults, and the measures derived from them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from datetime import time
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Decimal
from typing import Any

from calculator.base import ZERO
from calculator.hours import WorkingHours
from calculator.request import Item, Size
from calculator.result import Remark
from calculator.vocabulary import Crossing, Customer, Day, Effort, LineType, Metering, Purpose, Voltage

KVA_PER_AMP = Decimal(3).sqrt() * 400 / 1000
POWER_FACTOR = Decimal("0.9")
# In twelfths of a day, with a year of 52 weeks, so that 13 weeks are exactly 3 months.
LENGTH_OF = {"days": 12, "weeks": 7 * 12, "months": 7 * 52}

DEFAULTS: dict[str, object] = {
    "line": LineType.CABLE,
    "customer": Customer.HOUSEHOLD,
    "voltage": Voltage.LOW,
    "effort": Effort.STANDARD,
    "purpose": Purpose.BUILDING_SITE,
    "metering": Metering.SLP,
    "crossing": Crossing.NONE,
    "supply_point": True,
    "own_wall_opening": False,
    "difficult_ground": False,
    "non_standard": False,
    "meter_faulty": False,
    "with_exchange": True,
    "cross_section_mm2": ZERO,
    "reminded_before": False,
}
# These go without saying, or a tariff's own note says them better.
UNSPOKEN_DEFAULTS = {
    "voltage",
    "purpose",
    "crossing",
    "difficult_ground",
    "non_standard",
    "meter_faulty",
    "with_exchange",
    "cross_section_mm2",
}


class FactNeeded(Exception):
    def __init__(self, fact: str) -> None:
        self.fact = fact


@dataclass(slots=True)
class Situation:
    item: Item
    working_hours: Mapping[str, WorkingHours] = field(default_factory=dict)
    hours: str | None = None
    ladder: tuple[tuple[Decimal, Decimal], ...] = ()
    fuses_in_kw: Mapping[Decimal, Decimal] = field(default_factory=dict)
    beside_new_overhead: bool = False
    consulted: set[str] = field(default_factory=set)
    assumptions: list[Remark] = field(default_factory=list)
    _values: dict[str, Any] = field(default_factory=dict)

    def get(self, name: str) -> Any:
        """The value of a fact or measure. Raises FactNeeded where there is neither a value nor a default."""
        if name not in self._values:
            self.consulted.add(name)
            self._values[name] = MEASURES[name].derive(self) if name in MEASURES else self._fact(name)
        return self._values[name]

    @property
    def visit(self) -> tuple[Day | None, time | None]:
        """Items at the same time are done in one visit."""
        return self.item.weekday, self.item.time_of_day

    def under(self, hours: str) -> "Situation":
        return replace(self, hours=hours, _values={})

    def is_stated(self, name: str) -> bool:
        return any(getattr(self.item, fact) is not None for fact in facts_behind(name))

    def assume(self, key: str, value: object = "") -> None:
        self.assumptions.append(Remark(key, str(value)))

    def _fact(self, name: str) -> object:
        if (value := getattr(self.item, name)) is not None:
            return value
        if name not in DEFAULTS:
            raise FactNeeded(name)
        if name not in UNSPOKEN_DEFAULTS:
            self.assume(f"default_{name}")
        return DEFAULTS[name]


def _integer(number: Decimal, rounding: str) -> Decimal:
    # Not to_integral, which would leave 45 / 0.9 as "5E+1".
    return number.quantize(Decimal(1), rounding)


def _plot(situation: Situation) -> Decimal:
    item = situation.item
    if item.plot_m is not None:
        return item.plot_m
    if item.length_m is None:
        raise FactNeeded("plot_m")
    if item.public_m is None:
        situation.assume("length_is_on_plot")
    return item.length_m - (item.public_m or ZERO)


def _public(situation: Situation) -> Decimal:
    item = situation.item
    if item.public_m is not None:
        return item.public_m
    if item.length_m is not None and item.plot_m is not None:
        return item.length_m - item.plot_m
    situation.assume("no_public_metres")
    return ZERO


def _whole(situation: Situation) -> Decimal:
    item = situation.item
    if item.length_m is not None:
        return item.length_m
    if item.plot_m is None:
        raise FactNeeded("length_m" if item.public_m is None else "plot_m")
    return item.plot_m + _public(situation)


def _dug(situation: Situation) -> Decimal:
    item = situation.item
    if item.own_digging_m is not None:
        return item.own_digging_m
    if item.own_digging:
        situation.assume("digging_whole_plot")
        return Decimal(situation.get("plot_m"))
    if item.own_digging is None:
        situation.assume("no_own_digging")
    return ZERO


def _operator_paved(situation: Situation) -> Decimal:
    """The paved metres that are left for the operator to dig."""
    item, plot, dug = situation.item, situation.get("plot_m"), situation.get("dug_m")
    if dug == plot:
        return ZERO
    if item.paved_m is None and item.paved is None:
        situation.assume("unpaved")
    paved: Decimal = item.paved_m if item.paved_m is not None else plot if item.paved else ZERO
    least, most = max(ZERO, dug - (plot - paved)), min(dug, paved)
    if least != most and item.own_digging_paved_m is None:
        raise FactNeeded("own_digging_paved_m")
    return paved - (least if item.own_digging_paved_m is None else item.own_digging_paved_m)


def _operator_unpaved(situation: Situation) -> Decimal:
    return Decimal(situation.get("plot_m") - situation.get("dug_m") - situation.get("paved_m"))


def _amps(situation: Situation) -> Decimal:
    """The fuse that the size calls for; zero without a size, so that the standard case applies."""
    size = situation.item.size
    if size is None:
        return ZERO
    if size.unit == "A":
        return size.total
    if size.unit == "kVA":
        return _integer(size.total / KVA_PER_AMP, ROUND_FLOOR)
    by_formula = _integer(size.total / POWER_FACTOR / KVA_PER_AMP, ROUND_FLOOR)
    return next((amps for amps, kw in situation.ladder if kw >= size.total), by_formula)


def _kw(situation: Situation) -> Decimal:
    size: Size = situation.get("size")
    if size.unit != "kW":
        raise FactNeeded("size")
    return size.total


def _kva(situation: Situation) -> Decimal:
    size: Size = situation.get("size")
    if size.unit == "kVA":
        return size.total
    kw = size.total if size.unit == "kW" else situation.fuses_in_kw.get(size.total)
    if kw is None:
        kva = _integer(size.total * KVA_PER_AMP, ROUND_FLOOR)
        situation.assume("kva_from_fuse", kva)
    else:
        kva = _integer(kw / POWER_FACTOR, ROUND_HALF_UP)
        situation.assume("kva_from_kw", kva)
    return kva


def _begun(unit: str) -> Callable[[Situation], Decimal]:
    def count(situation: Situation) -> Decimal:
        duration = situation.get("duration")
        begun = _integer(duration.value * LENGTH_OF[duration.unit] / LENGTH_OF[unit], ROUND_CEILING)
        if (begun, unit) != (duration.value, duration.unit):
            situation.assume(f"begun_{unit}", begun)
        return begun

    return count


def _shared_trench(situation: Situation) -> bool:
    if not situation.is_stated("shared_trench"):
        situation.assume("no_shared_trench")
    return bool(situation.item.shared_trench or situation.item.with_gas)


def _with_gas(situation: Situation) -> bool:
    if situation.item.with_gas is None and _shared_trench(situation):
        raise FactNeeded("with_gas")
    return bool(situation.item.with_gas)


def _out_of_hours(situation: Situation) -> bool:
    item, hours = situation.item, situation.working_hours.get(situation.hours or "")
    if item.out_of_hours:
        return True
    if hours and (item.weekday or item.time_of_day is not None):
        outside = hours.excludes(item.weekday, item.time_of_day)
        if outside and item.out_of_hours is False:
            situation.assume("time_is_out_of_hours")
        if outside or (outside is False and hours.clause and item.weekday):
            return outside
        if outside is None and item.weekday is None and item.out_of_hours is None:
            raise FactNeeded("weekday")
    if item.out_of_hours is None:
        situation.assume("regular_hours" if hours and hours.clause else "undefined_hours")
    return False


@dataclass(frozen=True, slots=True)
class Measure:
    derive: Callable[[Situation], object]
    facts: tuple[str, ...]


LENGTHS = ("length_m", "plot_m", "public_m")
MEASURES = {
    "plot_m": Measure(_plot, LENGTHS),
    "public_m": Measure(_public, ("public_m",)),
    "length_m": Measure(_whole, LENGTHS),
    "dug_m": Measure(_dug, ("own_digging", "own_digging_m")),
    "paved_m": Measure(_operator_paved, ("paved", "paved_m", "own_digging_paved_m")),
    "unpaved_m": Measure(_operator_unpaved, ("paved", "paved_m", "length_m", "plot_m")),
    "amps": Measure(_amps, ("size",)),
    "kw": Measure(_kw, ("size",)),
    "kva": Measure(_kva, ("size",)),
    "size_unit": Measure(lambda situation: situation.get("size").unit, ("size",)),
    "weeks": Measure(_begun("weeks"), ("duration",)),
    "months": Measure(_begun("months"), ("duration",)),
    "count": Measure(lambda situation: Decimal(situation.item.count), ()),
    "shared_trench": Measure(_shared_trench, ("shared_trench", "with_gas")),
    "with_gas": Measure(_with_gas, ("shared_trench", "with_gas")),
    "out_of_hours": Measure(_out_of_hours, ("weekday", "time_of_day", "out_of_hours")),
    "beside_new_overhead": Measure(lambda situation: situation.beside_new_overhead, ()),
}


def facts_behind(name: str) -> tuple[str, ...]:
    return MEASURES[name].facts if name in MEASURES else (name,)
