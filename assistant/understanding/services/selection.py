"""Which of the services named are asked for, and which only tell the story."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from assistant.understanding.drafts import ABOUT_THE_HOUSE, LENGTHS, Doubt, Draft
from assistant.understanding.frames import frames
from assistant.understanding.lexicon import Cue
from assistant.understanding.message import Message
from calculator import Service

Part = Literal["asked", "story", "unclear"]
_PREPOSITION_REACH = 4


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


@dataclass(eq=False)
class Standing:
    """How a message speaks of one of its services."""

    message: Message
    draft: Draft

    @cached_property
    def places(self) -> list[Cue]:
        """Without a thing in another sentence that an action only refers to."""
        actions = [place for place in self.draft.places if place.concept in frames().pairs]
        named = [place for place in self.draft.places if place.concept in (*Service, "connection")]
        return actions + named if actions else self.draft.places

    @cached_property
    def is_in_question(self) -> bool:
        """It stands where the price is asked: after "was kostet" in its sentence, or with "Preis" in its segment."""
        message = self.message
        # "What do a cut-off, ... and two reminders come to?"
        firsts = {token.sentence: at for at, token in reversed(list(enumerate(message.tokens)))}
        opened_by_what = {sentence for sentence, at in firsts.items() if message.is_word(at, "what")}
        debts = {cue.first for cue in message.find("debts", "debt_collection")}
        return any(
            message.sentence(cost) == message.sentence(place)
            and (
                cost.first < place.first
                or message.sentence(cost) in opened_by_what
                or (message.segment(cost) == message.segment(place) and not self._is_asked_after(cost))
            )
            for cost in message.find("price_question") or message.find("cost")
            if cost.first not in debts and not message.at(cost.first, "sum")
            for place in self.places
        )

    @cached_property
    def is_subordinate(self) -> bool:
        """As in "nach einer Sperre", "für den Neuanschluss", "beim Zählerwechsel"."""
        places = sorted(self.draft.places, key=lambda place: -place.first)
        firsts = {self.message.segment(place): place for place in places}
        accepted = ("because", "occasion") if self.draft.profile.is_occasion else ("because",)
        return bool(firsts) and all(self._preposition(place) in accepted for place in firsts.values())

    @cached_property
    def is_wanted(self) -> bool:
        return any(self.message.beside(place, "wish") for place in self.places)

    @cached_property
    def is_done(self) -> bool:
        """It is named by a participle, such as "gesperrt", and not again in "was kostet das Sperren"."""
        is_named_anew = any(
            self.message.beside(place, "price_question") and not self.message.has_stem("done", at=place.last)
            for place in self.places[1:]
        )
        return self.message.has_stem("done", at=self.draft.last) and not is_named_anew

    @cached_property
    def is_past(self) -> bool:
        return (self.is_done or self.message.beside(self.draft, "past")) and not self.is_wanted

    @cached_property
    def is_singled_out(self) -> bool:
        return self.draft.count == 1 and self._follows("only")

    @cached_property
    def is_added(self) -> bool:
        return self._follows("adding")

    def comes_after(self, concept: str, *, in_its_sentence: bool = False) -> bool:
        message = self.message
        return any(
            cue.first < place.first and (not in_its_sentence or message.sentence(cue) == message.sentence(place))
            for cue in message.find(concept)
            for place in self.draft.places
        )

    def is_joined_to(self, other: "Standing") -> bool:
        message = self.message
        is_one_sentence = message.sentence(self.draft) == message.sentence(other.draft)
        return is_one_sentence and any(message.at(at, "also") for at in message.between(self.draft, other.draft))

    def is_paired_with(self, other: "Standing") -> bool:
        """As in "Sperr- und Entsperrkosten": little more than "und" stands between the two."""
        between = self.message.between(self.draft, other.draft)
        return 1 <= len(between) <= 2 and self.message.is_word(between[0], "and")

    def is_subject_of(self, other: "Standing") -> bool:
        """As in "die Rechnung für den Baustrom" and "Wiederholungsprüfung Baustrom"."""
        own = min(self.draft.places, key=lambda place: place.first)
        gaps = [
            own.first - place.last
            for place in other.draft.places
            if self.message.segment(place) == self.message.segment(own)
        ]
        if other.draft.service is Service.INVOICE_CHANGE:
            return any(0 < gap <= 3 for gap in gaps) and self._preposition(own) == "occasion"
        is_next = 1 in gaps or (any(0 < gap <= 3 for gap in gaps) and self.message.word_before(own, "on_day", reach=2))
        return is_next and other.draft.profile.takes_subject and self.draft.service in other.draft.profile.after

    def _is_asked_after(self, cost: Cue) -> bool:
        """In "Strom gesperrt was kostet entsperren" the question has a service of its own."""
        return self.message.after(cost, *Service, reach=3)

    def _follows(self, concept: str) -> bool:
        return any(self.message.before(place, concept, reach=3) for place in self.draft.places)

    def _preposition(self, place: Cue) -> str | None:
        message = self.message
        for at in reversed(message.positions_before(place, _PREPOSITION_REACH)):
            if message.at(at, "because"):
                return "because"
            if message.at(at, "occasion"):
                # "Preis für den Baustrom und für ..." asks for it.
                return None if any(message.at(at - step, "cost", "also") for step in (1, 2)) else "occasion"
            if message.is_noun(at) or message.at(at, "cost", "also", "wish"):
                break
        return None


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
        return "story"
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
