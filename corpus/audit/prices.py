"""A tariff against its document, row by row and in both directions."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

from calculator import Price
from corpus.audit.matching import match
from corpus.audit.printed import PrintedPrice

_MEASURE = re.compile(r"(?<![\d.,])(\d{1,9}) ?(A|kW|kVA|m)(?:eter)?\b")


@dataclass(frozen=True, slots=True)
class Difference:
    """A row of the tariff that the document does not bear out."""

    price_id: str
    price: Price
    cause: str

    def __str__(self) -> str:
        return f"{self.price.label.de} ({self.price_id}, clause {self.price.clause}): {self.cause}"


@dataclass(frozen=True, slots=True)
class PriceAudit:
    rows: Mapping[str, PrintedPrice]  # where each price stands, by its id
    differences: tuple[Difference, ...]
    unlisted: tuple[PrintedPrice, ...]  # amounts that the tariff lacks


def audit_prices(prices: Mapping[str, Price], printed: Sequence[PrintedPrice]) -> PriceAudit:
    rows = match(prices, printed)
    habits = _Habits(
        prints_net=any(row.gross for row in printed), marks_vat_free=any(row.marked_vat_free for row in printed)
    )
    causes = {name: _cause(price, rows.get(name), habits) for name, price in prices.items()}
    differences = tuple(Difference(name, prices[name], cause) for name, cause in causes.items() if cause)
    reported = {_place(rows[each.price_id]) for each in differences if each.price_id in rows}
    listed = set(rows.values())
    unlisted = (row for row in printed if not (row in listed or row.in_words or _place(row) in reported))
    return PriceAudit(rows, differences, tuple(unlisted))


@dataclass(frozen=True, slots=True)
class _Habits:
    """How the document as a whole prints its prices."""

    prints_net: bool
    marks_vat_free: bool


def _place(row: PrintedPrice) -> tuple[str, int, str]:
    return row.clause.id, row.passage.start, row.label


def _cause(price: Price, row: PrintedPrice | None, habits: _Habits) -> str | None:
    if row is None:
        # Sheets have many ways to say "at cost", and such a row gives no figure that could be wrong.
        return None if price.net is None else f"the tariff has {price.net:.2f}, but the document has no such row"
    if not _amounts_agree(price, row, habits):
        held, printed = _shown(price.net, price.printed_gross), _shown(row.amount, row.gross, *row.beside)
        return f'the tariff has {held}, but the document has {printed} for "{row.label[:80] or row.clause.title}"'
    if price.net and price.taxable and row.marked_vat_free:
        return "the tariff adds VAT, but the document marks the amount as free of it"
    has_vat = row.gross != row.amount if row.gross else habits.marks_vat_free and not row.marked_vat_free
    if price.net and not price.taxable and has_vat:
        return "the tariff adds no VAT, but the document does not mark the amount as free of it"
    return _other_measure(price.label.de, row.label)


def _amounts_agree(price: Price, row: PrintedPrice, habits: _Habits) -> bool:
    if price.net is None or row.amount is None:
        return price.net is row.amount
    net, gross = abs(price.net), abs(price.printed_gross or 0)
    if abs(row.amount) != net:
        return bool(gross) and abs(row.amount) == gross and not habits.prints_net and not row.beside
    if not gross:
        return True
    return abs(row.gross) == gross if row.gross else not row.beside or gross in row.beside


def _other_measure(held: str, printed: str) -> str | None:
    """The same amount for another size or length is another price."""
    held_measures, printed_measures = _MEASURE.findall(held), _MEASURE.findall(printed)
    for unit in dict.fromkeys(unit for _, unit in held_measures):
        ours = [figure for figure, its_unit in held_measures if its_unit == unit]
        theirs = [figure for figure, its_unit in printed_measures if its_unit == unit]
        if theirs and set(ours).isdisjoint(theirs):
            return f"the tariff's row is for {ours[0]} {unit}, but the document's is for {theirs[0]} {unit}"
    return None


def _shown(amount: Decimal | None, *others: Decimal | None) -> str:
    if amount is None:
        return "no amount (at cost)"
    return " / ".join(f"{figure:.2f}" for figure in (amount, *others) if figure is not None)
