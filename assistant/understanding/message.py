"""A message with its concepts and quantities marked."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from typing import Any, Protocol

from assistant.understanding import changes, negation
from assistant.understanding.false_leads import false_leads
from assistant.understanding.grammar import grammar
from assistant.understanding.lexicon import Cue, lexicon
from assistant.understanding.quantities import Quantity, find_quantities
from assistant.understanding.spelling import corrected, language_of
from assistant.understanding.tokens import Token, clean, tokenise
from calculator import Language

_SEGMENT_APART, _SENTENCE_APART = 6, 14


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
        misleading = false_leads(self)
        self._index(cue for cue in self.cues if cue not in misleading)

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

    def cues_at(self, position: int) -> list[Cue]:
        """Those that begin or end at that token."""
        return self._by_token.get(position, [])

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

    def measured_positions(self) -> set[int]:
        return {at for quantity in self.quantities for at in range(quantity.first, quantity.last + 1)}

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
        return negation.is_denied(self, thing)

    def is_withdrawn(self, quantity: Quantity) -> bool:
        return negation.is_withdrawn(self, quantity)

    def change_by(self, quantity: Quantity) -> int:
        return changes.change_by(self, quantity)

    def retype(self, quantity: Quantity, unit: str | None, **changes: Any) -> None:
        self.quantities[self._rank(quantity.first)] = replace(quantity, unit=unit, **changes)

    def is_noun(self, at: int) -> bool:
        return self.tokens[at].raw[0].isupper() and at > 0 and self.language == "de"

    def is_before_noun(self, thing: Placed) -> bool:
        return thing.last + 1 in self.positions(self.segment(thing)) and self.is_noun(thing.last + 1)

    def _rank(self, position: int) -> int:
        """How many quantities begin before that token."""
        return bisect_left(self.quantities, position, key=lambda quantity: quantity.first)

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


def _segment_ranges(tokens: list[Token]) -> dict[int, range]:
    ranges: dict[int, range] = {}
    for at, token in enumerate(tokens):
        ranges[token.segment] = range(ranges[token.segment].start if token.segment in ranges else at, at + 1)
    return ranges
