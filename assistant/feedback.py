"""Ratings of answers, kept on this machine, and the draft evaluation cases that they give."""

from datetime import UTC, datetime
from pathlib import Path
from typing import Any, Literal, Self
from uuid import UUID

from pydantic import Field, ValidationError

from assistant.answer import Answer
from calculator import Record
from corpus.atomic import write_atomically

MAX_COMMENT = 2_000
GROUPS = {"quote": "fee"}


class Rating(Record):
    format: Literal[1] = 1
    id: UUID
    time: datetime = Field(default_factory=lambda: datetime.now(UTC).replace(microsecond=0))
    helpful: bool
    comment: str = Field(default="", max_length=MAX_COMMENT)
    turns: tuple[str, ...] = Field(min_length=1)
    operator: str | None = None
    shown: str = Field(description="The answer as it was read")
    outcome: dict[str, Any] = Field(description="The answer in the terms of an evaluation case's `expect`")

    @classmethod
    def of(cls, answer: Answer, **fields: Any) -> Self:
        return cls(shown=answer.text, outcome=_outcome(answer), **fields)

    def draft_case(self) -> dict[str, Any]:
        """A `batch` line. Only a helpful answer becomes the expectation; for the others a person has to write one."""
        kind = self.outcome["kind"][0]
        return {
            "id": f"feedback-{self.id}",
            "group": "dialogue" if len(self.turns) > 1 else GROUPS.get(kind, kind),
            **({"operator": self.operator} if self.operator else {}),
            "turns": list(self.turns),
            "expect": self.outcome if self.helpful else {},
            "draft": self.model_dump(mode="json", include={"time", "helpful", "comment", "shown"}),
        }


class FeedbackStore:
    """One file for each rating, put in place whole: any number of processes can write without a lock."""

    def __init__(self, home: Path) -> None:
        self.folder = home / "feedback"

    def save(self, rating: Rating) -> None:
        """Replaces an earlier rating with the same id."""
        write_atomically(self._path(rating.id), rating.model_dump_json(indent=2))

    def withdraw(self, rating_id: UUID) -> None:
        self._path(rating_id).unlink(missing_ok=True)

    def read(self) -> tuple[list[Rating], list[str]]:
        """The ratings, oldest first, and a sentence for each file that could not be read."""
        ratings, problems = [], []
        for path in sorted(self.folder.glob("*.json")):
            try:
                ratings.append(Rating.model_validate_json(path.read_bytes()))
            except OSError as error:
                problems.append(f"{path}: {error.strerror}")
            except ValidationError as error:
                is_newer = any(each["loc"] == ("format",) for each in error.errors())
                problems.append(f"{path}: {'written in a format that this version lacks' if is_newer else 'damaged'}")
        return sorted(ratings, key=lambda rating: rating.time), problems

    def _path(self, rating_id: UUID) -> Path:
        return self.folder / f"{rating_id}.json"


def _outcome(answer: Answer) -> dict[str, Any]:
    outcome: dict[str, Any] = {"kind": [answer.kind]}
    if answer.quotes:
        outcome["quotes"] = {
            quote.operator: {"status": [quote.status.value], **quote.model_dump(mode="json", include={"net", "gross"})}
            for quote in answer.quotes
        }
    elif answer.citations:
        outcome["cite"] = [[answer.citations[0].operator, answer.citations[0].clause]]
    return outcome
