"""Services that only the facts give away: "12 m Grundstück, 3x63 A" asks for a new connection."""

from collections.abc import Sequence

from assistant.understanding.drafts import Draft
from assistant.understanding.frames import frames
from assistant.understanding.lexicon import Cue
from assistant.understanding.message import Message, Placed
from assistant.understanding.quantities import SIZES
from calculator import Service
from calculator.vocabulary import Role

_LINES = ("wire", "overhead", "underground")


def unnamed(message: Message, mentions: list[Draft], is_follow_up: bool) -> list[Draft]:
    named = {mention.service for mention in mentions if not mention.is_denied}
    found = []
    if Service.LABOUR not in named and (message.measured("hours") or message.has("per_hour")):
        found += _at(Service.LABOUR, message.affirmed(*Role))
    is_third_party = message.has("together", "dig") and not message.affirmed("gas", "water", "multi_utility")
    if Service.THIRD_PARTY_TRENCH not in named and is_third_party:
        found += _at(Service.THIRD_PARTY_TRENCH, message.affirmed("telecom"))
    if found or (is_follow_up and not mentions):
        return found
    return _by_route(message, mentions) or ([] if mentions else _by_circumstance(message) or _by_size(message))


def _at(service: Service, evidence: Sequence[Placed]) -> list[Draft]:
    places = [Cue(service, each.first, each.first) for each in evidence[:1]]
    return [Draft(service, place.first, place.last, places=[place], is_implied=True) for place in places]


def _by_route(message: Message, mentions: list[Draft]) -> list[Draft]:
    only_extras = all(
        mention.is_extra and not mention.takes("route") and mention.service is not Service.CONDUIT
        for mention in mentions
    )
    is_route = message.has("plot", "yard", "public", "paved", "unpaved", "new_build", *_LINES)
    return (
        _at(Service.NEW_CONNECTION, message.measured("m"))
        if only_extras and (is_route or message.measured(*SIZES))
        else []
    )


def _by_circumstance(message: Message) -> list[Draft]:
    for hint in frames().hints:
        if message.has(*hint.said) and (things := message.find(*hint.of)):
            return _at(hint.means, things)
    return []


def _by_size(message: Message) -> list[Draft]:
    sizes = message.measured(*SIZES)
    is_of_device = len(sizes) == 1 and message.has("device") and not message.has("fuse", "demand")
    if is_of_device or message.has("box", "meter", *_LINES):
        return []
    return _at(Service.BKZ_INCREASE if message.has("increase") else Service.BKZ, sizes)
