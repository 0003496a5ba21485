"""How many times a service is asked for."""

from collections import defaultdict
from decimal import Decimal

from assistant.understanding.drafts import Draft, beside, nearest
from assistant.understanding.grammar import grammar
from assistant.understanding.lexicon import Cue
from assistant.understanding.message import Message
from assistant.understanding.quantities import Quantity
from calculator import Service

UNCOUNTED = {Service.BKZ, Service.BKZ_INCREASE, Service.DIGGING_CREDIT}
_COUNTABLE = ("meter", "box", "invoice", "house_entry", "connection", "roof_pole", "fitter", "master", "engineer")
_ADJECTIVES, _ORDINAL_REACH = 2, 8


def read_counts(message: Message, drafts: list[Draft]) -> None:
    if drafts and all(draft.service.startswith("meter") for draft in drafts):
        # "Make it five meters."
        for length in message.measured("m"):
            if message.language == "en" and message.word(length.last) == "meters":
                message.retype(length, "times")
    counted: dict[Draft, list[Quantity]] = defaultdict(list)
    for number in message.measured(None, "times"):
        if draft := _counted(message, number, drafts):
            message.retype(number, "count")
            if not message.is_withdrawn(number) and draft.service not in UNCOUNTED:
                counted[draft].append(number)
    for draft, numbers in counted.items():
        _set_count(message, draft, numbers)
    for draft in drafts:
        if draft.places and draft not in counted:
            _read_uncounted(message, draft)
    _read_ordinals(message, drafts, counted)
    several = [draft for draft in drafts if draft.is_earlier and draft.count != 1]
    if len(several) == 1 and not message.quantities:
        if _says_just_one(message):
            several[0].restate(1)
        elif not several[0].places and _says_one_less(message):
            several[0].restate(several[0].count - 1)


def _says_one_less(message: Message) -> bool:
    """ "Es ist ein Zähler weniger"."""
    return any(
        message.word(less.first - 2) in grammar().ones and message.at(less.first - 1, *_COUNTABLE, "counted_thing")
        for less in message.find("less")
    )


def _says_just_one(message: Message) -> bool:
    """ "Nur noch einen", "einer genügt"."""
    ones = [Cue("", at, at) for at, word in enumerate(message.words) if word in grammar().ones and len(word) > 2]
    return any(
        (message.before(one, "only", reach=2) or message.after(one, "correction")) and not message.is_before_noun(one)
        for one in ones
    )


def _counted(message: Message, number: Quantity, drafts: list[Draft]) -> Draft | None:
    """The item whose name follows the number, past an adjective or two."""
    trips = [each for each in drafts if each.service is Service.EXTRA_TRIP and each.last == number.first - 1]
    if trips and number.unit == "times":
        return trips[0]  # "come back twice to commission it"
    end = min(number.last + 2 + _ADJECTIVES, message.positions(message.segment(number)).stop)
    for at in range(number.last + 1, end):
        if message.at(at, "dwellings", "inside", "device", "irrelevant_noun"):
            break
        if _counts_no_item(message, number, at, drafts):
            message.retype(number, "other")
            return None
        if draft := _named_at(message, number, at, drafts):
            return draft
        if message.tokens[at].kind != "word" or message.is_noun(at):
            break
    if number.unit != "times" and message.word(number.first - 1) != "x":
        # "Zwei vom Bauherrn zu vertretende Anfahrten": the number opens the segment that names one item.
        named = [draft for draft in countable(drafts) if beside(message, number, draft)]
        opens = number.first == message.positions(message.segment(number))[0] and message.after(number, "inside")
        return named[0] if opens and len(named) == 1 and message.tokens[number.first].kind == "word" else None
    named = [draft for draft in drafts if beside(message, number, draft)]
    if not named and not countable(drafts):
        # "Ich habe dreimal nachgemessen."
        message.retype(number, "other")
    later = (draft for draft in named if draft.first > number.first)
    return next(later, nearest(message, number, named or countable(drafts)))


def _counts_no_item(message: Message, number: Quantity, at: int, drafts: list[Draft]) -> bool:
    """A connection's three fuses are one job, and "die drei Einsätze" are the three items themselves."""
    is_fuses = (
        message.at(at, "fuse") and not message.at(at, "replace") and not message.at(at + 1, "replace", "change")
    ) or (message.at(at, "fuse") and message.language == "de")
    return is_fuses or (message.at(at, "counted_thing") and 1 < len(drafts) == number.value)


