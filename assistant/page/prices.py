"""Draws a tariff's price rows, and how we read the unclear points of its sheet."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from itertools import groupby

from assistant.page import markup
from assistant.page.visit import Visit
from assistant.rules.citations import clause_name
from calculator import Price
from calculator.tariff import Reading
from corpus.library import Edition
from corpus.messages import money
from corpus.vat import vat_rate


def table(visit: Visit, edition: Edition, rows: Mapping[str, Price]) -> None:
    rate = vat_rate(visit.day_of(edition))
    groups = [
        (clause_name(clause, visit.language), [_row(visit, row, rate, key in edition.outdated) for key, row in group])
        for clause, group in groupby(rows.items(), key=lambda pair: pair[1].clause)
    ]
    if groups:
        markup.draw("prices", groups=groups, say=visit.say)


def readings(visit: Visit, unclear: Sequence[Reading], titled: bool = False) -> None:
    """`titled` is for the readings of a single clause, which need no clause number."""
    language = visit.language
    points = [
        (visit.say("conditions.reading") if titled else clause_name(each.clause, language), each.text(language))
        for each in unclear
    ]
    if points:
        markup.draw("readings", points=points)


def _row(visit: Visit, price: Price, rate: Decimal, is_outdated: bool) -> dict[str, object]:
    gross, language = price.gross(rate), visit.language
    notes = [
        visit.say(f"per.{price.unit}") if price.unit else "",
        "" if price.taxable else visit.say("prices.vat_free"),
    ]
    if is_outdated or price.net is None or gross is None:
        amounts = [visit.say("prices.outdated" if is_outdated else "prices.at_cost")]
    else:
        amounts = [money(price.net, language), money(gross, language)]
        if price.gross_misprinted and price.printed_gross is not None:
            notes.append(visit.say("prices.misprinted", gross=money(price.printed_gross, language)))
    return {"label": price.label(language), "note": ", ".join(filter(None, notes)), "amounts": amounts}
