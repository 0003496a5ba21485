"""The frame around the views: style, navigation and language."""

from pathlib import Path
from threading import Thread

import streamlit as st

from assistant import Assistant, Settings
from assistant.faults import report
from assistant.page import chat, conditions, documents, form, markup, place
from assistant.page.place import View
from assistant.page.server import Mode
from assistant.page.visit import Visit, guarded

FOLDER = Path(__file__).parent
VIEWS = {View.CHAT: chat.show, View.FORM: form.show, View.CONDITIONS: conditions.show, View.DOCUMENTS: documents.show}


def show(mode: Mode) -> None:
    st.set_page_config(page_title="netzfrage", page_icon=(FOLDER / "icon.svg").read_text(encoding="utf-8"))
    st.html(FOLDER / "style.css")
    here = place.current()
    with guarded(here.language):
        settings = Settings().model_dump_json()
        visit = Visit(_assistant(settings, mode.only), mode, here)
        views = [view for view in View if mode.manage or view is not View.DOCUMENTS]
        view = here.view if here.view in views else View.CHAT
        _header(visit, views, view)
        with st.container(key=f"view-{view}"):
            VIEWS[view](visit)
        _tell_browser(visit, view)
        # Last, so that loading the models does not hold up the first screen.
        _warm_up(settings, mode.only)


@st.cache_resource(show_spinner=False)
def _assistant(settings: str, only: str | None) -> Assistant:
    return Assistant(Settings.model_validate_json(settings), only=only)


@st.cache_resource(show_spinner=False)
def _warm_up(settings: str, only: str | None) -> None:
    def load(assistant: Assistant) -> None:
        try:
            assistant.warm_up()
        except Exception as error:
            report(error)

    Thread(target=load, args=[_assistant(settings, only)], name="warm-up", daemon=True).start()


def _header(visit: Visit, views: list[View], view: View) -> None:
    state, here = st.session_state, visit.place
    state["view"], state["language"] = view, visit.language
    with st.container(key="header", horizontal=True, vertical_alignment="center"):
        markup.draw("brand")
        st.segmented_control(
            visit.say("navigation"),
            views,
            format_func=lambda each: visit.say(f"view.{each.name.lower()}"),
            key="view",
            required=True,
            label_visibility="collapsed",
            on_change=lambda: place.go(state["view"]),
        )
        st.segmented_control(
            "Sprache / Language",
            ("de", "en"),
            format_func=str.upper,
            key="language",
            required=True,
            label_visibility="collapsed",
            on_change=lambda: place.go(view, here.operator, here.clause, state["language"]),
        )


def _tell_browser(visit: Visit, view: View) -> None:
    """Streamlit cannot set the page's language, scroll or focus. The script runs again when its values change."""
    turns = chat.transcript().turns if view is View.CHAT else []
    scene = hash((view, visit.place.clause, turns[-1].id if turns else None))
    with st.container(key="script"):
        script = markup.render("browser", language=visit.language, scene=scene, is_chat=bool(turns))
        st.html(script, unsafe_allow_javascript=True)
