"""Message catalogues, and numbers and dates as each language writes them."""

from datetime import date
from decimal import Decimal
from functools import cached_property, lru_cache
from pathlib import Path

from babel.dates import format_date
from babel.numbers import format_currency, format_decimal

from calculator import Language
from corpus.yaml_files import read_yaml

LOCALES = {"de": "de_DE", "en": "en_GB"}


class Catalogue:
    """A YAML file of `key: {de: ..., en: ...}`, which may nest: `say("fact.size", "de")`."""

    def __init__(self, path: Path) -> None:
        self.path = path

    def __call__(self, key: str, language: Language, /, **values: object) -> str:
        return self.entries[key][language].format(**values)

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


@lru_cache(maxsize=4096)
def money(amount: Decimal, language: Language) -> str:
    # A plain space, so that a search for "3.712,00 €" finds it.
    return format_currency(amount, "EUR", locale=LOCALES[language]).replace("\N{NO-BREAK SPACE}", " ")


@lru_cache(maxsize=4096)
def number(value: Decimal | int, language: Language) -> str:
    return format_decimal(value, locale=LOCALES[language], group_separator=False)


@lru_cache(maxsize=4096)
def day(value: date, language: Language) -> str:
    return format_date(value, "medium" if language == "de" else "long", locale=LOCALES[language])
