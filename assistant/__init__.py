"""Cited answers and exact quotes on German electricity grid connections. These names are the public API."""

from assistant.answer import Answer
from assistant.dialogue.state import Conversation
from assistant.dialogue.turn import Reply
from assistant.limits import InputError
from assistant.service import Assistant
from assistant.settings import Settings

__all__ = ["Answer", "Assistant", "Conversation", "InputError", "Reply", "Settings"]
