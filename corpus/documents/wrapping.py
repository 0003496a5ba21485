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
    is_column_heading,
    is_footnote,
    is_list_item,
    is_price,
)
from corpus.documents.parts import annex_name, opens_sheet
from corpus.documents.titles import is_title

_UNWRAPPED = 10**9
_LONG_PARAGRAPH = 100
_MAX_HEADING_LINES = 10
_AFTER_SUSPENDED_HYPHEN = re.compile(r"(?:und|oder|bzw|sowie|als|bis|noch)(?![\w-])|[uo]\.")
_ADDRESS = re.compile(r"www\.|@|://")
_AWAITS_NUMBER = re.compile(
    r"(?:Abs\.|Absatz|Anlage|Ziffer|Nr\.|unter|\b(?:de[mr]|am|[vz][ou]m|ab)|Buchstabe|lit\.|[§+] ?\d+ ?[a-z]?)$"
)
_UNIT = re.compile(r"€|%|(?:EUR|Euro)(?! netto| brutto)\b")
_OPENS_BLOCK = re.compile(r"#{1,6} |\||\*\*|[-=_]{3}")


def unwrap(lines: list[Line]) -> list[Line]:
    """One line for each paragraph, except that what looks like a clause number stays at the start of a line."""
    width = _wrap_width(lines)
    paragraphs: list[list[Line]] = []
    for line, is_prose in zip(lines, _reaches_full_stop(lines), strict=True):
        if paragraphs and _continues(paragraphs[-1], line, is_prose, width):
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
    width = reaches[len(reaches) // 25]
    # In a short document no break may happen to fall right at the margin, but some line will.
    longest = max((len(line.text) for line in lines if len(line.text) < width), default=0)
    return longest + 1 if longest > 0.85 * width else width


def _reaches_full_stop(lines: list[Line]) -> list[bool]:
    """For each line, whether reading on from it leads to the end of a sentence, and not to a price or a gap."""
    found = []
    ahead = False
    for line in reversed(lines):
        is_row = line.is_row or is_price(line.text) or ends_with_amount(line.text)
        found.append(not is_row and (ahead or ends_sentence(line.text)))
        ahead = found[-1] and not line.after_gap
    return found[::-1]


def _continues(paragraph: list[Line], line: Line, is_prose: bool, width: int) -> bool:
    first, before, text = paragraph[0].text, paragraph[-1].text, line.text
    if first.startswith("|"):
        return not line.after_gap and _continues_pipe_row(before, text, width)
    if first.startswith("**") and first.count("**") == 1 and "**" not in before[2:]:
        return not line.after_gap and len(paragraph) < _MAX_HEADING_LINES  # inside a title in bold
    if _OPENS_BLOCK.match(text) or before.endswith(("**", "\t")) or text.startswith("\t"):
        return False
    if _is_hyphenated(before) and not is_list_item(text):
        return not line.after_gap or text[0].islower()
    if "\t" in before or (is_footnote(text) and (line.after_gap or not is_prose or ends_sentence(before))):
        return False
    if _opens_part(before, line):
        return False
    if line.after_gap:
        return _continues_after_gap(paragraph, line, is_prose)
    return _was_wrapped(paragraph, line, is_prose, _reach(paragraph[-1], line) / width)


def _opens_part(before: str, line: Line) -> bool:
    may_be_title = len(line.text) < 40 and (ends_sentence(before) or before.endswith(")"))
    return may_be_title and (annex_name(line) is not None or opens_sheet(line))


def _was_wrapped(paragraph: list[Line], line: Line, is_prose: bool, fullness: float) -> bool:
    """`fullness` is 1 or more where the next word had no room on the line before."""
    first, before, text = paragraph[0].text, paragraph[-1].text, line.text
    is_full = fullness >= 1
    if before[-1].isdigit() and _UNIT.match(text):
        return True
    if ends_with_amount(before) or is_price(before):
        return is_full and is_prose and (text[0].islower() or text[0] in "(/[") and not is_list_item(text)
    if is_column_heading(" ".join(before.split()[-2:])) and not is_prose:
        return False
    if is_list_item(text) and not labels_of(text):
        is_dash = text[0] in "-–" and first[0] not in BULLETS and is_prose
        return is_full and ((is_dash and not ends_sentence(before)) or bool(_AWAITS_NUMBER.search(before[-12:])))
    if ends_sentence(before) or first.startswith("#"):
        return is_full and not (before.endswith(":") and (line.is_row or ends_with_amount(text)))
    if labels_of(text):
        return is_full
    closes_bracket = before.count("(") > before.count(")") and ")" in text
    is_mid_sentence = text[0].islower() or closes_bracket or before.rpartition(" ")[2].islower()
    if is_mid_sentence and len(before) > 30 and not (line.is_row or is_price(text) or final_prices(before)):
        return is_full or is_prose or final_prices(text) is None
    is_under_heading = len(paragraph) == 1 and (bool(labels_of(first)) or not is_prose)
    return is_full or (fullness > 0.8 and not is_under_heading)


def _continues_pipe_row(before: str, text: str, width: int) -> bool:
    if text.startswith("|"):
        return width != _UNWRAPPED and (not before.endswith("|") or text == "|")
    return "|" in text or (width != _UNWRAPPED and not before.endswith("|"))


def _continues_after_gap(paragraph: list[Line], line: Line, is_prose: bool) -> bool:
    """A page or column break in the middle of a sentence often leaves a blank line."""
    first, before, text = paragraph[0].text, paragraph[-1].text, line.text
    if not is_prose or first[0] in BULLETS + "#" or is_list_item(text) or labels_of(text):
        return False
    is_long = len(paragraph) > 3 or sum(len(part.text) for part in paragraph) > _LONG_PARAGRAPH
    if text[0].islower():
        return (is_long or len(before) > 40) and not ends_sentence(before) and final_prices(before) is None
    is_heading = bool(labels_of(first)) and is_title(join_wrapped([part.text for part in paragraph[:4]]))
    return is_long and not is_heading and before[-1].isalpha() and (text[0] == "(" or before.split()[-1].islower())
