"""An answer as a reply to paste into an e-mail."""

from assistant.answer import Answer
from assistant.export.statement import say


def mail_reply(answer: Answer, reference: str = "") -> str:
    language = answer.language
    paragraphs = [say("mail.opening", language), answer.text]
    if reference:
        paragraphs.insert(0, say("reference", language, reference=reference))
    # An e-mail has no buttons, so it has to name what they would have offered.
    if any(option.label not in answer.text for option in answer.options):
        paragraphs.append("\n".join([say("mail.options", language), *(f"- {each.label}" for each in answer.options)]))
    return "\n\n".join([*paragraphs, say("mail.closing", language)])
