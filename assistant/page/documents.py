"""Adding and removing the operators' documents. Shown only with `--manage`."""

from collections.abc import Iterator
from typing import Literal

import streamlit as st

from assistant.page import markup
from assistant.page.visit import Visit
from corpus.documents import MAX_BYTES, DocumentError
from corpus.documents.errors import MEGABYTE
from corpus.messages import day
from corpus.store import Added, Entry, Store, StoreError

Outcome = tuple[str, Literal["done", "caution", "problem"]]


def show(visit: Visit) -> None:
    store = Store(visit.assistant.settings.home)
    markup.draw("title", title=visit.say("view.documents"), intro=visit.say("documents.intro"))
    _upload(visit, store)
    with st.container(gap="xsmall"):
        for message, look in st.session_state.pop("outcomes", ()):
            markup.text(message, look)
    markup.text(visit.say("documents.held"), "heading")
    try:
        entries = [entry for entry in store.entries() if visit.mode.only in (None, entry.operator)]
    except StoreError:
        entries = []  # the library names it among its problems, below
    for entry in entries:
        _entry(visit, store, entry)
    if not entries:
        markup.text(visit.say("documents.none"), "small")
    _status(visit)


def _upload(visit: Visit, store: Store) -> None:
    with st.form("upload", clear_on_submit=True):
        st.file_uploader(
            visit.say("documents.files"), accept_multiple_files=True, key="files", max_upload_size=MAX_BYTES // MEGABYTE
        )
        if not visit.mode.only:
            with st.expander(visit.say("documents.whose"), type="compact"):
                markup.text(visit.say("documents.whose_hint"), "small")
                left, right = st.columns(2)
                left.text_input(visit.say("documents.id"), key="new-id", placeholder=visit.say("documents.id_hint"))
                right.text_input(visit.say("documents.name"), key="new-name")
        st.form_submit_button(visit.say("documents.add"), key="add", type="primary", on_click=_add, args=(visit, store))


def _add(visit: Visit, store: Store) -> None:
    state = st.session_state
    operator = visit.mode.only or state["new-id"].strip() or None
    outcomes: list[Outcome] = [] if state["files"] else [(visit.say("documents.choose_first"), "caution")]
    for file in state["files"] or ():
        try:
            added = store.add(file.getvalue(), file.name, operator, operator_name=state.get("new-name"))
        except DocumentError as error:
            outcomes.append((f"{file.name}: {visit.say(f'cause.{error.cause}')}\n({error})", "problem"))
        except StoreError as error:
            outcomes.append((f"{visit.say('documents.not_added', name=file.name)}\n({error})", "problem"))
        else:
            outcomes += _outcomes(visit, added)
    state["outcomes"] = outcomes


def _outcomes(visit: Visit, added: Added) -> Iterator[Outcome]:
    entry = added.entry
    sentences = [visit.say("documents.added", name=entry.name, operator=added.operator.name, count=entry.clauses)]
    sentences += [visit.say("documents.replaced", name=each.name) for each in added.replaced]
    sentences += [] if added.has_tariff else [visit.say("documents.no_tariff")]
    yield " ".join(sentences), "done"
    if added.differences:
        yield visit.say("documents.differ", count=len(added.differences)), "caution"


def _entry(visit: Visit, store: Store, entry: Entry) -> None:
    def remove() -> None:
        try:
            store.remove(entry.name, entry.operator)
            st.session_state["outcomes"] = [(visit.say("documents.removed", name=entry.name), "done")]
        except StoreError as error:
            st.session_state["outcomes"] = [(str(error), "problem")]

    facts = [
        visit.names.get(entry.operator, entry.operator),
        visit.say("documents.clauses", count=entry.clauses),
        visit.say("conditions.valid_from", day=day(entry.valid_from, visit.language)) if entry.valid_from else "",
    ]
    with st.container(horizontal=True, vertical_alignment="center", wrap=False):
        markup.draw("document", name=entry.name, facts=" · ".join(filter(None, facts)))
        st.button(visit.say("remove"), key=f"remove-{entry.operator}-{entry.name}", on_click=remove)


def _status(visit: Visit) -> None:
    editions = [edition for operator in visit.names for edition in visit.library.editions(operator)]
    if folder := visit.assistant.settings.documents:
        count = sum(len(edition.originals) for edition in editions)
        markup.text(visit.say("documents.folder", folder=folder, count=count), "small")
    for edition in editions:
        if edition.differences:
            markup.text(visit.say("documents.differing", operator=edition.operator.name), "heading")
            markup.draw("list", entries=edition.differences)
    if problems := visit.library.problems:
        markup.text(visit.say("documents.problems"), "heading")
        markup.draw("list", entries=problems)
