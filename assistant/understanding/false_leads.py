"""Words and numbers that only look like ours: "Gartenstraße 14" is neither a garden, a street nor 14 of anything."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from assistant.understanding.grammar import grammar
from assistant.understanding.lexicon import Cue
from assistant.understanding.quantities import Quantity
from calculator import Service

if TYPE_CHECKING:
    from assistant.understanding.message import Message

_FIRST_YEAR = 1900


def false_leads(message: Message) -> set[Cue]:
    """The cues to drop. Numbers that measure nothing get the unit "other" on the way."""
    silent = {at for quantity in list(message.quantities) for at in _reread(message, quantity)}
    ruled = {at for cue in message.find("rule_question") for at in range(cue.first, cue.last + 1)}
    return {
        *(cue for cue in message.cues if {cue.first, cue.last} <= silent),
        # "ab wie viel", "how much time" and "im Basispreis?" ask for no price.
        *(cue for cue in message.find("price_question") if {cue.first, cue.last} <= ruled or _is_place(message, cue)),
        # Nor does "eine Summe von 1.300 €".
        *(cue for cue in message.find("price_question") if _is_stated(message, cue)),
        # The "kosten" in "Baukostenzuschuss".
        *(cue for cue in message.find("cost") if message.at(cue.first, "bkz")),
        # The "nur" in "nicht nur", and the "so" in "so um die 17 m".
        *(cue for cue in message.find("only") if message.at(cue.first, "double_negative")),
        *(cue for cue in message.find("sun") if message.word(cue.first) == "so" and message.beside_unit(cue, "m")),
        # "Der Termin steht noch nicht fest" is no festival.
        *(cue for cue in message.find("event") if message.word(cue.first) == "fest" and _is_no_noun(message, cue)),
        # "Na, das ist nett" is no "NA".
        *(cue for cue in message.find("connection") if len(raw := message.excerpt(cue)) == 2 and raw.istitle()),
    }


def _reread(message: Message, quantity: Quantity) -> Iterator[int]:
    """The tokens that only belong to this number: a street's name, or the "meters" of a length."""
    name = quantity.first - 1
    is_numbered = quantity.unit in (None, "other") or message.excerpt(quantity).endswith("a")
    if is_numbered and _is_street_name(message, name):
        yield from (name, name - 1) if message.at(name, "public") and message.is_noun(name - 1) else (name,)
        message.retype(quantity, "other")
    elif quantity.unit is None and _is_label(message, quantity):
        if not (message.word(name) == "nh" and quantity.value in grammar().fuse_ratings):
            message.retype(quantity, "other")
    elif quantity.unit == "m" and _is_doubtful_sum(message, quantity):
        message.retype(quantity, "unreadable")
    elif quantity.unit == "times" and message.word_before(quantity, "definite") and quantity.last > quantity.first:
        # "Zeig mir die zwei mal" counts nothing.
        message.retype(quantity, "other")
    elif quantity.unit == "other" and message.at(quantity.last, "foreign_goods") and quantity.value > 1:
        # "3.900 Kilowattstunden" tells of someone's use, and asks for no energy price.
        yield quantity.last
    elif quantity.unit == "m" and message.at(quantity.last, "meter"):
        if _counts_meters(message, quantity):
            message.retype(quantity, None, last=quantity.last - 1)
        else:
            yield quantity.last


def _is_no_noun(message: Message, cue: Cue) -> bool:
    return not message.is_noun(cue.first) and not message.before(cue, "indefinite", "pronoun", "occasion")


def _is_place(message: Message, price: Cue) -> bool:
    is_last_word = price.first == price.last and message.word(price.last + 1) == "?"
    return is_last_word and message.word_before(price, "within", reach=2)


def _is_doubtful_sum(message: Message, length: Quantity) -> bool:
    """In "12 + 7 m Straße" and "Sicherung 63 + 12 m" the first number is something else."""
    is_sum = message.word(length.first + 1) in ("+", "plus")
    is_of_one_part = message.after(length, "public", reach=3) or message.after(length, "paved", "unpaved")
    return is_sum and (message.before(length, "fuse", "label") or is_of_one_part)


def _is_stated(message: Message, price: Cue) -> bool:
    sums = message.measured("money", segment=message.segment(price))
    return price.first == price.last and any(0 < amount.first - price.last <= 2 for amount in sums)


def _is_label(message: Message, quantity: Quantity) -> bool:
    """A year, a postcode or "Wohnung 3", but not the number in "in der Wohnung 3 Zähler"."""
    if quantity.value >= _FIRST_YEAR:
        return not message.after(quantity, "reminder", "counted_thing") or message.before(quantity, "label", "ago")
    if message.word_before(quantity, "numbering") or message.excerpt(quantity) == "00":
        return True
    return message.before(quantity, "label") and not message.after(quantity, "meter", "counted_thing", *Service)


def _is_street_name(message: Message, at: int) -> bool:
    if not message.at(at, "street_name"):
        return False
    is_bare_place = message.at(at, "public", "plot") and len(message.word(at)) < 9
    return not is_bare_place or (message.is_noun(at - 1) and message.word(at - 1).endswith(("er", "e", "en")))


def _counts_meters(message: Message, quantity: Quantity) -> bool:
    worked_on = message.has("install", "remove", "take_out", "test", "replace", "collect", "damage", "change")
    is_route = message.has("connection", "new_connection", "wire", "plot", "dig", "digs", "insulate", "overhead")
    return worked_on and not is_route and quantity.value % 1 == 0
