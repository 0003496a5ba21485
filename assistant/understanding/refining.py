"""Services whose words are shared: what else the message says decides which is meant."""

from assistant.understanding.drafts import Doubt, Draft
from assistant.understanding.lexicon import Cue
from assistant.understanding.message import Message
from assistant.understanding.quantities import SIZES
from calculator import Service

_EXTRAS_AFTER = frozenset({Service.NEW_CONNECTION})
_DEBT_SERVICES = {Service.REMINDER, Service.DEBT_COLLECTION, Service.PAYMENT_NOTICE}


def refine(message: Message, mentions: list[Draft], is_follow_up: bool) -> list[Draft]:
    for mention in mentions:
        mention.service = _meant(message, mention, mentions)
    mentions = [mention for mention in mentions if not _is_idle(message, mention, mentions)]
    mentions += _unnamed(message, mentions, is_follow_up)
    return _merged(message, mentions)


def _services(mentions: list[Draft]) -> set[Service]:
    return {mention.service for mention in mentions if not mention.is_denied}


def _meant(message: Message, mention: Draft, mentions: list[Draft]) -> Service:
    named = _services(mentions)
    over_debts = bool(message.affirmed("debts")) or bool(named & _DEBT_SERVICES) or _names_a_block(message)
    match mention.service:
        case Service.RECONNECTION if _is_plain_switch_on(mention) and not (
            over_debts or Service.DISCONNECTION in named
        ):
            return Service.RECOMMISSIONING if _was_meter_removed(message) else Service.COMMISSIONING
        case Service.RECOMMISSIONING if over_debts and Service.METER_FITTING not in named:
            return Service.RECONNECTION
        case Service.RECONNECTION if not over_debts and _was_meter_removed(message):
            return Service.RECOMMISSIONING
        case Service.RECONNECTION if message.has("new_build") and named <= {
            Service.RECONNECTION,
            Service.NEW_CONNECTION,
        }:
            return Service.COMMISSIONING
        case Service.RECONNECTION if (
            not over_debts and message.has("switch_off") and message.has("works", "change", "vacancy")
        ):
            return Service.RECOMMISSIONING
        case Service.NEW_CONNECTION if (
            mention.is_implied and message.has("reduced_effort") and not message.measured("m")
        ):
            return Service.SITE_SUPPLY
        case Service.NEW_CONNECTION if mention.is_implied and message.has("event") and not message.has("plot", "yard"):
            return Service.SITE_SUPPLY
        case Service.COMMISSIONING if message.has("take_out") and message.has("meter"):
            return Service.RECOMMISSIONING
        case Service.DISCONNECTION if message.has("demolish") and not over_debts:
            return Service.REMOVAL
        case Service.DISCONNECTION if message.has("works") and message.has("overhead", "wire") and not over_debts:
            return Service.INSULATION
        case Service.DISCONNECTION if message.has("overhead", "underground") and message.has("disconnect"):
            return Service.REMOVAL
        case Service.REMOVAL if over_debts and not message.has("demolish", "overhead", "underground", "dig"):
            return Service.DISCONNECTION
        case Service.UPGRADE if not message.has("overhead", "roof_pole") and message.measured(*SIZES):
            return Service.BKZ_INCREASE
        case Service.BKZ_INCREASE if _is_work_on_overhead(message, mention):
            return Service.UPGRADE
        case Service.FUSE_REPLACEMENT if len({size.value for size in message.measured(*SIZES)}) > 1:
            if not named & {Service.BKZ, Service.BKZ_INCREASE, Service.NEW_CONNECTION}:
                mention.doubts.append(Doubt(about="service", services=(Service.BKZ_INCREASE, mention.service)))
                return Service.BKZ_INCREASE
        case Service.HOUSE_ENTRY_SUPPLY if message.has("own_part", "own_work", "self"):
            return Service.HOUSE_ENTRY_FITTING
        case Service.METER_EXCHANGE if message.has("seal_renewal") and message.has("damage"):
            return Service.METER_DAMAGE
        case Service.SITE_SUPPLY_BOX if message.before(mention, "inside", reach=2) and Service.SITE_SUPPLY in named:
            return Service.SITE_SUPPLY
    return mention.service


def _names_a_block(message: Message) -> bool:
    return any("sperr" in word for word in message.words) or message.has("disconnection")


def _was_meter_removed(message: Message) -> bool:
    return message.has("vacancy") or (message.has("meter") and message.has("take_out", "remove"))


def _is_work_on_overhead(message: Message, mention: Draft) -> bool:
    return message.has("overhead", "roof_pole") and not message.has("bkz", "bkz_increase")


