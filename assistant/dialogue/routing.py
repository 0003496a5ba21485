"""Decides what a message is: a reply to us, a question for an amount, a question about a rule, or neither."""

from dataclasses import replace

from assistant.dialogue import intent
from assistant.dialogue.amounts import answer_amount
from assistant.dialogue.asides import with_aside_in_doubt
from assistant.dialogue.confirming import is_shaky, to_be_confirmed
from assistant.dialogue.gathering import Gathered, gather
from assistant.dialogue.look_alikes import asks_for_another_thing, doubt_look_alike
from assistant.dialogue.missed_changes import hints_at_change, is_missed, what_to_change
from assistant.dialogue.other_goods import is_about_other_goods
from assistant.dialogue.requests import entry
from assistant.dialogue.retractions import after_retraction
from assistant.dialogue.rule_questions import answer_rule, split, with_rule
from assistant.dialogue.second_opinion import cross_check
from assistant.dialogue.small_talk import not_understood, small_talk
from assistant.dialogue.state import Conversation
from assistant.dialogue.turn import Reply, Turn
from assistant.limits import MAX_MEASURES, MAX_MENTIONS
from assistant.understanding.classifier import Verdict
from assistant.understanding.drafts import Doubt, Draft
from assistant.understanding.facts import read_facts
from assistant.understanding.facts.own_work import WORK
from assistant.understanding.frames import frames
from assistant.understanding.message import Message
from assistant.understanding.quantities import SIZES
from calculator import Service
from calculator.request import MAX_ITEMS

# Probabilities of a service, by the examples.
_SURE, _PLAUSIBLE = 0.7, 0.2


def route(turn: Turn, state: Conversation) -> Reply:
    state = state.but(proposal=None)  # It waits for one turn, even where another replica made it.
    if _is_crowded(turn.message):
        return Reply(turn.plain("clarify", turn.say("too_much"), missing=["service"]), state)
    if mended := after_retraction(turn, state):
        turn, state = mended
    if both := split(turn):
        # "Wie früh muss ich Baustrom anmelden? Und was kostet er?" takes its service from the rule.
        reply = _route_one(replace(turn, message=both.amount), state.but(rule=both.rule.text))
        if reply.answer.kind in ("quote", "comparison", "clarify"):
            rule = answer_rule(turn, reply.conversation, both.rule).answer
            return Reply(with_rule(reply.answer, rule), reply.conversation)
    return _route_one(turn, state)


def _route_one(turn: Turn, state: Conversation) -> Reply:
    message = turn.message
    # Judged before the facts are read, since reading gives the quantities their roles.
    verdict = turn.classifier.judge(message)
    gathered = gather(turn, state)
    if gathered.is_choice:
        return _amount(turn, state, verdict, gathered)
    if reply := small_talk(turn, state, has_request=gathered.names_service or gathered.amends):
        return reply
    is_about_money = gathered.amends or message.has("cost") or message.measured("m", *SIZES)
    if not is_about_money and turn.rules.is_direct(turn.library, message.text):
        return answer_rule(turn, state, message)
    if is_about_other_goods(message, verdict, gathered.drafts):
        return Reply(turn.plain("not_covered", turn.say("other_goods")), state)
    if gathered.amends and not intent.is_digression(message, verdict):
        return (
            what_to_change(turn, state) if is_missed(turn, state, gathered) else _amount(turn, state, verdict, gathered)
        )
    if gathered.names_service and _is_for_amount(message, state, verdict, gathered):
        if is_missed(turn, state, gathered):
            return what_to_change(turn, state)
        cross_check(message, verdict, gathered)
        if gathered.drafts and not turn.names_operator:
            doubt_look_alike(turn, verdict, gathered.drafts)
        return _amount(turn, state, verdict, gathered)
    if not gathered.names_service and (reply := _as_before(turn, state, verdict) or _unnamed(turn, state, verdict)):
        return reply
    if state.entries and state.rule is None and message.has("correction") and intent.is_statement(message):
        return what_to_change(turn, state)
    return answer_rule(turn, state, message)


