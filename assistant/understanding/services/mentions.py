"""The services that a message names: outright, or as an action on a thing."""

from collections.abc import Iterator, Sequence

from assistant.understanding.drafts import Draft
from assistant.understanding.frames import frames
from assistant.understanding.lexicon import Cue
from assistant.understanding.message import Message
from calculator import Service

_NAMED = tuple(service.value for service in Service)
# Beside one of these, an action that has no meaning for it is about that thing: "die Rechnung prüfen".
_DEFINITE = frozenset({"meter", "box", "fuse", "invoice", "house_entry", "seal_renewal", "roof_flashing"})
_FAILURES = (Service.WRONG_INFORMATION, Service.MISSED_APPOINTMENT, Service.BOUNCED_PAYMENT)
# What counts against a thing as the object of an action, in words of distance.
_VAGUE, _IN_PASSING, _FOLLOWING, _TOO_FAR = 4, 5, 1, 60


def find_mentions(message: Message, earlier: Sequence[Service] = ()) -> list[Draft]:
    """An action with no thing is taken to be done to that of an `earlier` service."""
    mentions = [mention for action in message.find(*frames().pairs) if (mention := _paired(message, action, earlier))]
    used = {place for mention in mentions for place in mention.places}
    mentions += list(_coordinated(message, mentions, used))
    mentions += [_mention(message, Service(cue.concept), cue) for cue in message.find(*_NAMED) if cue not in used]
    used_tokens = {at for mention in mentions for place in mention.places for at in (place.first, place.last)}
    mentions += [
        _mention(message, frames().unpaired[cue.concept], cue, is_implied=True)
        for cue in message.find(*frames().unpaired)
        if cue.last not in used_tokens and not (cue.concept == "pole" and message.has("roof_pole", "underground"))
    ]
    return sorted(mentions, key=lambda mention: mention.first)


def _mention(message: Message, service: Service, *cues: Cue, is_implied: bool = False) -> Draft:
    """The first cue is the action or the name; a thing in another segment is only referred to."""
    near = [cue for cue in cues if message.segment(cue) == message.segment(cues[0])]
    deniable = [cue for cue in (near if cues[0].concept == "new" else near[:1]) if not _is_a_failure(message, cue)]
    return Draft(
        service,
        first=min(cue.first for cue in near),
        last=max(cue.last for cue in near),
        places=list(cues),
        is_implied=is_implied,
        is_denied=any(map(message.is_denied, deniable))
        or (message.before(near[-1], "without") and not message.beside(near[-1], "double_negative"))
        or _is_struck(message, cues),
    )


def _is_a_failure(message: Message, cue: Cue) -> bool:
    """It is worded as a negation, which denies nothing: "hat nicht geklappt", "Trasse nicht frei"."""
    holds_negation = any(message.at(at, "not") for at in range(cue.first, cue.last))
    return cue.concept == "failed" or (holds_negation and cue.concept in _FAILURES)


def _paired(message: Message, action: Cue, earlier: Sequence[Service]) -> Draft | None:
    meanings = frames().pairs[action.concept]
    if action.concept == "failed" and (
        message.before(action, "without", reach=2) or message.after(action, "none", reach=3)
    ):
        return None
    # In "Zählerplombe" the thing is the seal: a compound is its last part.
    compounds = {cue.first for cue in message.find("seal_renewal", "roof_flashing")}
    things = [cue for cue in message.find(*meanings) if cue.first not in compounds or cue.concept in _NAMED]
    things = [thing for thing in things if _can_pair(message, action, thing)]
    thing = min(things, key=lambda each: _remoteness(message, action, each), default=None)
    if thing is None or message.segment(thing) != message.segment(action):
        thing = _subject(message, action, things) or thing
        if _is_of_the_story(message, action, thing):
            return None
    if thing is None:
        service = _in_context(action, earlier) or meanings.get("alone")
        return _mention(message, service, action, is_implied=True) if service else None
    service = meanings[thing.concept]
    return _mention(message, service, action, thing) if service else None


