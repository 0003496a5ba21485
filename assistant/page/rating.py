"""Thumbs and a comment under an answer. A thumb is the only thing that makes the page store what was typed."""

import streamlit as st

from assistant.feedback import MAX_COMMENT, FeedbackStore, Rating
from assistant.page import markup
from assistant.page.transcript import Transcript, Turn
from assistant.page.visit import Visit


def thumbs(visit: Visit, transcript: Transcript, turn: Turn) -> None:
    st.feedback(key=f"thumb-{turn.id}", on_change=_store, args=(visit, transcript, turn), persist_state="session")


def comment(visit: Visit, transcript: Transcript, turn: Turn) -> None:
    outcome = st.session_state.get(f"rated-{turn.id}")
    if outcome == "failed":
        markup.text(visit.say("rating.failed"), "problem")
    elif outcome == "commented":
        markup.text(visit.say("rating.commented"), "small")
    elif outcome == "stored":
        with st.form(f"rating-{turn.id}", border=False), st.container(horizontal=True, vertical_alignment="bottom"):
            st.text_input(visit.say("rating.stored"), key=f"comment-{turn.id}", max_chars=MAX_COMMENT)
            st.form_submit_button(
                visit.say("rating.send"), key=f"send-{turn.id}", on_click=_store, args=(visit, transcript, turn, True)
            )


def _store(visit: Visit, transcript: Transcript, turn: Turn, with_comment: bool = False) -> None:
    state, store = st.session_state, FeedbackStore(visit.assistant.settings.home)
    thumb = state[f"thumb-{turn.id}"]
    try:
        if thumb is None or turn.answer is None:
            store.withdraw(turn.id)
            state[f"rated-{turn.id}"] = None
            return
        rating = Rating.of(
            turn.answer,
            id=turn.id,
            helpful=bool(thumb),
            comment=state[f"comment-{turn.id}"] if with_comment else "",
            turns=transcript.messages_up_to(turn),
            operator=visit.mode.only or turn.operator,
        )
        store.save(rating)
        state[f"rated-{turn.id}"] = "commented" if with_comment else "stored"
    except OSError:
        state[f"rated-{turn.id}"] = "failed"
