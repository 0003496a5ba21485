"""Restoring the rows of tables that have lost their columns, or were saved with one cell on each line."""

from itertools import pairwise

from corpus.documents.labels import labels_of
from corpus.documents.lines import (
    BULLETS,
    Line,
    ends_sentence,
    ends_with_amount,
    final_prices,
    is_column_heading,
    is_price,
    prices_in,
)

_MAX_CELLS = 12
_MAX_HEADING = 40  # characters in the heading of a label column


def restore_rows(lines: list[Line]) -> list[Line]:
    rows: list[Line] = []
    for line, following in pairwise([*lines, Line("")]):
        if rows and _is_next_cell(rows[-1], line.text):
            label = "\t" if is_column_heading(rows[-1].text) else ""
            rows[-1].text = label + rows[-1].text.rstrip("\t") + "\t" + "\t".join(_cells(line.text))
            continue
        if not (line.is_row or line.emphasised or following.runs_on or is_price(line.text)):
            start = final_prices(line.text)
            if start and (ends_with_amount(line.text) or (rows and rows[-1].is_row and not labels_of(line.text))):
                line.text = "\t".join([line.text[: start - 1], *prices_in(line.text[start:])])
        rows.append(line)
    for before, line in pairwise(rows):
        line.after_gap = line.after_gap and not _belong_together(before.text, line.text)
    return rows


def _cells(text: str) -> list[str]:
    return prices_in(text) if is_price(text) else [text]


def _is_next_cell(before: Line, text: str) -> bool:
    if before.emphasised or before.text.count("\t") >= _MAX_CELLS or "\t" in text:
        return False
    if is_price(text) or text == "*":
        is_number_alone = any(label.end == len(before.text) for label in labels_of(before.text))
        return not before.text.endswith((".", ":")) and not is_number_alone
    if not is_column_heading(text) or labels_of(before.text) or ends_sentence(before.text):
        return False
    return is_column_heading(before.text.rpartition("\t")[2]) or (len(before.text) < _MAX_HEADING and not before.is_row)


def _belong_together(before: str, text: str) -> bool:
    """Blank lines between the items of a list, or the rows of a table, mean nothing."""
    if "\t" in text:
        return before.count("\t") == text.count("\t") and is_price(text.rpartition("\t")[2])
    return before[0] == text[0] and text[0] in BULLETS and "\t" not in before
