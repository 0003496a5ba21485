"""Decides what a message is: a reply to us, a question for an amount, a question about a rule, or neither."""

from dataclasses import replace

from assistant.dialogue.amounts import answer_amount
from assistant.dialogue.gathering import Gathered, gather
from assistant.dialogue.requests import entry
from assistant.dialogue.rule_questions import (
    answer_rule,
    in_context,
    is_worded_question,
    opens_as_rule,
    split,
    with_rule,
)
from assistant.dialogue.small_talk import not_understood, small_talk
from assistant.dialogue.state import Conversation
from assistant.dialogue.turn import Reply, Turn
from assistant.understanding.classifier import Verdict
from assistant.understanding.drafts import Doubt, Draft
from assistant.understanding.facts import read_facts
from assistant.understanding.message import Message
from calculator import Service
from calculator.request import MAX_ITEMS

# Margins of the classifier of services, for a message in which the vocabulary finds none.
_SURE, _PLAUSIBLE = 0.15, -0.45
_SHORT = 9
# The vocabulary tells these apart from the service beside them by exact words or numbers, which the examples cannot.
_FINER = {
    Service.BKZ: {Service.BKZ_INCREASE},
    Service.BKZ_INCREASE: {Service.BKZ, Service.UPGRADE},
    Service.COMMISSIONING: {Service.FAILED_COMMISSIONING, Service.RECOMMISSIONING},
    Service.FAILED_COMMISSIONING: {Service.EXTRA_TRIP, Service.COMMISSIONING},
    Service.UPGRADE: {Service.BKZ_INCREASE},
}
_SERVICES_OF_ANY_UTILITY = {
    Service.NEW_CONNECTION,
    Service.BKZ,
    Service.REMOVAL,
    Service.RELOCATION,
    Service.DISCONNECTION,
}


def route(turn: Turn, state: Conversation) -> Reply:
    if both := split(turn):
        reply = _route_one(replace(turn, message=both.amount), state)
        if reply.answer.kind in ("quote", "comparison", "clarify"):
            question = in_context(turn, reply.conversation, both.rule)
            rule = answer_rule(turn, reply.conversation, question).answer
            return Reply(with_rule(reply.answer, rule), reply.conversation)
    return _route_one(turn, state)


def _route_one(turn: Turn, state: Conversation) -> Reply:
    message = turn.message
    # Judged before the facts are read, since reading gives the quantities their roles.
    verdict = turn.classifier.judge(message)
    gathered = gather(turn, message, state)
    if gathered.is_choice:
        return _amount(turn, state, gathered)
    if reply := small_talk(turn, state, has_request=gathered.names_service or gathered.amends):
        return reply
    if (
        not gathered.amends
        and not message.has("cost", "price_question")
        and turn.rules.is_direct(turn.library, message.text)
    ):
        return answer_rule(turn, state, message.text)
    if _is_about_other_goods(message, gathered, verdict):
        return Reply(turn.plain("not_covered", turn.say("other_goods")), state)
    is_rule_question = (
        (
            (opens_as_rule(message) and "?" in message.words)
            or message.has("rule_question")
            or (opens_as_rule(message) and len(message.tokens) > 6)
        )
        and not _asks_price(message)
        and verdict.rule > verdict.amount
    )
    if gathered.amends and not is_rule_question:
        return _amount(turn, state, gathered)
    if gathered.names_service:
        is_resumed = any(draft.is_earlier for draft in gathered.drafts) and not opens_as_rule(message)
        is_elliptic = bool(state.entries) and state.rule is None and _is_fragment(message)
        if _wants_amount(message, verdict, gathered, len(state.operators) > 1) or is_resumed or is_elliptic:
            _cross_check(verdict, gathered)
            return _amount(turn, state, gathered)
    elif (reply := _without_service(turn, state, verdict)) is not None:
        return reply
    return answer_rule(turn, state, in_context(turn, state, message))


def _without_service(turn: Turn, state: Conversation, verdict: Verdict) -> Reply | None:
    message = turn.message
    is_brief = _is_fragment(message) or (
        message.has("cost", "compare", "all_operators")
        and not message.has("rule_opener")
        and len(message.tokens) < 2 * _SHORT
    )
    if turn.names_operator and (
        is_brief or state.question or verdict.amount > 0.5 or message.has("compare", "all_operators")
    ):
        if state.rule and not (state.entries and (_asks_price(message) or state.question)):
            return answer_rule(turn, state, state.rule)
        if state.entries:
            return answer_amount(turn, state)
        if not any(
            token.kind == "word" and not message.at(at, "filler", "inside") for at, token in enumerate(message.tokens)
        ):
            return Reply(turn.plain("chat", turn.say("chat.go_on")), state)
    if (
        state.entries
        and _asks_price(message)
        and (message.has("pronoun", "sum", "carry_on") and verdict.services[0][1] < _SURE)
        and verdict.rule < 0.8
    ):
        return answer_amount(turn, state)
    is_for_amount = (
        verdict.amount > max(verdict.rule, verdict.outside)
        and _asks_price(message)
        and not message.has("rule_question", "foreign_goods")
    )
    if is_for_amount and (guess := _guess(message, verdict)):
        return _amount(turn, state, guess)
    if not state.question and _names_nothing(message):
        return Reply(turn.plain("clarify", turn.say("which_service"), missing=["service"]), state)
    if state.question and "?" not in message.words and not opens_as_rule(message):
        return not_understood(turn, state)
    return None


