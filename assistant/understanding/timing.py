"""When the work is done, how long an insulation stays, and whose hours are asked for."""

import re
from datetime import date, time
from decimal import ROUND_CEILING, Decimal

from assistant.understanding.drafts import Draft, beside, nearest, taking
from assistant.understanding.lexicon import Cue
from assistant.understanding.message import Message, Placed
from assistant.understanding.quantities import SPANS, Quantity
from assistant.understanding.route import is_withdrawn
from assistant.understanding.selection import is_subordinate
from calculator import Service
from calculator.vocabulary import Day, Role

# One moment stands for each part of the day. The quote shows it as what was understood.
_PARTS_OF_DAY = {"morning": time(10), "afternoon": time(14), "evening": time(19), "night": time(23)}
_TIME_FACTS = ("weekday", "time_of_day", "out_of_hours")
_FULL_DATE = re.compile(r"([0-9]{1,2})\.([0-9]{1,2})\.([0-9]{4})")


def read_times(message: Message, drafts: list[Draft]) -> None:
    takers = taking(drafts, "time")
    takers = [draft for draft in takers if not is_subordinate(message, draft)] or takers
    found: dict[Draft, list[tuple[str, object]]] = {}
    for place, fact, value in _moments(message):
        draft = nearest(message, place, takers)
        if draft and not _is_elsewhere(message, place, draft):
            found.setdefault(draft, []).append((fact, value))
    for draft in takers:
        if moments := found.get(draft) or _shared(message, draft, found):
            _apply(draft, moments)


def _moments(message: Message) -> list[tuple[Placed, str, object]]:
    for number in message.measured(None):
        is_after_day = message.before(number, *Day, *_PARTS_OF_DAY, reach=3)
        if is_after_day and number.value <= 24 and message.word(number.first - 1) in ("um", "gegen", "ab", "at"):
            message.quantities[message.quantities.index(number)] = Quantity(
                number.value * 60, "clock", number.first, number.last
            )
    moments: list[tuple[Placed, str, object]] = []
    clocks = [clock for clock in message.measured("clock") if not is_withdrawn(message, clock)]
    for cue in message.affirmed(*Day, "weekend", "workday"):
        is_abbreviated = len(message.word(cue.first)) == 2
        if cue.concept == "workday":
            moments.append((cue, "workday", None))
        elif not is_abbreviated or clocks or cue.concept in ("sat", "sun"):
            moments += [
                (cue, "weekday", day) for day in ((Day.SAT, Day.SUN) if cue.concept == "weekend" else (cue.concept,))
            ]
    for clock in clocks:
        hour, minute = divmod(int(clock.value), 60)
        is_late = message.has("afternoon", "evening", segment=message.segment(clock))
        is_late |= message.has("night", segment=message.segment(clock)) and hour > 6
        moments.append((clock, "time_of_day", time(hour + 12 * (is_late and hour < 12), minute)))
    if not clocks:
        moments += [(cue, "time_of_day", _PARTS_OF_DAY[cue.concept]) for cue in message.affirmed(*_PARTS_OF_DAY)]
    for cue in message.find("out_of_hours", "in_hours"):
        moments.append((cue, "out_of_hours", (cue.concept == "out_of_hours") != message.is_denied(cue)))
    for at, token in enumerate(message.tokens):
        if token.kind == "date" and message.word(at - 1) in ("am", "on") and (day := _day_of(token.raw)):
            if day is Day.HOLIDAY or not message.has(*Day):
                moments.append((Cue("date", at, at), "weekday", day))
    return moments


def _day_of(raw: str) -> Day | None:
    import holidays

    try:
        day = date(*map(int, reversed(match.groups()))) if (match := _FULL_DATE.fullmatch(raw)) else None
    except ValueError:
        return None
    return day and (Day.HOLIDAY if day in holidays.country_holidays("DE") else list(Day)[day.weekday()])


def _is_elsewhere(message: Message, place: Placed, draft: Draft) -> bool:
    """ "Am Samstag kam der Brief" and "seit Freitag" do not say when the work is done."""
    if message.word(place.first - 1) in ("seit", "since"):
        return True
    segment = message.segment(place)
    is_told = message.has("past", segment=segment) and message.has("reminder", "invoice", "debts", segment=segment)
    return is_told and not beside(message, place, draft)


def _shared(message: Message, draft: Draft, found: dict[Draft, list[tuple[str, object]]]) -> list[tuple[str, object]]:
    """One time for several items is that of one visit. A cut-off and its end are never one visit."""
    if len(found) != 1:
        return []
    ((other, moments),) = found.items()
    are_two_visits = {draft.service, other.service} & {Service.DISCONNECTION, Service.RECONNECTION, Service.EXTRA_TRIP}
    is_for_both = message.has("both") or all(value is False for _, value in moments)
    return moments if is_for_both or not (are_two_visits or draft.is_earlier != other.is_earlier) else []


