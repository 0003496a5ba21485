from assistant.answer import Answer, Option
from assistant.export.mail import mail_reply


def test_a_quote_becomes_a_whole_letter(quote, house):
    mail = mail_reply(quote("herrenberg", house))
    assert mail.startswith("Guten Tag,") and mail.endswith("Mit freundlichen Grüßen")
    assert "4.417,28 €" in mail and "2.1" in mail and "kein Angebot" in mail


def test_a_question_back_spells_out_its_buttons():
    options = (Option(label="Cable", message="cable"), Option(label="Overhead line", message="overhead"))
    mail = mail_reply(Answer(kind="clarify", language="en", text="Which kind of line?", options=options))
    assert "Which kind of line?\n\nThe options are:\n- Cable\n- Overhead line" in mail
