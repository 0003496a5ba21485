"""Each length of a message, with what the words around it say: where it lies, how it is surfaced, who digs it."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise
from typing import Literal

from assistant.understanding.drafts import Draft
from assistant.understanding.facts.own_work import Work
from assistant.understanding.grammar import grammar
from assistant.understanding.lexicon import Cue
from assistant.understanding.message import Message
from assistant.understanding.quantities import Quantity

ROLES = ("plot", "yard", "public", "paved", "unpaved", "whole", "boundary", "from_street", "house_end")
_APPOSITION, _SHARE_REACH = 7, 3
_NAMES_A_ROLE = ("plot", "yard", "public", "paved", "unpaved", "whole")


@dataclass(slots=True)
class Stretch:
    quantity: Quantity
    # "yard" is one part of the plot, such as the garden or the drive.
    place: Literal["plot", "yard", "public", "whole"] | None
    paved: bool | None
    is_dug: bool
    is_part: bool
    is_added: bool
    cues: list[Cue]

    @property
    def metres(self) -> Decimal:
        return self.quantity.value


def promote_bare_lengths(message: Message, expects_length: bool) -> None:
    """In "18 m, davon 5 gepflastert" the 5 is metres, too."""
    for number in message.measured(None):
        label = message.positions(message.segment(number) - 1) if message.word(number.first - 1) == ":" else ()
        if any(grammar().unit(message.word(at)) == "m" for at in label):
            message.retype(number, "m")  # "Meter privat: 23"
    if expects_length or message.measured("m"):
        for number in message.measured(None):
            if message.after(number, "irrelevant_noun", "dwellings"):
                continue
            follows = message.after(number, *_NAMES_A_ROLE, "self", "own_work", "digs", "part_of", reach=3)
            is_last = message.word(number.last + 1) in ("", ".", ",", "?", ";")
            has_place = is_last and message.beside(number, "boundary", "house_end")
            is_share = message.after(number, "from") and message.beside(number, "digs", "self", "own_work")
            is_share |= any(
                _is_share_of(message, number, whole) for whole in message.measured("m", segment=message.segment(number))
            )
            if (
                follows
                or has_place
                or is_share
                or message.before(number, "part_of", *_NAMES_A_ROLE, reach=4 if is_last else 2)
            ):
                message.retype(number, "m")


def stretches(message: Message, lengths: list[Quantity], works: list[Work]) -> list[Stretch]:
    dug = {_dug_length(message, work.cue) for work in works if work.kind == "digging" and work.by_customer}
    found = []
    for length in lengths:
        start, end = _own_words(message, length)
        cues = [cue for cue in message.find(*ROLES, segment=message.segment(length)) if start <= cue.first <= end]
        if not any(cue.concept in (*_NAMES_A_ROLE, "boundary") for cue in cues):
            cues += _neighbouring(message, length)
        is_dug = length in dug
        is_part = any(start - 2 <= cue.first <= end for cue in message.find("part_of", segment=message.segment(length)))
        is_part |= message.after(length, "from") and len(lengths) > 1
        is_added = message.before(length, "also", reach=3) or message.word(length.first - 1) in ("+", "&")
        found.append(Stretch(length, _place(message, cues), surface(message, cues), is_dug, is_part, is_added, cues))
    for whole, part in pairwise(found):
        part.is_part |= _is_divided(message, whole.quantity, part.quantity)
    for part, whole in pairwise(found):
        # In "6 m von den 20 sind gepflastert" the last word is about the 6.
        if _is_share_of(message, part.quantity, whole.quantity):
            part.is_part = True
            if part.paved is None:
                part.paved, whole.paved = whole.paved, None
            if part.place is None and message.has("rest") and message.has("public") and whole.place == "plot":
                part.place, whole.place = "plot", "whole"
    return found


def _is_divided(message: Message, whole: Quantity, part: Quantity) -> bool:
    """ "Von den 19 m liegen 6 in der Straße"."""
    opening = message.positions(message.segment(whole))[0]
    is_opened = (
        whole.first - opening <= 2 and message.is_word(opening, "share_of") and not message.at(opening, "pronoun")
    )
    return is_opened and part.value < whole.value and message.sentence(part) == message.sentence(whole)


def _is_share_of(message: Message, part: Quantity, whole: Quantity) -> bool:
    is_near = 0 < whole.first - part.last <= _SHARE_REACH
    return is_near and part.value < whole.value and message.is_word(part.last + 1, "share_of")


def _own_words(message: Message, length: Quantity) -> tuple[int, int]:
    """Its segment; where several lengths share one, the words after it, or before it in "Garten 7 m Straße 4 m"."""
    segment = message.segment(length)
    start, end = message.positions(segment)[0], message.positions(segment)[-1]
    shared = message.measured("m", segment=segment)
    roles = message.find(*_NAMES_A_ROLE, segment=segment)
    names_come_first = bool(roles) and roles[0].first < shared[0].first and roles[-1].first < shared[-1].first
    index = shared.index(length)
    if index > 0:
        start = shared[index - 1].last + 1 if names_come_first else length.first
    if index < len(shared) - 1:
        end = length.last if names_come_first else shared[index + 1].first - 1
    return start, end


def _neighbouring(message: Message, length: Quantity) -> list[Cue]:
    """As in "Grundstück: 12 m" and "12 m, alles auf dem Grundstück"."""
    segment = message.segment(length)
    for neighbour in (segment - 1, segment + 1) if message.word(length.first - 1) == ":" else (segment + 1,):
        cues = message.find(*_NAMES_A_ROLE, segment=neighbour)
        if not cues or message.beside_unit(cues[0], "m") or message.sentence(cues[0]) != message.sentence(length):
            continue
        is_about_more = message.beside(cues[0], "dig", "digs", "cost", "crosses", "rest", "some", "half")
        if neighbour < segment or (len(message.positions(neighbour)) <= _APPOSITION and not is_about_more):
            return [cue for cue in cues if not message.is_denied(cue) or cue.concept in ("paved", "unpaved")]
    return []


def _place(message: Message, cues: list[Cue]) -> Literal["plot", "yard", "public", "whole"] | None:
    said = {cue.concept for cue in cues if not message.is_denied(cue)}
    if boundary := next((cue for cue in cues if cue.concept == "boundary"), None):
        if "house_end" in said:
            return "plot"
        # "12 m bis zur Grenze" starts at the street only beside a second length; alone, it starts at the house.
        is_first_leg = message.word_before(boundary, "towards", reach=3) and len(message.measured("m")) > 1
        return "public" if said & {"public", "from_street"} or is_first_leg else "plot"
    if "public" in said and said & {"plot", "yard"}:
        # "bis zum Bauplatz 19 m Straße" ends at the plot; "Straße und Garten" are both.
        ends_there = any(
            message.word_before(cue, "towards", reach=3) for cue in cues if cue.concept in ("plot", "yard")
        )
        return "public" if ends_there else "whole"
    if "public" in said:
        # One length "bis zur Straße" or "von der Straße zum Haus" is the whole way.
        is_an_end = "house_end" in said or any(
            cue.concept == "public" and message.word_before(cue, "towards") for cue in cues
        )
        return None if is_an_end and len(message.measured("m")) == 1 else "public"
    if "house_end" not in said and any(
        cue.concept == "plot" and message.word_before(cue, "towards", reach=3) for cue in cues
    ):
        return "public"
    return "yard" if "yard" in said else "plot" if "plot" in said else "whole" if "whole" in said else None


def surface(message: Message, cues: list[Cue]) -> bool | None:
    said = {(cue.concept == "paved") != message.is_denied(cue) for cue in cues if cue.concept in ("paved", "unpaved")}
    return said.pop() if len(said) == 1 else None


def _dug_length(message: Message, work: Cue) -> Quantity | None:
    """Of the lengths in its segment, the one nearest to "selbst": "von den 20 m grabe ich 8 selbst"."""
    segment = message.segment(work)
    anchor = (message.find("self", "own_work", segment=segment) or [work])[0]
    lengths = message.measured("m", segment=segment)
    if not lengths and message.is_word(message.positions(segment)[0], "relative"):
        # "14 m davon im Garten, die graben wir selbst"
        return next(iter(message.measured("m", segment=segment - 1)[-1:]), None)
    if not lengths and message.word(message.positions(segment)[-1]) == ":" and message.has("dig", segment=segment):
        # "Graben in Eigenleistung: 8 m"
        return next(iter(message.measured("m", segment=segment + 1)), None)
    # "10 von den 22 m"
    lengths = [length for length in lengths[:-1] if message.is_word(length.last + 1, "share_of")] or lengths
    return min(
        lengths, key=lambda length: message.distance(length, anchor) + (length.first > anchor.first), default=None
    )


def total(parts: Iterable[Stretch]) -> Decimal:
    return sum((part.metres for part in parts), Decimal(0))


def state_metres(draft: Draft, fact: str, parts: list[Stretch]) -> None:
    low = [part.metres if part.quantity.alternative is None else part.quantity.alternative for part in parts]
    if sum(low) != total(parts):
        draft.doubt(fact, {fact: sum(low)}, {fact: total(parts)})
    else:
        draft.state(**{fact: min(low) if min(low) < 0 else total(parts)})
