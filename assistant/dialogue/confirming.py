"""A net under the vocabulary: where the examples say that a total would be wrong, the reading is confirmed first."""

from assistant.dialogue.state import Conversation, Entry, Question
from assistant.dialogue.turn import Turn
from assistant.quoting.labels import describe
from assistant.understanding.classifier import Verdict
from assistant.understanding.drafts import MAX_QUOTED, Doubt
from assistant.understanding.quantities import SIZES
from calculator import Language

_LIKELY = 0.9


def is_shaky(turn: Turn, verdict: Verdict) -> bool:
    """The examples mistake a change of operator or caller, and a fully stated connection, for such a message."""
    message = turn.message
    is_fully_stated = bool(message.measured("m") and message.measured(*SIZES))
    is_change = turn.names_operator or message.has("next_caller", "next_topic")
    return verdict.shaky > _LIKELY and not (is_fully_stated or is_change)


def to_be_confirmed(entries: tuple[Entry, ...], language: Language) -> tuple[Entry, ...]:
    """For entries with no other doubt."""
    request = "; ".join(describe(each.item, language) for each in entries)
    first, *others = entries
    doubt = Doubt(about="reading", words=request[:MAX_QUOTED])
    return first.model_copy(update={"doubts": (doubt,)}), *others


def unconfirmed(state: Conversation) -> Question | None:
    """It is asked last, and only for a total: the reply to any other question settles it."""
    doubts = ((at, doubt) for at, entry in enumerate(state.entries) for doubt in entry.doubts)
    return next((Question(entry=at, doubt=doubt) for at, doubt in doubts if doubt.about == "reading"), None)
