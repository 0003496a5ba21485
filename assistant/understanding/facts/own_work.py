"""Who digs, and who drills the wall."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from assistant.understanding.drafts import DIGGING, Draft, nearest, taking
from assistant.understanding.grammar import grammar
from assistant.understanding.lexicon import Cue
from assistant.understanding.message import Message
from assistant.understanding.negation import is_someone_elses

_FRAGMENT = 5
WORK = ("dig", "digs", "wall_opening")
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
        for cue in message.find(*WORK)
        if not (is_someone_elses(message, cue) and message.word_before(cue, "theirs"))
    ]
    return works + list(_unspecified(message, works))


def _doer(message: Message, cue: Cue) -> bool | None:
    segment = message.segment(cue)
    # An agent who writes about a caller means the operator by "wir".
    is_by_agent = message.has_word("caller") and message.has_word("we", segment=segment)
    if message.beside(cue, "formerly") or (is_by_agent and not message.has_word("caller", segment=segment)):
        return None
    if (doer := _doer_in(message, segment)) is not None or message.is_denied(cue):
        return doer
    if (doer := _doer_on_form(message, segment)) is not None:
        return doer
    if _leans_on_next(message, cue) and (doer := _doer_in(message, segment + 1)) is not None:
        return doer
    if message.has_word("too", "and", segment=segment) and message.has(*WORK, segment=segment - 1):
        return _doer_in(message, segment - 1)
    # As a whole message, "die Kernbohrung auch" follows "wir graben selbst".
    return True if message.has_word("too") and len(message.tokens) <= _FRAGMENT else None


def _doer_on_form(message: Message, segment: int) -> bool | None:
    """As in "Aushub: Bauherr"."""
    if message.word(message.positions(segment)[-1]) != ":" or len(message.positions(segment + 1)) > _FRAGMENT:
        return None
    sides = {cue.concept for cue in message.find("customer_side", "operator_side", "not", segment=segment + 1)}
    return "customer_side" in sides if sides in ({"customer_side"}, {"operator_side"}) else None


def _leans_on_next(message: Message, cue: Cue) -> bool:
    """As in "Graben und Kernbohrung machen wir selbst" and "den Graben, den machen wir"."""
    following = message.positions(message.segment(cue) + 1)
    if not following or message.tokens[following[0]].sentence != message.sentence(cue) or message.before(cue, "adding"):
        return False
    start = Cue("", following[0], following[0])
    is_listed = message.is_word(start.first, "and") or message.is_word(cue.last + 1, "and")
    return (is_listed or not message.beside(start, *WORK)) and not message.beside_unit(start, "m")


def _doer_in(message: Message, segment: int) -> bool | None:
    said = {cue.concept for cue in message.in_segment(segment)}
    if "double_negative" in said:
        said -= {"not", "without"}
    if "unwilling" in said and not said.isdisjoint(WORK):
        return False
    is_verb = bool(said & {"digs", "does"}) or any(
        message.word(cue.first).startswith(grammar().stems["drill"]) for cue in message.find(*WORK, segment=segment)
    )
    if selves := [cue for cue in message.find("self", "own_work", segment=segment) if not _is_own_thing(message, cue)]:
        is_operator = is_verb and "operator_side" in said and "customer_side" not in said
        return not is_operator and not any(map(message.is_denied, selves))
    customer_acts = is_verb and "customer_side" in said and not message.has_word("lets", segment=segment)
    if "operator_side" in said and not customer_acts:
        # "Ihr müsst nicht baggern" leaves it to the customer.
        is_of_work = said & {*WORK, "does"} and not message.has("telecom")
        return not said.isdisjoint({"not", "without", "none"}) if is_of_work else None
    has_subject = "customer_side" in said or any(cue.first != cue.last for cue in message.find("digs", segment=segment))
    return said.isdisjoint({"not", "without"}) if is_verb and has_subject else None


def _is_own_thing(message: Message, cue: Cue) -> bool:
    """ "unser eigenes Haus", "Gas im eigenen Graben" and "allein im Graben" are no own work."""
    is_of_pipe = message.beside(cue, "gas", "water", "single_utility") and not message.beside(cue, "digs", "does")
    if message.is_word(cue.first, "own"):
        return is_of_pipe or not message.after(cue, *WORK, reach=2)
    return message.is_word(cue.first, "alone") and not message.beside(cue, "digs", "does", "customer_side")


def _unspecified(message: Message, works: list[Work]) -> Iterator[Work]:
    """ "ohne Eigenleistung" and "davon 5 m selbst" speak of digging."""
    for cue in message.find("own_work", "self"):
        segment = message.segment(cue)
        if message.has(*WORK, *_OTHER_WORK, segment=segment) or _is_own_thing(message, cue):
            continue
        explains_previous = any(message.segment(work.cue) == segment - 1 and work.by_customer for work in works)
        is_measured = message.beside_unit(cue, "m", None)
        is_of_trench = any(
            work.kind == "digging" and work.by_customer is None and message.sentence(work.cue) == message.sentence(cue)
            for work in works
        )
        is_a_deed = cue.concept == "own_work" or message.has("does", segment=segment)
        if is_measured or is_of_trench or (is_a_deed and not explains_previous):
            yield Work("digging", not (message.is_denied(cue) or message.after(cue, "struck", reach=2)), cue)


def read_earthworks(message: Message, drafts: list[Draft], works: list[Work]) -> None:
    """The wall, and the digging for a change or a removal. Digging for a new cable is read with its lengths."""
    last_word = max((at for at, token in enumerate(message.tokens) if token.kind == "word"), default=-1)
    if not works and message.is_word(last_word, "with", "without"):
        # "Und mit?" after a price without earthworks.
        for earlier in (draft for draft in drafts if "earthworks" in draft.facts):
            earlier.state(earthworks=message.is_word(last_word, "with"))
        for earlier in (draft for draft in drafts if "own_digging" in draft.said_last):
            earlier.state(own_digging=message.is_word(last_word, "with"), own_digging_m=None)
    if not works and any(_hands_over(message, cue) for cue in message.find("does")):
        for earlier in (draft for draft in drafts if draft.is_earlier and draft.known(*DIGGING)):
            earlier.state(own_digging=False, own_digging_m=None, own_digging_paved_m=None)
    for work in works:
        draft = nearest(message, work.cue, taking(drafts, "digging", *["earthworks"] * (work.kind == "digging")))
        if draft and work.kind == "wall" and work.by_customer is not None:
            draft.state(own_wall_opening=work.by_customer)
        elif draft and work.kind == "wall" and _may_be_own(message, work):
            draft.doubt("own_wall_opening", {"own_wall_opening": True}, {"own_wall_opening": False})
        elif draft and draft.takes("earthworks"):
            _read_for_change(message, draft, work)


def _may_be_own(message: Message, work: Work) -> bool:
    """Such as "unser Rohbauer" with a verb that we do not know, or own work elsewhere in the sentence."""
    helpers = message.find("customer_side", segment=message.segment(work.cue))
    own = [cue for cue in message.affirmed("own_work") if message.sentence(cue) == message.sentence(work.cue)]
    return any(cue.first != cue.last for cue in helpers) or (bool(own) and not message.is_denied(work.cue))


def _hands_over(message: Message, does: Cue) -> bool:
    """ "Macht ihr das", after a quote in which the customer digs."""
    is_order = "?" not in message.words and not message.beside(does, "not", "cost")
    return is_order and message.after(does, "operator_side") and message.after(does, "pronoun", reach=3)


def _read_for_change(message: Message, draft: Draft, work: Work) -> None:
    segment = message.segment(work.cue)
    if message.has_word("or", "whether", "who", segment=segment):
        draft.doubt("earthworks", {"earthworks": True}, {"earthworks": False})
    elif work.by_customer is not None:
        draft.state(earthworks=not work.by_customer)
    elif "earthworks" not in draft.said:
        draft.state(earthworks=not message.is_denied(work.cue) and not message.has_word("already", segment=segment))
