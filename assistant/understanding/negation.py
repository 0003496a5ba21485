"""What a message denies or takes back."""

from __future__ import annotations

from typing import TYPE_CHECKING

from assistant.understanding.lexicon import Cue
from assistant.understanding.quantities import SPANS, Quantity

if TYPE_CHECKING:
    from assistant.understanding.message import Message, Placed

_REACH = 3
# Phrases with "nicht" that deny all the same.
_STILL_NEGATIVE = ("later", "before", "rejected", "void", "exception")
# Right after "nicht", one of these is what is denied: "Gewerbe nicht Haushalt".
_ALTERNATIVES = ("household", "business", "overhead", "underground", "paved", "unpaved", "fitter", "master", "engineer")


def is_denied(message: Message, thing: Placed) -> bool:
    """As in "ohne Tiefbau", "wir graben nicht selbst" and "der Baustrom ist schon bezahlt"."""
    if message.beside(thing, "double_negative"):
        return False
    return (
        _follows_without(message, thing)
        or _is_answered_no(message, message.segment(thing))
        or any(
            _denies(message, cue, thing)
            for cue in message.find("not", "settled", "none", segment=message.segment(thing))
        )
    )


def _follows_without(message: Message, thing: Placed) -> bool:
    for at in reversed(message.positions_before(thing, _REACH)):
        is_nor = message.is_word(at, "nor") and any(message.is_word(each, "neither") for each in range(at - 8, at))
        if is_nor or (message.at(at, "without") and message.tokens[at + 1].kind != "number"):
            return True
        if message.at(at, "also", "inside", "failed", "only") or message.is_noun(at):
            break
    return False


def _is_answered_no(message: Message, segment: int) -> bool:
    """As on a form: "Eigenleistung: nein" and "Gas nein, Wasser ja"."""
    own = message.positions(segment)
    is_labelled = message.word(own[-1]) == ":"
    reply = message.positions(segment + 1) if is_labelled else own
    words = [at for at in reply if message.tokens[at].kind != "sign"]
    if is_labelled:
        return len(words) == 1 and message.is_word(words[0], "no_as_reply", "none_as_reply")
    follows_a_noun = 1 < len(words) <= _REACH + 1 and message.is_noun(words[-2] or 1)
    return follows_a_noun and message.is_word(words[-1], "no_as_reply")


def _denies(message: Message, cue: Cue, thing: Placed) -> bool:
    is_in_reach = message.distance(cue, thing) <= _REACH + 1 or message.word(cue.last + 1) in (".", "!", "")
    is_of_another = thing.last < cue.first and message.after(cue, *_ALTERNATIVES, reach=2)
    return is_in_reach and not is_of_another and _negates(message, cue)


def _negates(message: Message, cue: Cue) -> bool:
    """Not in a phrase of its own, such as "nicht bezahlt", nor in "auf die Straße entfallen 7 m"."""
    if cue.concept == "not":
        return all(each.first == each.last or each.concept in _STILL_NEGATIVE for each in message.cues_at(cue.first))
    return cue.concept != "settled" or not (message.beside_unit(cue, "m") or message.is_word(cue.last + 1, "onto"))


def is_withdrawn(message: Message, quantity: Quantity) -> bool:
    """As in "statt der geplanten 24", "nicht 12 m, sondern", "15 reichen nicht" and "von 6 auf 4 Monate"."""
    between = message.before(quantity, "pronoun", "to") + 2 * message.before(quantity, "after", "before")
    between += message.word_before(quantity, "share_of")
    if message.before(quantity, "without", "not", reach=1 + between) or _is_replaced(message, quantity):
        return True
    is_rejected = message.beside(quantity, "rejected") and _is_alone(message, quantity)
    return is_rejected or _is_start(message, quantity) or is_someone_elses(message, quantity)


def is_someone_elses(message: Message, thing: Placed) -> bool:
    """ "Der Nachbar hatte 11 m" and "er hat seinen Graben selbst gemacht" are not about this house."""
    segment = message.segment(thing)
    is_theirs = any(cue.first < thing.first for cue in message.find("someone_else", segment=segment))
    return is_theirs and message.has_word("had", "theirs", segment=segment) and not message.beside(thing, "cost")


def _is_replaced(message: Message, quantity: Quantity) -> bool:
    """Of "100 A durch 125 A ersetzen"."""
    return message.is_word(quantity.last + 1, "replaced_by") and message.beside(quantity, "replace")


def _is_start(message: Message, quantity: Quantity) -> bool:
    """Of "von 6 auf 4 Monate". Two sizes like that are an increase, which needs both."""
    if quantity.unit not in ("m", None, *SPANS) or not message.before(quantity, "from"):
        return False
    ends = message.measured(quantity.unit, segment=message.segment(quantity))
    return message.is_word(quantity.last + 1, "onto") and any(end.first == quantity.last + 2 for end in ends)


def _is_alone(message: Message, quantity: Quantity) -> bool:
    return len(message.measured(quantity.unit, None, segment=message.segment(quantity))) == 1
