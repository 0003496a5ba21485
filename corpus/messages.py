"""Message catalogues, and numbers and dates as each language writes them."""

from datetime import date
from decimal import Decimal
from functools import cached_property, lru_cache
from pathlib import Path

from babel.dates import format_date

from calculator import Language
from corpus.yaml_files import read_yaml

_GERMAN_MARKS = str.maketrans(",.", ".,")


class Catalogue:
    """A YAML file of `key: {de: ..., en: ...}`, which may nest: `say("fact.size", "de")`."""

    def __init__(self, path: Path) -> None:
        self.path = path

    def __call__(self, key: str, language: Language, /, **values: object) -> str:
        return self.entries[key][language].format_map(values)

    def __contains__(self, key: str) -> bool:
        return key in self.entries

    @cached_property
    def entries(self) -> dict[str, dict[str, str]]:
        entries = {}
        pending = [(str(key), node) for key, node in read_yaml(self.path).items()]
        for key, node in pending:
            if "de" in node:
                entries[key] = node
            else:
                pending += [(f"{key}.{name}", child) for name, child in node.items()]
        return entries


def money(amount: Decimal, language: Language) -> str:
    """As Babel writes it, which would take longer than the rest of a quote. The space is plain, for searches."""
    if language == "de":
        return f"{amount:,.2f}".translate(_GERMAN_MARKS) + " €"
    return f"-€{-amount:,.2f}" if amount < 0 else f"€{amount:,.2f}"


def number(value: Decimal | int, language: Language) -> str:
    """With up to three decimal places, and no thousands separator."""
    digits = f"{value:.3f}".rstrip("0").rstrip(".")
    return digits.replace(".", ",") if language == "de" else digits


@lru_cache(maxsize=256)
def day(value: date, language: Language) -> str:
    return format_date(value, "medium", "de_DE") if language == "de" else format_date(value, "long", "en_GB")
