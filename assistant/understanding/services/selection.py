"""Which of the services named are asked for, and which only tell the story."""

from typing import Literal

from assistant.understanding.drafts import ABOUT_THE_HOUSE, LENGTHS, Doubt, Draft
from assistant.understanding.lexicon import Cue
from assistant.understanding.message import Message
from assistant.understanding.services.standing import Standing
from calculator import Service

Part = Literal["asked", "story", "unclear"]


def select(message: Message, drafts: list[Draft]) -> tuple[list[Draft], list[Service]]:
    """The items asked for, and the services that were left out as background."""
    named = [Standing(message, draft) for draft in drafts if draft.places and not draft.is_earlier]
    both = _both(message)
    is_for_two = any(message.at(cue.first, "both") and not message.is_before_noun(cue) for cue in _sums(message))
    if (both or is_for_two) and len(drafts) == 2 and not any(draft.is_implied for draft in drafts):
        return drafts, []
    if both and len(drafts) == 1 and drafts[0].count == 1 and not drafts[0].known("size", "both_flashings"):
        drafts[0].doubts.append(Doubt(about="words", words=message.excerpt(both)))
    parts = {each.draft: _part(each, [other for other in named if other is not each]) for each in named}
    if "asked" not in parts.values():
        return drafts, []
    story = [draft for draft in drafts if parts.get(draft) == "story"]
    kept = [draft for draft in drafts if draft not in story]
    for draft in kept:
        if parts.get(draft) == "unclear":
            draft.doubts.append(Doubt(about="include"))
        for told in story if draft.service is Service.BKZ else ():
            draft.facts = told.known(*ABOUT_THE_HOUSE) | draft.facts
    return kept, [draft.service for draft in story if not draft.is_implied]


def _part(one: Standing, others: list[Standing]) -> Part:
    if not others or one.draft.service is Service.THIRD_PARTY_TRENCH:
        return "asked"
    if any(map(one.is_subject_of, others)):
        return "story"
    message = one.message
    sequels = [other for other in others if one.draft.service in other.draft.profile.after]
    in_question = [] if one.is_in_question else [other for other in others if other.is_in_question]
    if one.draft.service is Service.NEW_CONNECTION and sequels:
        return _part_of_connection(one, sequels, only_extras_asked=bool(in_question))
    is_paired = any(one.is_paired_with(sequel) for sequel in sequels)
    if is_paired and not one.is_past:
        return "asked"
    if sequels and (
        one.is_subordinate or any(message.is_word(only.first + 1, "that") for only in message.find("only"))
    ):
        # "Nach zwei Mahnungen kam jemand. Was macht das insgesamt?"
        return "unclear" if one.draft.count != 1 and _sums(message) else "story"
    if any(other.is_singled_out for other in others) and (
        one.is_past or not one.comes_after("only", in_its_sentence=True)
    ):
        return "story"
    is_state = one.is_done and any(not sequel.is_done and not one.is_joined_to(sequel) for sequel in sequels)
    if is_state and not _sums(message) and one.draft.service is Service.DISCONNECTION:
        # "Bin gesperrt, könnt ihr entsperren?"
        return "story"
    if in_question:
        return _part_outside_question(one, in_question, has_sequel=bool(sequels))
    return "asked" if one.is_in_question or not one.is_past else _part_of_past(one, others, sequels)


def _part_outside_question(one: Standing, in_question: list[Standing], has_sequel: bool) -> Part:
    """The price question names other services."""
    sums = _sums(one.message)
    if one.comes_after("price_question" if one.message.has("price_question") else "cost") or any(
        other.is_added for other in in_question
    ):
        return "story" if has_sequel and one.is_past and not sums else "asked"
    if sums:
        return "unclear" if has_sequel and not _sums_all(one.message) else "asked"
    if has_sequel or one.is_past:
        return "story"
    return "asked" if any(map(one.is_paired_with, in_question)) else "unclear"


def _part_of_past(one: Standing, others: list[Standing], sequels: list[Standing]) -> Part:
    """It has happened already, and the price question names no service."""
    message, sums = one.message, _sums(one.message)
    if sums and (_sums_all(message) or len(others) > 1):
        return "asked"
    is_told_first = all(
        message.sentence(one.draft) < message.sentence(each.draft) and not each.is_past for each in sequels
    )
    if sequels and (is_told_first or any(sequel.is_wanted for sequel in sequels)):
        return "unclear" if sums else "story"
    if sequels:
        return "asked" if sums or len(others) > 1 or any(map(one.is_joined_to, sequels)) else "unclear"
    is_apart = all(message.sentence(one.draft) < message.sentence(other.draft) for other in others)
    return "unclear" if is_apart and not sums and any(other.is_wanted for other in others) else "asked"


def _part_of_connection(one: Standing, extras: list[Standing], only_extras_asked: bool) -> Part:
    """ "BKZ für unseren Neuanschluss" wants no connection; "Neuanschluss 12 m mit Holzmast" does."""
    draft = one.draft
    if one.is_added and draft.known(*LENGTHS):
        return "asked"
    if any(extra.is_singled_out for extra in extras):
        return "story"
    is_listed = any(extra.is_added or one.is_joined_to(extra) for extra in extras)
    if draft.known(*LENGTHS) or any(doubt.fact in LENGTHS for doubt in draft.doubts):
        if is_listed or not only_extras_asked or _sums(one.message):
            return "asked"
        return "unclear" if any(extra.draft.service is Service.SITE_SUPPLY for extra in extras) else "story"
    is_on_top = not draft.is_implied and any(one.message.word_before(extra.draft, "with") for extra in extras)
    if one.is_subordinate or (only_extras_asked and not is_on_top):
        return "story"
    return "asked" if is_listed or one.is_in_question or not draft.is_implied else "story"


def _sums(message: Message) -> list[Cue]:
    """Words for a total. In "ich habe alles bezahlt", far from the price question, "alles" is none."""
    asking = {message.sentence(cue) for cue in message.find("price_question") or message.find("cost")}
    return [cue for cue in message.find("sum") if message.sentence(cue) >= min(asking, default=0)]


def _sums_all(message: Message) -> bool:
    return any(message.is_word(cue.first, "everything") for cue in _sums(message))


def _both(message: Message) -> Cue | None:
    """The word in "Was kostet beides?", which tells of a second item."""
    return next((cue for cue in _sums(message) if message.is_word(cue.first, "both_items")), None)
