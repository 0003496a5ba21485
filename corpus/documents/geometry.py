"""Words on a page, and the order in which a person reads them."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import groupby, takewhile
from typing import NamedTuple

from corpus.documents.lines import final_prices

_PROSE_LETTERS = 15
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

    layouts: list[Layout] = []
    for page in pages:
        header = margin(page)
        footer = margin(page[len(header) :][::-1])[::-1]
        follows_columns = bool(layouts) and len(layouts[-1].columns) > 1
        layouts.append(Layout(header, _columns(page[len(header) : len(page) - len(footer)], follows_columns), footer))
    return layouts


def _place(strip: Strip) -> str:
    return re.sub(r"\d+", "0", " ".join(word.text for word in strip)) if _has_words(strip) else str(strip)


def _has_words(strip: Strip) -> bool:
    text = " ".join(word.text for word in strip)
    return any(map(str.isalpha, text)) and final_prices(text) is None


def _is_page_number(strip: Strip) -> bool:
    return bool(re.fullmatch(r"(?:Seite)?-?\d{1,3}(?:-|(?:von|/)\d{1,3})?", "".join(word.text for word in strip)))


def _columns(strips: list[Strip], expected: bool = False, depth: int = 2) -> list[list[Strip]]:
    """The runs of strips to read one after the other. Where columns are `expected`, a short one is believed."""
    gutter = _gutter(strips) if depth and strips else None
    if gutter is None:
        return [strips]
    runs: list[list[Strip]] = [[]]
    for crosses, group in groupby(strips, key=lambda strip: _crosses(strip, gutter)):
        band = list(group)
        left = strips_of(word for strip in band for word in strip if word.left < gutter) if not crosses else []
        right = strips_of(word for strip in band for word in strip if word.left >= gutter) if not crosses else []
        if _is_prose(left, expected) and _is_prose(right, expected):
            runs += [*_columns(left, depth=depth - 1), *_columns(right, depth=depth - 1), []]
        else:
            runs[-1] += band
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


def _crosses(strip: Strip, x: float) -> bool:
    return any(left < x < right for left, right in _phrases(strip))


def _gutter(strips: list[Strip]) -> float | None:
    """The place near the middle that the fewest lines cross, as far right as it can be."""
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


def _is_prose(strips: list[Strip], expected: bool) -> bool:
    """A column of text, unlike a column of a table, is mostly words."""
    texts = (" ".join(word.text for word in strip) for strip in strips)
    wordy = sum(len(re.findall("[a-zäöüß]", text)) >= _PROSE_LETTERS and final_prices(text) is None for text in texts)
    return wordy >= (1 if expected else max(3, 0.3 * len(strips)))
