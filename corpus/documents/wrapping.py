"""Undoing hard line wraps and hyphenation."""

import re
from itertools import pairwise
from statistics import median

from corpus.documents.labels import labels_of
from corpus.documents.lines import (
    BULLETS,
    Line,
    ends_sentence,
    ends_with_amount,
    final_prices,
    is_footnote,
    is_list_item,
    is_price,
)

_UNWRAPPED = 10**9
_LONG_PARAGRAPH = 100
_MAX_HEADING_LINES = 10
_AFTER_SUSPENDED_HYPHEN = re.compile(r"(?:und|oder|bzw|sowie|als|bis|noch)(?![\w-])|[uo]\.")
_ADDRESS = re.compile(r"www\.|@|://")
_OPENS_BLOCK = re.compile(r"#{1,6} |\||\*\*|[-=_]{3}")


def unwrap(lines: list[Line]) -> list[Line]:
    """One line for each paragraph, except that what looks like a clause number stays at the start of a line."""
    width = _wrap_width(lines)
    paragraphs: list[list[Line]] = []
    for line in lines:
        if paragraphs and _continues(paragraphs[-1], line, width):
            if not labels_of(line.text) or _is_hyphenated(paragraphs[-1][-1].text):
                paragraphs[-1].append(line)
                continue
            line.runs_on = not ends_sentence(paragraphs[-1][-1].text) or not _opens_sentence(line.text)
        paragraphs.append([line])
    for paragraph in paragraphs:
        paragraph[0].text = join_wrapped([line.text for line in paragraph])
    return [paragraph[0] for paragraph in paragraphs]


def join_wrapped(texts: list[str]) -> str:
    """The lines of one paragraph or table cell as one."""
    return "".join([_ending(before, after) for before, after in pairwise(texts)] + texts[-1:])


def _ending(before: str, after: str) -> str:
    if not _is_hyphenated(before) or _AFTER_SUSPENDED_HYPHEN.match(after):
        return before + " "
    stem, rest = before.rpartition(" ")[2], after.partition(" ")[0]
    if _ADDRESS.search(stem + rest):
        is_syllable_break = False
    elif stem.isupper() and rest.isupper():
        is_syllable_break = len(stem) + len(rest) > 10
    else:
        is_syllable_break = rest[:1].islower() and (before[-2].islower() or len(stem) == 2)
    return before[:-1] if is_syllable_break else before


def _is_hyphenated(text: str) -> bool:
    return text.endswith("-") and text[-2:-1].isalnum()


def _opens_sentence(text: str) -> bool:
    return not text[labels_of(text)[0].end :][:1].islower()


def _reach(before: Line, after: Line) -> int:
    """How long a line would be with the next word on it."""
    return len(before.text) + 1 + len(after.text.partition(" ")[0])


def _wrap_width(lines: list[Line]) -> int:
    """The reach at which lines break, learnt from the breaks that fall in the middle of a sentence."""
    reaches = sorted(
        _reach(before, after)
        for before, after in pairwise(lines)
        if not (after.after_gap or before.is_row or after.is_row or is_list_item(after.text))
        and (before.text[-1].isalpha() or before.text[-1] == ",")
        and (after.text[0].islower() or before.text.rpartition(" ")[2].islower())
        and len(before.text) > 20
        and not is_price(after.text)
    )
    if not reaches:
        return _UNWRAPPED
    usual = median(reaches)
    if sum(len(line.text) > 1.5 * usual and not line.is_row and line.text[0] != "|" for line in lines) > len(reaches):
        return _UNWRAPPED
    reaches = [reach for reach in reaches if reach > 0.75 * usual]
    return reaches[len(reaches) // 25]


def _continues(paragraph: list[Line], line: Line, width: int) -> bool:
    first, before = paragraph[0], paragraph[-1]
    if first.text.startswith("|"):
        return not line.after_gap and _continues_pipe_row(before.text, line.text, width)
    if first.text.startswith("**") and first.text.count("**") == 1 and "**" not in before.text[2:]:
        return not line.after_gap and len(paragraph) < _MAX_HEADING_LINES  # inside a title in bold
    if _OPENS_BLOCK.match(line.text) or before.text.endswith(("**", "\t")) or line.text.startswith("\t"):
        return False
    if _is_hyphenated(before.text) and not is_list_item(line.text):
        return not line.after_gap or line.text[0].islower()
    if before.is_row or ends_with_amount(before.text) or (is_footnote(line.text) and ends_sentence(before.text)):
        return False
    if line.after_gap:
        return _continues_after_gap(paragraph, line)
    is_full = _reach(before, line) >= width
    if is_list_item(line.text) and not labels_of(line.text):
        is_dash = line.text[0] in "-–" and first.text[0] not in BULLETS
        return is_full and not ends_sentence(before.text) and (is_dash or before.text.endswith(("Abs.", " unter")))
    if ends_sentence(before.text) or first.text.startswith("#") or line.is_row:
        return is_full and not (before.text.endswith(":") and (line.is_row or final_prices(line.text) is not None))
    is_mid_sentence = line.text[0].islower() or before.text.rpartition(" ")[2].islower()
    if is_mid_sentence and not is_price(line.text) and final_prices(line.text) is None and not labels_of(line.text):
        return is_full or len(before.text) > 30
    return is_full


def _continues_pipe_row(before: str, text: str, width: int) -> bool:
    if text.startswith("|"):
        return width != _UNWRAPPED and (not before.endswith("|") or text == "|")
    return "|" in text or (width != _UNWRAPPED and not before.endswith("|"))


def _continues_after_gap(paragraph: list[Line], line: Line) -> bool:
    """A page or column break in the middle of a sentence often leaves a blank line."""
    first, before = paragraph[0].text, paragraph[-1].text
    if not (before[-1].isalpha() or before[-1] == ",") or first[0] in BULLETS + "#" or line.is_row:
        return False
    if is_list_item(line.text) or is_footnote(line.text) or labels_of(line.text) or final_prices(line.text) is not None:
        return False
    is_long = len(paragraph) > 3 or sum(len(part.text) for part in paragraph) > _LONG_PARAGRAPH
    is_mid_sentence = line.text[0].islower() or line.text[0] == "(" or before.rpartition(" ")[2].islower()
    return is_long and is_mid_sentence and before[-1] != "," or (line.text[0].islower() and len(before) > 50)
