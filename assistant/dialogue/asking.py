"""Questions back: short, with their options, and with help for someone who does not know."""

from collections.abc import Sequence
from decimal import Decimal

from pydantic import ValidationError

from assistant.answer import Answer, Option
from assistant.dialogue.choices import options
from assistant.dialogue.requests import request_for
from assistant.dialogue.state import Conversation, Entry, Question
from assistant.dialogue.turn import Turn, plain, say
from assistant.quoting.labels import describe, fact_label, service_label, value_label
from assistant.quoting.plain_text import headline
from assistant.understanding.drafts import Doubt
from calculator import Duration, Facts, Item, Language, Missing, Size, Tariff
from calculator.rules import PerUnit, walk
from calculator.vocabulary import Day, Voltage

_USUAL_FUSES = (35, 50, 63, 80, 100)
_USUAL_LENGTHS = (5, 10, 20, 30)


def about_missing(missing: Missing, item: Item, tariff: Tariff | None) -> Question:
    values: Sequence[object] = list(Day)[:7] if missing.fact == "weekday" else missing.options
    readings = tuple(Facts.model_validate({missing.fact: value}) for value in values)
    return about_doubt(missing.item, Doubt(about="fact", fact=missing.fact, readings=readings), item, tariff)


def about_doubt(position: int, doubt: Doubt, item: Item, tariff: Tariff | None) -> Question:
    """With the unit in which a bare number in the reply is read."""
    if doubt.fact in ("size", "previous_size"):
        given = item.size or item.previous_size
        is_power = item.voltage is Voltage.MEDIUM or (given is not None and given.unit != "A")
        return Question(entry=position, doubt=doubt, unit="kW" if is_power else "A")
    if doubt.fact == "duration":
        offer = tariff.services.get(item.service) if tariff else None
        by_week = any(isinstance(rule, PerUnit) and rule.of == "weeks" for rule in walk(offer.rules if offer else ()))
        return Question(entry=position, doubt=doubt, unit="weeks" if by_week else "months")
    return Question(entry=position, doubt=doubt, unit="m" if (doubt.fact or "").endswith("_m") else None)


def ask(question: Question, item: Item, language: Language, opening: str = "") -> Answer:
    doubt = question.doubt
    assert doubt
    fuses = [value_label("size", value, language) for value in _usual(question) if isinstance(value, Size)]
    offered = options(doubt, language) or [Option(label=fuse, message=fuse) for fuse in fuses]
    if doubt.about == "fact":
        so_far = say("so_far", language, request=describe(item, language))
        wording = [so_far, doubt.words, _for_fact(question, item, language)]
    else:
        service = service_label(item.service, language)
        why = doubt.words if doubt.about == "service" else ""
        wording = [why, say(f"doubt.{doubt.about}", language, service=service, words=doubt.words)]
    return plain("clarify", language, opening, *wording, missing=[doubt.fact or doubt.about], options=offered)


def ask_open_question(turn: Turn, state: Conversation, opening: str = "") -> Answer:
    assert state.question
    return ask(state.question, state.entries[state.question.entry].item, turn.language, opening)


def _for_fact(question: Question, item: Item, language: Language) -> str:
    assert question.doubt
    fact = question.doubt.fact or ""
    is_ambiguous = bool(question.doubt.readings) and (question.unit is not None or fact == "time_of_day")
    keys = [f"ask.{fact}_{item.service}", f"ask.{fact}_{question.unit}", f"ask.{fact}"]
    key = "ask.which" if is_ambiguous else next((key for key in keys if key in say), "ask.other")
    return say(key, language, fact=fact_label(fact, language))


def _usual(question: Question) -> list[object]:
    assert question.doubt
    match question.unit:
        case "A":
            return [Size(value=Decimal(amps), unit="A") for amps in _USUAL_FUSES]
        case "m" if question.doubt.fact in ("plot_m", "length_m"):
            return [Decimal(metres) for metres in _USUAL_LENGTHS]
        case "weeks" | "months":
            steps = (4, 6, 8, 12) if question.unit == "weeks" else (3, 4, 6)
            return [Duration(value=Decimal(step), unit=question.unit) for step in steps]
    return []


def help_with(turn: Turn, state: Conversation) -> Answer:
    """For "weiß ich nicht": where to find the fact, and what its usual values would cost."""
    assert state.question and state.question.doubt
    question, fact = state.question, state.question.doubt.fact or ""
    hint = turn.say(f"hint.{fact}" if f"hint.{fact}" in say else "hint.other")
    values = [getattr(reading, fact, None) for reading in state.question.doubt.readings] or _usual(question)
    rows = [row for value in values if value is not None and (row := _example(turn, state, fact, value))]
    again = ask_open_question(turn, state)
    lead = "\n".join([hint, *([turn.say("examples"), *rows] if rows else [])])
    return again.model_copy(update={"text": lead, "lead": lead})


def _example(turn: Turn, state: Conversation, fact: str, value: object) -> str | None:
    assert state.question
    if len(state.operators) != 1 or any(entry.doubts not in ((), (state.question.doubt,)) for entry in state.entries):
        return None
    try:
        entries = with_facts(state.entries, state.question.entry, {fact: value})
    except ValidationError:
        return None
    answer = turn.pricing.answer(state.operators, lambda tariff: request_for(entries, tariff))
    if isinstance(answer, Missing) or not answer.quotes:
        return None
    return f"• {value_label(fact, value, turn.language)}: {headline(answer.quotes[0], turn.language)}"


def with_facts(entries: Sequence[Entry], position: int, facts: dict[str, object]) -> list[Entry]:
    changed = list(entries)
    item = entries[position].item.model_copy(update=facts)
    changed[position] = entries[position].model_copy(update={"item": item})
    return changed
