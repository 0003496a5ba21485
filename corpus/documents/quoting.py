"""The pieces of a clause that can be cited on their own."""

import re
from collections.abc import Iterator
from itertools import groupby

from corpus.documents.lines import BULLETS, ends_sentence, is_footnote, is_list_item
from corpus.documents.models import Clause, Paragraph, Passage, Row, Table
from corpus.documents.sentences import sentence_spans
from corpus.documents.tables import blocks

_LINE = re.compile(r"[^\n]+")
_SHORT_LINE = 100
_MAX_LIST = 1200  # characters; a longer list is cited in pieces
_MAX_CONTEXT = 300  # characters of each heading


def passages(clause: Clause) -> tuple[Passage, ...]:
    """Sentences, lists with their lead-in, and table rows, in order. Together they hold all but column headings."""
    text = clause.text
    found: list[Passage] = []
    caption, header = "", tuple[Row, ...]()
    for is_table, group in groupby(blocks(text), key=lambda block: isinstance(block, Table)):
        run = list(group)
        if not is_table:
            found += _prose(text, run[0].start, run[-1].end)
            caption = _caption(run[-1], found[-1])
            continue
        for table in (block for block in run if isinstance(block, Table)):
            # Column headings hold on for later tables of the same shape.
            if own := tuple(row for row in table.rows if row.is_header):
                header = own
            elif header and len(header[0].cells) != len(table.rows[0].cells):
                header = ()
            found += _rows(text, table, caption, _column_headings(header))
    return tuple(found) or (_passage(text, 0, len(text)),) * bool(text.strip())


def _passage(text: str, start: int, end: int, *context: str) -> Passage:
    headings = "\n".join(heading[:_MAX_CONTEXT] for heading in context if heading)
    return Passage(start=start, end=end, text=text[start:end], context=headings)


def _caption(block: Paragraph | Table, last: Passage) -> str:
    """The words that lead into a table."""
    return "" if block.text.endswith(".") else " ".join(last.text.split())


def _prose(text: str, start: int, end: int) -> Iterator[Passage]:
    spans: list[tuple[int, int]] = []
    before = ""
    for line in _LINE.finditer(text, start, end):
        if not line[0].strip():
            continue
        first, *others = sentence_spans(text, line.start(), line.end())
        if (
            spans
            and first[1] - spans[-1][0] < _MAX_LIST
            and _completes(before, line[0], line.start() == spans[-1][1] + 1)
        ):
            first = (spans.pop()[0], first[1])
        spans += [first, *others]
        before = line[0]
    return (_passage(text, *span) for span in spans)


def _completes(before: str, line: str, is_next_line: bool) -> bool:
    """Whether a line goes on with the list, the address or the sentence of the line before."""
    if is_footnote(line) or is_footnote(before):
        return False
    is_open = not ends_sentence(before) or before.endswith((":", ";", "e.V.", "e. V."))
    if line[0] in BULLETS:
        return is_open or before[0] in BULLETS
    if is_list_item(line):
        return is_open and (is_list_item(before) or before.endswith(":") or line.split()[0] == "a)")
    is_fragment = line[0].islower() or line[0] == "(" or (len(line) < _SHORT_LINE and not line.endswith((".", ":")))
    return is_open and (is_fragment or before.endswith((":", ",")) or (before[0] in BULLETS and is_next_line))


def _column_headings(header: tuple[Row, ...]) -> str:
    columns = (" ".join(filter(None, column)) for column in zip(*(row.cells for row in header), strict=True))
    return " | ".join(filter(None, columns))


def _rows(text: str, table: Table, caption: str, columns: str) -> list[Passage]:
    found: list[Passage] = []
    group = ""
    lacks_label = False
    for row in table.rows:
        label, has_values = row.cells[0], any(row.cells[1:])
        if row.is_header:
            continue
        if group and _marker(label) and _marker(label) == _marker(group):
            group = ""
        if lacks_label and not has_values:
            # The values have slipped into the line above their label.
            found[-1] = _passage(text, found[-1].start, row.end, caption, columns, group)
        else:
            found.append(_passage(text, row.start, row.end, caption, columns, group if has_values else ""))
            if not has_values and not label.endswith(".") and (is_list_item(label) or label[:1].isupper()):
                group = label
        lacks_label = has_values and not label
    return found


def _marker(label: str) -> str:
    """The kind of list marker that a label starts with: "b)" and "c)" are alike."""
    return re.sub(r"\w+", "x", label.split()[0]) if is_list_item(label) else ""
