"""Quotes as a PDF for a customer: one page for each, after an overview where there are several."""

import io
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from threading import Lock
from typing import Any

from reportlab.lib.pagesizes import A4
from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Flowable, PageBreak, SimpleDocTemplate, Spacer, Table

from assistant.answer import OperatorQuote
from assistant.export import typesetting as style
from assistant.export.statement import Entry, Statement, say, statement
from assistant.export.typesetting import paragraph
from calculator import Language, Status
from corpus.messages import day

MARGIN = 22 * mm
FRAME_PADDING = 6
WIDTH = A4[0] - 2 * MARGIN
SOURCE_WIDTH, AMOUNT_WIDTH = 38 * mm, 32 * mm
FLUSH: list[Any] = [
    ("VALIGN", (0, 0), (-1, -1), "TOP"),
    ("LEFTPADDING", (0, 0), (0, -1), 0),
    ("RIGHTPADDING", (-1, 0), (-1, -1), 0),
]

# ReportLab's fonts are shared by all documents, and keep a read position.
_one_at_a_time = Lock()


def quotes_as_pdf(
    quotes: Sequence[OperatorQuote],
    language: Language,
    made_on: date,
    reference: str = "",
    contacts: Mapping[str, str | None] | None = None,
) -> bytes:
    """`reference` names the customer or the case; `contacts` has the operators' addresses by id."""
    statements = [statement(quote, language) for quote in quotes]
    byline = [paragraph(say("created", language, day=day(made_on, language)), style.SMALL)]
    if reference:
        byline.append(paragraph(say("reference", language, reference=reference), style.SMALL))
    story: list[Flowable] = []
    if len(quotes) > 1:
        story += [paragraph(say("title.comparison", language), style.TITLE), *byline, *_overview(statements, language)]
    for quote, each in zip(quotes, statements, strict=True):
        story += [PageBreak()] if story else []
        story.append(paragraph(say("title.quote", language), style.TITLE))
        story.append(paragraph(say("operator", language, name=each.operator), style.SUBTITLE))
        story += [*byline, *_body(each, language)]
        if contact := (contacts or {}).get(quote.operator):
            story.append(paragraph(say("contact", language, contact=contact), style.SMALL))
    return _build(story, language)


def _build(story: list[Flowable], language: Language) -> bytes:
    def footer(canvas: Canvas, _: object) -> None:
        canvas.setFont(style.REGULAR.fontName, 8)
        canvas.setFillColor(style.MUTED)
        canvas.drawString(MARGIN, 12 * mm, say("estimate", language))
        canvas.drawRightString(MARGIN + WIDTH, 12 * mm, say("page", language, number=canvas.getPageNumber()))

    file = io.BytesIO()
    document = SimpleDocTemplate(
        file,
        pagesize=A4,
        leftMargin=MARGIN - FRAME_PADDING,
        rightMargin=MARGIN - FRAME_PADDING,
        topMargin=18 * mm,
        bottomMargin=18 * mm,
        title=say("title.quote", language),
        author="",
        subject="",
        creator="netzfrage",
        lang=language,
        initialFontName=style.REGULAR.fontName,
    )
    with _one_at_a_time:
        document.build(story, onFirstPage=footer, onLaterPages=footer)
    return file.getvalue()


def _overview(statements: Sequence[Statement], language: Language) -> Iterator[Flowable]:
    yield from _list(say("understood", language), statements[0].understood)
    yield paragraph(say("column.gross", language), style.HEADING)
    rows = [
        [
            [paragraph(each.operator), paragraph(each.incomplete, style.SMALL)],
            [paragraph(each.headline.amount, style.STRONG_AMOUNT), paragraph(each.headline.detail, style.AMOUNT)],
        ]
        for each in statements
    ]
    rules = ("LINEABOVE", (0, 0), (-1, -1), 0.4, style.RULE)
    yield Table(rows, [WIDTH - SOURCE_WIDTH, SOURCE_WIDTH], style=[*FLUSH, rules], splitInRow=1)


def _body(quote: Statement, language: Language) -> Iterator[Flowable]:
    yield Spacer(0, 5 * mm)
    yield _headline(quote)
    yield from _list(say("understood", language), quote.understood)
    for section in quote.sections:
        yield paragraph(section.title, style.HEADING)
        rows = [_row(entry) for entry in (*section.entries, section.subtotal) if entry]
        yield _table(rows, ("LINEABOVE", (0, 0), (-1, -1), 0.4, style.RULE))
    if quote.totals:
        *steps, gross = quote.totals
        last = [paragraph(gross.label, style.STRONG), "", paragraph(gross.amount, style.STRONG_AMOUNT)]
        yield Spacer(0, 4 * mm)
        yield _table(
            [*map(_row, steps), last],
            ("LINEABOVE", (0, 0), (-1, 0), 0.8, style.INK),
            ("LINEABOVE", (0, -1), (-1, -1), 0.4, style.RULE),
            ("NOSPLIT", (0, 0), (-1, -1)),
        )
    for kind, notes in quote.notes.items():
        yield from _list(say(kind, language), notes)
    yield Spacer(0, 5 * mm)
    yield paragraph(quote.small_print, style.SMALL)


def _headline(quote: Statement) -> Table:
    headline = quote.headline
    content = [paragraph(headline.label), paragraph(f"{headline.amount} {headline.detail}", style.FIGURE)]
    if quote.incomplete:
        content.append(paragraph(quote.incomplete, style.ALERT))
    tint = style.ACCENT_TINT if quote.status is Status.PRICED else style.CAUTION_TINT
    padding: list[Any] = [(f"{side}PADDING", (0, 0), (0, 0), 10) for side in ("LEFT", "RIGHT", "TOP", "BOTTOM")]
    return Table([[content]], [WIDTH], style=[("BACKGROUND", (0, 0), (0, 0), tint), *padding], splitInRow=1)


def _row(entry: Entry) -> list[Any]:
    what = [paragraph(entry.label), paragraph(entry.detail, style.SMALL)]
    return [what, paragraph(entry.source, style.SMALL), paragraph(entry.amount, style.AMOUNT)]


def _table(rows: list[list[Any]], *rules: Any) -> Table:
    widths = [WIDTH - SOURCE_WIDTH - AMOUNT_WIDTH, SOURCE_WIDTH, AMOUNT_WIDTH]
    return Table(rows, widths, style=[*FLUSH, *rules], splitInRow=1)


def _list(title: str, texts: Sequence[str]) -> Iterator[Flowable]:
    if texts:
        yield paragraph(title, style.HEADING)
        yield from (paragraph(text, style.BULLET) for text in texts)
