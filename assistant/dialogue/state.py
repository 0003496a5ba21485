"""What a conversation remembers. It is handed to the caller, holds no price, and is validated when it comes back."""

from collections.abc import Sequence
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from assistant.limits import MAX_COMPARED, MAX_MESSAGE, MAX_TURNS
from assistant.understanding.drafts import Doubt, Draft, Fact
from calculator import Item, Language, Record
from calculator.request import FACT_NAMES, MAX_ITEMS

OperatorId = Annotated[str, Field(max_length=100)]
MAX_DOUBTS = 8
MAX_PLACE = 200


class Entry(Record):
    item: Item
    doubts: tuple[Doubt, ...] = Field(default=(), max_length=MAX_DOUBTS)
    is_summed: bool = False
    said: tuple[Fact, ...] = Field(default=(), max_length=len(FACT_NAMES) + 1)

    def draft(self) -> Draft:
        facts = self.item.model_dump(exclude_none=True, exclude={"service", "count"})
        draft = Draft(self.item.service, count=self.item.count, facts=facts, doubts=list(self.doubts))
        draft.is_earlier, draft.is_summed, draft.said_last = True, self.is_summed, frozenset(self.said)
        return draft


def are_alike(some: Sequence[Entry], others: Sequence[Entry]) -> bool:
    return [(each.item, each.doubts) for each in some] == [(each.item, each.doubts) for each in others]


class Question(Record):
    """Our open question: for the operator if `doubt` is None, else about the entry at `entry`."""

    entry: int = Field(default=0, ge=0)
    doubt: Doubt | None = None
    unit: Literal["m", "A", "kW", "weeks", "months"] | None = None


class Proposal(Record):
    """A language model's reading. It prices nothing until the person accepts it."""

    entry: Entry
    amends: bool = Field(description="It stands for the entry of the open question, not for the whole request")


class Conversation(Record):
    """`Conversation()` is a new one. Treat the fields as opaque."""

    format: Literal[1] = 1
    turns: int = Field(default=0, ge=0, le=MAX_TURNS)
    language: Language | None = None
    preselected: OperatorId | None = None
    operators: tuple[OperatorId, ...] = Field(default=(), max_length=MAX_COMPARED)
    former_operators: tuple[OperatorId, ...] = Field(default=(), max_length=MAX_COMPARED)
    foreign: str | None = Field(
        default=None, max_length=MAX_PLACE, description="The place in question, if it is not ours"
    )
    entries: tuple[Entry, ...] = Field(default=(), max_length=MAX_ITEMS)
    set_aside: tuple[Entry, ...] = Field(default=(), max_length=MAX_ITEMS, description="The request before this one")
    question: Question | None = None
    proposal: Proposal | None = None
    failures: int = Field(default=0, ge=0, le=MAX_TURNS)
    rule: str | None = Field(default=None, max_length=2 * MAX_MESSAGE, description="The rule question just asked")

    def but(self, **changes: object) -> Self:
        return self.model_copy(update=changes)

    @model_validator(mode="after")
    def _question_has_its_entry(self) -> Self:
        if self.question and self.question.doubt and self.question.entry >= len(self.entries):
            raise ValueError("the open question is about an item that the conversation does not have")
        return self
