"""Services whose words are shared: the rest of the message decides which is meant, and which only describes another."""

from collections.abc import Sequence

from assistant.understanding.drafts import Doubt, Draft
from assistant.understanding.frames import frames
from assistant.understanding.message import Message
from assistant.understanding.quantities import SIZES
from calculator import Service

_LIST_GAP, _NOTE = 3, 8


def disambiguate(message: Message, mentions: list[Draft], earlier: Sequence[Service]) -> list[Draft]:
    for mention in mentions:
        signals = _signals(message, mention, mentions, earlier)
        sense = next((sense for sense in frames().senses.get(mention.service, ()) if sense.fits(signals)), None)
        if sense and sense.ask:
            mention.doubts.append(Doubt(about="service", services=(sense.means, mention.service)))
        if sense:
            mention.service = sense.means
    return [mention for mention in mentions if not _only_describes(message, mention, mentions)]


def _signals(message: Message, mention: Draft, mentions: list[Draft], earlier: Sequence[Service]) -> set[str]:
    """The message's concepts, and what frames.yaml lists above `senses`."""
    named = {other.service for other in mentions if not other.is_denied}
    sizes = {size.value for size in message.measured(*SIZES)}
    derived = {
        "over_debts": _is_over_debts(message, named)
        or (Service.DISCONNECTION in earlier and not _is_meter_gone(message)),
        "meter_gone": _is_meter_gone(message),
        "length": bool(message.measured("m")),
        "step": any(message.word_before(length, "by_how_much") for length in message.measured("m")),
        "size": bool(sizes),
        "two_sizes": len(sizes) > 1,
        "existing": message.before(mention, "existing_line"),
        "for_good": is_for_good(message, mention),
        "implied": mention.is_implied,
        "in_passing": message.before(mention, "inside", reach=2),
        "nothing_else": named <= {mention.service, Service.NEW_CONNECTION},
    }
    return {
        *(cue.concept for cue in message.cues),
        *(name for name, holds in derived.items() if holds),
        *(f"named {service}" for service in named),
        f"by {mention.places[0].concept}",
    }


def _is_over_debts(message: Message, named: set[Service]) -> bool:
    dunning = {Service.REMINDER, Service.DEBT_COLLECTION, Service.PAYMENT_NOTICE}
    return bool(message.affirmed("debts") or named & dunning) or _names_a_block(message)


def _names_a_block(message: Message) -> bool:
    return message.has("disconnection") or message.has_stem("block")


def _is_meter_gone(message: Message) -> bool:
    return message.has("vacancy") or (message.has("meter") and message.has("take_out", "remove"))


def _only_describes(message: Message, mention: Draft, mentions: list[Draft]) -> bool:
    others = [other for other in mentions if other.service is not mention.service and not other.is_denied]
    named = {other.service for other in others}
    is_trip = any(_is_trip_in_itself(message, each, mentions) for each in mentions)
    if is_trip and mention.service in (Service.EXTRA_TRIP, Service.MISSED_APPOINTMENT):
        return mention.service is Service.MISSED_APPOINTMENT
    if any(mention.service in other.profile.absorbs and not _are_listed(message, mention, other) for other in others):
        return True
    is_listed = any(_are_listed(message, mention, other) for other in others)
    is_bare_verb = mention.is_implied and mention.places[0].concept in frames().pairs
    if is_bare_verb and any(not other.is_implied for other in others):
        return not (
            is_listed
            or message.beside(mention, "cost", "adding")
            or mention.service is Service.INSULATION
            or _is_of_cut_off(mention)
        )
    match mention.service:
        case Service.DIGGING_CREDIT | Service.WALL_OPENING_CREDIT:
            return any(other.service is Service.NEW_CONNECTION and not other.is_implied for other in others)
        case Service.METER_FITTING if not message.beside(mention, "install"):
            is_same_meter = any(set(mention.places) & set(other.places) for other in others)
            is_same_meter |= message.beside(mention, "meter")
            return (Service.RECOMMISSIONING in named and not is_listed) or (
                Service.METER_TEST in named
                and is_same_meter
                and not (message.measured(None) or message.has_word("other"))
            )
        case Service.COMMISSIONING:
            return mention.places[0].concept == "switch_on" and bool(named - {Service.NEW_CONNECTION})
        case Service.SITE_SUPPLY if Service.REMOVAL in named and message.has("overhead", "roof_pole"):
            # The provisional line that a removal may need is part of its price.
            is_provisional = message.has_stem("provisional", at=mention.last) and not message.has("sum")
            return is_provisional or message.before(mention, "included", reach=2)
        case Service.RECOMMISSIONING:
            return Service.RECONNECTION in named and not _is_meter_gone(message)
        case Service.RECONNECTION:
            return Service.RECOMMISSIONING in named and not _names_a_block(message)
        case Service.NEW_CONNECTION if mention.is_implied:
            return _is_another_items_connection(message, mention, others, is_listed)
        case Service.WOODEN_POLE if mention.is_implied and not message.beside(mention, "cost", "adding", "wish"):
            return len(message.tokens) > _NOTE or bool(others)
        case Service.HOUSE_ENTRY_SUPPLY | Service.WOODEN_POLE if mention.is_implied:
            return bool(others) and not message.before(mention, "adding", reach=2)
    return False


def _is_trip_in_itself(message: Message, trip: Draft, mentions: list[Draft]) -> bool:
    """A trip to the building site or for commissioning has its own price, whoever missed the appointment."""
    is_commissioning = any(each.service is Service.COMMISSIONING for each in mentions)
    is_asked_for = is_commissioning and message.beside(trip, "price_question")
    return trip.service is Service.EXTRA_TRIP and (message.beside(trip, "site") or is_asked_for)


def _is_another_items_connection(message: Message, mention: Draft, others: list[Draft], is_listed: bool) -> bool:
    """The bare word "Anschluss" beside a removal or a site supply asks for no new one."""
    named, lengths = {other.service for other in others}, message.measured("m")
    has_route = bool(lengths) and message.has("plot", "yard", "public")
    if any(other.profile.existing for other in others):
        return not has_route or Service.RELOCATION in named
    is_measured = message.beside_unit(mention, "m") and message.before(mention, "also", reach=4)
    is_listed |= any(
        (message.before(other, "adding", reach=3) or message.word_before(other, "and", reach=2))
        and other.first > mention.last
        for other in others
    )
    stands_alone = has_route or len(lengths) > 1 or is_listed or is_measured or is_for_good(message, mention)
    is_its_verb = message.before(mention, "site_supply") and not message.is_noun(mention.first)
    return Service.SITE_SUPPLY in named and (is_its_verb or not stands_alone)


def is_for_good(message: Message, connection: Draft) -> bool:
    """ "Hausanschluss" and "der richtige Anschluss" are no other words for a site supply."""
    return (
        message.has_stem("house", at=connection.first)
        or message.has_stem("permanent", at=connection.first - 1)
        or message.word(connection.first) == "ha"
        or message.word(connection.first - 1) == "house"
    )


def _are_listed(message: Message, one: Draft, other: Draft) -> bool:
    """In "Inbetriebsetzung und zwei Anfahrten" both are named for their own sake."""
    is_one_job = {one.service, other.service} & {Service.BKZ, Service.METER_TEST} or set(one.places) & set(other.places)
    if is_one_job or other.service is Service.MISSED_APPOINTMENT:
        return False
    between = message.between(one, other)
    return len(between) <= _LIST_GAP and any(message.is_word(at, "and") for at in between)


def _is_of_cut_off(mention: Draft) -> bool:
    return mention.service in (Service.DISCONNECTION, Service.RECONNECTION)
