"""The chat: a welcome, the turns so far, and the bar in which to ask."""

from collections.abc import Sequence

import streamlit as st

from assistant.answer import Answer, Option
from assistant.page import answers, draft, markup, rating, sharing
from assistant.page.transcript import Transcript, Turn
from assistant.page.visit import Visit, guarded

EXAMPLES = ("connection", "site_supply", "disconnection", "term")


def transcript() -> Transcript:
    found: Transcript = st.session_state.setdefault("transcript", Transcript())
    return found


def show(visit: Visit) -> None:
    turns = transcript().turns
    # The bar is drawn first, so that it stays in place and usable while an answer is worked out.
    history, bar = st.container(key="history", gap="medium"), st.container(key="bar", gap="xsmall")
    with bar:
        _bar(visit)
    with history:
        if not turns:
            _welcome(visit)
        for turn in turns:
            with st.container(key=f"turn-{turn.id}"), guarded(visit.language):
                _turn(visit, turn)


def _send(message: str, shown: str | None = None) -> None:
    if message.strip():
        transcript().turns.append(Turn(message, shown or message, st.session_state.get("operator")))
        st.session_state["has_asked"] = True


def _operator_chosen(visit: Visit) -> None:
    """While the question back is "which operator?", choosing one in the bar is the reply."""
    operator, turns = st.session_state["operator"], transcript().turns
    if operator in visit.names and turns and (answer := turns[-1].answer) and "operator" in answer.missing:
        _send(visit.library.operators[operator].short_name)


def _next_caller() -> None:
    """Forgets all that belongs to the caller. The agent's own choices, operator and language, stay."""
    for key in set(st.session_state) - {"operator", "has_asked"}:
        del st.session_state[key]


def _bar(visit: Visit) -> None:
    with st.container(horizontal=True, vertical_alignment="center", wrap=False):
        if visit.mode.only:
            markup.text(visit.names[visit.mode.only], "small")
        else:
            st.selectbox(
                visit.say("operator"),
                list(visit.names),
                index=None,
                format_func=visit.names.__getitem__,
                key="operator",
                placeholder=visit.say("choose_operator"),
                label_visibility="collapsed",
                persist_state="session",
                on_change=_operator_chosen,
                args=(visit,),
            )
        restart = visit.say("chat.start_over" if visit.mode.only else "chat.next_caller")
        st.button(restart, key="next-caller", icon=":material/restart_alt:", on_click=_next_caller)
    st.chat_input(visit.say("chat.placeholder"), key="message", on_submit=lambda: _send(st.session_state["message"]))
    if model := visit.assistant.settings.llm:
        markup.text(visit.say("chat.model", model=model), "small")


def _welcome(visit: Visit) -> None:
    markup.draw("title", title=visit.say("chat.title"), intro=visit.say("chat.intro"))
    with st.container(key="examples", gap="xsmall"):
        markup.text(visit.say("chat.examples"), "small")
        for name in EXAMPLES:
            question = visit.say(f"example.{name}")
            st.button(markup.label(question), key=f"example-{name}", width="stretch", on_click=_send, args=(question,))
    with st.container(gap="xsmall"):
        markup.text(visit.say("chat.privacy"), "small")
        if "has_asked" not in st.session_state and not _has_originals(visit):
            markup.text(
                visit.say("chat.no_originals.manage" if visit.mode.manage else "chat.no_originals.plain"), "small"
            )


def _has_originals(visit: Visit) -> bool:
    return any(edition.originals for operator in visit.names for edition in visit.library.editions(operator))


def _turn(visit: Visit, turn: Turn) -> None:
    markup.draw("question", content=turn.shown, speaker=visit.say("chat.you"))
    with st.container():
        if turn.is_open:
            with st.spinner(visit.say("chat.working")):
                transcript().resolve(turn, visit.assistant, visit.language)
        markup.text(turn.problem, "problem")
    if answer := turn.answer:
        key = str(turn.id)
        answers.show(visit, answer, key)
        turns = transcript().turns
        is_latest = all(later.problem for later in turns[turns.index(turn) + 1 :])
        if is_latest:
            _choices(answer.options, f"option-{key}")
        _actions(visit, turn, answer)
        if is_latest:
            _choices(answer.suggestions, f"suggestion-{key}")


def _choices(options: Sequence[Option], key: str) -> None:
    if options:
        with st.container(key=f"choices-{key}", horizontal=True, gap="xsmall"):
            for position, option in enumerate(options):
                label = markup.label(option.label)
                st.button(label, key=f"{key}-{position}", on_click=_send, args=(option.message, option.label))


def _actions(visit: Visit, turn: Turn, answer: Answer) -> None:
    key = str(turn.id)
    with st.container(key=f"actions-{key}", horizontal=True, vertical_alignment="center"):
        if answer.kind != "chat":
            sharing.show(visit, answer, key)
        if answer.quotes:
            st.button(
                visit.say("open_in_form"),
                key=f"form-{key}",
                type="tertiary",
                icon=":material/calculate:",
                on_click=draft.open_in_form,
                args=(answer.quotes,),
            )
        rating.thumbs(visit, transcript(), turn)
    rating.comment(visit, transcript(), turn)
