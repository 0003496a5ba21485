"""Spelling made uniform, and the small words of vocabulary/grammar.yaml."""

import re
import unicodedata
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import Annotated

from pydantic import AfterValidator

from calculator import Record
from corpus.yaml_files import read_yaml

VOCABULARY = Path(__file__).with_name("vocabulary")
_TYPED_UMLAUT = re.compile(r"(?<=[ao])e|(?<=u)(?<![aeq]u)e")
_DOUBLED = re.compile(r"([a-z])\1+")


def fold(word: str) -> str:
    """ "Zähler", "Zaehler" and "zahler" become one word."""
    letters = unicodedata.normalize("NFD", word.casefold())
    return _TYPED_UMLAUT.sub("", "".join(letter for letter in letters if not unicodedata.combining(letter)))


def squeeze(folded: str) -> str:
    """Doubled letters are the commonest slip: "Anschlus", "umklemen"."""
    return _DOUBLED.sub(r"\1", folded)


Word = Annotated[str, AfterValidator(fold)]


class Grammar(Record):
    abbreviations: frozenset[Word]
    abbreviated_endings: tuple[Word, ...]
    conjunctions: frozenset[Word]
    sentence_openers: frozenset[Word]
    before_count: frozenset[Word]
    before_ordinal: frozenset[Word]
    farewells: tuple[Word, ...]
    mail_headers: frozenset[Word]
    subject_lines: frozenset[Word]
    units: dict[str, frozenset[Word]]
    before_unit: frozenset[Word]
    fractions: dict[Word, Decimal]
    ones: frozenset[Word]
    repeats: dict[Word, int]
    spans: dict[Word, tuple[int, str]]
    ordinals: dict[Word, int]
    fuse_ratings: frozenset[Decimal]
    small_words: dict[str, frozenset[Word]]
    stems: dict[str, tuple[Word, ...]]

    def unit(self, word: str) -> str | None:
        return next((unit for unit, words in self.units.items() if word in words), None)


@cache
def grammar() -> Grammar:
    return Grammar.model_validate(read_yaml(VOCABULARY / "grammar.yaml"))
