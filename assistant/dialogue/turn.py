"""What one turn has to work with, and what it hands back."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from assistant.answer import Answer, Kind, Option
from assistant.dialogue.state import Conversation
from assistant.quoting.pricing import Pricing
from assistant.rules import RuleDesk
from assistant.understanding.classifier import Classifier
from assistant.understanding.message import Message
from calculator import Language
from corpus.library import Library
from corpus.messages import Catalogue

say = Catalogue(Path(__file__).with_name("messages.yaml"))
MAX_OFFERED = 8  # operators named in one answer


@dataclass(frozen=True, slots=True)
class Reply:
    answer: Answer
    conversation: Conversation


@dataclass(frozen=True, slots=True)
class Turn:
    # As typed, and as read with the operators' names cut out.
    typed: str
    message: Message
    library: Library
    rules: RuleDesk
    classifier: Classifier
    on: date
    # The operators that can be chosen: all, or the one that this service is fixed to.
    available: Sequence[str]
    names_operator: bool = False
    # What was taken for granted about the operator, to be said with a quote.
    assumptions: Sequence[str] = ()

    @property
    def language(self) -> Language:
        return self.message.language

    @property
    def pricing(self) -> Pricing:
        return Pricing(self.library, self.on, self.language)

    def say(self, key: str, /, **values: object) -> str:
        return say(key, self.language, **values)

    def name(self, operator: str) -> str:
        return self.library.operators[operator].short_name

    def some_names(self) -> str:
        return ", ".join(map(self.name, self.available[:MAX_OFFERED])) + " …" * (len(self.available) > MAX_OFFERED)

    def plain(self, kind: Kind, *sentences: str, missing: Sequence[str] = (), options: Sequence[Option] = ()) -> Answer:
        return plain(kind, self.language, *sentences, missing=missing, options=options)


def plain(
    kind: Kind, language: Language, *sentences: str, missing: Sequence[str] = (), options: Sequence[Option] = ()
) -> Answer:
    lead = " ".join(filter(None, sentences))
    choices = say("choices", language, options=" · ".join(option.label for option in options)) if options else ""
    text = f"{lead}\n{choices}".strip()
    return Answer(kind=kind, language=language, text=text, lead=lead, missing=tuple(missing), options=tuple(options))


def opened_with(answer: Answer, opening: str) -> Answer:
    if not opening:
        return answer
    return answer.model_copy(
        update={"text": f"{opening}\n\n{answer.text}", "lead": f"{opening}\n\n{answer.lead}".strip()}
    )
