"""Messages about the conversation itself: greetings, help, cancelling, "I don't know", "how is that worked out?"."""

from assistant.answer import Option
from assistant.dialogue.amounts import answer_amount
from assistant.dialogue.asking import ask_open_question, help_with
from assistant.dialogue.operators import contact, which_operator
from assistant.dialogue.state import Conversation
from assistant.dialogue.turn import Reply, Turn, opened_with
from assistant.understanding.message import Message

MOST_FAILURES = 2
_ACTS = ("greeting", "thanks", "help", "cancel", "next_caller", "next_topic", "yes", "no")
# So many other words may stand beside the act: "vielen Dank für die schnelle Hilfe".
_SPARE_WORDS = 9


def small_talk(turn: Turn, state: Conversation, has_request: bool) -> Reply | None:
    message = turn.message
    if (
        message.has("explain")
        and not any(message.at(cue.first, "cost") for cue in message.find("explain"))
        and state.entries
        and not state.question
        and not message.quantities
        and _is_about_total(message)
    ):
        reply = answer_amount(turn, state)
        return Reply(
            opened_with(reply.answer, turn.say("explanation") if reply.answer.quotes else ""), reply.conversation
        )
    if has_request:
        return None
    if state.question and message.has("unknown"):
        return _not_known(turn, state)
    if not any(token.kind in ("word", "number") for token in message.tokens) and not turn.names_operator:
        return _chat(turn, state, "help")
    if not message.has(*_ACTS) or not _says_nothing_else(message) or turn.names_operator:
        return None
    if message.has("cancel"):
        return _chat(turn, state.but(entries=(), set_aside=(), question=None, rule=None, failures=0), "cancelled")
    if message.has("next_caller", "next_topic"):
        return _chat(turn, state, "fresh_start")
    if message.has("thanks") and not state.question:
        return _chat(turn, state, "welcome")
    if message.has("help", "greeting"):
        return _chat(turn, state, "help")
    return not_understood(turn, state) if state.question else _chat(turn, state, "go_on")


def _is_about_total(message: Message) -> bool:
    return not message.has("bkz", "meter", "invoice") or (message.has("pronoun", "sum") and len(message.tokens) < 9)


def _says_nothing_else(message: Message) -> bool:
    spoken = {at for cue in message.find(*_ACTS, "filler") for at in range(cue.first, cue.last + 1)}
    rest = [at for at, token in enumerate(message.tokens) if token.kind != "sign" and at not in spoken]
    is_question = "?" in message.words and not message.has("help")
    return len(rest) <= (1 if is_question or not message.has("thanks", "help") else _SPARE_WORDS)


def _chat(turn: Turn, state: Conversation, key: str) -> Reply:
    answer = turn.plain("chat", turn.say(f"chat.{key}", operators=turn.some_names()))
    if key == "help":
        examples = [turn.say("chat.example_amount"), turn.say("chat.example_rule")]
        answer = answer.model_copy(update={"suggestions": tuple(Option(label=each, message=each) for each in examples)})
    return Reply(answer, state)


def _not_known(turn: Turn, state: Conversation) -> Reply:
    if state.failures >= MOST_FAILURES - 1:
        return _give_up(turn, state)
    state = state.but(failures=state.failures + 1)
    if state.question and state.question.doubt:
        return Reply(help_with(turn, state), state)
    return Reply(which_operator(turn, turn.say("hint.operator")), state)


def not_understood(turn: Turn, state: Conversation) -> Reply:
    """The reply did not answer our question: ask once more, then point to the operator."""
    if state.failures >= MOST_FAILURES - 1:
        return _give_up(turn, state)
    state, opening = state.but(failures=state.failures + 1), turn.say("not_understood")
    return Reply(
        ask_open_question(turn, state, opening)
        if state.question and state.question.doubt
        else which_operator(turn, opening),
        state,
    )


def _give_up(turn: Turn, state: Conversation) -> Reply:
    """The question stays open, so that an answer that comes later is still taken."""
    doubt = state.question.doubt if state.question else None
    missing = [doubt.fact or doubt.about] if doubt else ["operator"]
    return Reply(turn.plain("clarify", turn.say("give_up"), contact(turn, state.operators), missing=missing), state)
