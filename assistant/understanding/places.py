"""The operators and towns that a message names, ours and others."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache

from rapidfuzz import process
from rapidfuzz.distance import OSA

from assistant.understanding.grammar import VOCABULARY, fold
from assistant.understanding.lexicon import lexicon
from assistant.understanding.spelling import is_known
from assistant.understanding.tokens import Token, clean, tokenise
from corpus.library import Operator
from corpus.yaml_files import read_yaml

_STREET = ("str", "strasse", "weg", "gasse", "allee", "platz", "ring")
_LIVES_THERE = frozenset(
    [
        "gewohnt",
        "gelebt",
        "lived",
        "wohne",
        "wohnen",
        "wohnt",
        "wohnhaft",
        "lebe",
        "leben",
        "live",
        "living",
        "arbeite",
        "sitz",
    ]
)
_ORIGIN = frozenset(["aus", "from", "von"])
_DENIED = frozenset(["nicht", "statt", "anstatt", "not", "kein", "ausser", "except", "ohne"])
Words = tuple[str, ...]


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
            towns = {_words(town) for town in operator.towns}
            names = {_words(name) for name in (operator.id, operator.name, operator.short_name, *operator.aliases)}
            for words in filter(None, names | towns):
                self._names.setdefault(words, []).append((operator.id, words in towns))
        self._longest = max(map(len, self._names), default=0)
        self._long_words = [words[0] for words in self._names if len(words) == 1 and len(words[0]) >= 8]

    def find(self, text: str) -> tuple[str, list[Place]]:
        """The message as it is read, and the places in it."""
        text = clean(text)
        tokens = tokenise(text)
        places: list[Place] = []
        at = 0
        while at < len(tokens):
            found = list(self._ours(tokens, at)) or list(_foreign(tokens, at, self))
            for operator, length, kind in found:
                start, end = tokens[at].start, tokens[at + length - 1].end
                before = [token.word for token in tokens[max(at - 4, 0) : at] if token.segment == tokens[at].segment]
                after = {token.word for token in tokens[at + length : at + length + 1]}
                is_home = kind == "town" and bool(_LIVES_THERE & {*before, *after} or _ORIGIN & set(before[-1:]))
                is_denied = bool(_DENIED & set(before[-2:])) or before[-2:] == ["instead", "of"]
                places.append(
                    Place(operator, text[start:end], start, end, kind == "town", kind == "supplier", is_home, is_denied)
                )
            at += found[0][1] if found else 1
        return text, places

    def is_ours(self, tokens: Sequence[Token], at: int) -> bool:
        return any(self._ours(tokens, at))

    def _ours(self, tokens: Sequence[Token], at: int) -> Iterator[tuple[str | None, int, str]]:
        words = tuple(token.word for token in tokens[at : at + self._longest + 1])
        for length in range(min(self._longest, len(words)), 0, -1):
            owners = self._names.get(words[:length]) or (self._inflected(words[0]) if length == 1 else None)
            is_street = words[length : length + 1] and words[length] in _STREET and length == 1
            is_region = length == 1 and at > 1 and tokens[at - 1].word in ("am", "im") and _is_town(tokens[at - 2])
            if owners and not is_street and not is_region:
                yield from ((operator, length, "town" if is_town else "operator") for operator, is_town in owners)
                return

    def _inflected(self, word: str) -> list[tuple[str, bool]] | None:
        """A genitive, an adjective or a slip of the finger."""
        for ending in ("s", "es", "er", "e", "en", "netz", "netze"):
            if word.endswith(ending) and len(word) > 4 and (owners := self._names.get((word.removesuffix(ending),))):
                return owners
        if len(word) < 8 or is_known(word) or (word,) in _towns():
            return None
        match = process.extractOne(word, self._long_words, scorer=OSA.distance, score_cutoff=1)
        return self._names[match[0],] if match else None


def _words(name: str) -> Words:
    return tuple(token.word for token in tokenise(name))


def _is_town(token: Token) -> bool:
    return (token.word,) in _towns() and not is_known(token.word)


@cache
def _towns() -> frozenset[Words]:
    lines = (VOCABULARY / "towns.txt").read_text("utf-8").splitlines()[1:]
    return frozenset(tuple(line.replace("-", " ").split()) for line in fold("\n".join(lines)).split("\n"))


@cache
def _others() -> dict[str, frozenset[Words]]:
    return {kind: frozenset(map(_words, names)) for kind, names in read_yaml(VOCABULARY / "operators.yaml").items()}


def _foreign(tokens: Sequence[Token], at: int, ours: Gazetteer) -> Iterator[tuple[None, int, str]]:
    words = tuple(token.word for token in tokens[at : at + 4])
    for length in (3, 2, 1):
        for kind, label in (("known", "operator"), ("suppliers", "supplier")):
            if len(words) >= length and words[:length] in _others()[kind]:
                yield None, length, label
                return
    if words[:1] in _others()["titles"] and len(words) > 1 and not ours.is_ours(tokens, at + 1):
        name = tokens[at + 1]
        is_name = name.kind == "word" and name.raw[0].isupper() and not _is_a_word(name.word)
        if is_name or _is_town(name) or (words[0].startswith("stadtwerk") and words[1:2] in _towns()):
            yield None, 2, "operator"
            return
    for length in (2, 1):
        if len(words) >= length and words[:length] in _towns() and _reads_as_town(tokens, at, length):
            yield None, length, "town"
            return
    if _is_company(tokens, at):
        yield None, 1, "operator"
        return
    is_after_in = at > 0 and tokens[at - 1].word in ("in", "nach") and tokens[at].raw.istitle()
    if (
        is_after_in
        and words[0].endswith(tuple(ending for (ending,) in _others()["town_endings"]))
        and not is_known(words[0])
    ):
        yield None, 1, "town"
        return
    is_placed = (
        at > 0 and tokens[at - 1].kind == "number" and len(tokens[at - 1].word) == 5 and tokens[at - 1].word.isdigit()
    )
    is_placed = is_placed and (at < 2 or tokens[at - 2].word in ("in", ",", "plz"))
    if is_placed and tokens[at].raw.istitle() and not _is_a_word(words[0]):
        yield None, 1, "town"


def _is_a_word(word: str) -> bool:
    return is_known(word) or any(end - start > 4 for start, end in lexicon().matches(word).values())


def _reads_as_town(tokens: Sequence[Token], at: int, length: int) -> bool:
    """Many places are also words or surnames (Graben, Lage, Wagner), so the words around must say "place"."""
    previous = tokens[at - 1] if at else None
    following = tokens[at + length].word if at + length < len(tokens) else ""
    if following in _STREET or (previous and previous.word in ("herr", "frau", "familie", "firma", "mr", "mrs")):
        return False
    is_postcode = previous is not None and previous.kind == "number" and len(previous.word) == 5
    name = (tokens[at].word,)
    if name in _others()["cities"]:
        return True
    if length == 1 and is_known(name[0]):
        return is_postcode or (previous is not None and previous.word == "in" and name in _others()["also_words"])
    is_introduced = previous is not None and ((previous.word,) in _others()["before_town"] or previous.word in _ORIGIN)
    is_heading = previous is None and following in (",", ":") and not _is_a_word(tokens[at].word)
    return is_postcode or is_introduced or is_heading


def _is_company(tokens: Sequence[Token], at: int) -> bool:
    """ "bei der Energienetze Musterland GmbH", "beim Elbtalwerk"."""
    word, before = tokens[at].word, {token.word for token in tokens[max(at - 2, 0) : at]}
    is_named_so = word.endswith(tuple(ending for (ending,) in _others()["company_endings"]))
    is_ours_to_know = is_known(word) or _is_a_word(word) or (word,) in _others()["grids"]
    return (
        is_named_so
        and tokens[at].raw[0].isupper()
        and not is_ours_to_know
        and bool(before & {"bei", "beim", "at", "netzbetreiber", "verlangt", "nimmt", "does"})
    )
