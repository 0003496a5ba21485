"""Where a visitor is. The URL holds it, so that links, bookmarks and the back button work."""

from dataclasses import dataclass
from enum import StrEnum

import streamlit as st

from calculator import Language


class View(StrEnum):
    CHAT = "chat"
    FORM = "rechner"
    CONDITIONS = "bedingungen"
    DOCUMENTS = "dokumente"


@dataclass(frozen=True)
class Place:
    view: View
    language: Language
    operator: str | None
    clause: str | None


def current() -> Place:
    query = st.query_params
    usual = View.CONDITIONS if "clause" in query else View.CHAT
    view = next((view for view in View if view == query.get("view")), usual)
    return Place(view, "en" if query.get("lang") == "en" else "de", query.get("operator"), query.get("clause"))


def go(view: View, operator: str | None = None, clause: str | None = None, language: Language | None = None) -> None:
    wanted = {
        "view": None if view is View.CHAT else view.value,
        "operator": operator,
        "clause": clause,
        "lang": "en" if (language or current().language) == "en" else None,
    }
    st.query_params.from_dict({name: value for name, value in wanted.items() if value})
