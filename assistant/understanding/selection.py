"""Which of the services named are asked for, and which only tell the story."""

from typing import Literal

from assistant.understanding.drafts import Doubt, Draft
from assistant.understanding.frames import frames
from assistant.understanding.message import Message, Placed
from calculator import Service

Verdict = Literal["asked", "story", "unclear"]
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
    leads_to = [other for other in others if draft.service in other.profile.after]
    is_asked = _is_in_question(message, draft)
    in_question = [other for other in others if _is_in_question(message, other)]
    wants_sum = message.has("sum")
    if draft.service is Service.NEW_CONNECTION and leads_to:
        return _connection_verdict(message, draft, leads_to, bool(in_question) and not is_asked)
    if leads_to and _is_subordinate(message, draft):
        return "story"
    if any(_is_singled_out(message, other) for other in others) and not _is_beside_only(message, draft):
        return "story"
    if in_question and not is_asked:
        if any(_follows_question(message, place) for place in draft.places) or _asks_to_add(message, in_question):
            return "asked" if not (leads_to and _is_past(message, draft) and not wants_sum) else "story"
        if wants_sum:
            return "unclear" if leads_to and not _sums_all(message) else "asked"
        return "story" if leads_to or _is_past(message, draft) else "unclear"
    if leads_to and not wants_sum and _is_past(message, draft) and not is_asked:
        if any(_is_wanted(message, other) for other in leads_to):
            return "story"
        return "asked" if any(_is_joined(message, draft, other) for other in leads_to) or len(others) > 1 else "unclear"
    return "asked"


def _connection_verdict(message: Message, draft: Draft, extras: list[Draft], only_extras_asked: bool) -> Verdict:
    """ "BKZ für unseren Neuanschluss" wants no connection; "Neuanschluss 12 m mit Holzmast" does."""
    has_route = not _ROUTE.isdisjoint(draft.facts) or any(doubt.fact in _ROUTE for doubt in draft.doubts)
    if any(_is_singled_out(message, extra) for extra in extras):
        return "story"
    if _asks_to_add(message, extras) or any(_is_joined(message, draft, extra) for extra in extras):
        if has_route or not _is_subordinate(message, draft):
            return "asked" if has_route or not only_extras_asked else "story"
    if has_route:
        if not only_extras_asked or message.has("sum"):
            return "asked"
        return "story" if all(extra.service is not Service.SITE_SUPPLY for extra in extras) else "unclear"
    if only_extras_asked or _is_subordinate(message, draft) or draft.is_implied:
        return "asked" if _is_in_question(message, draft) and not _is_subordinate(message, draft) else "story"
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


def _own_places(message: Message, draft: Draft) -> list[Placed]:
    """Without a thing in another sentence that an action only refers to."""
    actions = [place for place in draft.places if getattr(place, "concept", "") in frames().pairs]
    named = [place for place in draft.places if getattr(place, "concept", "") in (*Service, "connection")]
    return actions + named if actions else draft.places


def _follows_question(message: Message, place: Placed) -> bool:
    return any(cost.first < place.first for cost in message.find("cost"))


def _is_subordinate(message: Message, draft: Draft) -> bool:
    """ "nach einer Sperre", "für den Neuanschluss"."""
    is_connection = draft.service in (Service.NEW_CONNECTION, Service.COMMISSIONING, Service.SITE_SUPPLY)
    starts = {message.segment(place): place for place in sorted(_own_places(message, draft), key=lambda p: -p.first)}
    return all(
        message.before(place, "because", reach=4)
        or (
            (message.before(place, "inside", reach=3) and (is_connection or _names_occasion(message, place)))
            and not message.before(place, "cost", reach=3)
        )
        for place in starts.values()
    )


def _names_occasion(message: Message, place: Placed) -> bool:
    return any(message.word(place.first - step) in ("zum", "zur", "beim", "bei") for step in (1, 2))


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
        message.word(cue.first) in ("alles", "beides", "zusammen", "everything", "both") for cue in message.find("sum")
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