def _named_at(message: Message, number: Quantity, at: int, drafts: list[Draft]) -> Draft | None:
    is_verb = message.at(at, "remove", "install", "take_out", "test", "replace") and not message.at(at, *_COUNTABLE)
    named = [draft for draft in drafts if any(place.first == at for place in draft.places)]
    if named and (at == number.last + 1 or not is_verb):
        return named[0]
    if message.after(number, "extra") and (whole := [each for each in drafts if message.at(at, *each.profile.absorbs)]):
        return whole[0]
    if message.at(at, "counted_thing") and countable(drafts):
        return nearest(message, number, countable(drafts))
    things = {concept for concept in _COUNTABLE if message.at(at, concept)}
    owners = [draft for draft in drafts if things & {place.concept for place in draft.places}]
    owners += [draft for draft in drafts if "meter" in things and draft.service.startswith("meter")]
    return next(iter(owners + [draft for draft in drafts if draft.is_earlier]), None) if things else None


def _set_count(message: Message, draft: Draft, numbers: list[Quantity]) -> None:
    values = [number.value for number in numbers]
    is_in_and_out = (
        draft.service is Service.METER_FITTING and message.has("install") and message.has("take_out", "remove")
    )
    draft.restate()
    if is_in_and_out and len(values) == 2:
        draft.count = sum(values)
    elif (
        len(set(values)) > 1
        or numbers[0].alternative is not None
        or is_in_and_out
        or (draft.service is Service.EXTRA_TRIP and values[0] > 1 and _counts_all_visits(message, numbers[0]))
    ):
        draft.doubt("count")
    elif draft.is_earlier and (change := _step(message, numbers[0])):
        draft.count += change * values[0]
    elif draft.service is Service.ROOF_FLASHING and values[0] == 2:
        draft.state(both_flashings=True)
    else:
        draft.count = values[0]


def _step(message: Message, number: Quantity) -> int:
    """ "Drei zusätzliche Fahrten" may be all of them, and "noch einmal den Preis" adds nothing."""
    if message.at(number.first + 1, "extra"):
        return int(message.has("adding"))
    return 0 if number.unit == "times" and number.value == 1 else message.change_by(number)


def changed_count(message: Message, draft: Draft, number: Quantity) -> Decimal:
    """For a bare number in a follow-up: "zwei mehr" adds, "es sind zwei" replaces."""
    change = _step(message, number)
    return Decimal(draft.count + change * number.value) if change else number.value


def _counts_all_visits(message: Message, number: Quantity) -> bool:
    """ "Sie mussten insgesamt dreimal kommen" may be two extra trips."""
    return message.beside(number, "whole") and not message.has("extra")


def _read_uncounted(message: Message, draft: Draft) -> None:
    if draft.service in (*UNCOUNTED, Service.ROOF_FLASHING, Service.FUSE_REPLACEMENT):
        return
    nouns = ["counted_thing", *["meter"] * draft.service.startswith("meter")]
    things = [*draft.places, *(cue for cue in message.find(*nouns) if message.sentence(cue) == message.sentence(draft))]
    is_in_and_out = draft.service is Service.METER_FITTING and message.has("install") and message.has("take_out")
    if any(_follows_both(message, thing) for thing in things):
        if draft.is_earlier and message.has_word("too"):
            draft.doubt("count")
        else:
            draft.restate(Decimal(2))
    elif any(_is_repeated(message, place) for place in draft.places) or (
        is_in_and_out and not draft.is_earlier and not message.has_word("or")
    ):
        draft.doubt("count")
    elif draft.is_earlier and draft.count != 1 and any(message.before(place, "indefinite") for place in draft.places):
        step = -1 if message.has("less") else int(message.has_word("yet_another") or message.has("more"))
        draft.restate(draft.count + step if step else 1)


def _follows_both(message: Message, thing: Cue) -> bool:
    reach = 1 + message.before(thing, "extra")
    return message.before(thing, "both", reach=reach) and not message.word_before(thing, "each", reach=reach)


def _is_repeated(message: Message, place: Cue) -> bool:
    """With no number: "mehrere Mahnungen", "im Mai und im Juni je eine"."""
    is_one_each = message.word_before(place, "each", reach=2) and message.before(place, "indefinite")
    return is_one_each or message.before(place, "several", reach=2)


def _read_ordinals(message: Message, drafts: list[Draft], counted: dict[Draft, list[Quantity]]) -> None:
    """ "die dritte Mahnung" is one reminder, but not the first."""
    for draft in drafts:
        if draft.service is not Service.REMINDER or draft in counted:
            continue
        ordinals = [
            int(ordinal.value)
            for ordinal in message.measured("ordinal")
            if (not draft.places or any(0 < place.first - ordinal.last <= _ORDINAL_REACH for place in draft.places))
        ]
        if not ordinals:
            continue
        draft.restate()
        if message.has_word("until") and len(ordinals) == 2:
            ordinals = list(range(min(ordinals), max(ordinals) + 1))
        if len(ordinals) == 1 and ordinals[0] > 1 and message.has("sum"):
            draft.count = ordinals[0]
        else:
            draft.count = len(set(ordinals))
            draft.state(reminded_before=min(ordinals) > 1 or None)


def countable(drafts: list[Draft]) -> list[Draft]:
    return [draft for draft in drafts if draft.service not in UNCOUNTED and draft.service is not Service.NEW_CONNECTION]
