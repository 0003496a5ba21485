"""The prices that a document prints, in tables or in prose, each with the words that it belongs to."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from calculator.base import ZERO
from corpus.documents import Clause, Passage, passages
from corpus.spelling import mend_figures

_CURRENCY = r"(?:€|\[?(?i:euro?)\b\]?)"
_NUMBER = re.compile(
    rf"(?P<before>{_CURRENCY} ?)?(?<![\w.,/])(?P<sign>[-–−](?<![\d-].))?"
    r"(?P<whole>\d{1,3}(?:\.\d{3}){1,3}|\d{1,3} \d{3}(?=,\d\d)|\d{1,9})(?P<cents>,\d\d?|,[-–]{1,2}|\.\d\d)?(?![.,]?\d)"
    rf"(?P<after> ?{_CURRENCY})?"
)
_OTHER_UNIT = re.compile(r" ?(?:%|°|[ckm]?m[²2]?\b|Meter|k[WV]|[AVh]\b|Uhr|Hz|Prozent|Stunde|ct\b|Cent)")
_MARK = r"(?:\*{1,3}|[¹²³⁴-⁹][⁾)?]?|\d\))"
_TRAILER = re.compile(rf"(?: ?/ ?[^\W\d]\w{{0,7}}|[ (]{{0,2}}(?i:netto|brutto)|\)|[ \t]?(?P<mark>{_MARK})(?![\d,]))*")
_END_OF_CELL = re.compile(rf" ?{_MARK}? *(?:[\t\n]|$)")
_BETWEEN_NET_AND_GROSS = re.compile(r"(?i:[\s(/,;:=]|netto|brutto|bzw\.|[ie]nkl\.|zzgl\.|mwst\.?|ust\.?|\d\d ?%)*")
_IN_WORDS = re.compile(
    r"(?<!\S)(?:(?P<at_cost>nach (?:\w+ )?Aufwand|auf Anfrage)"
    rf"|keine Kostenberechnung|kosten(?:los|frei)|unentgeltlich|frei|[-–]{{1,2}},[-–]{{1,2}}(?: ?{_CURRENCY})?)"
    r"(?:\tfrei)?(?= *(?:[\t\n]|$))",
    re.IGNORECASE,
)
_NO_VAT = r"(?:nicht der (?:Umsatz|Mehrwert)steuer|(?:umsatz|mehrwert)steuerfrei)"
_NO_VAT_NOTE = re.compile(rf"(?:^|\bmit )({_MARK})[^\n.]{{0,80}}{_NO_VAT}", re.MULTILINE | re.IGNORECASE)
_GROSS_BY_NET = (Decimal("1.14"), Decimal("1.22"))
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


class _Figure(NamedTuple):
    start: int
    end: int
    value: Decimal | None
    mark: str = ""
    in_words: bool = False


def printed_prices(clauses: Iterable[Clause]) -> list[PrintedPrice]:
    """In reading order."""
    clauses = list(clauses)
    vat_free = {_plain_mark(mark) for clause in clauses for mark in _NO_VAT_NOTE.findall(clause.text)}
    return [price for clause in clauses for price in _of_clause(clause, vat_free)]


def _of_clause(clause: Clause, vat_free: set[str]) -> Iterator[PrintedPrice]:
    text = mend_figures(clause.text)
    rows = _rows(text)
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
        for net, gross in _pairs(row):
            beside = () if gross else tuple(abs(other.value) for other in row[:8] if other is not net and other.value)
            marked = any(figure.mark in vat_free for figure in (net, gross) if figure)
            gross_value = gross.value if gross else None
            yield PrintedPrice(clause, passage, label, net.value, gross_value, beside, net.in_words, marked)


def _rows(text: str) -> list[list[_Figure]]:
    """Figures with no words between them belong to one label."""
    rows: list[list[_Figure]] = []
    for figure in sorted([*_amounts(text), *_words(text)], key=lambda figure: figure.start):
        last = rows[-1][-1] if rows else None
        if (
            last
            and not (last.in_words or figure.in_words)
            and _BETWEEN_NET_AND_GROSS.fullmatch(text, last.end, max(last.end, figure.start))
        ):
            rows[-1].append(figure)
        else:
            rows.append([figure])
    return rows


def _amounts(text: str) -> Iterator[_Figure]:
    names_currency = bool(re.search(_CURRENCY, text))
    for number in _NUMBER.finditer(text):
        if _is_money(number, names_currency):
            cents = (number["cents"] or "").strip(",.-–") or "0"
            value = Decimal(f"{re.sub('[. ]', '', number['whole'])}.{cents:0<2}")
            trailer = _TRAILER.match(text, number.end())
            assert trailer  # it matches the empty string
            mark = _plain_mark(trailer["mark"] or "")
            yield _Figure(number.start(), trailer.end(), -value if number["sign"] else value, mark)


def _is_money(number: re.Match[str], names_currency: bool) -> bool:
    text, cents = number.string, number["cents"] or ""
    if number["after"]:
        return True
    if _OTHER_UNIT.match(text, number.end()):
        return False
    if number["before"] or re.fullmatch(r",(?:\d\d|[-–]+)", cents):
        return True
    has_own_cell = text[number.start() - 1 : number.start()] == "\t" and names_currency
    return (has_own_cell or "." in number["whole"]) and bool(_END_OF_CELL.match(text, number.end()))


def _words(text: str) -> Iterator[_Figure]:
    for words in _IN_WORDS.finditer(text):
        yield _Figure(words.start(), words.end(), None if words["at_cost"] else Decimal("0.00"), in_words=True)


def _pairs(row: list[_Figure]) -> Iterator[tuple[_Figure, _Figure | None]]:
    """Net and gross, whichever stands first; any other figure on its own."""
    if len(row) == 2 and row[0].value == row[1].value:
        yield row[0], row[1]
        return
    position = 0
    while position < len(row):
        low, *high = sorted(row[position : position + 2], key=lambda figure: abs(figure.value or ZERO))
        if high and low.value and high[0].value and _GROSS_BY_NET[0] <= high[0].value / low.value <= _GROSS_BY_NET[1]:
            yield low, high[0]
            position += 2
        else:
            yield row[position], None
            position += 1


def _label(text: str, passage: Passage, row: list[_Figure], previous_end: int, following: int) -> str:
    """The words before the figures; in a sentence, also those after the last of them."""
    start, end = row[0].start, row[-1].end
    line_start = text.rfind("\n", max(0, start - _LABEL_LENGTH), start) + 1
    label = text[max(passage.start, previous_end, line_start, start - _LABEL_LENGTH) : start].strip()
    if following >= passage.end and ("\t" not in passage.text or not label):
        label += " " + text[end : min(passage.end, end + _LABEL_LENGTH)].strip().partition("\n")[0]
    return " ".join(label.split()).strip(" .,:;()")


def _plain_mark(mark: str) -> str:
    return unicodedata.normalize("NFKC", mark).rstrip(")?")
