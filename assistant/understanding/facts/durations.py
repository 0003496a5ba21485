"""How long an insulation stays, and whose hours are asked for."""

from decimal import ROUND_CEILING, Decimal

from assistant.understanding.drafts import Draft, nearest, taking
from assistant.understanding.facts.timing import TIME_FACTS
from assistant.understanding.lexicon import Cue
from assistant.understanding.message import Message
from assistant.understanding.quantities import SPANS, Quantity
from calculator import Service
from calculator.vocabulary import Role


def read_durations(message: Message, drafts: list[Draft]) -> None:
    takers = taking(drafts, "duration", "months")
    if taking(takers, "months"):
        # The months of a site supply are those of its tests.
        takers = [draft for draft in takers if draft.service is not Service.SITE_SUPPLY]
    spans = [span for span in message.measured(*SPANS) if not (message.is_withdrawn(span) or _is_a_date(message, span))]
    for draft in takers:
        if own := [span for span in spans if nearest(message, span, takers) is draft]:
            (_count_months if draft.takes("months") else _read_duration)(message, draft, own)


def _is_a_date(message: Message, span: Quantity) -> bool:
    """ "vor drei Wochen", but not "zwei Wochen früher fertig" or "nach acht Wochen wieder ab"."""
    if message.beside(span, "ending"):
        return False
    return message.before(span, "ago") or message.after(span, "old")


def _count_months(message: Message, draft: Draft, spans: list[Quantity]) -> None:
    if "count" in draft.said:
        return
    if spans[0].unit == "months":
        draft.restate(spans[0].value.to_integral(ROUND_CEILING))
    else:
        draft.doubt("count")


def _read_duration(message: Message, draft: Draft, spans: list[Quantity]) -> None:
    earlier = draft.facts.get("duration")
    spans = [span for span in spans if {"value": span.value, "unit": span.unit} != earlier] or spans
    first = spans[0]
    is_relative = earlier or message.after(first, "more", "less") or (draft.is_earlier and message.has("growing"))
    change = message.change_by(first) if len(spans) == 1 and is_relative else 0
    is_compound = len(spans) == 2 and first.unit != spans[1].unit and message.before(spans[1], "also")
    values = [(value, span.unit) for span in spans for value in (span.alternative, span.value) if value is not None]
    readings = [{"duration": {"value": value, "unit": unit}} for value, unit in dict.fromkeys(values)]
    if change and earlier and earlier["unit"] == first.unit:
        draft.state(duration={"value": earlier["value"] + change * first.value, "unit": first.unit})
    elif change or is_compound:
        draft.doubt("duration")
    elif len(readings) > 1:
        draft.doubt("duration", *readings)
    else:
        draft.state(**readings[0])


def read_labour(message: Message, drafts: list[Draft]) -> None:
    """One item for each role: "drei Monteurstunden und zwei Meisterstunden"."""
    if not taking(drafts, "hours"):
        return
    for number in message.measured(None):
        # "3 Monteur- und 2 Meisterstunden", "Monteur vier Stunden, Meister zwei"
        is_cut_short = message.after(number, *Role) and message.text[message.tokens[number.last + 1].end :][:1] == "-"
        if (
            message.after(number, "labour")
            or is_cut_short
            or (message.before(number, *Role) and message.measured("hours"))
        ):
            message.retype(number, "hours")
    roles = list({cue.concept: cue for cue in reversed(message.affirmed(*Role))}.values())
    roles.sort(key=lambda cue: cue.first)
    for cue in roles:
        draft = _draft_for(message, cue, drafts, is_first=cue is roles[0])
        draft.places = [cue]
        draft.state(role=cue.concept)
        if message.before(cue, "indefinite") and message.at(cue.first, "labour") and len(roles) > 1:
            # "eine Meisterstunde"
            draft.state(hours=Decimal(1))
    workers = taking(drafts, "hours")
    hours = [each for each in message.measured("hours") if not message.is_withdrawn(each)]
    for each in hours:
        for draft in _working(message, each, hours, workers):
            if ("hours" in draft.said and draft.facts.get("hours") != each.value) or each.alternative is not None:
                draft.doubt("hours")
            else:
                draft.state(hours=each.value)
    for draft in workers:
        if not hours and "hours" not in draft.facts and message.has("per_hour"):
            draft.state(hours=Decimal(1))


def _draft_for(message: Message, role: Cue, drafts: list[Draft], is_first: bool) -> Draft:
    known = taking(drafts, "hours")
    if same := [draft for draft in known if draft.facts.get("role") == role.concept]:
        return same[0]
    is_further = (
        known[0].is_earlier and message.has("adding") and not message.has("correction") and "role" in known[0].facts
    )
    if is_first and not is_further:
        return known[0]
    drafts.append(Draft(Service.LABOUR, role.first, role.last, facts=known[0].known(*TIME_FACTS)))
    return drafts[-1]


def _working(message: Message, hours: Quantity, all_hours: list[Quantity], workers: list[Draft]) -> list[Draft]:
    named = sorted((draft for draft in workers if draft.places), key=lambda draft: draft.places[0].first)
    if len(named) == len(all_hours) > 1:
        return [named[all_hours.index(hours)]]
    if len(all_hours) == 1 and len(unknown := [draft for draft in named if "hours" not in draft.facts]) == 1:
        return unknown
    if len(all_hours) == 1 and len(named) > 1:
        is_for_each = message.word_before(hours, "each", reach=2) or hours.first > named[0].places[0].first
        return named if is_for_each else []
    return [draft] if (draft := nearest(message, hours, workers)) else []
