"""Plain text that keeps a page's columns side by side, as some PDF converters write it."""

import re

from corpus.documents.geometry import Strip, Word, reading_order
from corpus.documents.labels import labels_of
from corpus.documents.lines import ends_sentence

_SIDE_BY_SIDE = re.compile(r"^(?=[^|\n]{20,200}?\S {2,100}[^\s|][^|\n]{20})", re.MULTILINE)
_PHRASE = re.compile(r"\|.*|\S+(?: \S+)*")
_LINE_HEIGHT = 2  # in widths of a character


def one_column(pages: list[str]) -> list[str]:
    """The pages with their columns one below the other; pages without columns stay as they are."""
    if not any(len(_SIDE_BY_SIDE.findall(page)) > 3 and "\t" not in page for page in pages):
        return pages
    layouts = reading_order([_strips(page) for page in pages])
    return [
        "\n".join(_text(run) for run in (layout.header, *layout.columns, layout.footer))
        if len(layout.columns) > 1
        else page
        for page, layout in zip(pages, layouts, strict=True)
    ]


def _strips(page: str) -> list[Strip]:
    strips = []
    for number, line in enumerate(page.split("\n")):
        top, bottom = number * _LINE_HEIGHT, (number + 1) * _LINE_HEIGHT
        strips.append([Word(found[0], *found.span(), top, bottom, _LINE_HEIGHT) for found in _PHRASE.finditer(line)])
    return [strip for strip in strips if strip]


def _text(strips: list[Strip]) -> str:
    """A gap in the middle of a paragraph only makes room for a line of the other column."""
    width = max((strip[-1].right - strip[0].left for strip in strips), default=0)
    lines: list[str] = []
    for index, strip in enumerate(strips):
        is_gap = index > 0 and strip[0].top > strips[index - 1][0].bottom
        if is_gap and (ends_sentence(lines[-1]) or len(lines[-1]) < 0.7 * width or labels_of(strip[0].text)):
            lines.append("")
        lines.append("  ".join(phrase.text for phrase in strip))
    return "\n".join(lines)
