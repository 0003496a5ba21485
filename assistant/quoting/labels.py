"""Services, facts and their values as a reader names them."""

from datetime import time
from decimal import Decimal
from pathlib import Path

from pydantic import ValidationError

from calculator import Duration, Item, Language, Service, Size
from corpus.messages import Catalogue, number

say = Catalogue(Path(__file__).with_name("messages.yaml"))
_UNITS = {"hours": "hour", "cross_section_mm2": "mm²"}


def service_label(service: Service, language: Language) -> str:
    return say(f"service.{service}", language)


def fact_label(fact: str, language: Language) -> str:
    return say(f"fact.{fact}", language)


def value_label(fact: str, value: object, language: Language) -> str:
    match value:
        case Size(unit="A"):
            return f"{f'{value.sets} x ' if value.sets > 1 else ''}3 x {number(value.value, language)} A"
        case Size():
            return f"{number(value.value, language)} {value.unit}"
        case Duration():
            return measure(value.value, value.unit.removesuffix("s"), language)
        case Decimal():
            return measure(value, _UNITS.get(fact, "m"), language)
        case time():
            return say("time", language, time=f"{value:%H:%M}")
        case bool():
            return say(f"value.{fact}.{'is' if value else 'is_not'}", language)
    return say(f"value.{fact}.{value}", language)


def measure(value: Decimal, unit: str | None, language: Language) -> str:
    key = f"unit.{unit}.{'one' if value == 1 else 'many'}"
    return f"{number(value, language)} {say(key, language) if key in say else unit or ''}".strip()


def describe(item: Item, language: Language) -> str:
    """Such as "Neuer Netzanschluss: 12 m auf dem Grundstück, 3 x 63 A"."""
    name = service_label(item.service, language)
    facts = ", ".join(_phrase(fact, getattr(item, fact), language) for fact in item.stated_facts())
    return f"{f'{item.count} × ' if item.count > 1 else ''}{name}{f': {facts}' if facts else ''}"


def impossible(error: ValidationError, language: Language) -> str:
    """Why these facts cannot be, in a sentence."""
    fault = error.errors()[0]
    if (key := f"impossible.{fault['type']}") not in say:
        key = "impossible.other"
    facts = [str(step) for step in fault["loc"] if f"fact.{step}" in say]
    name = fact_label(facts[0], language) if facts else say("this_value", language)
    return say(key, language, fact=name, **{"le": "", "unit": "", **fault.get("ctx", {})}).replace("  ", " ")


def _phrase(fact: str, value: object, language: Language) -> str:
    label = value_label(fact, value, language)
    return say(f"phrase.{fact}", language, value=label) if f"phrase.{fact}" in say else label
