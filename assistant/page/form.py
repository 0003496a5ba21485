"""The calculator as a form, for one operator or for several side by side."""

from collections.abc import Sequence

import streamlit as st
from pydantic import ValidationError

from assistant import InputError
from assistant.limits import MAX_COMPARED
from assistant.page import answers, draft, markup, sharing
from assistant.page.draft import Slot
from assistant.page.fields import Fields
from assistant.page.visit import Visit
from assistant.quoting.labels import fact_label, impossible, service_label
from calculator import Request, Service, Tariff
from calculator.request import MAX_ITEMS

MAX_OTHERS = MAX_COMPARED - 1


def show(visit: Visit) -> None:
    markup.draw("title", title=visit.say("view.form"), intro=visit.say("form.intro"))
    draft.relabel(visit.language)
    left, right = st.columns(2, gap="large")
    with left, st.container(key="entries"):
        operators = [visit.mode.only] if visit.mode.only else _operators(visit)
        items, unreadable = _items(visit, operators) if operators else ([], [])
    with right, st.container(key="result"):
        if unreadable:
            markup.text("\n".join(unreadable), "problem")
        elif items:
            _result(visit, operators, items)


def _items(visit: Visit, operators: Sequence[str]) -> tuple[list[dict[str, object]], list[str]]:
    """What was entered, and a sentence for each field that could not be read."""
    items: list[dict[str, object]] = []
    unreadable: list[str] = []
    tariffs = [edition.tariff for edition in map(visit.edition, operators) if edition and edition.tariff]
    if not tariffs:
        markup.text(visit.say("form.no_tariff"), "caution")
        return items, unreadable
    slots = draft.slots()
    for slot in slots:
        with st.container(key=f"item-{slot.id}", border=True):
            if service := _service(visit, slot, tariffs):
                fields = Fields(visit, slot, service, tariffs)
                items.append(fields.show())
                unreadable += fields.unreadable
    if len(items) == len(slots) < MAX_ITEMS:
        add = visit.say("form.add")
        st.button(add, key="add-item", type="tertiary", icon=":material/add:", on_click=lambda: slots.append(Slot()))
    return items, unreadable


def _operators(visit: Visit) -> list[str]:
    state, name = st.session_state, visit.names.__getitem__
    # The operator that the agent chose in the chat is the only one that may be preset.
    if state.get("form-operator") not in visit.names:
        state["form-operator"] = state.get("operator") if state.get("operator") in visit.names else None
    operator = st.selectbox(
        visit.say("operator"),
        list(visit.names),
        index=None,
        format_func=name,
        key="form-operator",
        placeholder=visit.say("choose_operator"),
        persist_state="session",
    )
    if operator is None:
        return []
    rest = [each for each in visit.names if each != operator]

    def start_with_all() -> None:
        state["others"] = rest if len(rest) <= MAX_OTHERS else []

    compare = visit.say("form.compare")
    if not rest or not st.toggle(compare, key="compare", on_change=start_with_all, persist_state="session"):
        return [operator]
    others = st.multiselect(
        visit.say("form.others"),
        rest,
        format_func=name,
        key="others",
        max_selections=MAX_OTHERS,
        placeholder=visit.say("choose_operator"),
        label_visibility="collapsed",
        persist_state="session",
    )
    return [operator, *others]


def _service(visit: Visit, slot: Slot, tariffs: Sequence[Tariff]) -> Service | None:
    chosen = st.session_state.get(slot.service_key)
    with st.container(horizontal=True, vertical_alignment="bottom", wrap=False):
        service = st.selectbox(
            visit.say("form.service"),
            [each for each in Service if each == chosen or any(tariff.offers(each) for tariff in tariffs)],
            index=None,
            format_func=lambda each: service_label(each, visit.language),
            key=slot.service_key,
            placeholder=visit.say("form.choose_service"),
            persist_state="session",
        )
        if len(slots := draft.slots()) > 1:
            st.button(visit.say("remove"), key=f"remove-{slot.id}", on_click=slots.remove, args=(slot,))
    return service


def _result(visit: Visit, operators: Sequence[str], items: Sequence[dict[str, object]]) -> None:
    try:
        answer = visit.assistant.quote(operators, Request.model_validate({"items": items}), language=visit.language)
    except ValidationError as error:
        markup.text(impossible(error, visit.language), "problem")
        return
    except InputError as error:
        markup.text(str(error), "problem")
        return
    if answer.missing:
        names = ", ".join(fact_label(fact, visit.language) for fact in answer.missing)
        markup.text(f"{visit.say('form.missing', fields=names)}\n{answer.lead or answer.text}", "caution")
        return
    answers.show(visit, answer, "form")
    with st.container(key="actions-form", horizontal=True):
        sharing.show(visit, answer, "form")
