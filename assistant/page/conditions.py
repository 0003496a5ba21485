"""Browsing and searching an operator's conditions, or the statutes."""

import streamlit as st

from assistant.page import clauses, markup, place, prices, search
from assistant.page.place import View
from assistant.page.visit import Visit
from assistant.rules.citations import cite, clause_name, guide_clause
from corpus.library import Edition
from corpus.messages import day
from corpus.operator_names import STATUTES

MAX_QUERY = 200
CLAUSES_ON_A_PAGE = 100
TABS = ("clauses", "prices", "readings")


def show(visit: Visit) -> None:
    markup.draw("title", title=visit.say("view.conditions"), intro=visit.say("conditions.intro"))
    operator = _operator(visit)
    if operator is None:
        return
    edition = None if operator == STATUTES else _edition(visit, operator)
    if operator != STATUTES and edition is None:
        markup.text(visit.say("conditions.nothing"), "caution")
        return
    markup.text(_about(visit, edition), "small")
    titles = _titles(visit, edition)
    if wanted := visit.place.clause:
        enclosing = guide_clause(clauses.guide(visit, edition), wanted)
        if clause := wanted if wanted in titles else enclosing and enclosing.id:
            _clause(visit, operator, edition, clause, list(titles))
            return
        markup.text(visit.say("conditions.unknown_clause"), "caution")
    query = st.text_input(
        visit.say("conditions.search"),
        key="search",
        type="search",
        max_chars=MAX_QUERY,
        placeholder=visit.say("conditions.search_hint"),
        persist_state="session",
    ).strip()
    if query:
        _search(visit, edition, query)
    elif edition and edition.tariff:
        contents, price_list, readings = st.tabs([visit.say(f"conditions.{tab}") for tab in TABS], key="tab")
        with contents:
            _contents(visit, operator, titles)
        with price_list:
            prices.table(visit, edition, edition.tariff.prices)
        with readings:
            markup.text(visit.say(f"conditions.{'readings_intro' if edition.tariff.readings else 'no_readings'}"))
            prices.readings(visit, edition.tariff.readings)
    else:
        _contents(visit, operator, titles)


def _operator(visit: Visit) -> str | None:
    state, names = st.session_state, {**visit.names, STATUTES: visit.say("conditions.statutes")}
    wanted = visit.place.operator or visit.mode.only or state.get("operator")
    state["browsed"] = wanted if wanted in names else None
    operator = st.selectbox(
        visit.say("conditions.source"),
        list(names),
        index=None,
        format_func=names.__getitem__,
        key="browsed",
        placeholder=visit.say("choose_operator"),
        on_change=lambda: place.go(View.CONDITIONS, state["browsed"]),
    )
    if wanted and wanted not in names:
        markup.text(visit.say("conditions.unknown_operator"), "caution")
    return operator


def _edition(visit: Visit, operator: str) -> Edition | None:
    editions, current = list(visit.library.editions(operator)), visit.edition(operator)
    if len(editions) < 2:
        return editions[0] if editions else None
    position = st.selectbox(
        visit.say("conditions.edition"),
        range(len(editions)),
        index=editions.index(current) if current else 0,
        format_func=lambda position: _dated(visit, editions[position]),
        key=f"edition-{operator}",
    )
    return editions[position]


def _dated(visit: Visit, edition: Edition) -> str:
    if edition.valid_from is None:
        return visit.say("conditions.undated")
    return visit.say("conditions.valid_from", day=day(edition.valid_from, visit.language))


def _about(visit: Visit, edition: Edition | None) -> str:
    if edition is None:
        as_of = visit.library.statutes.as_of
        return visit.say("conditions.statutes_as_of", day=day(as_of, visit.language)) if as_of else ""
    lacks = "" if edition.tariff else visit.say("conditions.no_tariff")
    return " · ".join(filter(None, [_dated(visit, edition), edition.operator.contact, lacks]))


def _titles(visit: Visit, edition: Edition | None) -> dict[str, str]:
    """Every clause that the original, the guide or the tariff knows, in the document's order."""
    originals = edition.original.values() if edition and edition.original else ()
    titles = {clause.id: clause.title for clause in originals}
    if guide := clauses.guide(visit, edition):
        titles |= {clause.id: clause.title(visit.language) for clause in guide.clauses}
    for price in edition.tariff.prices.values() if edition and edition.tariff else ():
        titles.setdefault(price.clause, price.label(visit.language))
    return titles


def _link(text: str, operator: str, clause: str | None, key: str, icon: str | None = None) -> None:
    destination = (View.CONDITIONS, operator, clause)
    st.button(text, key=key, type="tertiary", icon=icon, on_click=place.go, args=destination, wrap=True)


def _entry(visit: Visit, operator: str, clause: str, title: str, key: str) -> None:
    _link(f"**{markup.label(clause_name(clause, visit.language))}** {markup.label(title)}", operator, clause, key)


def _contents(visit: Visit, operator: str, titles: dict[str, str]) -> None:
    ids = list(titles)
    pages = [ids[start : start + CLAUSES_ON_A_PAGE] for start in range(0, len(ids), CLAUSES_ON_A_PAGE)] or [[]]
    number = st.pagination(len(pages), key=f"page-{operator}-{len(pages)}") if len(pages) > 1 else 1
    with st.container(key="contents", gap=None):
        for clause in pages[number - 1]:
            _entry(visit, operator, clause, titles[clause], f"clause-{clause}")


def _search(visit: Visit, edition: Edition | None, query: str) -> None:
    with st.spinner(visit.say("conditions.searching")):
        hits = search.in_conditions(visit, edition, query) if edition else search.in_statutes(visit, query)
    rows = search.in_prices(edition, query)
    if edition and rows:
        prices.table(visit, edition, rows)
    for position, hit in enumerate(hits):
        with st.container(key=f"result-{position}", gap=None):
            _entry(visit, hit.operator, hit.clause, hit.title, f"hit-{position}")
            markup.draw("hit", summary=hit.summary, excerpt=hit.excerpt)
    if not hits and not rows:
        markup.text(visit.say("conditions.no_hits"))


def _clause(visit: Visit, operator: str, edition: Edition | None, clause: str, order: list[str]) -> None:
    language, position = visit.language, order.index(clause)
    with st.container(horizontal=True, horizontal_alignment="distribute"):
        _link(visit.say("conditions.back"), operator, None, "overview", ":material/list:")
        with st.container(horizontal=True, width="content"):
            for step, icon in ((-1, ":material/arrow_back:"), (1, ":material/arrow_forward:")):
                if 0 <= position + step < len(order):
                    other = order[position + step]
                    _link(markup.label(clause_name(other, language)), operator, other, f"step-{step}", icon)
    citation = cite(visit.library, edition, clause, language, visit.day_of(edition))
    markup.text(clauses.heading(citation), "heading")
    clauses.show(visit, citation.model_copy(update={"span": None}), edition)
    if edition and edition.tariff:
        prices.table(visit, edition, {key: row for key, row in edition.tariff.prices.items() if row.clause == clause})
        prices.readings(
            visit, [reading for reading in edition.tariff.readings if reading.clause == clause], titled=True
        )
    if citation.law:
        with st.container(horizontal=True):
            clauses.statute_links(visit, citation, "conditions")
