"""A clause's text as paragraphs and tables."""

import re
from itertools import groupby

from corpus.documents.lines import is_price
from corpus.documents.models import Paragraph, Row, Table

_LINE = re.compile(r"^.*$", re.MULTILINE)
_MAX_COLUMNS = 40


def blocks(text: str) -> tuple[Paragraph | Table, ...]:
    """The blocks in order. A paragraph may have several lines, such as the items of a list."""
    found: list[Paragraph | Table] = []
    for kind, group in groupby(_LINE.finditer(text), key=_kind):
        lines = list(group)
        start, end = lines[0].start(), lines[-1].end()
        if kind is Table:
            found.append(Table(start=start, end=end, text=text[start:end], rows=_rows(lines)))
        elif kind is Paragraph:
            found.append(Paragraph(start=start, end=end, text=text[start:end]))
    return tuple(found)


def _kind(line: re.Match[str]) -> type[Paragraph | Table] | None:
    if not line[0].strip():
        return None
    return Table if "\t" in line[0] else Paragraph


def _rows(lines: list[re.Match[str]]) -> tuple[Row, ...]:
    table = [line[0].split("\t", _MAX_COLUMNS - 1) for line in lines]
    columns = max(map(len, table))
    rows: list[Row] = []
    for line, cells in zip(lines, table, strict=True):
        may_head = not rows or (rows[-1].is_header and not cells[0])
        padded = (*cells, *[""] * (columns - len(cells)))
        rows.append(
            Row(start=line.start(), end=line.end(), text=line[0], cells=padded, is_header=may_head and _heads(cells))
        )
    return tuple(rows)


def _heads(cells: list[str]) -> bool:
    """Column headings name the value columns, but hold no values."""
    names = [cell for cell in cells[1:] if cell]
    return bool(names) and not any(is_price(name) or name[0].isdigit() or name == "*" for name in names)
