"""The items that a message asks for, with their facts, joined with those of the conversation."""

from dataclasses import dataclass, field

from assistant.dialogue.choices import take_choice
from assistant.dialogue.continuing import joined
from assistant.dialogue.recalling import of_last_rule, take_up_occasion, take_up_plan, wants_both
from assistant.dialogue.state import Conversation, Question
from assistant.dialogue.turn import Turn
from assistant.understanding.drafts import DIGGING, LENGTHS, TRENCH, Doubt, Draft
from assistant.understanding.facts import read_facts
from assistant.understanding.facts.timing import TIME_FACTS
from assistant.understanding.frames import frames
from assistant.understanding.message import Message
from assistant.understanding.services import find_services
from assistant.understanding.services.selection import select
from calculator import Service

# "Es geht um die Inbetriebsetzung" says what a trip is for, and asks for no commissioning.
_ANSWERED_BY_A_NAME = ("occasion", "role", "both_flashings")
# Stating any fact of a group settles a doubt about another.
_GROUPS = (LENGTHS, TIME_FACTS, DIGGING, ("paved", "paved_m"), TRENCH)


@dataclass(slots=True)
class Gathered:
    drafts: list[Draft]
    names_service: bool = False
    # Whether the message changes the earlier request, and whether it does so by picking one of our options.
    amends: bool = False
    is_choice: bool = False
    background: list[Service] = field(default_factory=list)
    # Named, but denied or only background.
    left_out: set[Service] = field(default_factory=set)


def gather(turn: Turn, state: Conversation) -> Gathered:
    message, question = turn.message, state.question or Question()
    earlier = [entry.draft() for entry in state.entries]
    if question.doubt and (chosen := take_choice(turn, question.doubt, earlier[question.entry], earlier)) is not None:
        return Gathered(chosen, amends=True, is_choice=True)
    mentions = _mentions(message, state, earlier)
    drafts = joined(message, state, earlier, mentions)
    if not mentions and wants_both(message, state) and not turn.names_operator:
        drafts = [state.set_aside[0].draft(), *earlier]
    for draft in drafts:
        draft.also_takes = _priced_topics(turn, state, draft)
    has_changed = _read(message, drafts, question, earlier[question.entry] if question.doubt else None)
    has_changed |= take_up_plan(message, state, drafts)
    take_up_occasion(message, state, drafts)
    drafts, background = select(message, drafts)
    drafts = _without_second_bkz(drafts)
    return Gathered(
        drafts,
        names_service=bool(mentions),
        amends=has_changed or (any(draft.is_earlier for draft in drafts) and drafts != earlier),
        background=background,
        left_out={mention.service for mention in mentions if mention not in drafts},
    )


def _mentions(message: Message, state: Conversation, earlier: list[Draft]) -> list[Draft]:
    asks_price = message.has("price_question")
    if state.question and state.question.doubt and state.question.doubt.fact in _ANSWERED_BY_A_NAME and not asks_price:
        return []
    mentions = find_services(message, [draft.service for draft in earlier])
    if not earlier and all(mention.is_denied for mention in mentions):
        # "Kostet die Sperrung nicht 50 €?" asks for it, and "ohne Sperrung" for something that we have not found.
        mentions = [each for each in mentions if not message.before(each, "without") and _may_be_asked(message, each)]
        for mention in mentions:
            mention.is_denied = False
    return (asks_price and of_last_rule(message, state, mentions)) or mentions


def _may_be_asked(message: Message, mention: Draft) -> bool:
    """Not where the price is asked in another sentence: "Gesperrt wurde nicht. Was zahle ich?"."""
    asking = {message.sentence(cue) for cue in message.find("cost")}
    return not asking or message.sentence(mention) in asking


def _read(message: Message, drafts: list[Draft], question: Question, in_question: Draft | None) -> bool:
    """Reads the facts into the drafts, and tells whether an earlier one has changed."""
    old_doubts = {draft: len(draft.doubts) for draft in drafts if draft.is_earlier}
    # A fact with no item beside it goes to the first that takes it: the one asked about, or just spoken of.
    is_length = bool(message.measured("m"))
    in_order = sorted(
        drafts, key=lambda draft: (draft is not in_question, not is_length or draft.said_last.isdisjoint(LENGTHS))
    )
    asked = question.doubt.fact if question.doubt and in_question in drafts else None
    read_facts(message, in_order, asked, question.unit)
    drafts += [draft for draft in in_order if draft not in drafts]
    changed = {draft: count for draft, count in old_doubts.items() if draft.said or len(draft.doubts) > count}
    for draft, count in changed.items():
        draft.doubts[:count] = [doubt for doubt in draft.doubts[:count] if not _settles(draft, doubt)]
    return bool(changed)


def _settles(draft: Draft, doubt: Doubt) -> bool:
    related = next((group for group in _GROUPS if doubt.fact in group), (doubt.fact,))
    return doubt.about in ("number", "words", "aside", "reading") or not draft.said.isdisjoint(related)


def _without_second_bkz(drafts: list[Draft]) -> list[Draft]:
    """A new connection includes its BKZ. As an item of its own, a later change of size would miss it."""
    connections = [draft for draft in drafts if draft.service is Service.NEW_CONNECTION]
    if len(connections) != 1 or not (size := connections[0].facts.get("size")):
        return drafts
    return [
        each
        for each in drafts
        if each.service is not Service.BKZ or each.facts.get("size", size) != size or each.doubts
    ]


def _priced_topics(turn: Turn, state: Conversation, draft: Draft) -> frozenset[str]:
    """An added operator may price a service by a fact that ours do not, such as a site supply by the month."""
    tariffs = filter(None, map(turn.pricing.tariff, state.operators))
    choices = {frames().topics.get(fact, ()) for tariff in tariffs for fact in tariff.facts_for(draft.service)}
    return frozenset(
        topics[0]
        for topics in choices
        if topics and draft.profile.facts.isdisjoint(topics) and not (topics[0] == "route" and draft.takes("length"))
    )
