"""Citations, and how a reader names a clause. Needs no index."""

import re
from collections.abc import Container
from datetime import date
from functools import lru_cache

from assistant.answer import Citation
from assistant.rules.wording import say
from calculator import Language
from corpus.documents import Passage
from corpus.guide import Guide, GuideClause
from corpus.library import Edition, Library
from corpus.operator_names import STATUTES

_STATUTE = re.compile(r"(?P<statute>\w+) (?P<section>§ \w+)(?:/(?P<subsection>\w+))?")
_NUMBER = re.compile(r"\d[\d.]*[a-z]?")


@lru_cache(maxsize=1024)
def clause_name(clause_id: str, language: Language) -> str:
    """Such as "Ziffer 2.1", "Anlage 1, Ziffer 1.1.1", "B 4" or "§ 24 Abs. 2 NAV"."""
    if (match := _STATUTE.fullmatch(clause_id)) and not match["statute"].isdigit():
        return say("name.subsection" if match["subsection"] else "name.section", language, **match.groupdict())
    if len(clause_id) == 1 and clause_id.isalpha():
        return say("name.letter", language, letter=clause_id)
    *parts, number = clause_id.split("/")
    if len(parts) == 1 and parts[0].isdigit():
        return say("name.misnumbered", language, part=parts[0], number=number)
    return ", ".join([*parts, say("name.number", language, number=number) if _NUMBER.fullmatch(number) else number])


def cite(
    library: Library,
    edition: Edition | None,
    clause_id: str,
    language: Language,
    on: date,
    passage: Passage | None = None,
) -> Citation:
    """Cite a clause of `edition`, or a statute if that is None. Without a passage, the whole clause is quoted.

    The summary's gross amounts have the VAT of `on`. There is none where a newer document has overtaken the guide.
    """
    if edition is None:
        return _cite_statute(library, clause_id, language)
    return cite_clause(edition, clause_id, language, on, passage)


def cite_clause(edition: Edition, clause_id: str, language: Language, on: date, passage: Passage | None) -> Citation:
    summary = guide_clause(edition.guide, clause_id)
    originals = edition.original or {}
    original = originals.get(_enclosing(clause_id, originals))
    excerpt, span = None, None
    if passage:
        excerpt, span = passage.text, (passage.start, passage.end)
    elif original:
        excerpt, span = original.text, (0, len(original.text))
    return Citation(
        operator=edition.operator.id,
        clause=clause_id,
        excerpt=excerpt,
        source=f"{edition.operator.short_name}, {clause_name(clause_id, language)}",
        title=summary.title(language) if summary else original.title if original else "",
        summary=" ".join(edition.fill(point, language, on) for point in summary.points) if summary else None,
        span=span,
        page=original.page if original else None,
        law=summary.law if summary else (),
    )


def guide_clause(guide: Guide | None, clause_id: str) -> GuideClause | None:
    """A guide's entry for a clause; a finer id such as "B 1/2" counts as its clause."""
    clauses = {clause.id: clause for clause in guide.clauses} if guide else {}
    return clauses.get(_enclosing(clause_id, clauses))


def _cite_statute(library: Library, clause_id: str, language: Language) -> Citation:
    section = guide_clause(library.statutes, clause_id)
    return Citation(
        operator=STATUTES,
        clause=clause_id,
        source=clause_name(clause_id, language),
        title=section.title(language) if section else "",
        summary=" ".join(point(language) for point in section.points) if section else None,
    )


def _enclosing(clause_id: str, known: Container[str]) -> str:
    while clause_id and clause_id not in known:
        clause_id = clause_id[: max(clause_id.rfind("/"), clause_id.rfind("."), 0)]
    return clause_id
