"""A follow-up that means to change the request, and leaves it as it was. The old total would pass for the new one."""

from decimal import Decimal

from assistant.dialogue.gathering import Gathered
from assistant.dialogue.intent import is_statement
from assistant.dialogue.requests import entry
from assistant.dialogue.state import Conversation, are_alike
from assistant.dialogue.turn import Reply, Turn
from assistant.quoting.labels import describe
from assistant.understanding.message import Message
from assistant.understanding.quantities import SIZES, SPANS

_RETRACTS = ("void", "unknown", "rejected")
_TAKES_BACK = ("settled", "struck", "not", "without", "only", "cancel", "both", *_RETRACTS)


def is_missed(turn: Turn, state: Conversation, gathered: Gathered) -> bool:
    message = turn.message
    if not state.entries:
        return False
    if message.has("earlier_version") and not message.measured("m"):
        # We keep no earlier version of a request.
        return True
    if state.question or state.rule or turn.names_operator:
        return False
    if not are_alike([entry(draft, turn.language) for draft in gathered.drafts], state.entries):
        return False
    names_it_again = not gathered.amends and any(draft.places for draft in gathered.drafts)
    is_remark = names_it_again and is_statement(message) and not message.has("cost", "sum", "thanks")
    return is_remark or _signals_change(message, state)


def hints_at_change(message: Message) -> bool:
    """For a price question that changes no fact: "wenn ..." or a retraction that we could not read."""
    return message.has_word("if") or message.has(*_RETRACTS)


def what_to_change(turn: Turn, state: Conversation) -> Reply:
    request = "; ".join(describe(each.item, turn.language) for each in state.entries)
    question = turn.say("so_far", request=request), turn.say("what_to_change")
    return Reply(turn.plain("clarify", *question, missing=["words"]), state)


def _signals_change(message: Message, state: Conversation) -> bool:
    has_new_value = any(not _holds(state, quantity.value) for quantity in message.measured("m", *SIZES, *SPANS))
    is_corrected = message.has("correction") and not message.has("price_question")
    is_supposed = message.has_word("if") and not message.quantities
    return has_new_value or is_corrected or is_supposed or message.has(*_TAKES_BACK)


def _holds(state: Conversation, value: Decimal) -> bool:
    facts = [fact for each in state.entries for fact in each.draft().facts.values()]
    return any(value == (fact["value"] if isinstance(fact, dict) else fact) for fact in facts)
