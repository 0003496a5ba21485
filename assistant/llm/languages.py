"""Which language a text is in, and which of its words are numbers or units."""

import re
import unicodedata
from functools import cache, lru_cache
from pathlib import Path
from typing import Annotated

from pydantic import BeforeValidator
from text_to_num import alpha2digit

from calculator import Record
from corpus.yaml_files import read_yaml

Words = Annotated[frozenset[str], BeforeValidator(str.split)]
Pattern = Annotated[re.Pattern[str], BeforeValidator(lambda source: re.compile(source, re.VERBOSE))]

UNCHECKED = "other"
_WORD = re.compile(r"[^\W\d_]+")
_ROMAN = re.compile(r"[IVXLCDM]{2,}|[VX]|(?!vi$)[ivx]{2,}")


class Spoken(Record):
    name: str
    common: Words
    numbers: Pattern
    ordinary: Words
    articles: Words
    units: dict[str, Pattern]
    free: Pattern
    working_days: str | None = None


class Languages(Record):
    spoken: dict[str, Spoken]
    others: Words


@cache
def languages() -> Languages:
    return Languages.model_validate(read_yaml(Path(__file__).with_name("languages.yaml")))


def words(text: str) -> list[str]:
    return _WORD.findall(text)


def fold(word: str) -> str:
    return "".join(each for each in unicodedata.normalize("NFKD", word.casefold()) if not unicodedata.combining(each))


def is_latin(letter: str) -> bool:
    return unicodedata.name(letter, "").startswith("LATIN")


def language_of(text: str, otherwise: str) -> str:
    """A key of `spoken`, or UNCHECKED. It takes a lead of two small words to overrule `otherwise`."""
    found = [fold(word) for word in words(text)]
    if 2 * sum(not is_latin(word[0]) for word in found if word) > len(found):
        return UNCHECKED
    common = {code: spoken.common for code, spoken in languages().spoken.items()} | {UNCHECKED: languages().others}
    scores = {code: len(small.intersection(found)) for code, small in common.items()}
    best = max(scores, key=scores.__getitem__)
    return best if scores[best] >= scores[otherwise] + 2 else otherwise


@lru_cache(maxsize=20_000)
def is_number(word: str, language: str) -> bool:
    """In any of our languages, since a model may slip into another."""
    folded = fold(word)
    if folded in languages().spoken[language].ordinary:
        return False
    return bool(_ROMAN.fullmatch(word)) or any(
        spoken.numbers.fullmatch(folded) or any(alpha2digit(form, code, 0) != form for form in {word.lower(), folded})
        for code, spoken in languages().spoken.items()
    )


@lru_cache(maxsize=20_000)
def unit_of(phrase: str, language: str) -> str | None:
    """The kind of unit that one or two words name, in any of our languages."""
    folded = "_".join(fold(phrase).split())
    if folded in languages().spoken[language].ordinary:
        return None
    patterns = (each for spoken in languages().spoken.values() for each in spoken.units.items())
    return next((kind for kind, pattern in patterns if pattern.fullmatch(folded)), None)


def units_in(text: str, language: str) -> set[str]:
    """The kinds of unit that a text names, with "free" for words that say so."""
    found, kinds = words(text), set()
    while found:
        length = 2 if len(found) > 1 and unit_of(" ".join(found[:2]), language) else 1
        if kind := unit_of(" ".join(found[:length]), language):
            kinds.add(kind)
        elif any(spoken.free.fullmatch(fold(found[0])) for spoken in languages().spoken.values()):
            kinds.add("free")
        del found[:length]
    return kinds
