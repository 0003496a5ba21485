"""One caller's conversation, as it is kept in that visitor's session and nowhere else."""

from dataclasses import dataclass, field
from uuid import UUID, uuid4

from assistant import Answer, Assistant, Conversation, InputError
from assistant.faults import report
from assistant.page.visit import words
from calculator import Language


@dataclass
class Turn:
    message: str
    shown: str  # the message, or the label of the button that sent it
    operator: str | None
    id: UUID = field(default_factory=uuid4)
    answer: Answer | None = None
    problem: str = ""
    conversation: Conversation | None = None  # the state after this turn

    @property
    def is_open(self) -> bool:
        return self.answer is None and not self.problem


@dataclass
class Transcript:
    turns: list[Turn] = field(default_factory=list)

    def resolve(self, turn: Turn, assistant: Assistant, language: Language) -> None:
        """Safe to repeat, as a click can restart the script halfway. A turn that fails changes no other."""
        earlier = self._answered_before(turn)
        conversation = earlier[-1].conversation if earlier else None
        try:
            reply = assistant.ask(turn.message, operator=turn.operator, conversation=conversation, language=language)
        except InputError as error:
            turn.problem = str(error)
        except Exception as error:
            report(error)
            turn.problem = words("error", language)
        else:
            turn.conversation, turn.answer = reply.conversation, reply.answer

    def messages_up_to(self, turn: Turn) -> tuple[str, ...]:
        return tuple(each.message for each in (*self._answered_before(turn), turn))

    def _answered_before(self, turn: Turn) -> list[Turn]:
        return [each for each in self.turns[: self.turns.index(turn)] if each.answer]
