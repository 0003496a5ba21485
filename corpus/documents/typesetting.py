"""From the placed words of one column to lines of text, with tabs between cells and bold headings marked."""

from collections.abc import Iterator
from itertools import groupby, pairwise, takewhile
from statistics import median
from typing import NamedTuple

from corpus.documents.geometry import Strip, Word
from corpus.documents.labels import labels_of
from corpus.documents.lines import TO_SUPERSCRIPT, ends_with_amount, is_list_item, is_price, prices_in
from corpus.documents.wrapping import join_wrapped

_MAX_CELL_LINES = 12


class _Cell(NamedTuple):
    text: str
    left: float
    right: float


class _Line(NamedTuple):
    cells: list[_Cell]
    top: float
    bottom: float
    size: float
    bold: str  # the words in bold that it starts with

    @property
    def is_heading(self) -> bool:
        return len(self.cells) == 1 and self.bold == self.cells[0].text

    @property
    def is_row(self) -> bool:
        return len(self.cells) > 1 or "\t" in self.cells[0].text


def line_gaps(strips: list[Strip]) -> Iterator[float]:
    for above, below in pairwise(max(strip, key=lambda word: word.size) for strip in strips):
        if (gap := below.top - above.bottom) > -0.2 * below.size:
            yield gap


def column_text(strips: list[Strip], usual_gap: float) -> str:
    """`usual_gap` is the space between the lines of a paragraph; more than that becomes a blank line."""
    paragraphs: list[list[_Line]] = []
    for line in map(_line, strips):
        above = paragraphs[-1][-1] if paragraphs else None
        if above and line.top - above.bottom < usual_gap + 0.25 * line.size and line.is_heading == above.is_heading:
            paragraphs[-1].append(line)
        else:
            paragraphs.append([line])
    pieces = []
    for is_table, group in groupby(map(_joined, paragraphs), key=lambda lines: any(line.is_row for line in lines)):
        if is_table:
            pieces.append("\n".join(_table([line for lines in group for line in lines])))
        else:
            pieces += ["\n".join(map(_marked, lines)) for lines in group]
    return "\n\n".join(pieces)


def _line(strip: Strip) -> _Line:
    main = max(strip, key=lambda word: word.size)
    gaps = [word.left - before.right for before, word in pairwise(strip)]
    texts = [word.text.translate(TO_SUPERSCRIPT) if _is_raised(word, main) else word.text for word in strip]
    word_space = median(gaps) if len(gaps) > 2 else 0.0
    is_justified = len(gaps) > 1 and max(gaps) - min(gaps) < 0.5 and not any(map(is_price, texts))
    cells = [_Cell(texts[0], strip[0].left, strip[0].right)]
    bold_words, bold = len(list(takewhile(lambda word: word.bold, strip))), ""
    for position, (gap, text, word) in enumerate(zip(gaps, texts[1:], strip[1:], strict=True), 1):
        bold = cells[0].text if position == bold_words else bold
        is_wide = gap / main.size > (0.8 if is_price(text) else 1.2 if gap > 2.5 * word_space else 3)
        if is_wide and not is_justified and not (len(cells) == 1 and _is_marker(cells[0].text) and not is_price(text)):
            cells.append(_Cell(text, word.left, word.right))
        else:
            cells[-1] = _Cell(cells[-1].text + " " * (gap > 0.12 * main.size) + text, cells[-1].left, word.right)
    return _Line(cells, main.top, main.bottom, main.size, cells[0].text if bold_words == len(strip) else bold)


def _is_raised(word: Word, main: Word) -> bool:
    return word.size < 0.85 * main.size and word.bottom < main.bottom - 0.15 * main.size and len(word.text) < 6


def _is_marker(text: str) -> bool:
    return len(text) < 12 and (is_list_item(text + " ") or any(label.end == len(text) for label in labels_of(text)))


def _marked(line: _Line) -> str:
    text = line.cells[0].text
    return f"**{line.bold}**{text[len(line.bold) :]}" if line.bold and not set(line.bold) & set("#*") else text


def _joined(lines: list[_Line]) -> list[_Line]:
    """A heading or a table row that takes several lines, as one."""
    if lines[0].is_heading:
        headings: list[list[_Line]] = []
        for line in lines:
            if headings and len(headings[-1][-1].bold) > 25 and not labels_of(line.bold):
                headings[-1].append(line)
            else:
                headings.append([line])
        texts = [(heading[0], join_wrapped([line.bold for line in heading])) for heading in headings]
        return [line._replace(cells=[line.cells[0]._replace(text=text)], bold=text) for line, text in texts]
    row = _as_one_row(lines) if 1 < len(lines) <= _MAX_CELL_LINES else None
    return [row] if row else lines


def _as_one_row(lines: list[_Line]) -> _Line | None:
    """Lines are one row if its label fills the first column line after line, and each other column has one value."""
    cells = [cell for line in lines for cell in line.cells]
    spans = _spans(cells)
    labels, *values = columns = [[cell for cell in cells if left <= cell.left <= right] for left, right in spans]
    texts = [join_wrapped([cell.text for cell in column]) for column in columns]
    if not values or any(ends_with_amount(label.text) for label in labels):
        return None
    has_one_value = [is_price(text) and len(prices_in(text)) == 1 for text in texts[1:]]
    if not (all(has_one_value) or (len(labels) == 1 and not any(is_price(text) for text in texts[1:]))):
        return None
    width = max(spans[0][1] - spans[0][0], 0.55 * (spans[1][0] - spans[0][0]))
    if not all(_wraps(label, after, width) for label, after in pairwise(labels)):
        return None
    return lines[0]._replace(cells=[_Cell(text, *span) for text, span in zip(texts, spans, strict=True)], bold="")


def _wraps(label: _Cell, after: _Cell, width: float) -> bool:
    """Whether the next word found no room in a column this wide."""
    next_word = (after.right - after.left) * (len(after.text.split()[0]) + 2) / len(after.text)
    return label.right - label.left + next_word > width and not is_list_item(after.text) and label.text[-1] != ":"


def _spans(cells: list[_Cell]) -> list[tuple[float, float]]:
    """The columns that cells form by overlapping."""
    spans: list[tuple[float, float]] = []
    for cell in sorted(cells, key=lambda cell: cell.left):
        if spans and cell.left <= spans[-1][1]:
            spans[-1] = (spans[-1][0], max(spans[-1][1], cell.right))
        else:
            spans.append((cell.left, cell.right))
    return spans


def _table(lines: list[_Line]) -> Iterator[str]:
    """Each cell under its heading, so that an empty cell does not shift the others."""
    columns = _spans([cell for line in lines if len(line.cells) > 1 for cell in line.cells])
    for line in lines:
        places = [sum(right < cell.left for _, right in columns) for cell in line.cells]
        if len(set(places)) < len(places) or len(places) == 1:
            yield "\t".join(cell.text for cell in line.cells) if line.is_row else _marked(line)
        else:
            texts = dict(zip(places, (cell.text for cell in line.cells), strict=True))
            yield "\t".join(texts.get(place, "") for place in range(len(columns)))
