"""Noticing a figure that a question takes for granted and the rule does not bear out."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from calculator import Language

_ASSERTS = re.compile(
    r"\b(?:doch|stimmt|richtig|korrekt|angeblich|dachte|gehört|gelesen|behauptet|meint|reich(?:t|en)|genüg(?:t|en)"
    r"|true|correct|right|thought|heard|told|enough|surely)\b|\boder\s*\?",
    re.IGNORECASE,
)
# What a unit measures, and how many of the smallest unit of that kind it is.
_UNITS = {
    r"werktag\w*|arbeitstag\w*|working days?|business days?|tag(?:e|en)?|days?": ("period", 1),
    r"wochen?|weeks?": ("period", 7),
    r"monat(?:e|en|s)?|months?": ("period", 30),
    r"jahr(?:e|en|es)?|years?": ("period", 360),
    r"%|prozent|per ?cent": ("share", 1),
    r"kw|kva|kilowatts?": ("power", 1),
    r"m|metern?|metres?|meters": ("length", 1),
    r"v|volts?": ("voltage", 1),
    r"hz|hertz": ("frequency", 1),
    r"€|euros?|eur": ("money", 1),
    r"uhr": ("time", 1),
}
_FIGURE = re.compile(
    rf"€(?P<prefixed>\d[\d.,]{{0,12}}\d|\d)|(?<![\w.,:])(?P<count>\d[\d.,:]{{0,12}} ?|[^\W\d]{{1,20}} )"
    rf"(?P<unit>{'|'.join(_UNITS)})(?!\w)",
    re.IGNORECASE,
)
_ONE = re.compile(r"ein(?:e[mnrs]?)?|an?", re.IGNORECASE)


class _Figure(NamedTuple):
    kind: str
    size: Decimal
    written: str


def false_figure(question: str, answer: str, whole_clause: str, language: Language) -> str | None:
    """The question's words for a figure that the clause lacks, where the answer has another of the same kind."""
    if not _ASSERTS.search(question):
        return None
    answered = {figure.kind for figure in _figures(answer, language)}
    held = {figure[:2] for figure in _figures(whole_clause, language)}
    claimed = [figure for figure in _figures(question, language) if figure.kind in answered]
    if not claimed or any(figure[:2] in held for figure in claimed):
        return None
    return claimed[-1].written


def _figures(text: str, language: Language) -> Iterator[_Figure]:
    for match in _FIGURE.finditer(text):
        unit = match["unit"] or "€"
        kinds = [value for pattern, value in _UNITS.items() if re.fullmatch(pattern, unit, re.IGNORECASE)]
        if kinds and (count := _count((match["prefixed"] or match["count"]).strip(), language)) is not None:
            yield _Figure(kinds[0][0], count * kinds[0][1], match[0])


def _count(written: str, language: Language) -> Decimal | None:
    from text_to_num import text2num

    if written[0].isdecimal():
        plain = re.sub(r"[.,](?=\d{3}\b)", "", written).replace(",", ".").replace(":", ".")
        return Decimal(plain) if re.fullmatch(r"\d+(?:\.\d+)?", plain) else None
    if _ONE.fullmatch(written):
        return Decimal(1)
    try:
        return Decimal(text2num(written.lower(), language))
    except ValueError:
        return None