def _apply(draft: Draft, moments: list[tuple[str, object]]) -> None:
    said = {fact: list(dict.fromkeys(value for name, value in moments if name == fact)) for fact, _ in moments}
    if Day.HOLIDAY in said.get("weekday", ()):
        said["weekday"] = [Day.HOLIDAY]
    if "workday" in said:
        said.setdefault("out_of_hours", [False])
        draft.state(weekday=None)
    elif "out_of_hours" in said:
        draft.state(weekday=None, time_of_day=None)
    else:
        draft.state(out_of_hours=None)
    for fact in _TIME_FACTS:
        if len(values := said.get(fact, [])) == 1:
            draft.state(**{fact: values[0]})
        elif values:
            draft.doubt(fact, *({fact: value} for value in values))


def read_durations(message: Message, drafts: list[Draft]) -> None:
    spans = [span for span in message.measured(*SPANS) if not is_withdrawn(message, span)]
    spans = [span for span in spans if not message.before(span, "ago") and not message.after(span, "old")]
    for draft in taking(drafts, "duration", "months"):
        own = [span for span in spans if nearest(message, span, taking(drafts, "duration", "months")) is draft]
        if draft.takes("months"):
            if own and own[0].unit == "months" and draft.count == 1:
                draft.count = own[0].value.to_integral(ROUND_CEILING)
            elif own and draft.count == 1:
                draft.doubt("count")
            continue
        values = [(value, span.unit) for span in own for value in (span.alternative, span.value) if value is not None]
        earlier = draft.facts.get("duration")
        if len(own) == 1 and (change := message.after(own[0], "more") - message.after(own[0], "less")):
            fits = earlier is not None and earlier["unit"] == own[0].unit
            values = [(earlier["value"] + change * own[0].value, own[0].unit)] if earlier and fits else []
            if not fits:
                draft.doubt("duration")
        readings: list[dict[str, object]] = [
            {"duration": {"value": v, "unit": unit}} for v, unit in dict.fromkeys(values)
        ]
        if len(own) == 2 and own[0].unit != own[1].unit and message.before(own[1], "also"):
            draft.doubt("duration")
        elif len(readings) > 1:
            draft.doubt("duration", *readings)
        elif readings:
            draft.state(**readings[0])


def read_labour(message: Message, drafts: list[Draft]) -> None:
    """One item for each role: "drei Monteurstunden und zwei Meisterstunden"."""
    known = taking(drafts, "hours")
    if not known:
        return
    roles = message.affirmed(*Role)
    if any(cue.concept != Role.MASTER for cue in roles) or not roles:
        roles = [cue for cue in roles if cue.concept != "master" or not message.after(cue, "fitter")]
    for number in message.measured(None, "times"):
        if "stunde" in message.word(number.last + 1) and number.unit is None:
            message.retype(number, "hours")
    hours = [each for each in message.measured("hours") if not is_withdrawn(message, each)]
    by_role = {cue.concept: cue for cue in reversed(roles)}
    for position, (role, cue) in enumerate(sorted(by_role.items(), key=lambda each: each[1].first)):
        draft = next((each for each in known if each.facts.get("role") == role), None)
        if (
            draft is None
            and position == 0
            and not (known[0].is_earlier and message.has("adding") and "role" in known[0].facts)
        ):
            draft = known[0]
        elif draft is None:
            drafts.append(draft := Draft(Service.LABOUR, cue.first, cue.last))
            draft.facts = {fact: known[0].facts[fact] for fact in _TIME_FACTS if fact in known[0].facts}
        draft.places = [cue]
        draft.state(role=role)
    workers = taking(drafts, "hours")
    hours_lead = bool(hours and roles) and hours[0].first < roles[0].first
    for each in hours:
        if len(hours) == len(by_role) > 1:
            ordered = sorted((draft for draft in workers if draft.places), key=lambda draft: draft.places[0].first)
            targets = [ordered[hours.index(each)]] if len(ordered) == len(hours) else []
        elif len(hours) == 1 and len(by_role) > 1:
            targets = (
                workers
                if message.before(each, "both", reach=2) or message.word(each.first - 1) == "je" or not hours_lead
                else []
            )
        else:
            targets = [draft] if (draft := nearest(message, each, workers)) else []
        for draft in targets:
            if "hours" in draft.said or each.alternative is not None:
                draft.doubt("hours")
            else:
                draft.state(hours=each.value)
    for draft in workers:
        if not hours and "hours" not in draft.facts and message.has("per_hour"):
            draft.state(hours=Decimal(1))