def _subject(message: Message, action: Cue, things: list[Cue]) -> Cue | None:
    """In "der Kasten, in dem die Sicherungen sind, soll ersetzt werden" it is the box."""
    if action.concept not in ("replace", "move", "remove"):
        return None
    exact = [thing for thing in things if thing.concept not in frames().vague and thing.first < action.first]
    return next((thing for thing in exact if message.sentence(thing) == message.sentence(action)), None)


def _is_of_the_story(message: Message, action: Cue, thing: Cue | None) -> bool:
    """For an action with none of its things beside it: whether it is done to something else."""
    if message.beside(action, "other_thing", "device", *_DEFINITE.difference(frames().pairs[action.concept])):
        return True
    if thing and (action.concept, thing.concept) == ("replace", "overhead"):
        return True
    is_about_new_cable = (
        bool(message.measured("m"))
        and message.has("plot", "yard", "boundary", "new_build", "public")
        and message.has("connection", "new_connection")
    )
    return is_about_new_cable and (thing is None or thing.concept in frames().vague) and action.concept != "insulate"


def _can_pair(message: Message, action: Cue, thing: Cue) -> bool:
    distance, reach = message.distance(action, thing), frames().within.get(action.concept, _TOO_FAR)
    if action.concept == "new":
        # "neuer Zähler" and "HA neu", but not "Zähler im neuen Haus".
        is_apart = any(message.at(at, "inside") for at in message.between(action, thing))
        is_apart |= message.at(thing.first, "site_supply")
        is_apart |= thing.first < action.first and message.before(thing, "inside")
        is_apart |= thing.first + 1 < action.first and message.is_before_noun(action)
        return distance <= reach and not is_apart and not message.after(action, "other_thing", "seal_renewal")
    if action.concept in ("increase", "install") and thing.concept == "connection":
        return message.segment(action) == message.segment(thing)
    return distance <= (_TOO_FAR if thing.concept in ("invoice", "house_entry") else reach)


def _remoteness(message: Message, action: Cue, thing: Cue) -> int:
    is_vague = thing.concept in frames().vague
    if (distance := message.distance(action, thing)) == 0:
        return -_VAGUE * (not is_vague) - (thing.concept != "connection")
    is_later = thing.first > action.first
    is_next_in_list = is_later and any(message.at(at, "also") for at in message.between(action, thing))
    return (
        distance
        + _VAGUE * (is_vague + (thing.concept == "power") - 2 * (thing.concept in ("bare_line", "insulated_line")))
        + _IN_PASSING
        * (message.before(thing, "inside", reach=2) + message.word_before(thing, "with", reach=2) + is_next_in_list)
        + _FOLLOWING * is_later
    )


def _in_context(action: Cue, earlier: Sequence[Service]) -> Service | None:
    if action.concept in frames().within:
        return None
    pairs = frames().pairs
    things = [thing for meanings in pairs.values() for thing, service in meanings.items() if service in earlier]
    return next((pairs[action.concept][thing] for thing in things if thing in pairs[action.concept]), None)


def _coordinated(message: Message, mentions: Sequence[Draft], used: set[Cue]) -> Iterator[Draft]:
    """In "Kasten und Sicherungen tauschen" one action serves two things."""
    for action, *things in (mention.places for mention in mentions):
        meanings = frames().pairs[action.concept]
        if not things or action.concept in frames().within:
            continue
        for other in message.find(*(meanings.keys() - frames().vague - set(_NAMED))):
            between = message.between(things[0], other)
            is_listed = 1 <= len(between) <= 2 and message.is_word(between[0], "and")
            if is_listed and other not in used and (service := meanings[other.concept]):
                used.add(other)
                yield _mention(message, service, other)


def _is_struck(message: Message, cues: Sequence[Cue]) -> bool:
    """A note that drops an item: "Verlegehilfe weg"."""
    is_note = len(cues) == 1 and len(message.positions(message.segment(cues[0]))) <= 5
    return is_note and cues[0].concept in _NAMED and message.after(cues[0], "struck", reach=2)
