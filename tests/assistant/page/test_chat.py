import pytest

from assistant import Answer, Assistant, Conversation, Reply
from assistant.feedback import FeedbackStore
from assistant.page.chat import EXAMPLES
from assistant.page.place import View

HOUSE = "Hausanschluss in Herrenberg, 12 m auf dem Grundstück, 3x63 A"  # 2575 + 12 x 46 + 585 = 3712 net
NO_LENGTH = "Was kostet ein Hausanschluss in Herrenberg?"


def test_the_first_screen_presets_no_operator_and_says_once_how_to_add_originals(visit):
    visitor = visit()
    assert visitor.app.selectbox(key="operator").value is None
    assert "make run DOCS=" in visitor.text and "Sprachmodell" not in visitor.text
    visitor.ask(HOUSE).press("Nächster Anrufer")
    assert "Fragen zum Stromanschluss" in visitor.text and "make run DOCS=" not in visitor.text


def test_with_originals_there_is_no_such_hint(visit, originals_folder, monkeypatch):
    monkeypatch.setenv("NETZFRAGE_DOCUMENTS", str(originals_folder))
    assert "make run DOCS=" not in visit().text


@pytest.mark.parametrize("language", ["de", "en"])
def test_every_example_gets_an_answer_in_its_language(visit, language):
    visitor = visit(lang=language).set("operator", "buehl")
    answers = []
    for name in EXAMPLES:
        visitor.app.button(key=f"example-{name}").click()
        answers.append(visitor.settle().app.session_state["transcript"].turns[0].answer)
        visitor.app.button(key="next-caller").click()
        visitor.settle()
    assert [answer.kind for answer in answers] == ["quote", "quote", "clause", "clause"]
    assert {answer.language for answer in answers} == {language}


def test_a_quote_is_a_card_that_leads_with_the_gross_total(visit):
    text = visit().ask(HOUSE).text
    parts = [
        "4.417,28 €",
        "12 m auf dem Grundstück, 3 x 63 A",
        "12 m × 46,00 € · Ziffer 2.1",
        "Baukostenzuschuss (BKZ)",
    ]
    parts += ["Summe netto 3.712,00 €", "Umsatzsteuer 19 % 705,28 €", "Annahmen", "kein Angebot", "ab 01.01.2026"]
    positions = [text.index(part) for part in parts]
    assert positions == sorted(positions)


def test_a_partial_total_does_not_look_like_a_full_one(visit):
    text = visit().ask(HOUSE.replace("12 m", "35 m")).text
    assert "696,15 € + weitere Kosten" in text and "nicht der Endbetrag" in text  # the BKZ alone: 585 x 1.19
    assert "Gesamtbetrag" not in text


def test_a_question_back_is_answered_by_button(visit):
    visitor = visit().ask("Was kostet ein Hausanschluss mit 12 m auf dem Grundstück?")
    assert "€" not in visitor.text
    assert "3.721,13 €" in visitor.press("Herrenberg").text  # 3127 x 1.19
    assert not [button for button in visitor.app.button if button.key.startswith("option-")]


def test_choosing_an_operator_in_the_bar_answers_the_question_for_one(visit):
    assert "0,70 €" in visit().ask("Was kostet eine Mahnung?").set("operator", "herrenberg").text


def test_choosing_another_operator_changes_whose_prices_are_quoted(visit):
    visitor = visit().ask(HOUSE).set("operator", "buehl").ask("Was kostet eine Mahnung?")
    assert visitor.app.session_state["transcript"].turns[-1].answer.quotes[0].operator == "buehl"


def test_the_next_caller_inherits_nothing_but_the_agent_s_choice(visit):
    visitor = visit().set("operator", "buehl").ask(HOUSE).press("Im Rechner öffnen").set("view", View.CHAT)
    visitor.press("Nächster Anrufer")
    assert "4.417,28" not in visitor.text and visitor.app.selectbox(key="operator").value == "buehl"
    assert "4.417,28" not in visitor.set("view", View.FORM).text


def test_an_error_keeps_the_conversation_and_logs_nothing_typed(visit, monkeypatch, caplog):
    def fail(self, message, **_):
        raise RuntimeError(message)

    visitor = visit().ask(NO_LENGTH)
    with monkeypatch.context() as patch:
        patch.setattr(Assistant, "ask", fail)
        assert "nicht geklappt" in visitor.ask("Frau Geheim").text
    assert "RuntimeError" in caplog.text and "Geheim" not in caplog.text
    assert "3.721,13 €" in visitor.ask("12 m").text


def test_a_message_past_the_limit_is_refused_in_plain_words(visit):
    visitor = visit().ask("Strom " * 2000)
    assert 'role="alert"' in visitor.html and "nicht geklappt" not in visitor.text


def test_a_fixed_operator_cannot_be_changed(visit):
    visitor = visit({"only": "herrenberg"})
    assert not visitor.app.selectbox
    assert "0,70 €" in visitor.ask("Was kostet eine Mahnung?").text
    visitor = visit({"only": "herrenberg"}, view="bedingungen", operator="buehl")
    assert "gibt es hier nicht" in visitor.text and len(visitor.app.selectbox(key="browsed").options) == 2


def test_a_language_model_is_announced_and_its_words_are_marked(visit, monkeypatch):
    answer = Answer(kind="clause", language="de", text="Ja.", model_worded=True, notices=["Nur Wortsuche."])
    monkeypatch.setenv("NETZFRAGE_LLM", "openai:small")
    monkeypatch.setattr(Assistant, "ask", lambda *_, **__: Reply(answer=answer, conversation=Conversation()))
    visitor = visit()
    assert "gehen an das Sprachmodell openai:small" in visitor.text
    assert "Ja. Von einem Sprachmodell formuliert" in visitor.ask("Darf ich?").text
    assert 'nf-small">Nur Wortsuche.' in visitor.html


def test_only_a_thumb_stores_what_was_typed(visit, home):
    visitor, store = visit().ask(NO_LENGTH).ask("12 m"), FeedbackStore(home)
    assert not [
        path for path in home.rglob("*") if path.is_file() and b"kostet ein Hausanschluss in H" in path.read_bytes()
    ]
    visitor.app.feedback[-1].set_value(1)
    visitor.settle().app.text_input[-1].set_value("passt")
    visitor.press("Senden")
    [case] = (rating.draft_case() for rating in store.read()[0])
    assert (case["turns"], case["draft"]["comment"]) == ([NO_LENGTH, "12 m"], "passt")
    assert case["expect"]["quotes"] == {"herrenberg": {"status": ["priced"], "net": "3127.00", "gross": "3721.13"}}
    visitor.app.feedback[-1].set_value(None)
    visitor.settle()
    assert store.read() == ([], [])


def test_a_rating_that_cannot_be_stored_says_so(visit, home):
    (home / "feedback").write_text("a file is in the way")
    visitor = visit().ask(HOUSE)
    visitor.app.feedback[0].set_value(0)
    assert "nicht speichern" in visitor.settle().text and "4.417,28 €" in visitor.text