def _is_idle(message: Message, mention: Draft, mentions: list[Draft]) -> bool:
    """Words that name a service, but here only describe another."""
    others = [other for other in mentions if other.service is not mention.service and not other.is_denied]
    named = _services(others)
    if message.has("site") and any(
        message.has("site", segment=message.segment(trip)) for trip in mentions if trip.service is Service.EXTRA_TRIP
    ):
        # A wasted trip to the building site has its own price, whoever missed the appointment.
        if mention.service in (Service.EXTRA_TRIP, Service.MISSED_APPOINTMENT):
            return mention.service is Service.MISSED_APPOINTMENT
    if any(mention.service in other.profile.absorbs and not _is_listed(message, mention, other) for other in others):
        return True
    if mention.service in (Service.DIGGING_CREDIT, Service.WALL_OPENING_CREDIT):
        return any(other.service is Service.NEW_CONNECTION and not other.is_implied for other in others)
    if (
        mention.service is Service.METER_FITTING
        and Service.RECOMMISSIONING in named
        and not message.has("install", segment=message.segment(mention))
    ):
        return not any(_is_listed(message, mention, other) for other in others)
    if mention.service is Service.COMMISSIONING and _is_plain_switch_on(mention) and named - {Service.NEW_CONNECTION}:
        return True
    if mention.service is Service.SITE_SUPPLY and Service.REMOVAL in named and message.has("overhead", "roof_pole"):
        # The provisional line that a removal may need is part of its price.
        return message.word(mention.last).startswith("provisorium")
    if mention.service is Service.RECOMMISSIONING:
        return Service.RECONNECTION in named and not _was_meter_removed(message)
    if mention.service is Service.RECONNECTION:
        return Service.RECOMMISSIONING in named and not _names_a_block(message)
    if mention.service is Service.NEW_CONNECTION and mention.is_implied:
        is_route = bool(message.measured("m")) and (
            message.has("plot", "yard", "public") or len(message.measured("m")) > 1
        )
        is_listed = any(_is_listed(message, mention, other) for other in others)
        if any(other.profile.existing for other in others):
            return not (is_route and message.has("plot", "yard", "public") and Service.RELOCATION not in named)
        if Service.SITE_SUPPLY in named:
            return not (is_route or is_listed or _is_house_connection(message, mention))
    if mention.service is Service.HOUSE_ENTRY_SUPPLY and mention.is_implied:
        return bool(others) and not message.before(mention, "adding", reach=2)
    return False


def _is_house_connection(message: Message, mention: Draft) -> bool:
    """Beside a site supply, "der Anschluss" is that supply, but a "Hausanschluss" is not."""
    is_measured = any(message.segment(length) == message.segment(mention) for length in message.measured("m"))
    return message.word(mention.first).startswith("ha") or (is_measured and message.before(mention, "also", reach=2))


def _is_listed(message: Message, one: Draft, other: Draft) -> bool:
    """ "Inbetriebsetzung und zwei Anfahrten": both are named for their own sake."""
    left, right = sorted((one, other), key=lambda mention: mention.first)
    if set(one.places) & set(other.places) or {one.service, other.service} & {Service.BKZ, Service.METER_TEST}:
        return False
    between = range(left.last + 1, right.first)
    is_joined = any(message.word(at) in ("und", "plus", "+", "sowie", "and") for at in between)
    return len(between) <= 3 and is_joined and other.service is not Service.MISSED_APPOINTMENT


def _unnamed(message: Message, mentions: list[Draft], is_follow_up: bool) -> list[Draft]:
    """Services that only the facts give away: "12 m Grundstück, 3x63 A"."""
    named = _services(mentions)
    found = []
    hours = message.measured("hours")
    if (
        message.has("fitter", "master", "engineer")
        and (hours or message.has("per_hour"))
        and Service.LABOUR not in named
    ):
        found += [_at(Service.LABOUR, cue.first) for cue in message.affirmed("fitter", "master", "engineer")[:1]]
    is_third_party = message.has("together", "dig") and not message.affirmed("gas", "water", "multi_utility")
    if (telecom := message.affirmed("telecom")) and is_third_party and Service.THIRD_PARTY_TRENCH not in named:
        found.append(_at(Service.THIRD_PARTY_TRENCH, telecom[0].first))
    if is_follow_up and not mentions:
        return found
    lengths, sizes = message.measured("m"), message.measured(*SIZES)
    only_extras = all(mention.profile.after == _EXTRAS_AFTER and not mention.takes("route") for mention in mentions)
    is_route = message.has("plot", "yard", "public", "paved", "unpaved", "underground", "overhead", "wire", "new_build")
    if lengths and only_extras and not found and (is_route or sizes) and not named & {Service.CONDUIT}:
        found.append(_at(Service.NEW_CONNECTION, lengths[0].first))
    elif not mentions and not found:
        if cues := message.find("reduced_effort"):
            found.append(_at(Service.SITE_SUPPLY, cues[0].first))
        elif message.has("demolish") and (cues := message.find("power", "wire", "overhead", "underground")):
            found.append(_at(Service.REMOVAL, cues[0].first))
        elif message.has("event") and (cues := message.find("power")):
            found.append(_at(Service.SITE_SUPPLY, cues[0].first))
        elif message.has("new_build", "new") and (cues := message.find("power", "wire", "overhead", "underground")):
            found.append(_at(Service.NEW_CONNECTION, cues[0].first))
        elif (
            sizes
            and not message.has("wire", "overhead", "underground", "box", "meter")
            and (len(sizes) > 1 or not message.has("device") or message.has("fuse", "demand"))
        ):
            found.append(_at(Service.BKZ_INCREASE if message.has("increase") else Service.BKZ, sizes[0].first))
    return found


def _at(service: Service, position: int) -> Draft:
    return Draft(service, position, position, places=[Cue(service, position, position)], is_implied=True)


def _merged(message: Message, mentions: list[Draft]) -> list[Draft]:
    """A service that is named twice is one item."""
    merged: dict[tuple[Service, bool], Draft] = {}
    for mention in sorted(mentions, key=lambda mention: mention.first):
        known = merged.setdefault((mention.service, mention.is_denied), mention)
        if known is not mention:
            known.places += mention.places
            known.doubts += mention.doubts
            known.is_implied &= mention.is_implied
    return [each for (service, is_denied), each in merged.items() if not (is_denied and (service, False) in merged)]


def _is_plain_switch_on(mention: Draft) -> bool:
    return mention.places[0].concept == "switch_on"
