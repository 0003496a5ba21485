"""Which services a message asks for."""

from collections.abc import Sequence

from assistant.understanding.drafts import Draft
from assistant.understanding.message import Message
from assistant.understanding.services.mentions import find_mentions
from assistant.understanding.services.senses import disambiguate
from assistant.understanding.services.unnamed import unnamed
from calculator import Service


def find_services(message: Message, earlier: Sequence[Service] = ()) -> list[Draft]:
    """One draft for each service, in the order of the message. `earlier` are those of the conversation."""
    mentions = disambiguate(message, find_mentions(message, earlier), earlier)
    return _merged(mentions + unnamed(message, mentions, is_follow_up=bool(earlier)))


def _merged(mentions: list[Draft]) -> list[Draft]:
    """A service that is named twice is one item."""
    merged: dict[tuple[Service, bool], Draft] = {}
    for mention in sorted(mentions, key=lambda mention: mention.first):
        known = merged.setdefault((mention.service, mention.is_denied), mention)
        if known is not mention:
            known.places += mention.places
            known.doubts += mention.doubts
            known.is_implied &= mention.is_implied
    return [each for (service, is_denied), each in merged.items() if not (is_denied and (service, False) in merged)]
