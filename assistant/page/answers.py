"""Draws an answer: its words, its quotes and its sources."""

from collections.abc import Sequence
from decimal import Decimal

import streamlit as st

from assistant.answer import Answer, Citation, OperatorQuote
from assistant.export.statement import say, statement
from assistant.page import clauses, markup, place
from assistant.page.place import View
from assistant.page.visit import Visit
from calculator import Language
from corpus.operator_names import STATUTES


def show(visit: Visit, answer: Answer, key: str) -> None:
    markup.text(answer.lead if answer.quotes else answer.lead or answer.text)
    if answer.model_worded:
        markup.text(visit.say("answer.model_worded"), "caution")
    if len(answer.quotes) > 1:
        _chart(answer.quotes, answer.language)
        _breakdowns(visit, answer, key)
    else:
        for quote in answer.quotes:
            _card(quote, answer.language)
        _sources(visit, answer.citations, key)
    for notice in answer.notices:
        markup.text(notice, "small")


def _card(quote: OperatorQuote, language: Language) -> None:
    markup.draw("quote", quote=statement(quote, language), language=language, say=say)


def _chart(quotes: Sequence[OperatorQuote], language: Language) -> None:
    lengths = [abs(quote.gross or Decimal(0)) for quote in quotes]
    shares = [length / (max(lengths) or 1) for length in lengths]
    bars = [(statement(quote, language), share) for quote, share in zip(quotes, shares, strict=True)]
    markup.draw("comparison", bars=bars, understood=quotes[0].understood, language=language, say=say)


def _breakdowns(visit: Visit, answer: Answer, key: str) -> None:
    with st.container(gap="xsmall"):
        for quote in answer.quotes:
            title, own_key = say("breakdown", answer.language, operator=quote.operator_name), f"{key}-{quote.operator}"
            with st.expander(markup.label(title), type="compact", key=f"breakdown-{own_key}"):
                _card(quote, answer.language)
                _sources(visit, [each for each in answer.citations if each.operator == quote.operator], own_key)


def _sources(visit: Visit, citations: Sequence[Citation], key: str) -> None:
    if citations:
        with st.container(gap="xsmall"):
            for position, citation in enumerate(citations):
                _source(visit, citation, f"{key}-{position}")


def _source(visit: Visit, citation: Citation, key: str) -> None:
    title = markup.label(clauses.heading(citation))
    with st.expander(title, type="compact", icon=":material/description:", key=f"source-{key}"):
        clauses.show(visit, citation, visit.edition(citation.operator))
        with st.container(horizontal=True):
            if citation.operator in visit.names or citation.operator == STATUTES:
                st.button(
                    visit.say("answer.open_clause"),
                    key=f"open-{key}",
                    type="tertiary",
                    icon=":material/arrow_forward:",
                    on_click=place.go,
                    args=(View.CONDITIONS, citation.operator, citation.clause),
                )
            clauses.statute_links(visit, citation, key)
