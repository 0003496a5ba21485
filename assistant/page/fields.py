"""The widgets for one item of the form, made from the facts that its tariffs read."""

from collections.abc import Sequence
from datetime import time
from decimal import Decimal
from enum import Enum
from typing import Any, get_args, get_type_hints

import streamlit as st

from assistant.page import markup
from assistant.page.draft import DURATION_UNITS, SIZE_UNITS, Slot
from assistant.page.typed_numbers import read_number
from assistant.page.visit import Visit
from assistant.quoting.labels import fact_label, value_label
from calculator import Duration, Facts, Service, Size, Tariff
from calculator.request import FACT_NAMES, MAX_COUNT
from calculator.situation import DEFAULTS

TYPES: dict[str, Any] = {fact: get_args(hint)[0] for fact, hint in get_type_hints(Facts).items() if fact in FACT_NAMES}
# Seldom needed, so they wait behind "more details" wherever the item has other facts.
RARE = frozenset(
    {"paved_m", "own_digging_m", "own_digging_paved_m", "own_wall_opening", "shared_trench", "with_gas", "paved"}
    | {"crossing", "difficult_ground", "non_standard", "customer", "voltage", "weekday", "time_of_day", "out_of_hours"}
    | {"cross_section_mm2", "with_exchange"}
)
COLUMNS = 2


class Fields:
    def __init__(self, visit: Visit, slot: Slot, service: Service, tariffs: Sequence[Tariff]) -> None:
        self.visit, self.slot, self.service, self.tariffs = visit, slot, service, tariffs
        self.unreadable: list[str] = []

    def show(self) -> dict[str, object]:
        """Draws them, and returns the item as far as it was given."""
        relevant = {fact for tariff in self.tariffs for fact in tariff.facts_for(self.service)}
        # A fact that came from the chat or another operator stays in view: it can still rule a price out.
        facts = [fact for fact in FACT_NAMES if fact in relevant or self._is_given(fact)]
        usual = [fact for fact in facts if fact not in RARE] or facts
        rare = [fact for fact in facts if fact not in usual]
        # The number of times matters for a reminder or a meter, and seldom for a service with a full form.
        (rare if rare and len(usual) > COLUMNS else usual).append("count")
        values = self._grid(usual)
        if rare:
            key = self.slot.key(self.service, "more")
            st.session_state.setdefault(f"{key}-open", any(map(self._is_given, rare)))
            more = self.visit.say("form.more")
            with st.expander(more, st.session_state[f"{key}-open"], key=key, type="compact"):
                values |= self._grid(rare)
        return {"service": self.service} | {fact: value for fact, value in values.items() if value is not None}

    def _is_given(self, fact: str) -> bool:
        return st.session_state.get(self.slot.key(self.service, fact)) not in (
            None,
            "",
            *([1] if fact == "count" else []),
        )

    def _grid(self, facts: Sequence[str]) -> dict[str, object]:
        values = {}
        for start in range(0, len(facts), COLUMNS):
            columns = st.columns(COLUMNS, vertical_alignment="bottom")
            for fact, column in zip(facts[start : start + COLUMNS], columns, strict=False):
                with column:
                    values[fact] = self._field(fact, self.slot.key(self.service, fact))
        return values

    def _field(self, fact: str, key: str) -> object:
        name = fact_label(fact, self.visit.language)
        if fact == "count":
            return st.number_input(markup.label(name), 1, MAX_COUNT, key=key, persist_state="session")
        kind = TYPES[fact]
        if kind is Decimal:
            return self._number(f"{name} (m)" if fact == "length_m" else name, key)
        if kind in (Size, Duration):
            return self._measure(name, key, SIZE_UNITS if kind is Size else DURATION_UNITS)
        if kind is time:
            return st.time_input(markup.label(name), None, key=key, persist_state="session")
        return st.selectbox(
            markup.label(name),
            self._choices(fact, kind, key),
            index=None,
            format_func=lambda value: self._choice_label(fact, value),
            key=key,
            placeholder=self.visit.say("form.not_stated"),
            persist_state="session",
        )

    def _choices(self, fact: str, kind: type[bool | Enum], key: str) -> list[object]:
        everything: list[object] = list(kind) if issubclass(kind, Enum) else [True, False]
        named = {option for tariff in self.tariffs for option in tariff.options(self.service, fact)}
        # Where a fact has a default, a tariff names only the exceptions.
        if fact in DEFAULTS or not named:
            return everything
        return [value for value in everything if value in named or value == st.session_state.get(key)]

    def _choice_label(self, fact: str, value: Any) -> str:
        if isinstance(value, bool):
            return self.visit.say("form.affirm" if value else "form.deny")
        return value_label(fact, value, self.visit.language)

    def _number(self, name: str, key: str) -> Decimal | None:
        typed = st.text_input(markup.label(name), key=key, autocomplete="off", live="400ms", persist_state="session")
        value = read_number(typed, self.visit.language)
        if value is None and typed.strip():
            self.unreadable.append(self.visit.say("form.no_number", field=name))
        return value

    def _measure(self, name: str, key: str, units: dict[str, dict[str, object]]) -> dict[str, object] | None:
        with st.container(
            key=f"measure-{key}", horizontal=True, vertical_alignment="bottom", gap="xxsmall", wrap=False
        ):
            value = self._number(name, key)
            unit = st.selectbox(
                markup.label(self.visit.say("form.unit", field=name)),
                list(units),
                format_func=lambda unit: self.visit.say(f"unit.{unit}"),
                key=f"{key}-unit",
                label_visibility="collapsed",
                persist_state="session",
            )
        return None if value is None else {"value": value, **units[unit]}
