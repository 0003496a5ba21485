"""How many times a service is asked for, and the numbers that are left over."""

from collections import defaultdict
from decimal import Decimal

from assistant.understanding.drafts import Draft, beside, nearest
from assistant.understanding.lexicon import Cue
from assistant.understanding.message import Message
from assistant.understanding.quantities import Quantity
from assistant.understanding.route import is_withdrawn
from calculator import Service

_UNCOUNTED = {Service.BKZ, Service.BKZ_INCREASE, Service.DIGGING_CREDIT}
_COUNTABLE = ("meter", "box", "invoice", "house_entry", "connection", "roof_pole", "fitter", "master", "engineer")
_ADJECTIVES = 2


def read_counts(message: Message, drafts: list[Draft]) -> None:
    counted: dict[Draft, list[Quantity]] = defaultdict(list)
    for number in message.measured(None, "times"):
        if draft := _counted(message, number, drafts):
            message.retype(number, "count")
            if not is_withdrawn(message, number) and draft.service not in _UNCOUNTED:
                counted[draft].append(number)
    for draft, numbers in counted.items():
        _set_count(message, draft, numbers)
    for draft in drafts:
        if draft.places and draft not in counted:
            _read_uncounted(message, draft)
    _read_ordinals(message, drafts, counted)


def _counted(message: Message, number: Quantity, drafts: list[Draft]) -> Draft | None:
    starts = [(place.first, draft) for draft in drafts for place in draft.places if number.first <= place.last]
    for at in range(number.last + 1, min(number.last + 2 + _ADJECTIVES, len(message.tokens))):
        if message.tokens[at].segment != message.segment(number) or message.at(at, "dwellings", "inside", "device"):
            break
        if message.at(at, "fuse") and not any(word in message.word(at) for word in ("wechsel", "tausch")):
            # A connection has three fuses, and changing them is one job.
            if (
                number.unit is None and not message.after(number, "replace", "change", reach=2)
            ) or message.language == "de":
                message.retype(number, "other")
                return None
        is_action = message.at(at, "remove", "install", "take_out", "test", "replace") and not message.at(
            at, *_COUNTABLE
        )
        if (owners := [draft for first, draft in starts if first == at]) and not (
            is_action and message.word(at - 1) != message.word(number.last)
        ):
            return owners[0]
        if message.at(at, "counted_thing") and 1 < len(drafts) == number.value:
            # "Was kosten die drei Einsätze?" counts the items themselves.
            message.retype(number, "other")
            return None
        if message.at(at, "counted_thing") and (owner := nearest(message, number, countable(drafts))):
            return owner
        if message.at(at, *_COUNTABLE):
            if owners := [d for d in drafts if any(_names(message, p, at) for p in d.places)] or [
                d for d in drafts if d.is_earlier
            ]:
                return owners[0]
        if message.tokens[at].kind != "word" or (message.tokens[at].raw.istitle() and message.language == "de"):
            break
    if number.unit == "times" or message.word(number.first - 1) == "x":
        named = [draft for draft in drafts if beside(message, number, draft)] or drafts
        following = [draft for draft in named if draft.first > number.first and beside(message, number, draft)]
        return following[0] if following else nearest(message, number, named)
    return None


def _names(message: Message, place: Cue, at: int) -> bool:
    return place.concept in _COUNTABLE and message.at(at, place.concept)


def _set_count(message: Message, draft: Draft, numbers: list[Quantity]) -> None:
    values = [number.value for number in numbers]
    is_in_and_out = (
        draft.service is Service.METER_FITTING and message.has("install") and message.has("take_out", "remove")
    )
    draft.said.add("count")
    if is_in_and_out and len(values) == 2:
        draft.count = sum(values)
    elif (
        len(set(values)) > 1
        or is_in_and_out
        or (draft.service is Service.EXTRA_TRIP and values[0] > 1 and _counts_all_visits(message, numbers[0]))
    ):
        draft.doubt("count")
    elif draft.is_earlier and (message.after(numbers[0], "more", "extra") and message.has("adding")):
        draft.count += values[0]
    elif draft.service is Service.ROOF_FLASHING and values[0] == 2:
        draft.state(both_flashings=True)
    else:
        draft.count = values[0]


def _counts_all_visits(message: Message, number: Quantity) -> bool:
    """ "Sie mussten insgesamt dreimal kommen" may be two extra trips."""
    return message.has("whole", segment=message.segment(number)) and not message.has("extra")


def _read_uncounted(message: Message, draft: Draft) -> None:
    if draft.service in _UNCOUNTED or draft.service in (Service.ROOF_FLASHING, Service.FUSE_REPLACEMENT):
        return
    things = [*draft.places, *(cue for cue in message.find("counted_thing") if beside(message, cue, draft))]
    if any(
        message.before(thing, "both") and message.word(thing.first - 1) not in ("jeweils", "each") for thing in things
    ):
        draft.said.add("count")
        draft.count = Decimal(2)
    elif any(message.before(place, "several", reach=2) for place in draft.places):
        draft.doubt("count")
    elif draft.service is Service.METER_FITTING and not draft.is_earlier:
        actions = (
            {message.segment(cue) for cue in message.find("install")},
            {message.segment(cue) for cue in message.find("take_out")},
        )
        is_either = message.has("either") or any(message.word(at) == "bzw" for at in range(len(message.words)))
        if all(actions) and not is_either:
            draft.doubt("count")

    if draft.is_earlier and draft.count != 1 and any(message.before(place, "indefinite") for place in draft.places):
        draft.count = draft.count + 1 if "noch" in message.words or "another" in message.words else 1


def _read_ordinals(message: Message, drafts: list[Draft], counted: dict[Draft, list[Quantity]]) -> None:
    """ "die dritte Mahnung" is one reminder, but not the first."""
    for draft in drafts:
        if draft.service is not Service.REMINDER or draft in counted:
            continue
        ordinals = [
            int(ordinal.value)
            for ordinal in message.measured("ordinal")
            if (not draft.places or any(0 < place.first - ordinal.last <= 5 for place in draft.places))
        ]
        if not ordinals:
            continue
        draft.said.add("count")
        if "bis" in message.words and len(ordinals) == 2:
            ordinals = list(range(min(ordinals), max(ordinals) + 1))
        if len(ordinals) == 1 and ordinals[0] > 1 and message.has("sum"):
            draft.count = ordinals[0]
        else:
            draft.count = len(set(ordinals))
            draft.state(reminded_before=min(ordinals) > 1 or None)


def countable(drafts: list[Draft]) -> list[Draft]:
    return [
        draft for draft in drafts if draft.service not in _UNCOUNTED and draft.service is not Service.NEW_CONNECTION
    ]
