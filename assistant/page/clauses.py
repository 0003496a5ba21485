"""Draws one clause: our summary, and the operator's own text with the answering passage marked."""

from typing import get_args

import streamlit as st

from assistant.answer import Citation
from assistant.page import markup, place
from assistant.page.place import View
from assistant.page.visit import Visit
from assistant.rules.citations import clause_name, guide_clause
from calculator import Language
from corpus.documents import Paragraph, Row, Table, blocks, passages
from corpus.guide import Guide
from corpus.library import Edition
from corpus.operator_names import STATUTES

Span = tuple[int, int]
NOTHING = (0, 0)


def heading(citation: Citation) -> str:
    return " · ".join(filter(None, [citation.source or citation.clause, citation.title]))


def show(visit: Visit, citation: Citation, edition: Edition | None) -> None:
    original, marked = _original(citation, edition)
    if citation.summary or original:
        markup.draw(
            "clause",
            summary=_paragraphs(visit, citation, edition),
            blocks=[_block(block, marked) for block in blocks(original)],
            page=citation.page,
            say=visit.say,
        )


def guide(visit: Visit, edition: Edition | None) -> Guide | None:
    """An edition's guide, or without an edition that of the statutes."""
    return edition.guide if edition else visit.library.statutes


def statute_links(visit: Visit, citation: Citation, key: str) -> None:
    for section in citation.law:
        st.button(
            markup.label(clause_name(section, visit.language)),
            key=f"law-{key}-{section}",
            type="tertiary",
            icon=":material/gavel:",
            on_click=place.go,
            args=(View.CONDITIONS, STATUTES, section),
        )


def _paragraphs(visit: Visit, citation: Citation, edition: Edition | None) -> list[str]:
    """The summary point by point, as long as the guide still says what was cited."""
    entry = guide_clause(guide(visit, edition), citation.clause)
    cited, on = entry.points if entry else (), visit.day_of(edition)
    for language in get_args(Language):
        points = [edition.fill(each, language, on) if edition else each(language) for each in cited]
        if " ".join(points) == citation.summary:
            return points
    return [citation.summary] if citation.summary else []


def _original(citation: Citation, edition: Edition | None) -> tuple[str, Span]:
    """The whole clause around the excerpt; the excerpt alone if the document has changed since it was cited."""
    clause = edition.original.get(citation.clause) if edition and edition.original else None
    if not clause or not citation.span or clause.text[slice(*citation.span)] != citation.excerpt:
        return citation.excerpt or "", NOTHING
    # Marking all of a longer clause would point at nothing.
    is_pointed = citation.excerpt != clause.text or len(passages(clause)) == 1
    return clause.text, citation.span if is_pointed else NOTHING


def _block(block: Paragraph | Table, marked: Span) -> dict[str, object]:
    if isinstance(block, Table):
        return {"rows": [(row, _overlaps(row, marked)) for row in block.rows]}
    start, end = (max(0, position - block.start) for position in marked)
    return {"before": block.text[:start], "marked": block.text[start:end], "after": block.text[end:]}


def _overlaps(row: Row, marked: Span) -> bool:
    return row.start < marked[1] and marked[0] < row.end
