"""The quantities of a message, with their units. What each one is for is decided later."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import pairwise

from assistant.understanding.grammar import grammar
from assistant.understanding.numbers import HALF, from_word, read_number
from assistant.understanding.tokens import Token
from calculator import Language

SIZES = ("A", "kW", "kVA")
SPANS = ("days", "weeks", "months")
_CONVERSIONS = {
    "km": ("m", Decimal(1000)),
    "MW": ("kW", Decimal(1000)),
    "W": ("kW", Decimal("0.001")),
    "years": ("months", Decimal(12)),
}
_SUMMED = ((None, "m"), (None, "kW"), (None, "kVA"), ("kW", "kW"), ("kVA", "kVA"))
_TIMES = ("x", "mal", "times", "by")
_OR = ("-", "–", "bis", "oder", "or")
_UNIT_SHARED_OVER = (*_OR, "auf", "to", "→", ">", "statt", "sondern", "und", "and", "+", "/")


@dataclass(frozen=True, slots=True)
class Quantity:
    value: Decimal
    # A key of the grammar's units, "ordinal", "unreadable", or None for a bare number.
    unit: str | None
    first: int
    last: int
    sets: int = 1
    # The other end of "10 bis 12 m" or "63 oder 80 A".
    alternative: Decimal | None = None


def find_quantities(tokens: Sequence[Token], language: Language) -> list[Quantity]:
    found = []
    at = 0
    while at < len(tokens):
        quantity = _fuse(tokens, at, language) or _measured(tokens, at, language) or _in_one_word(tokens, at, language)
        if quantity:
            found.append(quantity)
        at = quantity.last + 1 if quantity else at + 1
    return _share_units(_added_up(found, tokens), tokens)


def _added_up(found: list[Quantity], tokens: Sequence[Token]) -> list[Quantity]:
    """ "7 plus 5 m" and "48 kW + 30 kW" are one quantity. Of two lengths with units, each may have its own place."""
    merged: list[Quantity] = []
    for right in found:
        left = merged[-1] if merged else right
        is_sum = right.first == left.last + 2 and _word(tokens, left.last + 1) in ("+", "plus")
        if is_sum and (left.unit, right.unit) in _SUMMED:
            merged[-1] = replace(right, first=left.first, value=left.value + right.value)
        else:
            merged.append(right)
    return merged


def _word(tokens: Sequence[Token], at: int) -> str:
    return tokens[at].word if 0 <= at < len(tokens) else ""


def _fuse(tokens: Sequence[Token], at: int, language: Language) -> Quantity | None:
    """ "3x63", "3 x 63 A", "dreimal 63 Ampere", "2 x 3 x 125 A". "4x35 mm²" is a cable, and "2x 12 m" no fuse."""
    factors: list[Decimal] = []
    position = at
    while position < len(tokens) and len(factors) < 3:
        word = tokens[position].word
        if word.endswith("mal") and (factor := from_word(word.removesuffix("mal"), language)):
            factors, position = [*factors, factor], position + 1
        elif (number := read_number(tokens, position, language)) and _word(tokens, number[1] + 1) in _TIMES:
            factors, position = [*factors, number[0]], number[1] + 2
        else:
            break
        position += _word(tokens, position) == "("
    rating = read_number(tokens, position, language) if factors and position < len(tokens) else None
    if rating is None or rating[0] < 10:
        return None
    value, last = rating
    unit = grammar().unit(_word(tokens, last + 1))
    if unit == "A":
        last += 1
    elif unit == "mm2" or (factors[-1] in (4, 5) and unit in (None, "other")):
        return Quantity(value, "mm2", at, last + (unit is not None))
    elif unit in ("m", "kW", "kVA", "other") and _word(tokens, last + 1) != "ha":
        return Quantity(value, "other" if unit == "other" else "unreadable", at, last + 1) if unit != "kW" else None
    elif factors[-1] != 3:
        return Quantity(value, "unreadable", at, last)
    if factors[-1] != 3 or len(factors) > 2 or any(number % 1 for number in (*factors, value)):
        return Quantity(value, "unreadable", at, last)
    return Quantity(value, "A", at, last, int(factors[0]) if len(factors) == 2 else 1)


def _measured(tokens: Sequence[Token], at: int, language: Language) -> Quantity | None:
    token = tokens[at]
    if token.kind == "number" and ":" in (_word(tokens, at - 1), _word(tokens, at + 1)) and _is_ratio(tokens, at):
        return None
    if token.kind == "ordinal":
        return Quantity(Decimal(token.word), "ordinal", at, at)
    if token.kind == "clock":
        hour, minute = token.word.replace(".", ":").split(":")
        return _clock(Decimal(hour), Decimal(minute), tokens, at, at)
    if token.kind == "number" and _word(tokens, at - 1) in ("l", "o", "i") and tokens[at - 1].end == token.start:
        # "l2 m": a letter typed for a digit.
        return Quantity(Decimal(0), "unreadable", at - 1, at)
    if (number := read_number(tokens, at, language)) is None:
        return Quantity(Decimal(0), "unreadable", at, at) if token.kind == "number" else None
    value, last = number
    value = -value if _word(tokens, at - 1) in grammar().small_words["minus"] else value
    after = last + 1 + (_word(tokens, last + 1) in grammar().before_unit)
    word = _word(tokens, after)
    unit = grammar().unit(word)
    is_attached = word.isalpha() and tokens[after].start == tokens[last].end
    is_article = token.word in grammar().ones and last == at
    if _word(tokens, at - 1) in ("€", "eur", "$") and unit is None:
        return Quantity(value, "money", at, last)
    if word == "a" and not (value >= 10 and (tokens[after].raw == "A" or value in grammar().fuse_ratings)):
        if is_attached:
            return Quantity(value, "other", at, after)
        return None if is_article else Quantity(value, None, at, last)
    if is_attached and word == "er" and value in grammar().fuse_ratings:
        return Quantity(value, "A", at, after)
    if is_attached and word in ("st", "nd", "rd", "th", "te", "ten"):
        return Quantity(value, "ordinal", at, after)
    if is_attached and unit is None and (len(word) == 1 or word == "er"):
        return Quantity(value, "unreadable" if word in ("e", "k", "o") else "other", at, after)
    if (word == "am" and language == "de") or (word == "ha" and value > 20):
        unit = None
    if is_article and (unit not in (*SPANS, "years", "hours", "m") or (word == "meter" and language == "en")):
        return None
    if unit == "clock" or (unit is None and _word(tokens, at - 1) == "halb" and value <= 12):
        return _clock(value, Decimal(0), tokens, at, last)
    if unit is None:
        return None if value == HALF and token.kind == "word" else Quantity(value, None, at, last)
    if [_word(tokens, after + step) for step in (1, 2, 3)] == ["and", "a", "half"]:
        value, after = value + HALF, after + 3
    if unit == "kW" and _word(tokens, after + 1) in ("peak", "p"):
        unit = "other"
    return _converted(value, unit, at, after)


def _converted(value: Decimal, unit: str, first: int, last: int) -> Quantity:
    if unit == "minutes":
        return Quantity(value / 60, "hours", first, last)
    unit, factor = _CONVERSIONS.get(unit, ("unreadable" if unit == "foreign_length" else unit, Decimal(1)))
    return Quantity(value * factor, unit, first, last)


def _clock(hour: Decimal, minute: Decimal, tokens: Sequence[Token], first: int, last: int) -> Quantity:
    """Its value is the minutes since midnight."""
    suffix = _word(tokens, last + 1)
    is_german_am = suffix == "am" and _word(tokens, last + 2).endswith(("tag", "woch", "abend"))
    if suffix in ("am", "pm") and hour <= 12 and not is_german_am:
        hour = hour % 12 + (12 if suffix == "pm" else 0)
    last += grammar().unit(suffix) == "clock" or suffix == "h"
    if suffix == "uhr" and len(following := _word(tokens, last + 1)) == 2 and following.isdigit() and not minute:
        minute, last = Decimal(following), last + 1
    if _word(tokens, first - 1) == "halb":
        hour, minute = hour - 1, Decimal(30)
    is_valid = 0 <= hour <= 24 and minute < 60 and not hour % 1
    return Quantity((hour * 60 + minute) % (24 * 60), "clock" if is_valid else "unreadable", first, last)


def _in_one_word(tokens: Sequence[Token], at: int, language: Language) -> Quantity | None:
    word = tokens[at].word
    if f"{_word(tokens, at - 1)} {word}" in ("auf einmal", "at once"):
        return None
    if word in grammar().repeats:
        return Quantity(Decimal(grammar().repeats[word]), "times", at, at)
    if word.endswith("mal") and (times := from_word(word.removesuffix("mal"), "de")):
        return Quantity(times, "times", at, at)
    if word in grammar().spans:
        return _converted(Decimal(grammar().spans[word][0]), grammar().spans[word][1], at, at)
    for ending, unit in (("wochig", "weeks"), ("monatig", "months"), ("tagig", "days"), ("stundig", "hours")):
        if ending in word and (value := from_word(word.partition(ending)[0], "de")):
            return Quantity(value, unit, at, at)
    stem = word if language == "en" else word.rstrip("nrsm").removesuffix("e") if word != "erst" else ""
    if stem in grammar().ordinals:
        return Quantity(Decimal(grammar().ordinals[stem]), "ordinal", at, at)
    return None


def _share_units(found: list[Quantity], tokens: Sequence[Token]) -> list[Quantity]:
    """In "von 50 auf 80 A" and "10 bis 12 m" one unit serves both numbers."""
    merged: list[Quantity | None] = list(found)
    for position, (left, right) in enumerate(pairwise(found)):
        between = [token.word for token in tokens[left.last + 1 : right.first] if token.word != ","]
        unit = right.unit or left.unit
        if unit is None and between[:1] == between[-1:] and set(between) & set(_OR):
            merged[position : position + 2] = None, replace(right, first=left.first, alternative=left.value)
        if len(between) != 1 or between[0] not in _UNIT_SHARED_OVER or unit not in ("m", "hours", *SIZES, *SPANS):
            continue
        if left.value >= 1900 or (
            between[0] in ("und", "and", "+", "/", "to") and right.unit is None and (unit != "A" or between[0] != "to")
        ):
            continue
        left, right = replace(left, unit=left.unit or unit), replace(right, unit=right.unit or unit)
        is_range = between[0] in _OR or _word(tokens, left.first - 1) in ("zwischen", "between")
        is_range |= between[0] == "to" and unit not in SIZES
        if is_range and left.unit == right.unit:
            merged[position : position + 2] = None, replace(right, first=left.first, alternative=left.value)
        else:
            merged[position : position + 2] = left, right
    return [quantity for quantity in merged if quantity]


def _is_ratio(tokens: Sequence[Token], at: int) -> bool:
    """Either side of a scale such as "1:500"."""
    return any(
        start >= 0
        and _word(tokens, start) == "1"
        and _word(tokens, start + 1) == ":"
        and _word(tokens, start + 2).isdigit()
        and tokens[start + 2].start == tokens[start].end + 1
        for start in (at, at - 2)
    )
