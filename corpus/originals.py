"""An operator's own document, and what its text tells about it."""

import hashlib
import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from functools import cached_property

from corpus.audit import printed_prices
from corpus.documents import Clause, Document, split
from corpus.spelling import fold, mend_figures

_MONTHS = ("jan", "feb", "mär", "apr", "mai", "jun", "jul", "aug", "sep", "okt", "nov", "dez")
_DATE = re.compile(rf"\b(\d\d?)\.\s?(?:(\d\d?)\.|({'|'.join(_MONTHS)})[a-z]*\.?)\s?(\d{{4}})\b", re.IGNORECASE)
_COMES_INTO_FORCE = re.compile(r"\b(?:tritt|treten)\b.{0,250}?\bin Kraft\b(?:,.{0,60})?")
_HOLDS_FROM = re.compile(r"(?:gültig|gilt|gelten|mit Wirkung):? (?:ab|vom|zum):? (?:dem )?\d.{6,18}", re.IGNORECASE)
_SHARED_WORDING = 0.5


class Original:
    def __init__(self, document: Document, valid_from: date | None) -> None:
        self.document = document
        self.valid_from = valid_from

    @cached_property
    def clauses(self) -> tuple[Clause, ...]:
        return split(self.document)

    @cached_property
    def amounts(self) -> int:
        """How many prices it prints in figures."""
        return sum(not row.in_words for row in printed_prices(self.clauses))

    def resembles(self, other: "Original") -> bool:
        """Whether the two are versions of one document."""
        shared = len(self._phrases & other._phrases)
        return shared >= _SHARED_WORDING * max(1, min(len(self._phrases), len(other._phrases)))

    @cached_property
    def _phrases(self) -> set[tuple[str, ...]]:
        words = fold(re.sub(r"\d+", " ", self.document.text)).split()
        return set(zip(words, words[1:], words[2:], strict=False))


def digest(document: Document) -> str:
    return hashlib.sha256(document.model_dump_json().encode()).hexdigest()


def in_force_from(document: Document) -> date | None:
    """The latest day on which the document says that it comes into force."""
    text = mend_figures(" ".join(document.text.replace("*", "").split()))
    statements = _COMES_INTO_FORCE.findall(text) + _HOLDS_FROM.findall(text)
    return max((day for statement in statements for day in _dates(statement)), default=None)


def _dates(text: str) -> Iterator[date]:
    for day, month, month_name, year in _DATE.findall(text):
        with suppress(ValueError):
            yield date(int(year), int(month) if month else _MONTHS.index(month_name.lower()) + 1, int(day))
