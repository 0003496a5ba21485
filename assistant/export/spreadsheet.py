"""Quotes as CSV for a German Excel: UTF-8 with a byte-order mark, semicolons and decimal commas."""

import csv
import io
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal

from assistant.answer import OperatorQuote
from assistant.export.statement import arithmetic, say, small_print, source, statement, totals
from calculator import Language

# Totals have a column of their own, so that summing the column of the lines counts nothing twice.
COLUMNS = ("operator", "kind", "label", "clause", "arithmetic", "quantity", "unit_net", "net", "total")
FORMULA_STARTS = ("=", "+", "-", "@")

Row = Mapping[str, str | Decimal]


def quotes_as_csv(quotes: Sequence[OperatorQuote], language: Language, reference: str = "") -> bytes:
    text = io.StringIO()
    writer = csv.DictWriter(text, COLUMNS, delimiter=";")
    writer.writerow({column: say(f"column.{column}", language) for column in COLUMNS})
    for quote in quotes:
        for row in _rows(quote, language, reference):
            writer.writerow(
                {column: _cell(value) for column, value in {"operator": quote.operator_name, **row}.items()}
            )
    return text.getvalue().encode("utf-8-sig", errors="replace")


def _rows(quote: OperatorQuote, language: Language, reference: str) -> Iterator[Row]:
    for line in quote.lines:
        yield {
            "kind": say(f"part.{line.part}", language),
            "label": line.label,
            # "Ziffer 2.1", because Excel reads a bare "2.1" as the second of January.
            "clause": source(line.clause, language),
            "arithmetic": arithmetic(line, language),
            "quantity": line.quantity,
            "unit_net": line.unit_net,
            "net": line.net,
        }
    for item in quote.open_items:
        yield {
            "kind": say("open", language),
            "label": item.label,
            "clause": source(item.clause, language),
            "arithmetic": item.reason,
            "net": say(f"status.{item.status}", language),
        }
    for label, amount in totals(quote, language):
        yield {"kind": say("row.total", language), "label": label, "total": amount}
    addressee = say("reference", language, reference=reference) if reference else ""
    for kind, notes in (
        ("warnings", (statement(quote, language).incomplete, *quote.warnings)),
        ("understood", quote.understood),
        ("assumptions", quote.assumptions),
        ("row.note", (small_print(quote, language), addressee)),
    ):
        yield from ({"kind": say(kind, language), "label": note} for note in notes if note)


def _cell(value: str | Decimal) -> str:
    if isinstance(value, Decimal):
        return f"{value:f}".replace(".", ",")
    text = "".join(" " if unicodedata.category(character) == "Cc" else character for character in value).strip()
    # The apostrophe keeps a spreadsheet from running the text as a formula.
    return f"'{text}" if unicodedata.normalize("NFKC", text).startswith(FORMULA_STARTS) else text
