"""A message with its concepts and quantities marked."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from typing import Any, Protocol

from assistant.understanding.grammar import grammar
from assistant.understanding.lexicon import Cue, lexicon
from assistant.understanding.quantities import Quantity, find_quantities
from assistant.understanding.spelling import corrected, language_of
from assistant.understanding.tokens import Token, clean, tokenise
from calculator import Language, Service

_SEGMENT_APART, _SENTENCE_APART = 6, 14
_NEGATION_REACH = 3
_FIRST_YEAR = 1900
# Right after "nicht", one of these is what is denied: "Gewerbe nicht Haushalt".
_ALTERNATIVES = ("household", "business", "overhead", "underground", "paved", "unpaved", "fitter", "master", "engineer")


class Placed(Protocol):
    @property
    def first(self) -> int: ...
    @property
    def last(self) -> int: ...


class Message:
    def __init__(self, text: str, usual_language: Language = "de") -> None:
        self.text = clean(text)
        self.tokens = tokenise(self.text)
        self._segments = _segment_ranges(self.tokens)
        self.language = language_of(self.tokens, usual_language)
        self.words = [corrected(token.word, self.language) for token in self.tokens]
        self._distinct_words = set(self.words)
        self.quantities = find_quantities(self.tokens, self.language)
        self._index(lexicon().find(self.tokens, self.words, self.language))
        self._drop_addresses_and_units()

    def find(self, *concepts: str, segment: int | None = None) -> list[Cue]:
        if segment is not None:
            return [cue for cue in self._by_segment[segment] if cue.concept in concepts]
        return sorted((cue for name in concepts for cue in self._by_concept.get(name, ())), key=lambda cue: cue.first)

    def in_segment(self, segment: int) -> list[Cue]:
        return self._by_segment[segment]

    def has(self, *concepts: str, segment: int | None = None) -> bool:
        if segment is None:
            return not self._by_concept.keys().isdisjoint(concepts)
        return any(cue.concept in concepts for cue in self._by_segment[segment])

    def affirmed(self, *concepts: str, segment: int | None = None) -> list[Cue]:
        return [cue for cue in self.find(*concepts, segment=segment) if not self.is_denied(cue)]

    def at(self, position: int, *concepts: str) -> bool:
        """Whether one of the concepts begins or ends at that token."""
        return any(cue.concept in concepts for cue in self._by_token.get(position, ()))

    def beside(self, thing: Placed, *concepts: str) -> bool:
        """Whether one of the concepts is in the thing's segment."""
        return self.has(*concepts, segment=self.segment(thing))

    def beside_unit(self, thing: Placed, *units: str | None) -> bool:
        return bool(self.measured(*units, segment=self.segment(thing)))

    def before(self, thing: Placed, *concepts: str, reach: int = 1) -> bool:
        return any(self.at(at, *concepts) for at in self.positions_before(thing, reach))

    def after(self, thing: Placed, *concepts: str, reach: int = 1) -> bool:
        end = min(thing.last + 1 + reach, self.positions(self.tokens[thing.last].segment).stop)
        return any(self.at(at, *concepts) for at in range(thing.last + 1, end))

    def positions(self, segment: int) -> range:
        return self._segments.get(segment, range(0))

    def positions_before(self, thing: Placed, reach: int) -> range:
        return range(max(thing.first - reach, self.positions(self.segment(thing)).start), thing.first)

    def between(self, one: Placed, other: Placed) -> range:
        return range(min(one.last, other.last) + 1, max(one.first, other.first))

    def is_word(self, position: int, *classes: str) -> bool:
        """Whether that token is in one of the grammar's classes of small words."""
        return any(self.word(position) in grammar().small_words[name] for name in classes)

    def has_word(self, *classes: str, segment: int | None = None) -> bool:
        if segment is None:
            return any(not grammar().small_words[name].isdisjoint(self._distinct_words) for name in classes)
        return any(self.is_word(at, *classes) for at in self.positions(segment))

    def word_before(self, thing: Placed, *classes: str, reach: int = 1) -> bool:
        return any(self.is_word(thing.first - step, *classes) for step in range(1, reach + 1))

    def has_stem(self, name: str, at: int | None = None) -> bool:
        words = self._distinct_words if at is None else [self.word(at)]
        return any(stem in word for stem in grammar().stems[name] for word in words)

    def measured(self, *units: str | None, segment: int | None = None) -> list[Quantity]:
        span = range(len(self.tokens)) if segment is None else self.positions(segment)
        return [each for each in self.quantities[self._rank(span.start) : self._rank(span.stop)] if each.unit in units]

    def segment(self, thing: Placed) -> int:
        return self.tokens[thing.first].segment

    def sentence(self, thing: Placed) -> int:
        return self.tokens[thing.first].sentence

    def word(self, position: int) -> str:
        return self.words[position] if 0 <= position < len(self.words) else ""

    def excerpt(self, thing: Placed) -> str:
        return self.text[self.tokens[thing.first].start : self.tokens[thing.last].end]

    def distance(self, one: Placed, other: Placed) -> int:
        """In words, with commas and full stops counting for several."""
        words = max(one.first - other.last, other.first - one.last, 0)
        segments = min(abs(self.segment(one) - self.segment(other)), 3)
        return words + segments * _SEGMENT_APART + (self.sentence(one) != self.sentence(other)) * _SENTENCE_APART

    def is_denied(self, thing: Placed) -> bool:
        """As in "ohne Tiefbau", "wir graben nicht selbst" and "der Baustrom ist schon bezahlt"."""
        for at in reversed(self.positions_before(thing, _NEGATION_REACH)):
            if self.at(at, "without") and self.tokens[at + 1].kind != "number":
                return True
            if self.at(at, "also", "inside", "failed", "only") or self.is_noun(at):
                break
        return any(
            self.distance(cue, thing) <= _NEGATION_REACH + 1 or self.word(cue.last + 1) in (".", "!", "")
            for cue in self.find("not", "settled", "none", segment=self.segment(thing))
            if self._negates(cue) and not (thing.last < cue.first and self.after(cue, *_ALTERNATIVES, reach=2))
        )

    def change_by(self, quantity: Quantity) -> int:
        """1 for "3 m mehr" and "es kommen 3 m dazu", -1 for "3 m weniger", and 0 for a value that stands by itself."""
        is_more = self.after(quantity, "more") or any(
            self.distance(cue, quantity) <= 2 and not any(map(self.is_noun, self.between(cue, quantity)))
            for cue in self.find("increment", segment=self.segment(quantity))
        )
        return -1 if self.after(quantity, "less") else int(is_more)

    def is_withdrawn(self, quantity: Quantity) -> bool:
        """As in "statt 24" and "nicht 12 m, sondern"."""
        return self.before(quantity, "without", "not", reach=1 + self.before(quantity, "pronoun"))

    def retype(self, quantity: Quantity, unit: str | None, **changes: Any) -> None:
        self.quantities[self._rank(quantity.first)] = replace(quantity, unit=unit, **changes)

    def is_noun(self, at: int) -> bool:
        return self.tokens[at].raw[0].isupper() and at > 0 and self.language == "de"

    def is_before_noun(self, thing: Placed) -> bool:
        return thing.last + 1 in self.positions(self.segment(thing)) and self.is_noun(thing.last + 1)

    def _rank(self, position: int) -> int:
        """How many quantities begin before that token."""
        return bisect_left(self.quantities, position, key=lambda quantity: quantity.first)

    def _negates(self, cue: Cue) -> bool:
        """Not in a phrase of its own, such as "nicht bezahlt", nor in "auf die Straße entfallen 7 m"."""
        if cue.concept == "not":
            return all(other.first == other.last or other.concept == "later" for other in self._by_token[cue.first])
        return cue.concept != "settled" or not self.beside_unit(cue, "m")

    def _index(self, cues: Iterable[Cue]) -> None:
        self.cues = list(cues)
        self._by_concept: dict[str, list[Cue]] = defaultdict(list)
        self._by_segment: dict[int, list[Cue]] = defaultdict(list)
        self._by_token: dict[int, list[Cue]] = defaultdict(list)
        for cue in self.cues:
            self._by_concept[cue.concept].append(cue)
            self._by_segment[self.segment(cue)].append(cue)
            for at in {cue.first, cue.last}:
                self._by_token[at].append(cue)

    def _drop_addresses_and_units(self) -> None:
        """ "Gartenstraße 14" is neither a garden, a street nor 14 of anything, and "12 meters" are no meters."""
        silent: set[int] = set()
        for quantity in list(self.quantities):
            name = quantity.first - 1
            is_numbered = quantity.unit in (None, "other") or self.excerpt(quantity).endswith("a")
            if is_numbered and self._is_street_name(name):
                silent.update((name, name - 1) if self.at(name, "public") and self.is_noun(name - 1) else (name,))
                self.retype(quantity, "other")
            elif quantity.unit is None and self._is_label(quantity):
                if not (self.word(name) == "nh" and quantity.value in grammar().fuse_ratings):
                    self.retype(quantity, "other")
            elif quantity.unit == "m" and self.at(quantity.last, "meter"):
                if self._counts_meters(quantity):
                    self.retype(quantity, None, last=quantity.last - 1)
                else:
                    silent.add(quantity.last)
        # "ab wie viel", "how much time" and "im Basispreis?" ask for no price.
        ruled = {at for cue in self.find("rule_question") for at in range(cue.first, cue.last + 1)}
        void = {cue for cue in self.find("price_question") if cue.first in ruled and cue.last in ruled}
        void |= {cue for cue in self.find("price_question") if self._is_price_as_place(cue)}
        # "Na, das ist nett" is no "NA".
        void |= {cue for cue in self.find("connection") if len(raw := self.excerpt(cue)) == 2 and raw.istitle()}
        # The "kosten" in "Baukostenzuschuss" speaks of no cost.
        void |= {cue for cue in self.find("cost") if self.at(cue.first, "bkz")}
        self._index(cue for cue in self.cues if not {cue.first, cue.last} <= silent and cue not in void)

    def _is_price_as_place(self, cue: Cue) -> bool:
        return cue.first == cue.last and self.word_before(cue, "within", reach=2) and self.word(cue.last + 1) == "?"

    def _is_label(self, quantity: Quantity) -> bool:
        """A year, a postcode or "Wohnung 3", but not the number in "in der Wohnung 3 Zähler"."""
        if quantity.value >= _FIRST_YEAR:
            return not self.after(quantity, "reminder", "counted_thing") or self.before(quantity, "label", "ago")
        if self.word_before(quantity, "numbering"):
            return True
        return self.before(quantity, "label") and not self.after(quantity, "meter", "counted_thing", *Service)

    def _is_street_name(self, at: int) -> bool:
        if not self.at(at, "street_name"):
            return False
        is_bare_place = self.at(at, "public", "plot") and len(self.word(at)) < 9
        return not is_bare_place or (self.is_noun(at - 1) and self.word(at - 1).endswith(("er", "e")))

    def _counts_meters(self, quantity: Quantity) -> bool:
        worked_on = self.has("install", "remove", "take_out", "test", "replace", "collect", "damage", "change")
        is_route = self.has("connection", "new_connection", "wire", "plot", "dig", "digs", "insulate", "overhead")
        return worked_on and not is_route and quantity.value % 1 == 0


def _segment_ranges(tokens: list[Token]) -> dict[int, range]:
    ranges: dict[int, range] = {}
    for at, token in enumerate(tokens):
        ranges[token.segment] = range(ranges[token.segment].start if token.segment in ranges else at, at + 1)
    return ranges
