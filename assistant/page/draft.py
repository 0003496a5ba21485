"""The form's content in the session: which items it has, and under which keys their widgets keep their values."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from uuid import uuid4

import streamlit as st

from assistant.answer import OperatorQuote
from assistant.page import place
from assistant.page.place import View
from calculator import Duration, Item, Language, Service, Size
from corpus.messages import number

# The choices beside the figure of a size or a duration, and the fields that each stands for.
SIZE_UNITS: dict[str, dict[str, object]] = {
    "A": {"unit": "A"},
    "kW": {"unit": "kW"},
    "kVA": {"unit": "kVA"},
    **{f"{sets}A": {"unit": "A", "sets": sets} for sets in (2, 3, 4)},
}
DURATION_UNITS: dict[str, dict[str, object]] = {unit: {"unit": unit} for unit in ("weeks", "months", "days")}


@dataclass(frozen=True)
class Slot:
    """One item of the form. Each service has keys of its own, so that no fact is carried over to another unseen."""

    id: str = field(default_factory=lambda: uuid4().hex)

    @property
    def service_key(self) -> str:
        return f"service-{self.id}"

    def key(self, service: Service, fact: str) -> str:
        return f"fact-{self.id}-{service}-{fact}"


def slots() -> list[Slot]:
    found: list[Slot] = st.session_state.setdefault("slots", [Slot()])
    return found


def relabel(language: Language) -> None:
    """The browser knows a chosen option only by its label, so a new language needs every value to be sent again."""
    state = st.session_state
    if state.get("labelled-in") != language:
        state["labelled-in"] = language
        state.update({key: state[key] for key in state if str(key).startswith(("service-", "fact-"))})


def open_in_form(quotes: Sequence[OperatorQuote]) -> None:
    first, *others = quotes
    state = st.session_state
    state["slots"] = [_filled(item, place.current().language) for item in first.request.items]
    state["form-operator"] = first.operator
    state["compare"], state["others"] = bool(others), [quote.operator for quote in others]
    place.go(View.FORM)


def _filled(item: Item, language: Language) -> Slot:
    slot, state = Slot(), st.session_state
    state[slot.service_key] = item.service
    for fact in ("count", *item.stated_facts()):
        key, value = slot.key(item.service, fact), getattr(item, fact)
        if isinstance(value, Size | Duration):
            sets = value.sets if isinstance(value, Size) else 1
            state[f"{key}-unit"], value = f"{sets}{value.unit}" if sets > 1 else value.unit, value.value
        state[key] = number(value, language) if isinstance(value, Decimal) else value
    return slot
