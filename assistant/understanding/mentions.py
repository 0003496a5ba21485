"""The services that a message names: outright, or as an action on a thing."""

from collections.abc import Iterator, Sequence

from assistant.understanding.drafts import Draft
from assistant.understanding.frames import frames
from assistant.understanding.lexicon import Cue
from assistant.understanding.message import Message
from calculator import Service

_NAMED = tuple(service.value for service in Service)
_VAGUE, _IN_PASSING, _FOLLOWING = 4, 5, 1
_FAR = 60


def find_mentions(message: Message, earlier: Sequence[Service] = ()) -> list[Draft]:
    """In the order of the message. An action with no thing is taken to be done to that of an `earlier` service."""
    mentions = list(_paired(message, earlier))
    used = {place for mention in mentions for place in mention.places}
    mentions += _coordinated(message, mentions, used)
    for cue in message.find(*_NAMED):
        if cue not in used:
            mentions.append(_mention(message, Service(cue.concept), cue))
    used_tokens = {at for mention in mentions for place in mention.places for at in (place.first, place.last)}
    for cue in message.find(*frames().unpaired):
        if cue.last not in used_tokens and not (
            cue.concept == "pole" and (mentions or message.has("connection", "roof_pole"))
        ):
            mentions.append(_mention(message, frames().unpaired[cue.concept], cue, is_implied=True))
    return sorted(mentions, key=lambda mention: mention.first)


def _mention(message: Message, service: Service, *cues: Cue, is_implied: bool = False) -> Draft:
    """The first cue is the action or the name; a thing in another segment is only referred to."""
    near = [cue for cue in cues if message.segment(cue) == message.segment(cues[0])]
    return Draft(
        service,
        first=min(cue.first for cue in near),
        last=max(cue.last for cue in near),
        places=list(cues),
        is_implied=is_implied,
        is_denied=any(
            message.is_denied(cue)
            for cue in (near if cues[0].concept == "new" else near[:1])
            if cue.concept != "failed"
        )
        or message.before(near[-1], "without"),
    )


def _paired(message: Message, earlier: Sequence[Service]) -> Iterator[Draft]:
    for action in message.find(*frames().pairs):
        meanings = frames().pairs[action.concept]
        things = [thing for thing in _things(message, meanings) if _can_pair(message, action, thing)]
        thing = min(things, key=lambda each: _cost(message, action, each), default=None)
        is_close = thing is not None and message.segment(thing) == message.segment(action)
        if not is_close and message.has(
            "other_thing", "device", *_foreign_things(meanings), segment=message.segment(action)
        ):
            continue
        if action.concept == "failed" and (
            message.before(action, "without", reach=2) or message.after(action, "none", reach=3)
        ):
            continue
        if (
            not is_close
            and _tells_of_new_route(message)
            and (thing is None or thing.concept in frames().vague)
            and action.concept != "insulate"
        ):
            # In a story about a new cable, a verb far from any thing of ours is part of the story.
            continue
        if not is_close and action.concept in ("replace", "move", "remove"):
            # "Der Kasten, in dem die Sicherungen sind, soll ersetzt werden": the sentence's subject.
            subjects = [
                each
                for each in things
                if message.sentence(each) == message.sentence(action) and each.concept not in frames().vague
            ]
            thing = (
                min(subjects, key=lambda each: each.first, default=thing)
                if subjects and subjects[0].first < action.first
                else thing
            )
            if thing and thing.concept == "overhead" and action.concept == "replace":
                continue
        if thing is None:
            if service := _in_context(action, earlier) or meanings.get("alone"):
                yield _mention(message, service, action)
        elif service := meanings[thing.concept]:
            yield _mention(message, service, action, thing)


def _foreign_things(meanings: dict[str, Service | None]) -> set[str]:
    """Things that we know, but not with this action: "die Rechnung prüfen" is no meter test."""
    return {"meter", "box", "fuse", "invoice", "house_entry", "seal_renewal", "roof_flashing"} - set(meanings)


def _can_pair(message: Message, action: Cue, thing: Cue) -> bool:
    if (reach := frames().within.get(action.concept)) is None:
        return message.distance(action, thing) <= _FAR
    if action.concept == "increase" and thing.concept == "connection":
        return message.segment(action) == message.segment(thing)
    if action.concept != "new":
        return message.distance(action, thing) <= reach + _FAR * (thing.concept in ("invoice", "house_entry"))
    # "neuer Zähler", "HA neu", but not "Zähler im neuen Haus".
    between = range(min(action.last, thing.last) + 1, max(action.first, thing.first))
    is_for_another = message.after(action, "other_thing") or any(message.at(at, "inside") for at in between)
    return message.distance(action, thing) <= reach and not is_for_another


def _cost(message: Message, action: Cue, thing: Cue) -> int:
    distance = message.distance(action, thing)
    if distance == 0:
        return -_VAGUE * (thing.concept not in frames().vague) - (thing.concept != "connection")
    return (
        distance
        + _VAGUE * (thing.concept in frames().vague)
        + _VAGUE * (thing.concept == "power")
        + _IN_PASSING * message.before(thing, "inside", reach=2)
        + _FOLLOWING * (thing.first > action.first)
        + _IN_PASSING * any(message.at(at, "also") for at in range(action.last + 1, thing.first))
        - 2 * _VAGUE * (thing.concept in ("bare_line", "insulated_line"))
    )


def _in_context(action: Cue, earlier: Sequence[Service]) -> Service | None:
    if action.concept in frames().within:
        return None
    pairs = frames().pairs
    things = [thing for meanings in pairs.values() for thing, service in meanings.items() if service in earlier]
    return next((pairs[action.concept][thing] for thing in things if thing in pairs[action.concept]), None)


def _coordinated(message: Message, mentions: Sequence[Draft], used: set[Cue]) -> Iterator[Draft]:
    """In "Kasten und Sicherungen tauschen" one action serves two things."""
    for mention in list(mentions):
        action, *things = mention.places
        meanings = frames().pairs[action.concept]
        for thing in things if action.concept not in frames().within else ():
            for other in message.find(*(set(meanings) - frames().vague - set(_NAMED))):
                left, right = sorted((thing, other), key=lambda cue: cue.first)
                between = [message.word(at) for at in range(left.last + 1, right.first)]
                is_listed = 1 <= len(between) <= 2 and between[0] in ("und", "sowie", "and", "+", "&")
                if is_listed and other not in used and (service := meanings[other.concept]):
                    used.add(other)
                    yield _mention(message, service, other)


def _things(message: Message, meanings: dict[str, Service | None]) -> list[Cue]:
    """In "Zählerplombe" the thing is the seal: a compound is its last part."""
    seals = {cue.first for cue in message.find("seal_renewal", "roof_flashing")}
    return [cue for cue in message.find(*meanings) if cue.first not in seals or cue.concept in _NAMED]


def _tells_of_new_route(message: Message) -> bool:
    return (
        bool(message.measured("m"))
        and message.has("plot", "yard", "boundary", "new_build", "public")
        and message.has("connection", "new_connection")
    )
