"""A speaker who breaks off and mends it: "22 m Erdkabel, ach nein, Freileitung". That is two turns in one message."""

from dataclasses import replace

from assistant.dialogue.gathering import gather
from assistant.dialogue.requests import entry
from assistant.dialogue.state import Conversation
from assistant.dialogue.turn import Turn
from assistant.understanding.message import Message
from calculator.request import MAX_ITEMS


def after_retraction(turn: Turn, state: Conversation) -> tuple[Turn, Conversation] | None:
    """The rest of the message, and the conversation as it stands after what came before."""
    message = turn.message
    breaks = [
        cue for cue in message.find("retraction") if message.word(cue.first - 1) in (",", ".", "?", "!", "-", "–")
    ]
    if not breaks or turn.classifier.judge(message).amount < 0.5:
        return None
    start = message.tokens[breaks[0].first].start
    first, rest = (Message(text, turn.language) for text in (message.text[:start], message.text[start:]))
    said = gather(replace(turn, message=first), state)
    if not 0 < len(said.drafts) <= MAX_ITEMS or not (said.names_service or said.amends):
        return None
    entries = tuple(entry(draft, turn.language) for draft in said.drafts)
    return replace(turn, message=rest), state.but(entries=entries, question=None, rule=None)