def _amount(turn: Turn, state: Conversation, gathered: Gathered) -> Reply:
    entries = tuple(entry(draft, turn.language) for draft in gathered.drafts[:MAX_ITEMS])
    if not entries or len(gathered.drafts) > MAX_ITEMS:
        answer = turn.plain("clarify", turn.say("which_service"), missing=["service"])
        return Reply(answer, state.but(entries=(), question=None))
    return answer_amount(turn, state.but(entries=entries), gathered.background)


def _guess(message: Message, verdict: Verdict) -> Gathered | None:
    """No word of the vocabulary names the service, so the examples' guess is put to the person."""
    plausible = tuple(service for service, margin in verdict.services if margin > _PLAUSIBLE)
    if not plausible:
        return None
    draft = Draft(plausible[0])
    read_facts(message, [draft])
    if verdict.services[0][1] < _SURE:
        draft.doubts.insert(0, Doubt(about="service", services=plausible))
    return Gathered([draft])


def _asks_price(message: Message) -> bool:
    return any(
        message.word(cue.first) not in ("zahlen", "bezahlen", "zahlt", "pay", "verlangt", "verlangen")
        for cue in message.find("cost")
    )


def _is_fragment(message: Message) -> bool:
    """ "Und in Bühl?", "und die Entsperrung?" """
    return len(message.tokens) <= _SHORT and not opens_as_rule(message)


def _wants_amount(message: Message, verdict: Verdict, gathered: Gathered, is_comparison: bool) -> bool:
    """The wording sets how sure the classifier must be. An amount that nobody asked for is the worse mistake."""
    has_quantity = bool(message.measured("m", "A", "kW", "kVA", "count", "weeks", "months", "hours"))
    if message.has("conversion") or (message.has("per_unit") and not has_quantity):
        return False
    if all(draft.service is Service.DIGGING_CREDIT for draft in gathered.drafts) and not has_quantity:
        return False
    if verdict.outside > 0.9 and all(draft.is_implied for draft in gathered.drafts):
        return False
    asks_price = message.has("price_question") or (is_comparison and message.has("price_comparison", "cost", "sum"))
    asks_rule = message.has("rule_question")
    if asks_price:
        needed = 0.8 if asks_rule else 0.02
    elif message.has("free_of_charge") or (message.measured("money") and message.has("cost")):
        needed = 0.9 if asks_rule else 0.4
    elif asks_rule or is_worded_question(message):
        needed = 1 if asks_rule else 0.9 if has_quantity else 0.99
    else:
        needed = 0.1 if has_quantity else 0.35
    return verdict.amount > needed * (verdict.amount + verdict.rule)


def _is_about_other_goods(message: Message, gathered: Gathered, verdict: Verdict) -> bool:
    """A gas connection has metres and a price too, but not on these sheets."""
    if not gathered.names_service and not (gathered.drafts and message.has("cost")):
        return False
    if verdict.rule > 0.5 and not _asks_price(message):
        return False
    drafts = [draft for draft in gathered.drafts if draft.places]
    if goods := message.find("foreign_goods"):
        asked_in = {message.segment(cue) for cue in message.find("cost")}
        return any(message.segment(cue) in asked_in for cue in goods) or all(
            draft.is_implied or draft.service.startswith("meter") for draft in drafts
        )
    utilities = message.affirmed("gas", "water", "telecom")
    is_shared = message.has("together", "multi_utility", "third_party_trench") or any(
        "strom" in word or word in ("electricity", "power", "kombi", "kombianschluss") for word in message.words
    )
    is_shared = is_shared and not any(map(message.is_denied, message.find("power")))
    if (
        not utilities
        or is_shared
        or any(message.before(cue, "adding", reach=2) or message.after(cue, "crosses") for cue in utilities)
    ):
        return False
    is_named_thing = any(len(message.word(cue.first)) > 8 or cue.first != cue.last for cue in utilities)
    is_same_word = any(
        cue.first <= place.last and place.first <= cue.last
        for cue in utilities
        for draft in drafts
        for place in draft.places
    )
    has_own_word = any(
        place.concept in ("connection", "new_connection")
        and not message.at(place.first, "gas", "water", "telecom")
        and not message.before(place, "gas", "water")
        and not message.after(place, "gas", "water", reach=2)
        for draft in drafts
        for place in draft.places
    )
    if is_same_word and has_own_word and message.has("also"):
        return False
    return is_same_word or (
        verdict.outside > verdict.amount
        and (is_named_thing or all(d.service in _SERVICES_OF_ANY_UTILITY for d in drafts))
    )


def _cross_check(verdict: Verdict, gathered: Gathered) -> None:
    """Where the examples clearly speak for another service than the vocabulary found, the person decides."""
    if len(gathered.drafts) != 1 or (draft := gathered.drafts[0]).is_earlier or draft.doubts:
        return
    (best, margin), margins = verdict.services[0], dict(verdict.services)
    is_told_apart = draft.service in _FINER.get(best, ()) or best in gathered.left_out
    if (
        best is not draft.service
        and not is_told_apart
        and margin > _SURE
        and margins.get(draft.service, -1) < _PLAUSIBLE
    ):
        draft.doubts.append(Doubt(about="service", services=(best, draft.service)))


def _names_nothing(message: Message) -> bool:
    """ "Was kostet das?", or just "12 m"."""
    measured = {at for quantity in message.quantities for at in range(quantity.first, quantity.last + 1)}
    return all(
        token.kind == "sign" or at in measured or message.at(at, "cost", "pronoun", "price_question", "filler")
        for at, token in enumerate(message.tokens)
    )
