"""What goes over the wire, beside the Answer."""

from datetime import date
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, ConfigDict, Field, field_serializer

from assistant.answer import Answer
from assistant.dialogue.state import Conversation
from assistant.limits import MAX_COMPARED, MAX_MESSAGE
from calculator import Language, Record, Request


def _written_out(value: object) -> date:
    """Pydantic would read a number as seconds since 1970, and so pick the wrong price sheet."""
    try:
        return value if isinstance(value, date) else date.fromisoformat(str(value))
    except ValueError:
        raise ValueError("write the day as YYYY-MM-DD") from None


Day = Annotated[date, BeforeValidator(_written_out)]
ON = "The day that picks the edition and the VAT rate; today by default"
_CONNECTION: dict[str, Any] = {"service": "new_connection", "plot_m": 12, "size": {"value": 63, "unit": "A"}}


class Question(Record):
    model_config = ConfigDict(json_schema_extra={"examples": [{"message": "Was kostet ein Hausanschluss?"}]})

    # The assistant refuses a longer one itself, in words fit to show to the person.
    message: str = Field(description="In German or English", json_schema_extra={"maxLength": MAX_MESSAGE})
    operator: str | None = Field(default=None, description="A preselection; one that the message names wins")
    conversation: Conversation | None = Field(default=None, description="From the last reply, unchanged")
    on: Day | None = Field(default=None, description=ON)
    language: Language | None = Field(default=None, description="For a message that does not show its own")


class Reply(Record):
    answer: Answer
    conversation: Conversation = Field(description="Opaque. Send it with the next message")

    @field_serializer("conversation")
    def _without_unknown_facts(self, conversation: Conversation) -> dict[str, Any]:
        return conversation.model_dump(mode="json", exclude_none=True)


class QuoteRequest(Record):
    model_config = ConfigDict(
        json_schema_extra={"examples": [{"operators": ["ID"], "request": {"items": [_CONNECTION]}}]}
    )

    operators: tuple[str, ...] = Field(min_length=1, max_length=MAX_COMPARED, description="Several are compared")
    request: Request
    on: Day | None = Field(default=None, description=ON)
    language: Language = "de"


class OperatorRow(Record):
    id: str
    name: str
    short_name: str
    towns: tuple[str, ...]
    contact: str | None


class ClauseRow(Record):
    operator: str
    clause: str
    source: str = Field(description="As a reader cites it")
    title: str
    summary: str | None = Field(description="In our own words; never a quotation")
    excerpt: str | None = Field(description="The whole clause verbatim; null without the original")
    law: tuple[str, ...] = Field(description="Statutes that the clause refers to")


class Health(Record):
    status: Literal["alive"] = "alive"


class Readiness(Record):
    status: Literal["starting", "ready", "degraded"] = Field(
        description="While degraded, quotes are as ever and rules are found by words alone"
    )


class Problem(Record):
    error: str
