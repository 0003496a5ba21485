"""Amounts of money in German text, and which two of them are a net and its gross."""

import re
import unicodedata
from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from calculator.base import ZERO
from corpus.spelling import fold

_CURRENCY = r"(?:€|\[?(?i:eur[o0]?)\b\]?)"
_NUMBER = re.compile(
    rf"(?P<before>{_CURRENCY} ?)?(?<![\w.,/])(?P<sign>[-–−](?<![\d-].))?"
    r"(?P<whole>\d{1,3}(?:\.\d{3}){1,3}|\d{1,3} \d{3}(?=,\d\d)|\d{1,9})(?P<cents>,\d\d?|,[-–]{1,2}|\.\d\d)?(?![.,]?\d)"
    rf"(?P<after> ?{_CURRENCY})?"
)
_OTHER_UNIT = re.compile(r" ?(?:%|°|[ckm]?m[²2]?\b|Meter|k[WV]|[AVh]\b|Uhr|Hz|Prozent|Stunde|ct\b|Cent)")
MARK = r"(?:\*{1,3}|[¹²³⁴-⁹][⁾)?]?|\d\))"
_TRAILER = re.compile(rf"(?: ?/ ?[^\W\d]\w{{0,7}}|[ (]{{0,2}}(?i:netto|brutto)|\)|[ \t]?(?P<mark>{MARK})(?![\d,]))*")
_END_OF_CELL = re.compile(rf" ?{MARK}? *(?:[\t\n]|$)")
_BETWEEN_NET_AND_GROSS = re.compile(r"(?i:[\s(/,;:=]|netto|brutto|bzw\.|[ie]nkl\.|zzgl\.|mwst\.?|ust\.?|\d\d ?%)*")
_IN_WORDS = re.compile(
    r"(?<!\S)(?:(?P<at_cost>nach (?:\w+ )?Aufwand|auf Anfrage)"
    rf"|keine Kostenberechnung|kosten(?:los|frei)|unentgeltlich|frei|[-–]{{1,2}},[-–]{{1,2}}(?: ?{_CURRENCY})?)"
    r"(?:\tfrei)?(?= *(?:[\t\n]|$))",
    re.IGNORECASE,
)
_CELL_OF_WORDS = re.compile(r"(?<=\t)[^\t\n]{9,26}(?=[\t\n]|$)")
_MISPRINTABLE = {"keine Kostenberechnung": Decimal("0.00"), "kostenlos": Decimal("0.00"), "nach Aufwand": None}
_GROSS_BY_NET = (Decimal("1.14"), Decimal("1.22"))
_SHORT_GAP = 16


class Figure(NamedTuple):
    start: int
    end: int
    value: Decimal | None
    mark: str = ""
    in_words: bool = False


def rows_of(text: str) -> list[list[Figure]]:
    """Figures with no words between them belong to one label."""
    rows: list[list[Figure]] = []
    for figure in sorted([*_amounts(text), *_words(text)], key=lambda figure: figure.start):
        if rows and _belong_together(text, rows[-1][-1], figure):
            rows[-1].append(figure)
        else:
            rows.append([figure])
    return rows


def _belong_together(text: str, first: Figure, second: Figure) -> bool:
    if first.in_words or second.in_words:
        return False
    gap = text[first.end : second.start]
    has_misprint = len(gap) <= _SHORT_GAP and "\n" not in gap and _differ_by_vat(first, second)
    return has_misprint or bool(_BETWEEN_NET_AND_GROSS.fullmatch(gap))


def _differ_by_vat(first: Figure, second: Figure) -> bool:
    low, high = sorted([first.value or ZERO, second.value or ZERO], key=abs)
    return bool(low) and _GROSS_BY_NET[0] <= high / low <= _GROSS_BY_NET[1]


def _amounts(text: str) -> Iterator[Figure]:
    names_currency = bool(re.search(_CURRENCY, text))
    for number in _NUMBER.finditer(text):
        if _is_money(number, names_currency):
            cents = (number["cents"] or "").strip(",.-–") or "0"
            value = Decimal(f"{re.sub('[. ]', '', number['whole'])}.{cents:0<2}")
            trailer = _TRAILER.match(text, number.end())
            assert trailer  # it matches the empty string
            mark = plain_mark(trailer["mark"] or "")
            yield Figure(number.start(), trailer.end(), -value if number["sign"] else value, mark)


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


def _words(text: str) -> Iterator[Figure]:
    for words in _IN_WORDS.finditer(text):
        yield Figure(words.start(), words.end(), None if words["at_cost"] else Decimal("0.00"), in_words=True)
    for cell in _CELL_OF_WORDS.finditer(text):
        for phrase, value in _MISPRINTABLE.items():
            if not _IN_WORDS.search(cell[0]) and Levenshtein.distance(fold(cell[0]), fold(phrase)) <= 2:
                yield Figure(cell.start(), cell.end(), value, in_words=True)


def net_and_gross(row: list[Figure]) -> Iterator[tuple[Figure, Figure | None]]:
    """Net and gross, whichever stands first; any other figure on its own."""
    if len(row) == 2 and row[0].value == row[1].value:
        yield row[0], row[1]
        return
    position = 0
    while position < len(row):
        low, *high = sorted(row[position : position + 2], key=lambda figure: abs(figure.value or ZERO))
        if high and _differ_by_vat(low, high[0]):
            yield low, high[0]
            position += 2
        else:
            yield row[position], None
            position += 1


def plain_mark(mark: str) -> str:
    return unicodedata.normalize("NFKC", mark).rstrip(")?")
