"""A model's reading of a message, turned into an item. Every value is one that our own code found."""

from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum
from string import ascii_uppercase
from typing import Any, get_args

from assistant.llm.outcomes import Dropped
from assistant.llm.prompts import AS_WRITTEN, ROLES, UNITS, Placing, Reading
from assistant.understanding.message import Message
from assistant.understanding.quantities import Quantity
from calculator import Facts, Item

_LENGTHS = tuple(role for role in ROLES if role.endswith("_m"))
_PLACEABLE = (None, "m", "hours", "count", "times", *UNITS)


def _choices() -> dict[str, tuple[str, object]]:
    """Each fact that is a choice and not a quantity, as in "line: overhead" and "own_digging: yes"."""
    choices: dict[str, tuple[str, object]] = {}
    for fact, field in Facts.model_fields.items():
        kind = get_args(field.annotation)[0]
        if kind is bool:
            choices |= {f"{fact}: yes": (fact, True), f"{fact}: no": (fact, False)}
        elif isinstance(kind, type) and issubclass(kind, StrEnum):
            choices |= {f"{fact}: {value}": (fact, value) for value in kind}
    return choices


CHOICES = _choices()


@dataclass(frozen=True, slots=True)
class Read:
    item: Item
    # The quantities of the message that the item does not use.
    left_out: tuple[Quantity, ...]


def references(message: Message) -> dict[str, Quantity]:
    """A range such as "10 bis 12 m" is left out: only the person can say which end holds."""
    usable = [each for each in message.quantities if each.unit in _PLACEABLE and each.alternative is None]
    return {f"quantity {letter}": quantity for letter, quantity in zip(ascii_uppercase, usable, strict=False)}


def read(reading: Reading, quantities: dict[str, Quantity], so_far: Item | None) -> Read:
    """`so_far` is the item as we understood it. The reading may move its quantities, and not deny its other facts."""
    ids = [placing.id for placing in reading.quantities]
    if not set(ids) <= quantities.keys() or not set(reading.facts) <= CHOICES.keys():
        raise Dropped("a quantity or fact that was not offered")
    if any(ids.count(each.id) > 1 and each.role not in _LENGTHS for each in reading.quantities):
        raise Dropped("one quantity in several roles")
    moved = {quantities[each].value for each in ids}
    ours = so_far.model_dump(exclude_defaults=True, exclude={"service"}) if so_far else {}
    fields = {name: value for name, value in ours.items() if _number(value) not in moved}
    for fact, value in map(CHOICES.__getitem__, reading.facts):
        if fields.setdefault(fact, value) != value:
            raise Dropped("facts that contradict each other")
    fields |= _placed(reading.quantities, quantities)
    try:
        item = Item.model_validate({**fields, "service": reading.service})
    except ValueError:
        raise Dropped("an impossible item") from None
    used = moved | {_number(value) for value in fields.values()}
    return Read(item, tuple(each for each in quantities.values() if each.value not in used))


def _placed(placings: tuple[Placing, ...], quantities: dict[str, Quantity]) -> dict[str, Any]:
    fields: dict[str, Any] = {}
    for placing in dict.fromkeys(placings):
        role, quantity = placing.role, quantities[placing.id]
        unit = quantity.unit or (None if placing.unit == AS_WRITTEN else placing.unit)
        if role in _LENGTHS and quantity.unit in ("m", None):
            fields[role] = fields.get(role, 0) + quantity.value
        elif role in fields:
            raise Dropped("several quantities in one role")
        elif role in ("size", "previous_size"):
            fields[role] = {"value": quantity.value, "unit": unit, "sets": quantity.sets}
        elif role == "duration":
            fields[role] = {"value": quantity.value, "unit": unit}
        elif role in ("hours", "count") and quantity.unit in (None, role, "times" if role == "count" else None):
            fields[role] = quantity.value
        else:
            raise Dropped("a role that does not fit the unit")
    return fields


def _number(value: object) -> Decimal | None:
    value = value["value"] if isinstance(value, dict) else value
    return Decimal(value) if isinstance(value, Decimal | int) and not isinstance(value, bool) else None
