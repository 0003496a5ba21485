"""A model's reading waits beside our own until the person accepts it. Any other reply discards it.

It travels as one more entry at the end of the conversation, marked by its doubt. Our entries and our open question
stay as they were, so nothing of it can slip into a later total.
"""

import re
from dataclasses import dataclass
from typing import get_args

from assistant.answer import Option
from assistant.dialogue.amounts import answer_amount
from assistant.dialogue.state import MAX_DOUBTS, Conversation, Entry
from assistant.dialogue.turn import Reply, Turn
from assistant.llm.outcomes import say
from assistant.llm.reading import Read
from assistant.quoting.labels import describe
from assistant.understanding.drafts import Doubt
from calculator import Language

# Whether it stands for the entry of the open question, or for the whole request.
_AMENDS, _REPLACES = "proposed for the open question", "proposed as a new request"


@dataclass(frozen=True, slots=True)
class Waiting:
    without: Conversation
    accepted: Conversation


def propose(turn: Turn, ours: Reply, read: Read, doubts: tuple[Doubt, ...], *, amends: bool) -> Reply:
    """Our answer, with the proposal added. `doubts` are ours that the reading leaves open."""
    answer, state, language = ours.answer, ours.conversation, turn.language
    mark = Doubt(about="service", services=(read.item.service,), words=_AMENDS if amends else _REPLACES)
    request = describe(read.item, language)
    if read.left_out:
        numbers = ", ".join(map(turn.message.excerpt, read.left_out))
        request = say("proposal.left_out", language, request=request, numbers=numbers)
    question, accept = say("proposal.question", language, request=request), say("proposal.accept", language)
    shown = {
        "text": f"{answer.text}\n\n{question}",
        "lead": f"{answer.lead}\n\n{question}",
        # Last, so that "die erste" still means our first option.
        "options": (*answer.options, Option(label=accept, message=accept)),
    }
    entry = Entry(item=read.item, doubts=(mark, *doubts)[:MAX_DOUBTS])
    return Reply(answer.model_copy(update=shown), state.but(entries=(*state.entries, entry)))


def waiting(state: Conversation) -> Waiting | None:
    if not state.entries or not (last := state.entries[-1]).doubts or last.doubts[0].words not in (_AMENDS, _REPLACES):
        return None
    ours, proposed = state.entries[:-1], Entry(item=last.item, doubts=last.doubts[1:])
    question = state.question if state.question and state.question.entry < max(len(ours), 1) else None
    accepted: tuple[Entry, ...] = (proposed,)
    if question and last.doubts[0].words == _AMENDS:
        accepted = (*ours[: question.entry], proposed, *ours[question.entry + 1 :])
    return Waiting(
        state.but(entries=ours, question=question if ours else None), state.but(entries=accepted, failures=0)
    )


def decided(turn: Turn, proposal: Waiting) -> Reply | None:
    """The reply to a plain yes or no. "Ja, aber 20 m" is neither."""
    words = set(re.findall(r"[\w?]+", turn.typed.lower())) - _words("filler")
    if words and words <= _words("agreeing"):
        return answer_amount(turn, proposal.accepted)
    if words and words <= _words("declining"):
        state = proposal.without
        if state.question and state.question.doubt and state.rule is None:
            return answer_amount(turn, state)
        answer = turn.plain("clarify", say("proposal.declined", turn.language), missing=["service"])
        return Reply(answer, state.but(rule=None))
    return None


def _words(kind: str) -> set[str]:
    return {word for language in get_args(Language) for word in say(f"reply.{kind}", language).split()}
