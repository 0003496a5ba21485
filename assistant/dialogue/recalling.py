"""What a message takes from earlier turns that are not part of the request: a rule question, or a former request."""

from assistant.dialogue.intent import SHORT
from assistant.dialogue.state import Conversation
from assistant.understanding.drafts import ABOUT_THE_HOUSE, DIGGING, TRENCH, Draft, taking
from assistant.understanding.facts import read_facts
from assistant.understanding.facts.timing import TIME_FACTS
from assistant.understanding.frames import frames
from assistant.understanding.message import Message
from assistant.understanding.services import find_services
from calculator import Service


def of_last_rule(message: Message, state: Conversation, mentions: list[Draft]) -> list[Draft]:
    """ "Und was kostet der?" after a rule question asks for the service that it was about."""
    if not state.rule or not _points_back(message, mentions):
        return []
    question = Message(state.rule, message.language)
    named = find_services(question)
    named = [each for each in named if not each.is_implied and each.service is not Service.BKZ] or named
    if len(named) != 1 or (state.entries and named[0].is_implied):
        return []
    if any(each.is_denied and each.service is named[0].service for each in mentions):
        return []
    read_facts(question, named)
    return [Draft(named[0].service, 0, 0, count=named[0].count, facts=named[0].known(*ABOUT_THE_HOUSE, *TIME_FACTS))]


def _points_back(message: Message, mentions: list[Draft]) -> bool:
    """It speaks of "das" or "der Anschluss dafür", and names no service that it wants."""
    is_leaning = len(message.tokens) <= SHORT or message.has("pronoun", "carry_on")
    wanted = [each for each in mentions if not each.is_denied and not message.before(each, "without", reach=2)]
    names_none = all(each.is_implied and message.is_word(each.last + 1, "for_that") for each in wanted)
    return is_leaning and names_none and not message.has("foreign_goods", "next_topic")


def take_up_plan(message: Message, state: Conversation, drafts: list[Draft]) -> bool:
    """ "Darf ich selbst graben?", and next "So machen wir es.". Tells whether an earlier item has changed."""
    is_decided = message.has("does") and message.has("pronoun") and message.has_word("thus", "then")
    is_decided |= message.has_word("so") and message.has("cost") and "?" not in message.words
    if not state.rule or not (is_decided or (message.has_word("thus") and not state.entries)):
        return False
    plan = Draft(Service.NEW_CONNECTION)
    read_facts(Message(state.rule, message.language), [plan])
    for draft in (each for each in drafts if each.service is Service.NEW_CONNECTION):
        for group in (DIGGING, TRENCH, ("own_wall_opening",)):
            if draft.said.isdisjoint(group):
                draft.state(**plan.known(*group))
    return any(draft.is_earlier and draft.said for draft in drafts)


def take_up_occasion(message: Message, state: Conversation, drafts: list[Draft]) -> None:
    """An extra trip with no purpose named is for what was just spoken of."""
    for trip in taking(drafts, "occasion"):
        if "occasion" in trip.facts or trip.is_earlier:
            continue
        services = [entry.item.service for entry in state.entries]
        if state.rule:
            services = [each.service for each in find_services(Message(state.rule, message.language))]
        occasions = {frames().services[service].trip_occasion for service in services}
        if len(occasions) == 1:
            trip.state(occasion=occasions.pop())


def wants_both(message: Message, state: Conversation) -> bool:
    """ "Beides zusammen?" after two questions for one thing each."""
    services = {entry.item.service for entry in (*state.set_aside, *state.entries)}
    is_both = message.has_word("both_items") or (message.has("both") and message.has("together"))
    return is_both and len(state.set_aside) == len(state.entries) == 1 and len(services) == 2