def _is_for_amount(message: Message, state: Conversation, verdict: Verdict, gathered: Gathered) -> bool:
    is_for_rule = intent.opens_as_rule(message) or intent.is_worded_as_rule(message)
    is_resumed = any(draft.is_earlier for draft in gathered.drafts) and not is_for_rule
    goes_on = is_resumed or (bool(state.entries) and state.rule is None and intent.is_elliptic(message))
    return goes_on or intent.wants_amount(message, verdict, gathered.drafts, is_comparison=len(state.operators) > 1)


def _as_before(turn: Turn, state: Conversation, verdict: Verdict) -> Reply | None:
    """The last question again: "Und in Bühl?", "Was war jetzt die Summe?"."""
    message = turn.message
    asks_price = intent.speaks_of_price(message)
    is_about_operator = state.question or verdict.amount > 0.5 or intent.only_changes_operator(message)
    if turn.names_operator and is_about_operator:
        if state.rule and not (state.entries and (asks_price or state.question)):
            return answer_rule(turn, state, Message(state.rule, turn.language))
        if state.entries:
            return answer_amount(turn, state)
        if all(token.kind != "word" or message.at(at, "filler", "inside") for at, token in enumerate(message.tokens)):
            return Reply(turn.plain("chat", turn.say("chat.go_on")), state)
    refers_back = message.has("pronoun", "sum", "carry_on") and verdict.services[0][1] < _SURE
    refers_back &= not asks_for_another_thing(message)
    is_for_rule = intent.is_worded_as_rule(message) or verdict.rule >= intent.SURELY_A_RULE
    if state.entries and asks_price and refers_back and not is_for_rule:
        is_in_doubt = is_shaky(turn, verdict) or (hints_at_change(message) and not state.rule)
        return what_to_change(turn, state) if is_in_doubt else answer_amount(turn, state)
    return None


def _unnamed(turn: Turn, state: Conversation, verdict: Verdict) -> Reply | None:
    """No word of the vocabulary names a service. Unless the examples are sure of one, the person is asked."""
    message = turn.message
    is_for_amount = verdict.amount > max(verdict.rule, verdict.outside) and intent.speaks_of_price(message)
    plausible = tuple(service for service, share in verdict.services if share > _PLAUSIBLE)
    if is_for_amount and plausible and not message.has("rule_question", "foreign_goods", "per_unit"):
        draft = Draft(plausible[0])
        # Afresh, since the first reading has set aside the numbers that it had no item for.
        read_facts(Message(message.text, turn.language), [draft])
        if verdict.services[0][1] < _SURE:
            draft.doubts.insert(0, Doubt(about="service", services=plausible))
        return _amount(turn, state, verdict, Gathered([draft]))
    if state.question:
        return None if "?" in message.words or intent.opens_as_rule(message) else not_understood(turn, state)
    return _which_service(turn, state) if intent.names_nothing(message) else None


def _amount(turn: Turn, state: Conversation, verdict: Verdict, gathered: Gathered) -> Reply:
    if not 0 < len(gathered.drafts) <= MAX_ITEMS:
        return _which_service(turn, state.but(entries=(), question=None))
    entries = tuple(entry(draft, turn.language) for draft in gathered.drafts)
    if not gathered.is_choice:
        entries = with_aside_in_doubt(turn, state, entries)
        if is_shaky(turn, verdict) and not any(each.doubts for each in entries):
            entries = to_be_confirmed(entries, turn.language)
    is_new = not any(draft.is_earlier for draft in gathered.drafts)
    set_aside = state.entries if is_new and not state.question else state.set_aside
    return answer_amount(turn, state.but(entries=entries, set_aside=set_aside), gathered.background)


def _which_service(turn: Turn, state: Conversation) -> Reply:
    return Reply(turn.plain("clarify", turn.say("which_service"), missing=["service"]), state)


def _is_crowded(message: Message) -> bool:
    """Matching facts to items takes time by their product, and so many could not be placed safely anyway."""
    mentions = message.find(*Service, *frames().pairs, *frames().unpaired, *WORK)
    return len(message.measured("m", *SIZES)) > MAX_MEASURES or len(mentions) > MAX_MENTIONS
