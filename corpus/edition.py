"""What holds for one operator from one day on: its tariff, its guide and its own text."""

import hashlib
import re
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from functools import cached_property
from pathlib import Path

from calculator import Language, Tariff
from corpus.audit import PRICE_REFERENCE, Difference, PriceAudit, audit_prices, printed_prices, stray_figures
from corpus.clause_ids import merged_clauses
from corpus.documents import Clause, Passage
from corpus.edition_files import EditionFiles, unknown_prices
from corpus.guide import Guide, Point
from corpus.messages import Catalogue, money
from corpus.operator_names import Operator
from corpus.originals import Original
from corpus.vat import vat_rate

say = Catalogue(Path(__file__).with_name("messages.yaml"))


class Edition:
    def __init__(
        self,
        operator: Operator,
        valid_from: date | None,
        files: EditionFiles | None,
        originals: Sequence[Original] = (),
        witnesses: Sequence[Original] = (),
    ) -> None:
        """`witnesses` are documents that are not cited, but whose word against a price counts."""
        self.operator = operator
        self.valid_from = valid_from
        self.files = files
        self.originals = originals
        self.witnesses = witnesses

    @property
    def tariff(self) -> Tariff | None:
        return self.files.tariff if self.files else None

    @cached_property
    def guide(self) -> Guide | None:
        """Without the points that the original has overtaken, such as one with a deadline that has changed."""
        if not self.files or not (guide := self.files.guide):
            return None
        clauses = (
            clause.model_copy(update={"points": tuple(p for p in clause.points if self._holds(p, clause.id))})
            for clause in guide.clauses
        )
        return guide.model_copy(update={"clauses": tuple(clause for clause in clauses if clause.points)})

    @cached_property
    def original(self) -> Mapping[str, Clause] | None:
        return merged_clauses(self.originals, self.tariff) or None

    @cached_property
    def clause_ids(self) -> tuple[str, ...]:
        """Those of the original in its order, then those that only the guide has."""
        summarised = [clause.id for clause in self.guide.clauses] if self.guide else []
        return tuple(dict.fromkeys([*(self.original or ()), *summarised]))

    @cached_property
    def audit(self) -> PriceAudit | None:
        """None where there is no tariff, or no original that prints prices."""
        return audit_of(self.tariff, self.originals)

    @cached_property
    def differences(self) -> tuple[Difference, ...]:
        audits = [self.audit, *(audit_of(self.tariff, [witness]) for witness in self.witnesses)]
        found = [*self._on_other_terms(), *(each for audit in audits if audit for each in audit.differences)]
        return tuple({each.price_id: each for each in found}.values())

    @cached_property
    def overtaken(self) -> tuple[str, ...]:
        """The clauses in which the original has other figures than the guide."""
        clauses = self.files.guide.clauses if self.files and self.files.guide else ()
        return tuple(clause.id for clause in clauses if any(self._strays(point, clause.id) for point in clause.points))

    @cached_property
    def outdated(self) -> frozenset[str]:
        return frozenset(difference.price_id for difference in self.differences)

    @cached_property
    def fingerprint(self) -> str:
        parts = [self.operator, self.tariff, self.guide, *(self.original or {}).values()]
        content = [part.model_dump_json() if part else "" for part in parts] + sorted(self.outdated)
        return hashlib.sha256("\n".join(content).encode()).hexdigest()

    def fill(self, point: Point, language: Language, on: date) -> str:
        """A guide text with its amounts. A gross has the VAT of `on`."""

        def amount(reference: re.Match[str]) -> str:
            name, wants_gross = reference.groups()
            if self.tariff is None or name not in self.tariff.prices or name in self.outdated:
                return say("outdated_amount", language)
            price = self.tariff.prices[name]
            value = price.gross(vat_rate(on)) if wants_gross else price.net
            return say("at_cost", language) if value is None else money(abs(value), language)

        return PRICE_REFERENCE.sub(amount, point(language))

    def price_passage(self, price_id: str) -> Passage | None:
        """Where that row stands in its clause of the original."""
        row = self.audit.rows.get(price_id) if self.audit else None
        return row.passage if row and self.tariff and row.clause.id == self.tariff.prices[price_id].clause else None

    def _holds(self, point: Point, clause_id: str) -> bool:
        return not unknown_prices(point, self.tariff) and not self._strays(point, clause_id)

    def _strays(self, point: Point, clause_id: str) -> list[str]:
        clause = self.original.get(clause_id) if self.original else None
        return stray_figures(point.de, clause) if clause else []

    def _on_other_terms(self) -> Iterator[Difference]:
        """An amount may stay while its terms change, such as the metres that it includes. The guide has the terms."""
        if not (self.original and self.tariff and self.files and self.files.own_guide):
            return
        for clause in self.files.own_guide.clauses:
            for point in clause.points:
                names = [name for name, _ in PRICE_REFERENCE.findall(point.de) if name in self.tariff.prices]
                if names and (strays := self._strays(point, clause.id)):
                    cause = f"its terms have changed: clause {clause.id} no longer has the figure {strays[0]}"
                    yield from (Difference(name, self.tariff.prices[name], cause) for name in names)


def audit_of(tariff: Tariff | None, originals: Sequence[Original]) -> PriceAudit | None:
    if tariff is None:
        return None
    printed = printed_prices(merged_clauses(originals, tariff).values())
    return audit_prices(tariff.prices, printed) if any(not row.in_words for row in printed) else None
