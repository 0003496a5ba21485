"""The buttons that pass an answer on: PDF, CSV and the text for an e-mail."""

from datetime import date

import streamlit as st

from assistant.answer import Answer
from assistant.export.mail import mail_reply
from assistant.export.spreadsheet import quotes_as_csv
from assistant.export.statement import say
from assistant.page.visit import Visit

MAX_REFERENCE = 120


def show(visit: Visit, answer: Answer, key: str) -> None:
    reference = " ".join(st.session_state.get(f"reference-{key}", "").split())
    if answer.quotes:
        _downloads(visit, answer, reference, key)
    with st.popover(visit.say("mail.open"), type="tertiary", icon=":material/mail:", key=f"mail-{key}"):
        st.code(mail_reply(answer, reference), language=None, wrap_lines=True, height=280)
        if answer.quotes:
            st.text_input(
                visit.say("mail.reference"),
                key=f"reference-{key}",
                max_chars=MAX_REFERENCE,
                live=True,
                persist_state="session",
            )


def _downloads(visit: Visit, answer: Answer, reference: str, key: str) -> None:
    quotes, language, today = answer.quotes, answer.language, date.today()
    operators = visit.library.operators
    contacts = {each.operator: operators[each.operator].contact for each in quotes if each.operator in operators}

    def pdf() -> bytes:
        from assistant.export.pdf import quotes_as_pdf

        return quotes_as_pdf(quotes, language, today, reference, contacts)

    def csv() -> bytes:
        return quotes_as_csv(quotes, language, reference)

    name = "-".join([say("file_name", language), *([quotes[0].operator] if len(quotes) == 1 else []), str(today)])
    for kind, content, mime in (("pdf", pdf, "application/pdf"), ("csv", csv, "text/csv")):
        st.download_button(
            kind.upper(),
            content,
            file_name=f"{name}.{kind}",
            mime=mime,
            key=f"{kind}-{key}",
            type="tertiary",
            icon=":material/download:",
            on_click="ignore",
        )
