"""Which of the services named are asked for, and which only tell the story."""

from typing import Literal

from assistant.understanding.drafts import Doubt, Draft
from assistant.understanding.frames import frames
from assistant.understanding.lexicon import Cue
from assistant.understanding.message import Message, Placed
from calculator import Service

Verdict = Literal["asked", "story", "unclear"]
_OCCASIONS = {
    Service.NEW_CONNECTION,
    Service.COMMISSIONING,
    Service.SITE_SUPPLY,
    Service.METER_EXCHANGE,
    Service.METER_FITTING,
    Service.FUSE_REPLACEMENT,
}
_ROUTE = {"length_m", "plot_m", "public_m"}
# What a story tells about the house holds for the service that is asked for, too.
_INHERITED = ("size", "customer", "voltage", "line")


def select(message: Message, drafts: list[Draft]) -> tuple[list[Draft], list[Service]]:
    """The items asked for, and the services that were left out as background."""
    named = [draft for draft in drafts if draft.places and not draft.is_earlier]
    verdicts = {draft: _verdict(message, draft, [other for other in named if other is not draft]) for draft in named}
    if "asked" not in verdicts.values():
        verdicts = dict.fromkeys(named, "asked")
    kept = [draft for draft in drafts if verdicts.get(draft) != "story"]
    story = [draft for draft in drafts if draft not in kept]
    for draft in kept:
        if verdicts.get(draft) == "unclear":
            draft.doubts.append(Doubt(about="include"))
        for told in story if draft.service is Service.BKZ else ():
            draft.facts = {name: told.facts[name] for name in _INHERITED if name in told.facts} | draft.facts
    return kept, [draft.service for draft in story if not draft.is_implied]


def _verdict(message: Message, draft: Draft, others: list[Draft]) -> Verdict:
    if not others:
        return "asked"
    if draft.service is Service.THIRD_PARTY_TRENCH:
        return "asked"
    if any(_is_its_subject(message, draft, other) for other in others):
        return "story"
    leads_to = [other for other in others if draft.service in other.profile.after]
    is_asked = _is_in_question(message, draft)
    in_question = [other for other in others if _is_in_question(message, other)]
    wants_sum = message.has("sum")
    if draft.service is Service.NEW_CONNECTION and leads_to:
        return _connection_verdict(message, draft, leads_to, bool(in_question) and not is_asked)
    if is_subordinate(message, draft) and leads_to:
        return "story"
    if leads_to and any(message.word(only.first + 1) in ("dafur", "das", "that") for only in message.find("only")):
        return "story"
    if any(_is_singled_out(message, other) for other in others) and not _is_beside_only(message, draft):
        return "story"
    if in_question and not is_asked:
        if any(_follows_question(message, place) for place in draft.places) or _asks_to_add(message, in_question):
            return "asked" if not (leads_to and _is_past(message, draft) and not wants_sum) else "story"
        if wants_sum:
            return "unclear" if leads_to and not _sums_all(message) else "asked"
        return "story" if leads_to or _is_past(message, draft) else "unclear"
    if (
        leads_to
        and _is_past(message, draft)
        and not is_asked
        and not (wants_sum and (_sums_all(message) or len(others) > 1))
    ):
        if any(_is_wanted(message, other) for other in leads_to):
            return "unclear" if wants_sum else "story"
        if wants_sum:
            return "asked"
        return "asked" if any(_is_joined(message, draft, other) for other in leads_to) or len(others) > 1 else "unclear"
    is_apart = all(message.sentence(draft) < message.sentence(other) for other in others)
    is_told = _is_past(message, draft) and any(_is_wanted(message, other) for other in others)
    return "unclear" if is_apart and is_told and not wants_sum and not is_asked else "asked"


def _connection_verdict(message: Message, draft: Draft, extras: list[Draft], only_extras_asked: bool) -> Verdict:
    """ "BKZ für unseren Neuanschluss" wants no connection; "Neuanschluss 12 m mit Holzmast" does."""
    has_route = not _ROUTE.isdisjoint(draft.facts) or any(doubt.fact in _ROUTE for doubt in draft.doubts)
    if any(_is_singled_out(message, extra) for extra in extras):
        return "story"
    if _asks_to_add(message, extras) or any(_is_joined(message, draft, extra) for extra in extras):
        if has_route or not is_subordinate(message, draft):
            return "asked" if has_route or not only_extras_asked else "story"
    if has_route:
        if not only_extras_asked or message.has("sum"):
            return "asked"
        return "story" if all(extra.service is not Service.SITE_SUPPLY for extra in extras) else "unclear"
    if only_extras_asked or is_subordinate(message, draft) or draft.is_implied:
        return "asked" if _is_in_question(message, draft) and not is_subordinate(message, draft) else "story"
    return "asked"


