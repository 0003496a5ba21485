"""How a message speaks of one of its services: in the question, in passing, as wanted or as past."""

from dataclasses import dataclass
from functools import cached_property

from assistant.understanding.drafts import Draft
from assistant.understanding.frames import frames
from assistant.understanding.lexicon import Cue
from assistant.understanding.message import Message
from calculator import Service

_PREPOSITION_REACH = 4


@dataclass(eq=False)
class Standing:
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
        return self.draft.count == 1 and self._follows("only") and not self.is_done

    @cached_property
    def is_added(self) -> bool:
        starts = (self.message.positions(self.message.segment(place))[0] for place in self.draft.places)
        return self._follows("adding") or any(self.message.word(start - 1) == "+" for start in starts)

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
        between = message.between(self.draft, other.draft)
        # In "ist gesperrt, und ich möchte ... wieder" a wish stands between the two.
        is_new_clause = self.is_done and any(message.at(at, "wish") for at in between)
        return is_one_sentence and not is_new_clause and any(message.at(at, "also") for at in between)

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
        return self.message.after(cost, *Service, reach=3) and not self.message.after(cost, "because")

    def _follows(self, concept: str) -> bool:
        return any(self.message.before(place, concept, reach=3) for place in self.draft.places)

    def _preposition(self, place: Cue) -> str | None:
        message = self.message
        if message.is_word(place.last + 1, "comes") and message.beside(place, "adding"):
            return None  # "Zum Baustrom kommt noch ..."
        if place.concept == Service.DISCONNECTION and message.word_before(place, "someone"):
            return "because"  # "to reconnect someone cut off"
        for at in reversed(message.positions_before(place, _PREPOSITION_REACH)):
            if message.at(at, "because"):
                return "because"
            if message.at(at, "occasion"):
                # "Preis für den Baustrom und für ..." asks for it.
                return None if any(message.at(at - step, "cost", "also") for step in (1, 2)) else "occasion"
            if message.is_noun(at) or message.at(at, "cost", "also", "wish"):
                break
        return None
