"""The numbers that may open a clause: "2.6.3", "B 4", "IV.", "§ 4", "Teil A"."""

import re
from dataclasses import dataclass
from enum import Enum, auto


class Scheme(Enum):
    PART = auto()
    ROMAN = auto()
    LETTER = auto()
    SECTION = auto()
    DECIMAL = auto()


@dataclass(frozen=True, slots=True)
class Label:
    scheme: Scheme
    numbers: tuple[int, ...]  # "B 4" is (2, 4)
    printed: str
    end: int  # where the words after it start


_ROMAN_UNITS = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")
_ROMAN = {"X" * (value // 10) + _ROMAN_UNITS[value % 10]: value for value in range(1, 40)}
_NUMBERS = r"\d{1,3}(?:\.\d{1,2}){0,5}"
_END = r"(?:[.:]?(?:\s+(?:[-–] )?|$)|\.(?=[A-ZÄÖÜ][a-zäöü]{2}))"
_DECIMAL = re.compile(rf"(?:(?:Ziffer|Ziff\.) )?(?P<printed>(?P<numbers>{_NUMBERS})[a-z]?){_END}")
_SECTION = re.compile(rf"(?P<sign>§|Artikel|Art\.) ?(?P<printed>(?P<numbers>{_NUMBERS})[a-z]?){_END}")
_LETTERED = re.compile(rf"(?P<printed>(?P<head>[IVX]{{2,6}}|[A-Z])(?:(?:\. ?| )?(?P<numbers>{_NUMBERS}))?)\)?{_END}")
_PART = re.compile(rf"(?P<printed>(?i:Teil|Abschnitt|Kapitel) (?P<head>[IVX]{{2,6}}|[A-Z]|\d{{1,2}})){_END}")

# After these words a number is a quantity, a date or a reference.
_NOT_A_CLAUSE = re.compile(
    r"(?:[x×%€)]|(?:Januar|Februar|März|April|Mai|Juni|Juli|August|September|Oktober|November|Dezember"
    r"|k?VA?|kWh?|A(?= [a-z(]|$)|mm?|Meter|Euro|EUR|Prozent|Uhr|Hertz|(?:Werkt|Arbeitst|T)agen?|Wochen?|Monaten?"
    r"|Jahren?|Stunden?|Abs|Absatz|Satz|Nr|N[D]?AV|E[nN]WG|BGB|MsbG|VSBG|EEG|UStG)(?![\w-]))"
)


def labels_of(text: str) -> list[Label]:
    """Each way to read the start of a line as a clause number: "I" is a letter as well as a numeral."""
    labels = []
    if found := _DECIMAL.match(text):
        labels.append(Label(Scheme.DECIMAL, _numbers(found), found["printed"], found.end()))
    elif found := _SECTION.match(text):
        labels.append(Label(Scheme.SECTION, _numbers(found), f"{found['sign']} {found['printed']}", found.end()))
    elif found := _PART.match(text):
        head = found["head"]
        values = [int(head)] if head.isdigit() else [value for _, value in _values(head)]
        labels += [Label(Scheme.PART, (value,), found["printed"], found.end()) for value in values]
    elif found := _LETTERED.match(text):
        labels += [
            Label(scheme, (value, *_numbers(found)), found["printed"], found.end())
            for scheme, value in _values(found["head"])
        ]
    return [label for label in labels if not _NOT_A_CLAUSE.match(text, label.end)]


def roman_numeral(value: int) -> str:
    return "X" * (value // 10) + _ROMAN_UNITS[value % 10]


def _numbers(found: re.Match[str]) -> tuple[int, ...]:
    return tuple(map(int, found["numbers"].split("."))) if found["numbers"] else ()


def _values(head: str) -> list[tuple[Scheme, int]]:
    values = [(Scheme.ROMAN, _ROMAN[head])] if head in _ROMAN else []
    return [*values, (Scheme.LETTER, ord(head) - ord("A") + 1)] if len(head) == 1 else values
