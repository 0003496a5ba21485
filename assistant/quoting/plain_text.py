"""Quotes as plain text."""

from collections.abc import Iterator, Sequence

from assistant.answer import OperatorQuote, QuoteLine
from assistant.quoting.labels import say
from assistant.rules.citations import clause_name
from calculator import Language
from corpus.messages import day, money, number


def quote_text(quote: OperatorQuote, language: Language) -> str:
    parts = [
        say("understood", language, request="; ".join(quote.understood), operator=quote.operator_name),
        headline(quote, language),
        "\n".join(_breakdown(quote, language)),
        *_notes(quote, language),
        _footer(quote, language),
    ]
    return "\n\n".join(filter(None, parts))


def comparison_text(quotes: Sequence[OperatorQuote], language: Language) -> str:
    understood = say("understood_all", language, request="; ".join(quotes[0].understood))
    overview = "\n".join(f"• {quote.operator_name}: {headline(quote, language)}" for quote in quotes)
    details = (
        "\n".join(
            [quote.operator_name, *_breakdown(quote, language), *_notes(quote, language), _sheet(quote, language)]
        )
        for quote in quotes
    )
    return "\n\n".join([understood, overview, say("compare_with_care", language), *details, say("estimate", language)])


def headline(quote: OperatorQuote, language: Language) -> str:
    if quote.gross is None or quote.net is None:
        return say(f"headline.{quote.status}", language)
    return say(f"headline.{quote.status}", language, gross=money(quote.gross, language), net=money(quote.net, language))


def _breakdown(quote: OperatorQuote, language: Language) -> Iterator[str]:
    subtotals = {"connection": quote.connection_net, "bkz": quote.bkz_net}
    has_both = None not in subtotals.values()
    for part, subtotal in subtotals.items():
        if has_both and subtotal is not None:
            yield say(f"part.{part}", language, net=money(subtotal, language))
        yield from (_line(line, language) for line in quote.lines if line.part == part)
    for item in quote.open_items:
        clause = f" ({clause_name(item.clause, language)})" if item.clause else ""
        yield say("open_item", language, label=item.label, clause=clause, reason=item.reason)
    if quote.net is not None and quote.vat is not None and quote.gross is not None:
        amounts = {name: money(getattr(quote, name), language) for name in ("net", "vat", "gross")}
        yield say("totals", language, rate=number(quote.vat_rate * 100, language), **amounts)


def _line(line: QuoteLine, language: Language) -> str:
    tax = f", {say('free_of_vat', language)}" if line.net and not line.taxable else ""
    return (
        f"• {line.label}: {line.arithmetic} = {money(line.net, language)}{tax} ({clause_name(line.clause, language)})"
    )


def _notes(quote: OperatorQuote, language: Language) -> Iterator[str]:
    for heading, notes in (("warnings", quote.warnings), ("assumptions", quote.assumptions)):
        if notes:
            yield "\n".join([say(heading, language), *(f"• {note}" for note in notes)])


def _sheet(quote: OperatorQuote, language: Language) -> str:
    return say("sheet", language, day=day(quote.valid_from, language)) if quote.valid_from else ""


def _footer(quote: OperatorQuote, language: Language) -> str:
    return f"{_sheet(quote, language)} {say('estimate', language) if quote.gross is not None else ''}".strip()
