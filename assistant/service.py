"""The assistant as programs use it."""

import threading
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date
from functools import partial
from typing import TYPE_CHECKING

from assistant.answer import Answer
from assistant.dialogue.asking import about_missing, ask
from assistant.dialogue.operators import address, without_names
from assistant.dialogue.routing import route
from assistant.dialogue.state import Conversation
from assistant.dialogue.turn import Reply, Turn, say
from assistant.limits import MAX_COMPARED, MAX_MESSAGE, MAX_TURNS, InputError
from assistant.quoting.pricing import Pricing
from assistant.rules import RuleDesk
from assistant.settings import Settings
from assistant.understanding.classifier import classifier
from assistant.understanding.message import Message
from assistant.understanding.places import Gazetteer
from calculator import Language, Missing, Request
from corpus.library import Library

if TYPE_CHECKING:
    from assistant.llm import Adviser


@dataclass(frozen=True, slots=True)
class _Knowledge:
    library: Library
    gazetteer: Gazetteer
    operators: tuple[str, ...]


class Assistant:
    """Cheap to make, safe to share between threads, and keeps no conversation. `only` fixes one operator."""

    def __init__(self, settings: Settings | None = None, *, only: str | None = None) -> None:
        self.settings = settings or Settings()
        self.rules = RuleDesk(self.settings)
        self._adviser = _adviser(self.settings) if self.settings.llm else None
        self._only = only
        self._known: _Knowledge | None = None
        self._lock = threading.Lock()

    @property
    def library(self) -> Library:
        return self._knowledge().library

    def ask(
        self,
        message: str,
        *,
        operator: str | None = None,
        conversation: Conversation | None = None,
        on: date | None = None,
        language: Language | None = None,
    ) -> Reply:
        """Answer one message. Pass the reply's `conversation` with the next one.

        `operator` is a preselection: one that the message names wins. `language` decides only where the
        message does not show its own. Raises InputError.
        """
        state = conversation or Conversation()
        usual = state.language or language or "de"
        if len(message) > MAX_MESSAGE:
            raise InputError(say("refused.too_long", usual, length=len(message), limit=MAX_MESSAGE))
        if state.turns >= MAX_TURNS:
            raise InputError(say("refused.too_many_turns", usual, limit=MAX_TURNS))
        known = self._knowledge()
        operator = self._only or operator
        self._check([operator] if operator is not None else [], known, usual)

        typed = message.encode(errors="replace").decode()
        text, places = known.gazetteer.find(typed)
        read = Message(without_names(text, places), usual)
        turn = Turn(
            typed, read, known.library, self.rules, classifier(self.settings.home), on or date.today(), known.operators
        )
        addressed = address(turn, _resumed(state, read, operator, known), places)
        answer = partial(self._adviser.around, route) if self._adviser else route
        reply = answer(addressed.turn, addressed.conversation)
        return Reply(reply.answer, reply.conversation.but(turns=state.turns + 1, language=read.language))

    def quote(
        self, operators: str | Sequence[str], request: Request, *, on: date | None = None, language: Language = "de"
    ) -> Answer:
        """Price a typed request: a quote, a comparison, or a question back with `missing`. Raises InputError."""
        known = self._knowledge()
        chosen = [operators] if isinstance(operators, str) else list(dict.fromkeys(operators))
        if not 1 <= len(chosen) <= MAX_COMPARED:
            raise InputError(say("refused.operator_count", language, limit=MAX_COMPARED))
        self._check(chosen, known, language)
        pricing = Pricing(known.library, on or date.today(), language)
        answer = pricing.answer(chosen, lambda _: request)
        if not isinstance(answer, Missing):
            return answer
        item = request.items[answer.item]
        return ask(about_missing(answer, item, pricing.tariff(chosen[0])), item, language)

    def warm_up(self, progress: Callable[[str], None] | None = None) -> None:
        """Do now what the first questions would otherwise wait for: train, load the model and build the index."""
        if progress:
            progress("Learning from the example messages")
        classifier(self.settings.home)
        self.rules.warm_up(self.library, progress)
        if self._adviser and (problem := self._adviser.warm_up()) and progress:
            progress(problem)

    def _knowledge(self) -> _Knowledge:
        with self._lock:
            if self._known is None or not self._known.library.is_current():
                library = Library(self.settings.home, self.settings.documents)
                operators = tuple(each for each in library.operators if self._only in (None, each))
                self._known = _Knowledge(library, Gazetteer(library.operators.values()), operators)
            return self._known

    def _check(self, operators: Sequence[str], known: _Knowledge, language: Language) -> None:
        for operator in operators:
            if operator not in known.library.operators or self._only not in (None, operator):
                names = ", ".join(known.operators[:MAX_COMPARED])
                raise InputError(say("refused.unknown_operator", language, operator=operator[:100], operators=names))


def _adviser(settings: Settings) -> "Adviser":
    from assistant.llm import Adviser

    return Adviser(settings)


def _resumed(state: Conversation, message: Message, preselected: str | None, known: _Knowledge) -> Conversation:
    """What still holds of the conversation: a new topic inherits no numbers, and the next caller nothing."""
    if message.has("next_caller", "next_topic"):
        is_same_area = message.has("same_operator") or not message.has("next_caller")
        state = Conversation(preselected=state.preselected, operators=state.operators if is_same_area else ())
    operators = tuple(
        each
        for each in state.operators
        if each in known.library.operators and (len(known.operators) > 1 or each in known.operators)
    )
    if preselected != state.preselected:
        return state.but(preselected=preselected, operators=(preselected,) if preselected else (), foreign=None)
    return state.but(operators=operators or ((preselected,) if preselected and not state.foreign else ()))
