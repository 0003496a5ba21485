"""When the work is done."""

import re
from datetime import date, time

from assistant.understanding.drafts import Draft, beside, nearest, taking
from assistant.understanding.lexicon import Cue
from assistant.understanding.message import Message, Placed
from assistant.understanding.services.standing import Standing
from calculator import Service
from calculator.vocabulary import Day

# One moment stands for each part of the day. The quote shows it as what was understood.
_PARTS_OF_DAY = {"morning": time(10), "afternoon": time(14), "evening": time(19), "night": time(23)}
_ABBREVIATION = 3  # letters
TIME_FACTS = ("weekday", "time_of_day", "out_of_hours")
_FULL_DATE = re.compile(r"([0-9]{1,2})\.([0-9]{1,2})\.([0-9]{4})")


def read_times(message: Message, drafts: list[Draft]) -> None:
    _promote_clocks(message, has_labour=bool(taking(drafts, "hours")))
    takers = taking(drafts, "time")
    takers = [draft for draft in takers if not _is_in_passing(Standing(message, draft))] or takers
    found: dict[Draft, list[tuple[str, object]]] = {}
    for place, fact, value in _moments(message):
        draft = nearest(message, place, takers)
        if draft and not _is_elsewhere(message, place, draft):
            found.setdefault(draft, []).append((fact, value))
    for draft in takers:
        if moments := found.get(draft) or _shared(message, draft, found):
            _apply(draft, moments)


def _is_in_passing(standing: Standing) -> bool:
    """ "nach einer Sperre" and "den gesperrten Anschluss" have no time of their own."""
    message, draft = standing.message, standing.draft
    is_attribute = standing.is_done and message.is_before_noun(draft) and message.word(draft.last).endswith(("e", "en"))
    return standing.is_subordinate or is_attribute


def _promote_clocks(message: Message, has_labour: bool) -> None:
    """ "Freitag um 9", "at two on Friday" and "um 19h" are times of day."""
    for number in message.measured(None, "hours"):
        is_by_day = message.before(number, *Day, *_PARTS_OF_DAY, reach=3) or message.after(number, *Day, reach=2)
        is_at = message.word_before(number, "at_time")
        if number.unit is None:
            is_clock = is_by_day and is_at
        else:
            is_clock = message.word(number.last) == "h" and (is_by_day or is_at) and not has_labour
        if is_clock and number.value <= 24:
            message.retype(number, "clock", value=number.value * 60)


def _moments(message: Message) -> list[tuple[Placed, str, object]]:
    moments: list[tuple[Placed, str, object]] = []
    clocks = [clock for clock in message.measured("clock") if not message.is_withdrawn(clock)]
    for cue in message.affirmed(*Day, "weekend", "workday"):
        is_abbreviated = len(message.word(cue.first)) <= _ABBREVIATION
        if cue.concept == "workday":
            moments.append((cue, "workday", None))
        elif not is_abbreviated or clocks or (cue.concept in ("sat", "sun") and message.language == "de"):
            moments += [
                (cue, "weekday", day) for day in ((Day.SAT, Day.SUN) if cue.concept == "weekend" else (cue.concept,))
            ]
    for clock in clocks:
        hour, minute = divmod(int(clock.value), 60)
        is_late = message.beside(clock, "afternoon", "evening")
        is_late |= message.beside(clock, "night") and hour > 6
        moments.append((clock, "time_of_day", time(hour + 12 * (is_late and hour < 12), minute)))
    if not clocks:
        moments += [(cue, "time_of_day", _PARTS_OF_DAY[cue.concept]) for cue in message.affirmed(*_PARTS_OF_DAY)]
    for cue in message.find("out_of_hours", "in_hours"):
        moments.append((cue, "out_of_hours", (cue.concept == "out_of_hours") != message.is_denied(cue)))
    for at, token in enumerate(message.tokens):
        day = _day_of(token.raw) if token.kind == "date" and message.is_word(at - 1, "on_day") else None
        if day is Day.HOLIDAY or (day and not message.has(*Day)):
            moments.append((Cue("date", at, at), "weekday", day))
    return moments


def _day_of(raw: str) -> Day | None:
    import holidays

    try:
        day = date(*map(int, reversed(match.groups()))) if (match := _FULL_DATE.fullmatch(raw)) else None
    except ValueError:
        return None
    if day is None:
        return None
    return Day.HOLIDAY if day in holidays.country_holidays("DE") else list(Day)[day.weekday()]


def _is_elsewhere(message: Message, place: Placed, draft: Draft) -> bool:
    """ "Am Samstag kam der Brief" and "seit Freitag" do not say when the work is done."""
    if message.word_before(place, "since"):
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
    is_for_both = any(message.sentence(cue) == message.sentence(other) for cue in message.find("both")) or all(
        value is False for _, value in moments
    )
    return moments if is_for_both or not (are_two_visits or draft.is_earlier != other.is_earlier) else []


def _apply(draft: Draft, moments: list[tuple[str, object]]) -> None:
    said: dict[str, list[object]] = {}
    for fact, value in dict.fromkeys(moments):
        said.setdefault(fact, []).append(value)
    if Day.HOLIDAY in said.get("weekday", ()):
        said["weekday"] = [Day.HOLIDAY]
    if "workday" in said:
        said.setdefault("out_of_hours", [False])
        draft.state(weekday=None)
    elif "out_of_hours" in said:
        draft.state(weekday=None, time_of_day=None)
    else:
        draft.state(out_of_hours=None)
    for fact in TIME_FACTS:
        if len(values := said.get(fact, [])) == 1:
            draft.state(**{fact: values[0]})
        elif values:
            draft.doubt(fact, *({fact: value} for value in values))
