"""The calculator's quote in a reader's words, with the clauses that it rests on."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from functools import lru_cache

from assistant.answer import Citation, OpenItem, OperatorQuote, QuoteLine
from assistant.quoting.labels import describe, fact_label, measure, say, service_label
from assistant.rules.citations import cite_clause
from calculator import Language, Quote, Request, Service, Status, Tariff
from calculator.result import Line, Note, Remark
from corpus.library import Edition, Operator
from corpus.messages import money, number


def present(
    quote: Quote, request: Request, operator: Operator, tariff: Tariff, language: Language, assumptions: Sequence[str]
) -> OperatorQuote:
    """`assumptions` are the caller's own, and stand before the calculator's."""

    def words(note: Note) -> str:
        return _remark(note, tariff, language) if isinstance(note, Remark) else note(language)

    bkz, others = [line for line in quote.lines if line.is_bkz], [line for line in quote.lines if not line.is_bkz]
    return OperatorQuote(
        operator=operator.id,
        operator_name=operator.name,
        status=quote.status,
        understood=tuple(describe(item, language) for item in request.items),
        lines=tuple(_line(line, language) for line in others + bkz),
        open_items=tuple(
            OpenItem(
                label=service_label(part.service, language),
                status=part.status,
                reason=words(part.reason),
                clause=part.clause,
            )
            for part in quote.open_parts
        ),
        connection_net=sum((line.net for line in others), Decimal(0)) if others else None,
        bkz_net=sum((line.net for line in bkz), Decimal(0)) if bkz else None,
        net=quote.net,
        vat=quote.vat,
        gross=quote.gross,
        vat_rate=quote.vat_rate,
        assumptions=(*assumptions, *dict.fromkeys(map(words, quote.assumptions))),
        warnings=tuple(map(words, quote.warnings)),
        valid_from=quote.valid_from,
        request=request,
    )


def unpriced(request: Request, operator: Operator, reason: str, vat_rate: Decimal, language: Language) -> OperatorQuote:
    """The place in a comparison of an operator whose prices we do not hold."""
    labels = ", ".join(service_label(item.service, language) for item in request.items)
    return OperatorQuote(
        operator=operator.id,
        operator_name=operator.name,
        status=Status.NOT_LISTED,
        understood=tuple(describe(item, language) for item in request.items),
        lines=(),
        open_items=(OpenItem(label=labels, status=Status.NOT_LISTED, reason=reason, clause=None),),
        connection_net=None,
        bkz_net=None,
        net=None,
        vat=None,
        gross=None,
        vat_rate=vat_rate,
        assumptions=(),
        warnings=(),
        valid_from=None,
        request=request,
    )


def citations(quote: Quote, edition: Edition, language: Language, on: date) -> list[Citation]:
    """One for each clause. Where its lines come from one row, that row is the excerpt; otherwise the whole clause."""
    rows: dict[str, set[str | None]] = {}
    for line in quote.lines:
        rows.setdefault(line.clause, set()).add(line.price)
    for part in quote.open_parts:
        if part.clause:
            rows.setdefault(part.clause, set()).add(None)
    return [_cited(edition, clause, None if others else row, language, on) for clause, (row, *others) in rows.items()]


@lru_cache(maxsize=512)
def _cited(edition: Edition, clause: str, price: str | None, language: Language, on: date) -> Citation:
    return cite_clause(edition, clause, language, on, edition.price_passage(price) if price else None)


def _line(line: Line, language: Language) -> QuoteLine:
    quantity = measure(line.quantity, line.unit, language)
    if line.included and line.measured is not None:
        counted = f"({measure(line.measured, line.unit, language)} − {measure(line.included, line.unit, language)})"
        times = line.quantity / (line.measured - line.included)
        quantity = counted if times == 1 else f"{number(times, language)} × {counted}"
    label = line.label(language)
    return QuoteLine(
        label=say("already_paid", language, label=label) if line.service is Service.BKZ_INCREASE else label,
        clause=line.clause,
        quantity=line.quantity,
        unit_net=line.unit_net,
        net=line.net,
        taxable=line.taxable,
        arithmetic=f"{quantity} × {money(line.unit_net, language)}",
        part="bkz" if line.is_bkz else "connection",
    )


def _remark(remark: Remark, tariff: Tariff, language: Language) -> str:
    value = remark.value
    if remark.key == "no_effect":
        value = fact_label(value, language)
    elif remark.key in ("at_cost", "outdated"):
        value = tariff.prices[value].label(language)
    return say(f"remark.{remark.key}", language, value=value)
