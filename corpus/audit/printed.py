"""The prices that a document prints, in tables or in prose, each with the words that it belongs to."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal

from corpus.audit.amounts import MARK, Figure, net_and_gross, plain_mark, rows_of
from corpus.documents import Clause, Passage, passages
from corpus.spelling import mend_figures

_NO_VAT = r"(?:nicht der (?:Umsatz|Mehrwert)steuer|(?:umsatz|mehrwert)steuerfrei)"
_NO_VAT_NOTE = re.compile(rf"(?:^|\bmit )({MARK})[^\n.]{{0,80}}{_NO_VAT}", re.MULTILINE | re.IGNORECASE)
_LABEL_LENGTH = 400


@dataclass(frozen=True, slots=True, eq=False)
class PrintedPrice:
    clause: Clause
    passage: Passage
    label: str
    amount: Decimal | None  # the net, where a gross is printed too; None where it is billed at cost
    gross: Decimal | None
    beside: tuple[Decimal, ...]  # the other figures of its row, where they are not net and gross
    in_words: bool  # such as "frei" or "nach Aufwand"
    marked_vat_free: bool


def printed_prices(clauses: Iterable[Clause]) -> list[PrintedPrice]:
    """In reading order."""
    clauses = list(clauses)
    vat_free = {plain_mark(mark) for clause in clauses for mark in _NO_VAT_NOTE.findall(clause.text)}
    return [price for clause in clauses for price in _of_clause(clause, vat_free)]


def _of_clause(clause: Clause, vat_free: set[str]) -> Iterator[PrintedPrice]:
    text = mend_figures(clause.text)
    rows = rows_of(text)
    remaining = iter(passages(clause) if rows else ())
    passage = next(remaining, None)
    previous_end = 0
    for number, row in enumerate(rows, 1):
        while passage and passage.end <= row[0].start:
            passage = next(remaining, None)
        if passage is None:
            passage = Passage(start=0, end=len(text), text=clause.text)
        following = rows[number][0].start if number < len(rows) else len(text)
        label = _label(text, passage, row, previous_end, following)
        previous_end = row[-1].end
        for net, gross in net_and_gross(row):
            beside = () if gross else tuple(abs(other.value) for other in row[:8] if other is not net and other.value)
            marked = any(figure.mark in vat_free for figure in (net, gross) if figure)
            gross_value = gross.value if gross else None
            yield PrintedPrice(clause, passage, label, net.value, gross_value, beside, net.in_words, marked)


def _label(text: str, passage: Passage, row: list[Figure], previous_end: int, following: int) -> str:
    """The words before the figures; in a sentence, also those after the last of them."""
    start, end = row[0].start, row[-1].end
    line_start = text.rfind("\n", max(0, start - _LABEL_LENGTH), start) + 1
    label = text[max(passage.start, previous_end, line_start, start - _LABEL_LENGTH) : start].strip()
    if following >= passage.end and ("\t" not in passage.text or not label):
        label += " " + text[end : min(passage.end, end + _LABEL_LENGTH)].strip().partition("\n")[0]
    return " ".join(label.split()).strip(" .,:;()")
