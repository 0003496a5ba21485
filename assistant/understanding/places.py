"""The operators and towns that a message names, ours and others."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from rapidfuzz import process
from rapidfuzz.distance import OSA

from assistant.understanding.foreign_names import Words, foreign_name, is_town, name_words, towns
from assistant.understanding.grammar import grammar
from assistant.understanding.spelling import is_known
from assistant.understanding.tokens import Token, clean, tokenise
from corpus.library import Operator

_CLAUSE = 7  # words


@dataclass(frozen=True, slots=True)
class Place:
    # None for an operator or a town that is not ours.
    operator: str | None
    name: str
    start: int
    end: int
    is_town: bool = False
    is_supplier: bool = False
    is_home_address: bool = False
    is_denied: bool = False


class Gazetteer:
    def __init__(self, operators: Iterable[Operator]) -> None:
        self._names: dict[Words, list[tuple[str, bool]]] = {}
        for operator in operators:
            own_towns = {name_words(town) for town in operator.towns}
            names = {name_words(name) for name in (operator.id, operator.name, operator.short_name, *operator.aliases)}
            for words in filter(None, names | own_towns):
                self._names.setdefault(words, []).append((operator.id, words in own_towns))
        self._longest = max(map(len, self._names), default=0)
        self._long_words = [words[0] for words in self._names if len(words) == 1 and len(words[0]) >= 8]

    def find(self, text: str) -> tuple[str, list[Place]]:
        """The message as it is read, and the places in it."""
        text = clean(text)
        tokens = tokenise(text)
        places: list[Place] = []
        at = 0
        while at < len(tokens):
            found = list(self._ours(tokens, at))
            if not found and (other := foreign_name(tokens, at, is_ours_next=any(self._ours(tokens, at + 1)))):
                found = [(None, *other)]
            places += [_place(text, tokens, at, *each) for each in found]
            at += found[0][1] if found else 1
        return text, _without_the_former(text, places)

    def _ours(self, tokens: Sequence[Token], at: int) -> Iterator[tuple[str | None, int, str]]:
        small = grammar().small_words
        words = tuple(token.word for token in tokens[at : at + self._longest + 1])
        for length in range(min(self._longest, len(words)), 0, -1):
            owners = self._names.get(words[:length]) or (self._inflected(words[0]) if length == 1 else None)
            is_street = words[length : length + 1] and words[length] in small["street"] and length == 1
            is_region = length == 1 and at > 1 and tokens[at - 1].word in small["in_region"] and is_town(tokens[at - 2])
            if owners and not is_street and not is_region and not (length == 1 and _is_surname(tokens, at)):
                yield from ((operator, length, "town" if by_town else "operator") for operator, by_town in owners)
                return

    def _inflected(self, word: str) -> list[tuple[str, bool]] | None:
        """A genitive, an adjective or a slip of the finger."""
        for ending in ("s", "es", "er", "e", "en", "netz", "netze"):
            if word.endswith(ending) and len(word) > 4 and (owners := self._names.get((word.removesuffix(ending),))):
                return owners
        if len(word) < 8 or is_known(word) or (word,) in towns():
            return None
        match = process.extractOne(word, self._long_words, scorer=OSA.distance, score_cutoff=1)
        return self._names[match[0],] if match else None


def _is_surname(tokens: Sequence[Token], at: int) -> bool:
    """ "Frau Kassel", "mein Name ist Ulmer". A "Firma" may well be the operator."""
    small = grammar().small_words
    before = [token.word for token in tokens[max(at - 2, 0) : at] if token.word not in small["is"]]
    return any(word in small["before_surname"] for word in before[-1:])


def _is_disowned(tokens: Sequence[Token], after: int) -> bool:
    """The name's segment ends with a "nicht" that denies nothing else."""
    small = grammar().small_words
    segment = tokens[after - 1].segment
    rest = [each.word for each in tokens[after : after + _CLAUSE] if each.segment == segment and each.kind != "sign"]
    others = [word for word in rest if word not in small["disowning"]]
    return len(others) == 1 and others[0] in small["not"]


def _without_the_former(text: str, places: list[Place]) -> list[Place]:
    """ "Von Ulm auf Kassel umstellen" denies the first."""
    onto = grammar().small_words["onto"]
    former = {one for one, other in pairwise(places) if text[one.end : other.start].strip() in onto}
    return [replace(place, is_denied=True) if place in former else place for place in places]


def _place(text: str, tokens: Sequence[Token], at: int, operator: str | None, length: int, kind: str) -> Place:
    small = grammar().small_words
    start, end = tokens[at].start, tokens[at + length - 1].end
    before = [token.word for token in tokens[max(at - 4, 0) : at] if token.segment == tokens[at].segment]
    after = [token.word for token in tokens[at + length : at + length + 1]]
    is_home = bool(small["lives"].intersection(before + after) or small["origin"].intersection(before[-1:]))
    return Place(
        operator,
        text[start:end],
        start,
        end,
        is_town=kind == "town",
        is_supplier=kind == "supplier",
        is_home_address=kind == "town" and is_home,
        is_denied=not small["denial"].isdisjoint(before[-2:]) or _is_disowned(tokens, at + length),
    )
