"""The figures of a text, each with its unit: "10 Werktage", "30 kW", "a month", "§ 24", an address."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from babel.numbers import format_decimal
from babel.units import format_unit
from text_to_num import alpha2digit

from assistant.llm.languages import fold, is_number, languages, unit_of, words

_TOKEN = re.compile(r"[-−]?[\w€§%](?:[^\s\[\]()]*[\w€§%])?")
_NOT_A_WORD = re.compile(r"[€§%@]|://|\w\.\w\w")
_SYMBOLS = ("m", "A", "V", "W", "x", "h")
_PERIODS = ("working_day", "day", "week", "month", "year", "hour", "minute")
_GROUPED = {"de": (".", ","), "en": (",", ".")}


@dataclass(frozen=True, slots=True)
class Figure:
    start: int
    end: int
    text: str
    unit: str | None

    @property
    def kind(self) -> str:
        return "period" if self.unit in _PERIODS else "figure"


def find_figures(text: str, language: str) -> Iterator[Figure]:
    tokens = list(_TOKEN.finditer(text))

    def phrase(first: int, length: int) -> str:
        """Empty unless only a space parts it from the token before."""
        is_joined = first + length <= len(tokens) and text[tokens[first - 1].end() : tokens[first].start()].isspace()
        return text[tokens[first].start() : tokens[first + length - 1].end()] if is_joined else ""

    def unit_length(first: int) -> int:
        return next((length for length in (2, 1) if unit_of(phrase(first, length), language)), 0)

    at = 0
    while at < len(tokens):
        first, unit, at = at, None, at + 1
        is_one = fold(tokens[first][0]) in languages().spoken[language].articles and unit_length(at)
        if not is_one and not _is_figure(tokens[first][0], language):
            continue
        while length := unit_length(at) or int(phrase(at, 1) in _SYMBOLS or _is_figure(phrase(at, 1), language)):
            unit = unit or unit_of(phrase(at, length), language)
            at += length
        start, end = tokens[first].start(), tokens[at - 1].end()
        yield Figure(start, end, text[start:end], unit)


def _is_figure(token: str, language: str) -> bool:
    is_numeric = any(each.isnumeric() for each in token) or bool(_NOT_A_WORD.search(token))
    return is_numeric or any(is_number(word, language) for word in words(token))


def translated(figure: Figure, source: str, target: str) -> str:
    """A plain period as the target language writes it. Anything else stays as it is."""
    if source == target:
        return figure.text
    number, _, unit = figure.text.partition(" ")
    if figure.unit not in _PERIODS or not unit_of(unit, source) or (value := _value(number, source)) is None:
        return figure.text
    if figure.unit != "working_day":
        return format_unit(value, f"duration-{figure.unit}", locale=target)
    name = languages().spoken[target].working_days
    return f"{format_decimal(value, locale=target)} {name}" if name else figure.text


def _value(number: str, language: str) -> Decimal | None:
    if fold(number) in languages().spoken[language].articles:
        return Decimal(1)
    group, point = _GROUPED[language]
    digits = alpha2digit(number.lower(), language, 0)
    if not re.fullmatch(rf"(\d+|\d{{1,3}}(\{group}\d{{3}})+)(\{point}\d+)?", digits):
        return None
    return Decimal(digits.replace(group, "").replace(point, "."))
