"""The parts of a document that count on their own: annexes and attached price sheets."""

import re

from corpus.documents.labels import labels_of
from corpus.documents.lines import Line, ends_sentence
from corpus.documents.titles import is_title

_ANNEX = re.compile(r"(?i:(Anlage|Anhang))(?: (\d{1,2}|[IVX]{1,4}|[A-Z]))(?:$|[.:]? (?:[-–] )?(?=zu[rm]? |[A-ZÄÖÜ(„]))")
_SHEET = re.compile(r"\b(Preisblatt|Preisliste|Preisübersicht|Entgeltverzeichnis|Anhang|^Anlage(?=$|:| zu))\b", re.I)
_COMPANY = re.compile(r"\b(?:GmbH|AG|KG|eG|AöR)$")
_POSTCODE = re.compile(r"\b\d{5} [A-ZÄÖÜ]")
_COVER_LINES = 5


def annex_name(line: Line) -> str | None:
    """The "Anlage 1" in a heading such as "Anlage 1: Preisblatt"."""
    found = _ANNEX.match(line.text)
    return f"{found[1].capitalize()} {found[2]}" if found and not line.runs_on and is_title(line.text) else None


def cover_start(lines: list[Line], end: int) -> int:
    """Where the title lines begin that stand directly before line `end`."""
    start = end
    while start > max(0, end - _COVER_LINES) and _is_cover_line(lines[start - 1]):
        start -= 1
    return start


def _is_cover_line(line: Line) -> bool:
    is_plain = not (line.runs_on or labels_of(line.text) or _POSTCODE.search(line.text[:200]))
    return is_plain and line.text[0].isalpha() and is_title(line.text) and not line.text.endswith(":")


def sheet_title(lines: list[Line]) -> str | None:
    """The line, if any, that announces a price sheet."""
    return next((line.text for line in lines if _is_cover_line(line) and _SHEET.search(line.text)), None)


def opens_sheet(line: Line) -> bool:
    return bool(_SHEET.match(line.text)) and _is_cover_line(line)


def sheet_name(title: str, text: str) -> str:
    """What the document calls the sheet with this title: "Anlage 1" if it speaks of the "Preisblatt (Anlage 1)"."""
    found = _SHEET.search(title)
    kind = found[1].capitalize() if found else title
    annex = r"((?:Anlage|Anhang) \d{1,2})"
    reference = re.search(annex, title) or re.search(rf"{kind}(?:e?s)? \({annex}\)|{annex} [(„]{kind}", text)
    return reference[reference.lastindex or 1] if reference else kind


def imprint_start(lines: list[Line], start: int) -> int | None:
    """Where the operator's name and address close a document whose last clause has some text before `start`."""
    for index in range(max(start, len(lines) - 8), len(lines) - 1):
        text, before = lines[index].text, lines[index - 1].text
        is_name = len(text) < 80 and _COMPANY.search(text) and not lines[index].runs_on
        is_announced = before.endswith(":") or (not ends_sentence(before) and before[-1].isalpha())
        if is_name and not is_announced and any(_POSTCODE.search(line.text) for line in lines[index : index + 3]):
            return index
    return None
