"""Sentences that only seem to state a fact: "Sie erreichen mich ab 18 Uhr" does not say when the work is done.

The classifier is too often wrong to drop one unasked, so the person decides wherever it changes the total.
"""

from dataclasses import replace
from itertools import groupby

from assistant.dialogue.gathering import gather
from assistant.dialogue.requests import entry
from assistant.dialogue.state import MAX_DOUBTS, Conversation, Entry, are_alike
from assistant.dialogue.turn import Turn
from assistant.understanding.drafts import MAX_QUOTED, Doubt
from assistant.understanding.message import Message
from calculator.request import MAX_ITEMS

_LIKELY = 0.85


def with_aside_in_doubt(turn: Turn, state: Conversation, entries: tuple[Entry, ...]) -> tuple[Entry, ...]:
    """`entries` are read from the whole message, and `state` is the conversation before it."""
    sentences = _sentences(turn.message)
    asides = [each for each in sentences if len(sentences) > 1 and _is_aside(turn, each)]
    # Where the sentence has made us doubt the whole service, that question comes first.
    if not asides or any(doubt.about == "service" and doubt.words for doubt in entries[0].doubts):
        return entries
    rest = Message(" ".join(each for each in sentences if each not in asides), turn.language)
    gathered = gather(replace(turn, message=rest), state)
    plain = tuple(entry(draft, turn.language) for draft in gathered.drafts)
    is_request = (gathered.names_service or gathered.amends) and 0 < len(plain) <= MAX_ITEMS
    if not is_request or any(each.doubts for each in plain) or are_alike(plain, entries):
        return entries
    doubt = Doubt(about="aside", words=" ".join(asides)[:MAX_QUOTED], otherwise=tuple(each.item for each in plain))
    first, *others = entries
    return first.model_copy(update={"doubts": (doubt, *first.doubts)[:MAX_DOUBTS]}), *others


def _sentences(message: Message) -> list[str]:
    groups = (list(tokens) for _, tokens in groupby(message.tokens, key=lambda token: token.sentence))
    return [message.text[tokens[0].start : tokens[-1].end] for tokens in groups]


def _is_aside(turn: Turn, sentence: str) -> bool:
    if sentence.endswith("?") or not sentence.strip():
        return False
    message = Message(sentence, turn.language)
    return message.has("reachable") or turn.classifier.judge(message).aside > _LIKELY
