"""Words on a page, and the order in which a person reads them."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import groupby, takewhile
from statistics import median_low
from typing import NamedTuple

from corpus.documents.lines import final_prices, is_price

_PROSE_LETTERS = 15
_SURE = 3  # lines of prose on each side of a gutter
_BINS = 200
_MARGIN = 5  # lines at the top and bottom of a page that may be its header or footer


class Word(NamedTuple):
    text: str
    left: float
    right: float
    top: float
    bottom: float
    size: float
    bold: bool = False


Strip = list[Word]  # the words at one height, from left to right


def strips_of(words: Iterable[Word]) -> list[Strip]:
    """Raised and lowered characters stay with their line."""
    strips: list[Strip] = []
    anchor = None
    for word in sorted(words, key=lambda word: word.top + word.bottom):
        if anchor and min(anchor.bottom, word.bottom) - max(anchor.top, word.top) > 0.55 * min(anchor.size, word.size):
            strips[-1].append(word)
            anchor = max(anchor, word, key=lambda word: word.size)
        else:
            strips.append([word])
            anchor = word
    return [sorted(strip, key=lambda word: word.left) for strip in strips]


class Layout(NamedTuple):
    header: list[Strip]
    columns: list[list[Strip]]  # to be read one after the other
    footer: list[Strip]


def reading_order(pages: list[list[Strip]]) -> list[Layout]:
    """Headers and footers are set apart first, or their halves would end up inside the columns."""
    seen = Counter(place for page in pages for place in set(map(_place, page[:_MARGIN] + page[-_MARGIN:])))

    def margin(strips: list[Strip]) -> list[Strip]:
        return list(takewhile(lambda strip: seen[_place(strip)] > 1 or _is_page_number(strip), strips[:_MARGIN]))

    framed = []
    for page in pages:
        header = margin(page)
        footer = margin(page[len(header) :][::-1])[::-1]
        framed.append((header, page[len(header) : len(page) - len(footer)], footer))
    # A page with a short column, or with a table in one, is read by the gutter of the others.
    gutters = [gutter for _, body, _ in framed if len(_columns(body, gutter := _gutter(body), _SURE)) > 1 and gutter]
    usual = median_low(gutters) if gutters else None
    return [Layout(header, _page_columns(body, usual), footer) for header, body, footer in framed]


def _page_columns(body: list[Strip], usual: float | None) -> list[list[Strip]]:
    trials = [(gutter, evidence) for gutter, evidence in ((usual, 1), (_gutter(body), _SURE)) if gutter is not None]
    for gutter, evidence in sorted(trials, key=lambda trial: sum(_right_side(s, trial[0]) is None for s in body)):
        if len(columns := _columns(body, gutter, evidence)) > 1:
            # There may be a third; but in narrow justified text, word spaces line up for a few lines by chance.
            return [inner for column in columns for inner in _columns(column, _gutter(column), 3 * _SURE)]
    return [body]


def _place(strip: Strip) -> str:
    """What a header has in common with those of other pages. A table row has nothing."""
    text = _text(strip)
    return re.sub(r"\d+", "0", text) if any(map(str.isalpha, text)) and final_prices(text) is None else str(strip)


def _is_page_number(strip: Strip) -> bool:
    return bool(re.fullmatch(r"(?:Seite)?-?\d{1,3}(?:-|(?:von|/)\d{1,3})?", "".join(word.text for word in strip)))


def _columns(strips: list[Strip], gutter: float | None, evidence: int) -> list[list[Strip]]:
    """Part the strips at the gutter wherever each side has that many lines of prose; headings may span both."""
    if gutter is None:
        return [strips]
    runs: list[list[Strip]] = [[]]
    for crosses, group in groupby(strips, key=lambda strip: _right_side(strip, gutter) is None):
        band = [(strip, _right_side(strip, gutter) or 0.0) for strip in group]
        left = strips_of(word for strip, edge in band for word in strip if word.left < edge)
        right = strips_of(word for strip, edge in band for word in strip if word.left >= edge)
        flush = [strip for strip in right if strip[0].left - gutter < 4 * strip[0].size]
        if not crosses and min(_prose(left), _prose(flush)) >= evidence and not _are_values(left, right):
            runs += [left, right, []]
        else:
            runs[-1] += [strip for strip, _ in band]
    return [run for run in runs if run]


def _phrases(strip: Strip) -> Iterator[tuple[float, float]]:
    """The stretches of a strip that have only word spaces in them."""
    left, right = strip[0].left, strip[0].right
    for word in strip[1:]:
        if word.left - right > 0.7 * word.size:
            yield left, right
            left = word.left
        right = max(right, word.right)
    yield left, right


def _right_side(strip: Strip, gutter: float) -> float | None:
    """Where the right column starts on this strip, allowing for a ragged edge; None if the strip spans both."""
    slack = 2 * strip[0].size
    for left, right in _phrases(strip):
        if left < gutter < right:
            return left if gutter - left < slack and right - gutter > 3 * slack else None
    return gutter


def _gutter(strips: list[Strip]) -> float | None:
    """The place near the middle that the fewest lines cross, as far right as it can be."""
    if not strips:
        return None
    start, end = min(strip[0].left for strip in strips), max(strip[-1].right for strip in strips)
    step = (end - start) / _BINS
    if step <= 0:
        return None
    crossings = [0] * (_BINS + 1)
    openings = [0] * (_BINS + 2)
    for strip in strips:
        for left, right in _phrases(strip):
            first = min(int((left - start) / step), _BINS)
            openings[first] += 1
            for index in range(first + 1, min(int((right - start) / step), _BINS) + 1):
                crossings[index] += 1
    middle = range(_BINS * 3 // 10, _BINS * 3 // 4)
    best = min(middle, key=lambda index: (crossings[index] - openings[index] / 2, -index))
    return start + best * step - 0.01 if crossings[best] < 0.7 * len(strips) else None


def _prose(strips: list[Strip]) -> int:
    return sum(
        len(re.findall("[a-zäöüß]", text)) >= _PROSE_LETTERS and not is_price(text) for text in map(_text, strips)
    )


def _are_values(left: list[Strip], right: list[Strip]) -> bool:
    """The right side of a table, unlike a column of text with a table in it, is narrow and full of prices."""
    left_width, right_width = (max(strip[-1].right - strip[0].left for strip in side) for side in (left, right))
    return right_width < 0.7 * left_width and 4 * sum(is_price(_text(strip)) for strip in right) > len(right)


def _text(strip: Strip) -> str:
    return " ".join(word.text for word in strip)
