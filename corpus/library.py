"""Everything we know: operators and their editions, the statutes and the glossary."""

import hashlib
import re
from collections.abc import Mapping, Sequence
from datetime import date
from functools import cached_property
from pathlib import Path
from typing import Literal, Self

from pydantic import ConfigDict

from calculator import Language, Record, Tariff
from corpus.documents import Clause, Passage
from corpus.guide import Guide, Point
from corpus.vat import vat_rate
from corpus.yaml_files import read_yaml

PACKAGE = Path(__file__).parent


class Operator(Record):
    format: Literal[1] = 1
    id: str
    name: str
    short_name: str
    aliases: tuple[str, ...] = ()
    towns: tuple[str, ...] = ()
    contact: str | None = None


class Term(Record):
    model_config = ConfigDict(extra="allow")


class Edition:
    def __init__(self, operator: Operator, folder: Path) -> None:
        self.operator = operator
        self.valid_from: date | None = date.fromisoformat(folder.name)
        self.original: Mapping[str, Clause] | None = None
        self.outdated: frozenset[str] = frozenset()
        self._folder = folder

    @cached_property
    def tariff(self) -> Tariff | None:
        return Tariff.model_validate(read_yaml(self._folder / "tariff.yaml"))

    @cached_property
    def guide(self) -> Guide | None:
        path = self._folder / "guide.yaml"
        return Guide.model_validate(read_yaml(path)) if path.exists() else None

    @cached_property
    def fingerprint(self) -> str:
        return hashlib.sha256(b"".join(path.read_bytes() for path in sorted(self._folder.glob("*.yaml")))).hexdigest()

    def fill(self, point: Point, language: Language) -> str:
        def amount(match: re.Match[str]) -> str:
            assert self.tariff
            price = self.tariff.prices[match[1]]
            value = price.gross(vat_rate(self.tariff.valid_from)) if match[2] else price.net
            figure = f"{abs(value or 0):,.2f}"
            return f"€{figure}" if language == "en" else figure.translate(str.maketrans(",.", ".,")) + " €"

        return re.sub(r"\{(\w+)(\.gross)?\}", amount, point(language))

    def price_passage(self, price_id: str) -> Passage | None:
        return None


class Library:
    problems: tuple[str, ...] = ()

    @classmethod
    def load(cls, home: Path, documents: Path | None = None) -> Self:
        return cls()

    @cached_property
    def operators(self) -> Mapping[str, Operator]:
        paths = sorted(PACKAGE.glob("operators/*/operator.yaml"))
        return {path.parent.name: Operator(id=path.parent.name, **read_yaml(path)) for path in paths}

    @cached_property
    def _editions(self) -> dict[str, list[Edition]]:
        return {
            name: [Edition(operator, folder) for folder in sorted(PACKAGE.glob(f"operators/{name}/*-*-*"))]
            for name, operator in self.operators.items()
        }

    def editions(self, operator_id: str) -> Sequence[Edition]:
        return self._editions[operator_id]

    def edition(self, operator_id: str, on: date) -> Edition | None:
        begun = [edition for edition in self.editions(operator_id) if (edition.valid_from or date.min) <= on]
        return begun[-1] if begun else None

    @cached_property
    def statutes(self) -> Guide:
        return Guide.model_validate(read_yaml(PACKAGE / "statutes" / "guide.yaml"))

    @cached_property
    def glossary(self) -> tuple[Term, ...]:
        return tuple(map(Term.model_validate, read_yaml(PACKAGE / "statutes" / "glossary.yaml")["terms"]))

    def is_current(self) -> bool:
        return True
