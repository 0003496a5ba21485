"""Who digs, and who drills the wall."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from assistant.understanding.drafts import Draft, nearest, taking
from assistant.understanding.lexicon import Cue
from assistant.understanding.message import Message

_DIGGING = ("dig", "digs")
_WORK = (*_DIGGING, "wall_opening")
_OTHER_WORK = ("house_entry", "conduit", "site_supply", "meter", "roof_flashing", "demolish")


@dataclass(frozen=True, slots=True)
class Work:
    kind: Literal["digging", "wall"]
    # None where the message names the work but nobody who does it.
    by_customer: bool | None
    cue: Cue


def own_work(message: Message) -> list[Work]:
    works = [
        Work("wall" if cue.concept == "wall_opening" else "digging", _doer(message, cue), cue)
        for cue in message.find(*_WORK)
    ]
    return works + list(_unspecified(message, works))


def _doer(message: Message, cue: Cue) -> bool | None:
    segment = message.segment(cue)
    if message.has("formerly", segment=segment):
        return None
    if (doer := _doer_in(message, segment)) is not None:
        return doer
    if message.is_denied(cue):
        return None
    # "Graben und Kernbohrung machen wir selbst", "wir graben selbst, die Bohrung auch"
    following = next((token for token in message.tokens[cue.last :] if token.segment == segment + 1), None)
    if following and following.sentence == message.sentence(cue) and not message.before(cue, "adding"):
        is_listed = following.word in ("und", "and", "sowie") or message.word(cue.last + 1) in ("+", "&")
        if (is_listed or not message.has(*_WORK, segment=segment + 1)) and not _has_length(message, segment + 1):
            if (doer := _doer_in(message, segment + 1)) is not None:
                return doer
    words = {token.word for token in message.tokens if token.segment == segment}
    if words & {"auch", "ebenfalls", "ebenso", "und", "and", "too", "also"} and message.has(
        *_WORK, segment=segment - 1
    ):
        return _doer_in(message, segment - 1)
    # As a whole message, "die Kernbohrung auch" follows "wir graben selbst".
    return True if words & {"auch", "ebenfalls", "ebenso", "too"} and len(message.tokens) <= 5 else None


def _doer_in(message: Message, segment: int) -> bool | None:
    is_verb = any(
        cue.concept == "digs" or message.word(cue.first).startswith(("bohr", "drill")) or cue.concept == "does"
        for cue in message.find(*_WORK, "does", segment=segment)
    )
    if selves := [cue for cue in message.find("self", "own_work", segment=segment) if not _is_own_thing(message, cue)]:
        is_operator = message.has("operator_side", segment=segment) and not message.has(
            "customer_side", segment=segment
        )
        return not any(message.is_denied(cue) for cue in selves) and not (is_operator and is_verb)
    if message.has("operator_side", segment=segment) and not (is_verb and _is_subject(message, segment)):
        return False if message.has(*_WORK, "does", segment=segment) and not message.has("telecom") else None
    if is_verb and message.has("customer_side", "digs", segment=segment):
        has_subject = message.has("customer_side", segment=segment) or any(
            cue.first != cue.last for cue in message.find("digs", segment=segment)
        )
        return not message.has("not", "without", segment=segment) if has_subject else None
    return None


def _is_subject(message: Message, segment: int) -> bool:
    words = {token.word for token in message.tokens if token.segment == segment}
    return message.has("customer_side", segment=segment) and not words & {"lassen", "lasse", "lasst", "soll", "sollen"}


def _is_own_thing(message: Message, cue: Cue) -> bool:
    """ "unser eigenes Haus" is no own work."""
    return message.word(cue.first).startswith(("eigene", "own")) and not message.after(cue, *_WORK, reach=2)


def _has_length(message: Message, segment: int) -> bool:
    return any(message.segment(length) == segment for length in message.measured("m"))


def _unspecified(message: Message, works: list[Work]) -> Iterator[Work]:
    """ "ohne Eigenleistung" and "davon 5 m selbst" speak of digging."""
    for cue in message.find("own_work", "self"):
        segment = message.segment(cue)
        if message.has(*_WORK, *_OTHER_WORK, segment=segment) or _is_own_thing(message, cue):
            continue
        explains_previous = any(message.segment(work.cue) == segment - 1 and work.by_customer for work in works)
        is_measured = any(message.segment(each) == segment for each in message.measured("m", None))
        if is_measured or (
            not explains_previous and (cue.concept == "own_work" or message.has("does", segment=segment))
        ):
            yield Work("digging", not message.is_denied(cue), cue)


def read_earthworks(message: Message, drafts: list[Draft], works: list[Work]) -> None:
    """The wall, and the digging for a change or a removal. Digging for a new cable is read with its lengths."""
    if [word for word in message.words if word.isalpha()][-1:] in (
        ["mit"],
        ["with"],
        ["ohne"],
        ["without"],
    ) and not works:
        # "Und mit?" after a price without earthworks.
        for draft in (draft for draft in drafts if draft.is_earlier and "earthworks" in draft.facts):
            draft.state(earthworks=not message.has("without"))
    for work in works:
        if work.kind == "wall":
            if work.by_customer is not None and (draft := nearest(message, work.cue, taking(drafts, "digging"))):
                draft.state(own_wall_opening=work.by_customer)
        elif (draft := nearest(message, work.cue, taking(drafts, "earthworks", "digging"))) and draft.takes(
            "earthworks"
        ):
            if message.has("either", segment=message.segment(work.cue)):
                draft.doubt("earthworks", {"earthworks": True}, {"earthworks": False})
            elif work.by_customer is not None or "earthworks" not in draft.said:
                is_needed = not message.is_denied(work.cue) and not _is_open(message, work.cue)
                draft.state(earthworks=is_needed if work.by_customer is None else not work.by_customer)


def _is_open(message: Message, cue: Cue) -> bool:
    """ "Die Grube ist schon offen"."""
    words = {token.word for token in message.tokens if token.segment == message.segment(cue)}
    return bool(words & {"offen", "schon", "bereits", "freigelegt", "already", "open"})
