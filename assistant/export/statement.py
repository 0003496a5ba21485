"""A quote laid out in words, once, so that the page and the PDF cannot disagree."""

from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from assistant.answer import OperatorQuote, QuoteLine
from assistant.rules.citations import clause_name
from calculator import Language, Status
from corpus.messages import Catalogue, day, money, number

say = Catalogue(Path(__file__).with_name("messages.yaml"))


@dataclass(frozen=True)
class Entry:
    label: str
    amount: str
    detail: str = ""
    source: str = ""


@dataclass(frozen=True)
class Section:
    title: str
    entries: tuple[Entry, ...]
    subtotal: Entry | None = None


@dataclass(frozen=True)
class Statement:
    operator: str
    status: Status
    headline: Entry  # its detail is set where the amount is only a part
    incomplete: str
    understood: tuple[str, ...]
    sections: tuple[Section, ...]
    totals: tuple[Entry, ...]
    notes: dict[str, tuple[str, ...]]  # "warnings" and "assumptions", where there are any
    small_print: str


def statement(quote: OperatorQuote, language: Language) -> Statement:
    left_out = ", ".join(dict.fromkeys(item.label for item in quote.open_items))
    notes = {"assumptions": quote.assumptions, "warnings": quote.warnings}
    return Statement(
        operator=quote.operator_name,
        status=quote.status,
        headline=_headline(quote, language),
        incomplete=say("incomplete", language, items=left_out) if quote.status is Status.PARTIAL else "",
        understood=quote.understood,
        sections=_sections(quote, language),
        totals=tuple(Entry(label, money(amount, language)) for label, amount in totals(quote, language)),
        notes={kind: texts for kind, texts in notes.items() if texts},
        small_print=small_print(quote, language),
    )


def totals(quote: OperatorQuote, language: Language) -> list[tuple[str, Decimal]]:
    """Net, VAT and gross with their labels; nothing where the quote has no figure."""
    if quote.net is None or quote.vat is None or quote.gross is None:
        return []
    percent = number(quote.vat_rate * 100, language)
    taxed = [line.net for line in quote.lines if line.taxable]
    if all(line.taxable or not line.net for line in quote.lines):
        vat = say("vat", language, percent=percent)
    elif taxed:
        vat = say("vat_on_some", language, percent=percent, base=money(sum(taxed, Decimal(0)), language))
    else:
        vat = say("vat_on_none", language)
    net, gross = say(f"net.{quote.status}", language), say(f"headline.{quote.status}", language)
    return [(net, quote.net), (vat, quote.vat), (gross, quote.gross)]


def arithmetic(line: QuoteLine, language: Language) -> str:
    return line.arithmetic if line.taxable or not line.net else f"{line.arithmetic}, {say('vat_free', language)}"


def source(clause: str | None, language: Language) -> str:
    return clause_name(clause, language) if clause else ""


def small_print(quote: OperatorQuote, language: Language) -> str:
    dated = say("valid_from", language, day=day(quote.valid_from, language)) if quote.valid_from else ""
    return f"{say('estimate', language)} {dated}".strip()


def _headline(quote: OperatorQuote, language: Language) -> Entry:
    if quote.gross is None:
        return Entry(say("no_figure", language), say(f"status.{quote.status}", language))
    rest = say("plus_open", language) if quote.status is Status.PARTIAL else ""
    return Entry(say(f"headline.{quote.status}", language), money(quote.gross, language), rest)


def _sections(quote: OperatorQuote, language: Language) -> tuple[Section, ...]:
    sums = {
        part: net for part, net in (("connection", quote.connection_net), ("bkz", quote.bkz_net)) if net is not None
    }
    sections = []
    for part, net in sums.items():
        entries = tuple(
            Entry(line.label, money(line.net, language), arithmetic(line, language), source(line.clause, language))
            for line in quote.lines
            if line.part == part
        )
        subtotal = Entry(say("subtotal", language), money(net, language))
        is_new_figure = len(sums) > 1 and len(entries) > 1
        title = say("items" if quote.bkz_net is None else f"part.{part}", language)
        sections.append(Section(title, entries, subtotal if is_new_figure else None))
    if quote.open_items:
        entries = tuple(
            Entry(item.label, say(f"status.{item.status}", language), item.reason, source(item.clause, language))
            for item in quote.open_items
        )
        sections.append(Section(say("open", language), entries))
    return tuple(sections)
