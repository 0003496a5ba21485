"""Text that has lost its line breaks, so that clause numbers stand in the middle of a paragraph."""

import re
from dataclasses import replace
from itertools import pairwise

from corpus.documents.labels import labels_of
from corpus.documents.lines import Line

_NUMBER = re.compile(r" (?=(?:\d{1,2}(?:\.|(?:\.\d{1,2}){1,3}\.?)|[IVX]{1,5}\.|§ \d{1,2}) [A-ZÄÖÜ][a-zäöü])")
_REFERS = re.compile(r"(?:\b[a-zäöüß]{1,6}|Ziffern?|Ziff\.|Nr\.|Abs\.|Punkt|Anlage|bzw\.|gem\.|vgl\.|[§,(])$")
_LONG_LINE = 200


def break_before_numbers(lines: list[Line]) -> list[Line]:
    """Where that is the rule, such numbers start lines of their own, which run on unless they open a clause."""
    breaks = [_breaks(line) for line in lines]
    if sum(map(len, breaks)) < 3 + sum(bool(labels_of(line.text)) for line in lines):
        return lines
    broken = []
    for line, places in zip(lines, breaks, strict=True):
        first, *others = (line.text[start + 1 : end] for start, end in pairwise([-1, *places, len(line.text)]))
        broken += [replace(line, text=first), *(Line(text, line.page, runs_on=True) for text in others)]
    return broken


def _breaks(line: Line) -> list[int]:
    if len(line.text) < _LONG_LINE or line.is_row:
        return []
    places = (number.start() for number in _NUMBER.finditer(line.text))
    return [place for place in places if not _REFERS.search(line.text[max(0, place - 30) : place])]