def _is_in_question(message: Message, draft: Draft) -> bool:
    """Whether it stands where the price is asked: with a word for cost, or after one in its sentence."""
    return any(
        message.segment(cost) == message.segment(place)
        or (message.sentence(cost) == message.sentence(place) and cost.first < place.first)
        for cost in message.find("cost")
        if cost.last - cost.first or not any(cost.first == at.first for at in message.find("debts", "debt_collection"))
        for place in _own_places(message, draft)
    )


def _own_places(message: Message, draft: Draft) -> list[Cue]:
    """Without a thing in another sentence that an action only refers to."""
    actions = [place for place in draft.places if place.concept in frames().pairs]
    named = [place for place in draft.places if place.concept in (*Service, "connection")]
    return actions + named if actions else draft.places


def _follows_question(message: Message, place: Placed) -> bool:
    return any(cost.first < place.first for cost in message.find("cost"))


def is_subordinate(message: Message, draft: Draft) -> bool:
    """ "nach einer Sperre", "für den Neuanschluss", "beim Zählerwechsel"."""
    firsts = {message.segment(place): place for place in sorted(draft.places, key=lambda place: -place.first)}
    accepted = ("because", "occasion") if draft.service in _OCCASIONS else ("because",)
    return bool(firsts) and all(_preposition(message, place) in accepted for place in firsts.values())


def _preposition(message: Message, place: Cue) -> str | None:
    for at in range(place.first - 1, max(place.first - 5, -1), -1):
        if message.tokens[at].segment != message.segment(place):
            break
        if message.at(at, "because"):
            return "because"
        if message.at(at, "occasion"):
            # "Preis für den Baustrom und für ..." asks for it.
            return None if any(message.at(at - step, "cost", "also") for step in (1, 2)) else "occasion"
        if message.is_noun(at) or message.at(at, "cost", "also", "wish"):
            break
    return None


def _is_singled_out(message: Message, draft: Draft) -> bool:
    return any(message.before(place, "only", reach=3) for place in draft.places) and draft.count == 1


def _is_beside_only(message: Message, draft: Draft) -> bool:
    return any(
        message.sentence(only) == message.sentence(place) and only.first < place.first
        for only in message.find("only")
        for place in draft.places
    ) and not _is_past(message, draft)


def _asks_to_add(message: Message, drafts: list[Draft]) -> bool:
    return any(message.before(place, "adding", reach=3) for draft in drafts for place in draft.places)


def _sums_all(message: Message) -> bool:
    return any(
        message.word(cue.first) in ("alles", "beides", "beide", "zusammen", "everything", "both", "together", "all")
        for cue in message.find("sum")
    )


def _is_joined(message: Message, one: Draft, other: Draft) -> bool:
    left, right = sorted((one, other), key=lambda draft: draft.first)
    is_one_sentence = message.sentence(left) == message.sentence(right)
    return is_one_sentence and any(message.at(at, "also") for at in range(left.last + 1, right.first))


def _is_past(message: Message, draft: Draft) -> bool:
    is_participle = message.word(draft.last).endswith(("gesperrt", "gestellt", "gebaut", "gedreht")) and not _is_wanted(
        message, draft
    )
    return is_participle or (message.has("past", segment=message.segment(draft)) and not _is_wanted(message, draft))


def _is_wanted(message: Message, draft: Draft) -> bool:
    return any(message.has("wish", segment=message.segment(place)) for place in _own_places(message, draft))


def _is_its_subject(message: Message, draft: Draft, other: Draft) -> bool:
    """ "die Rechnung für den Baustrom", "Wiederholungsprüfung Baustrom", "Mehranfahrt Zählereinbau"."""
    own = min(draft.places, key=lambda place: place.first)
    before = [
        place for place in other.places if message.segment(place) == message.segment(own) and place.last < own.first
    ]
    if other.service is Service.INVOICE_CHANGE:
        return any(own.first - place.last <= 3 for place in before) and _preposition(message, own) == "occasion"
    is_bare = any(own.first - place.last == 1 for place in before) and draft.service in other.profile.after
    return is_bare and other.service in (Service.SITE_SUPPLY_TEST, Service.EXTRA_TRIP, Service.SITE_SUPPLY_BOX)
