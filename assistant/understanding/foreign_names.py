"""Spots a grid operator or a town that is not one of ours, by vocabulary/operators.yaml and towns.txt."""

from collections.abc import Sequence
from functools import cache

from assistant.understanding.grammar import VOCABULARY, fold, grammar
from assistant.understanding.lexicon import lexicon
from assistant.understanding.spelling import is_known
from assistant.understanding.tokens import Token, tokenise
from corpus.yaml_files import read_yaml

Words = tuple[str, ...]


def name_words(name: str) -> Words:
    return tuple(token.word for token in tokenise(name))


@cache
def towns() -> frozenset[Words]:
    names = (VOCABULARY / "towns.txt").read_text("utf-8").partition("\n")[2]
    return frozenset(tuple(line.replace("-", " ").split()) for line in fold(names).splitlines())


def is_town(token: Token) -> bool:
    return (token.word,) in towns() and not is_known(token.word)


def foreign_name(tokens: Sequence[Token], at: int, is_ours_next: bool) -> tuple[int, str] | None:
    """The length of the name that starts at a token, and whether it is an operator, a supplier or a town."""
    words = tuple(token.word for token in tokens[at : at + 3])
    for length in range(len(words), 0, -1):
        for listed, kind in (("known", "operator"), ("suppliers", "supplier")):
            if words[:length] in _lists()[listed]:
                return length, kind
    if words[:1] in _lists()["titles"] and len(words) > 1 and not is_ours_next and _is_name(tokens[at + 1]):
        return 2, "operator"
    for length in range(min(len(words), 2), 0, -1):
        if words[:length] in towns() and _reads_as_town(tokens, at, length):
            return length, "town"
    return _by_ending(tokens, at)


@cache
def _lists() -> dict[str, frozenset[Words]]:
    lists = read_yaml(VOCABULARY / "operators.yaml")
    return {kind: frozenset(map(name_words, names)) for kind, names in lists.items()}


def _is_ordinary(word: str) -> bool:
    return is_known(word) or any(end - start > 4 for start, end in lexicon().matches(word).values())


def _is_name(token: Token) -> bool:
    is_capitalised = token.kind == "word" and token.raw[0].isupper()
    return (
        (is_capitalised and not _is_ordinary(token.word)) or is_town(token) or (token.word,) in _lists()["also_words"]
    )


def _follows_postcode(tokens: Sequence[Token], at: int) -> bool:
    return at > 0 and len(tokens[at - 1].word) == 5 and tokens[at - 1].word.isdigit()


def _reads_as_town(tokens: Sequence[Token], at: int, length: int) -> bool:
    """Many places are also words or surnames (Graben, Lage, Wagner), so the words around must say "place"."""
    small, name = grammar().small_words, (tokens[at].word,)
    previous = tokens[at - 1].word if at else ""
    following = tokens[at + length].word if at + length < len(tokens) else ""
    if following in small["street"] or previous in small["person"]:
        return False
    if name in _lists()["cities"] or _follows_postcode(tokens, at):
        return True
    if length == 1 and is_known(name[0]):
        return previous == "in" and name in _lists()["also_words"]
    is_heading = at == 0 and following in (",", ":") and not _is_ordinary(name[0])
    return is_heading or (previous,) in _lists()["before_town"] or previous in small["origin"]


def _by_ending(tokens: Sequence[Token], at: int) -> tuple[int, str] | None:
    """A name on no list: "beim Elbtalwerk", "in Kleinhausen", "in 12345 Irgendwo"."""
    small, word = grammar().small_words, tokens[at].word
    if is_known(word):
        return None
    before = [token.word for token in tokens[max(at - 2, 0) : at]]
    if (
        small["in_town"].intersection(before[-1:])
        and _ends_as(word, "town_endings")
        and (tokens[at].raw[0].isupper() or not _is_ordinary(word))
    ):
        return 1, "town"
    if not tokens[at].raw[0].isupper() or _is_ordinary(word) or (word,) in _lists()["grids"]:
        return None
    if small["at_operator"].intersection(before) and _ends_as(word, "company_endings"):
        return 1, "operator"
    is_address = _follows_postcode(tokens, at) and (at < 2 or before[0] in ("in", ",", "plz"))
    return (1, "town") if is_address and tokens[at].raw.istitle() else None


def _ends_as(word: str, endings: str) -> bool:
    return word.endswith(tuple(ending for (ending,) in _lists()[endings]))
