"""What the search box of the conditions finds."""

from datetime import date

from assistant.answer import Citation
from assistant.page.visit import Visit
from assistant.rules.citations import cite
from calculator import Price
from corpus.library import Edition

MAX_HITS = 8


def in_conditions(visit: Visit, edition: Edition, query: str) -> list[Citation]:
    operator, on = edition.operator.id, visit.day_of(edition)
    return visit.assistant.rules.search(visit.library, operator, query, visit.language, on, MAX_HITS)


def in_prices(edition: Edition | None, query: str) -> dict[str, Price]:
    rows = edition.tariff.prices if edition and edition.tariff else {}
    return {key: row for key, row in rows.items() if _holds(f"{row.label('de')} {row.label('en')}", query)}


def in_statutes(visit: Visit, query: str) -> list[Citation]:
    """The sections that hold every word: first those that do so in their heading."""
    language = visit.language
    sections = [
        cite(visit.library, None, section.id, language, date.today()) for section in visit.library.statutes.clauses
    ]
    headings = {each.clause: f"{each.source} {each.title}" for each in sections}
    found = [each for each in sections if _holds(f"{headings[each.clause]} {each.summary}", query)]
    return sorted(found, key=lambda each: not _holds(headings[each.clause], query))


def _holds(text: str, query: str) -> bool:
    return all(word in text.casefold() for word in query.casefold().split())
