"""A tariff skeleton from a document, for a person to finish."""

import json
import re
import unicodedata
from collections import Counter
from collections.abc import Iterator
from datetime import date

from calculator.base import to_cents
from corpus.audit import PrintedPrice, printed_prices
from corpus.data_files import FORMAT
from corpus.originals import Original
from corpus.vat import vat_rate

_UNITS = {
    "kVA": r"(?:/|je |pro )kVA",
    "kW": r"(?:/|je |pro )kW\b",
    "m": r"/m\b|\b(?:je|pro) (?:\w+ )?(?:Meter|m)\b|\blfd?\.? ?m|laufende\w* Meter",
    "week": r"(?:/|je |pro )(?:\w+ )?Woche",
    "month": r"(?:/|je |pro )(?:\w+ )?Monat",
    "hour": r"(?:/|je |pro )(?:\w+ )?(?:Stunde|Std|h\b)|Stundens[aä]tz",
}
_SAYS_GROSS = re.compile(r"brutto|(?:inkl\w*\.?|einschl\w*\.?) [^.]{0,30}(?:MwSt|USt|steuer)", re.IGNORECASE)
_LIST_MARKER = re.compile(r"^(?:[-–•]|\w{1,2}\)|\d{1,2}\.\d{0,2}) ")
_LABEL_LENGTH = 120

_HEAD = """\
# A draft from {name}. It prices nothing. To finish it:
#  1. Compare each row with the document, keep the order, and settle each TODO. Ids and labels are yours to choose.
#  2. Under `services`, say which prices make up each service, with its allowances and limits.
#  3. Write a few examples into cases.yaml, delete the line `draft: true`, and run `netzfrage tariff check`.
format: {format}
draft: true
valid_from: {valid_from}

prices:"""
_TAIL = """
# TODO: one entry for each service, such as `reminder: {rules: [{type: flat, price: mahnung}]}`
services: {}
"""


def draft(original: Original) -> str:
    """YAML with every price that the document prints, in its order."""
    valid_from = original.valid_from or "null  # TODO: the first day of these prices, as year-month-day"
    lines = [_HEAD.format(name=_quoted(original.document.name), format=FORMAT, valid_from=valid_from)]
    ids: Counter[str] = Counter()
    for row in printed_prices(original.clauses):
        label = _label(row)
        ids[name := _price_id(label)] += 1
        lines.append(f"  {name}:" if ids[name] == 1 else f"  {name}__{ids[name]}:")
        lines += (f"    {line}" for line in _fields(row, label, original))
    return "\n".join([*lines, _TAIL])


def _fields(row: PrintedPrice, label: str, original: Original) -> Iterator[str]:
    yield f"clause: {_quoted(row.clause.id)}"
    yield f"label: {{de: {_quoted(label)}}}"
    surroundings = f"{row.passage.context} {row.passage.text}"
    is_alone = row.amount and not (row.gross or row.marked_vat_free)
    if row.amount is None:
        yield "net: null  # billed at cost"
    elif is_alone and _SAYS_GROSS.search(surroundings) and "netto" not in surroundings.lower():
        net = to_cents(row.amount / (1 + vat_rate(original.valid_from or date.today())))
        yield f'net: "{net}"  # TODO: worked out, as the document seems to print only the gross'
        yield f'printed_gross: "{row.amount}"'
    else:
        yield f'net: "{row.amount}"' + ("  # TODO: is this the net, and does VAT come on top?" if is_alone else "")
    if row.gross:
        yield f'printed_gross: "{row.gross}"'
    if row.marked_vat_free or (row.gross and row.gross == row.amount):
        yield "taxable: false"
    if unit := next((unit for unit, words in _UNITS.items() if re.search(words, surroundings)), None):
        yield f"unit: {unit}  # TODO: confirm"
    if row.beside:
        yield "# TODO: this row of the document has further amounts; say in the label what this one is for"


def _label(row: PrintedPrice) -> str:
    words = _LIST_MARKER.sub("", row.label) or row.clause.title or row.clause.id
    return words if len(words) <= _LABEL_LENGTH else words[:_LABEL_LENGTH].rpartition(" ")[0] + " …"


def _price_id(label: str) -> str:
    spelt_out = label.casefold().replace("ä", "ae").replace("ö", "oe").replace("ü", "ue")
    words = re.findall(r"[a-z]{4,30}|\d{1,9}", unicodedata.normalize("NFKD", spelt_out))[:3]
    name = "_".join(words)
    return name if name[:1].isalpha() and name not in ("null", "true", "false") else f"preis_{name}".rstrip("_")


def _quoted(text: str) -> str:
    return json.dumps("".join(filter(str.isprintable, text)), ensure_ascii=False)
