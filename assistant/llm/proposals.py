"""A model's reading waits beside our own until the person accepts it. Any other reply discards it."""

import re
from typing import get_args

from assistant.answer import Option
from assistant.dialogue.amounts import answer_amount
from assistant.dialogue.state import Conversation, Entry, Proposal
from assistant.dialogue.turn import Reply, Turn
from assistant.llm.outcomes import say
from assistant.llm.reading import Read
from assistant.quoting.labels import describe
from assistant.understanding.drafts import Doubt
from calculator import Language


def propose(turn: Turn, ours: Reply, read: Read, doubts: tuple[Doubt, ...], *, amends: bool) -> Reply:
    """Our answer, with the proposal added. `doubts` are ours that the reading leaves open."""
    answer, state, language = ours.answer, ours.conversation, turn.language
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
    proposal = Proposal(entry=Entry(item=read.item, doubts=doubts), amends=amends)
    return Reply(answer.model_copy(update=shown), state.but(proposal=proposal))


def decided(turn: Turn, state: Conversation, proposal: Proposal) -> Reply | None:
    """The reply to a plain yes or no. "Ja, aber 20 m" is neither."""
    words = set(re.findall(r"[\w?]+", turn.typed.lower())) - _words("filler")
    question = state.question if state.question and state.question.doubt else None
    if words and words <= _words("agreeing"):
        entries = [proposal.entry]
        if question and proposal.amends:
            entries = list(state.entries)
            entries[question.entry] = proposal.entry
        return answer_amount(turn, state.but(entries=tuple(entries)))
    if words and words <= _words("declining"):
        if question and state.rule is None:
            return answer_amount(turn, state)
        answer = turn.plain("clarify", say("proposal.declined", turn.language), missing=["service"])
        return Reply(answer, state.but(rule=None))
    return None


def _words(kind: str) -> set[str]:
    return {word for language in get_args(Language) for word in say(f"reply.{kind}", language).split()}
