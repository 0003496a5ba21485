"""When the model is asked, and what becomes of its reply. Our own answer is always made first, and is the fall-back."""

import logging
from collections.abc import Callable

from assistant.answer import Answer
from assistant.dialogue.state import Conversation, Entry
from assistant.dialogue.turn import Reply, Turn
from assistant.llm import evidence, guard, prompts, proposals, reading
from assistant.llm.client import Client
from assistant.llm.languages import UNCHECKED, language_of, languages
from assistant.llm.outcomes import Dropped, Unavailable, say
from assistant.settings import Settings
from assistant.understanding.drafts import Doubt
from calculator import Language

log = logging.getLogger("assistant.llm")


class Adviser:
    """Makes at most one request for an answer. Safe to share between threads."""

    def __init__(self, settings: Settings) -> None:
        self._client = Client(settings)

    def warm_up(self) -> str | None:
        """Loads the provider and sends nothing. Returns what is wrong with the settings, if anything."""
        try:
            self._client.load()
        except Unavailable as failure:
            return say(f"notice.{failure.cause}", "en", **failure.values)
        return None

    def around(self, route: Callable[[Turn, Conversation], Reply], turn: Turn, state: Conversation) -> Reply:
        proposal, state = state.proposal, state.but(proposal=None)
        if proposal and (reply := proposals.decided(turn, state, proposal)):
            return reply
        ours = route(turn, state)
        job = "wording" if ours.answer.kind == "clause" else "understanding"
        try:
            reply = self._word(turn, ours) if job == "wording" else self._understand(turn, state, ours)
        except Dropped as fault:
            log.info("%s dropped: %s", job, fault)
            return _with_notice(ours, say("notice.dropped", turn.language), turn.language)
        except Unavailable as failure:
            log.warning("%s failed: %s", job, failure.cause)
            return _with_notice(ours, say(f"notice.{failure.cause}", turn.language, **failure.values), turn.language)
        if reply:
            log.info("%s %s", job, "added nothing" if reply is ours else "used")
        return reply or ours

    def _understand(self, turn: Turn, before: Conversation, ours: Reply) -> Reply | None:
        state, message = ours.conversation, turn.message
        entry = _doubted_entry(turn, before, ours)
        if state.foreign or not (entry or _finds_no_service(turn, ours)):
            return None
        so_far, quantities = entry.item if entry else None, reading.references(message)
        shown = {name: message.excerpt(quantity) for name, quantity in quantities.items()}
        prompt = prompts.understanding(message.text, shown, reading.CHOICES, so_far.service if so_far else None)
        reply = self._client.ask(prompt, prompts.Reading)
        if reply.intent == "rule":
            return _as_rule_question(turn, ours)
        if reply.intent != "amount" or reply.service == prompts.NO_SERVICE:
            return ours
        read = reading.read(reply, quantities, so_far)
        if read.item == so_far:
            return ours
        still_open = tuple(doubt for doubt in (entry.doubts if entry else ()) if not _is_answered(doubt, reply))
        return proposals.propose(turn, ours, read, still_open, amends=entry is not None)

    def _word(self, turn: Turn, ours: Reply) -> Reply | None:
        """Not for a look-up, a price passage, or operators side by side, whose figures could change places."""
        answer, state = ours.answer, ours.conversation
        if state.rule is None or len(state.operators) > 1 or turn.rules.is_direct(turn.library, state.rule):
            return None
        language = language_of(state.rule, turn.language)
        if language not in ("de", "en"):
            answer = turn.rules.answer(turn.library, state.rule, state.operators, "en", turn.on)
        language = answer.language if language in (UNCHECKED, "de", "en") else language
        if not (passages := evidence.passages(answer)):
            return None
        masked = {name: passage.masked for name, passage in passages.items()}
        prompt = prompts.wording(state.rule, masked, languages().spoken[language].name, guard.MAX_SENTENCES)
        wording = self._client.ask(prompt, prompts.Wording)
        return Reply(_worded(answer, guard.checked(wording, passages, language)), state) if wording.sentences else ours


def _doubted_entry(turn: Turn, before: Conversation, ours: Reply) -> Entry | None:
    """The entry that we ask about because we could not read this message, not because it lacks something."""
    state, message = ours.conversation, turn.message
    if ours.answer.kind != "clarify" or not state.question or not (doubt := state.question.doubt):
        return None
    entry = state.entries[state.question.entry]
    if doubt not in entry.doubts or any(doubt in earlier.doubts for earlier in before.entries):
        return None
    quantities = reading.references(message).values()
    if doubt.about == "number":
        return entry if any(message.excerpt(each) == doubt.words for each in quantities) else None
    if _is_about_lengths(doubt):
        lengths = message.measured("m")
        return entry if len(lengths) > 1 and all(each in quantities for each in lengths) else None
    return entry if doubt.about == "service" else None


def _finds_no_service(turn: Turn, ours: Reply) -> bool:
    """An amount seems wanted, and the rule desk, where the message ended up, has nothing on it."""
    if ours.answer.kind != "not_covered" or not (ours.conversation.rule or "").startswith(turn.message.text or "\0"):
        return False
    verdict = turn.classifier.judge(turn.message)
    return verdict.amount > max(verdict.rule, verdict.outside)


def _is_about_lengths(doubt: Doubt) -> bool:
    # With words, the doubt says why a value is impossible.
    return (doubt.fact or "").endswith("_m") and not doubt.words


def _is_answered(doubt: Doubt, reply: prompts.Reading) -> bool:
    """A number that the reading does not place is named in the proposal as left out."""
    has_length = any(placing.role.endswith("_m") for placing in reply.quantities)
    return (
        doubt.about == "service"
        or (doubt.about == "number" and bool(reply.quantities))
        or (_is_about_lengths(doubt) and has_length)
    )


def _as_rule_question(turn: Turn, ours: Reply) -> Reply:
    """Only where no price was asked for in so many words. Our question stays open, and its options on offer."""
    state, question = ours.conversation, turn.message.text
    if ours.answer.missing != ("service",) or turn.message.has("cost"):
        return ours
    answer = turn.rules.answer(turn.library, question, state.operators, turn.language, turn.on)
    if answer.kind != "clause":
        return ours
    return Reply(answer.model_copy(update={"suggestions": ours.answer.options[:-1]}), state.but(rule=question))


def _worded(ours: Answer, wording: str) -> Answer:
    """Our own answer follows in full, so a condition that the model left out is not lost."""
    marking = say("worded.marking", ours.language)
    lead = "\n\n".join(filter(None, [wording, " ".join(evidence.remarks(ours))]))
    return ours.model_copy(
        update={"lead": lead, "text": f"{wording}\n\n{marking}\n\n{ours.text}", "model_worded": True}
    )


def _with_notice(ours: Reply, cause: str, language: Language) -> Reply:
    notices = (*ours.answer.notices, say("notice.fallback", language, cause=cause))
    return Reply(ours.answer.model_copy(update={"notices": notices}), ours.conversation)
