"""Labelled cases, one JSON object a line."""

import json
import re
import unicodedata
from decimal import Decimal
from pathlib import Path
from typing import Annotated, Self

from pydantic import ConfigDict, Field, ValidationError, model_validator

from assistant.answer import Kind
from calculator import Record, Status
from corpus.documents import DocumentError
from corpus.documents.decoding import decode


class CasesError(Exception):
    """A file of cases that cannot be used. The message names the file, the line and the cause."""


class ExpectedQuote(Record):
    status: tuple[Status, ...] = Field(min_length=1)
    net: Decimal | None = None
    gross: Decimal | None = None


class Expectation(Record):
    """An unknown key is an error: a check that is skipped would pass for ever."""

    kind: tuple[Kind, ...] = Field(min_length=1)
    quotes: dict[str, ExpectedQuote] = Field(default_factory=dict)
    cite: tuple[tuple[str, str], ...] = ()
    mentions: tuple[Annotated[tuple[str, ...], Field(min_length=1)], ...] = ()

    @model_validator(mode="after")
    def _can_pass(self) -> Self:
        if set(self.kind) <= {"quote", "comparison"} and not self.quotes:
            raise ValueError("a quote or comparison needs `quotes`")
        if set(self.kind) == {"clause"} and not self.cite:
            raise ValueError("a clause needs `cite`")
        return self


class Case(Record):
    model_config = ConfigDict(extra="ignore")

    id: str | int
    group: str
    turns: tuple[str, ...] = Field(min_length=1)
    operator: str | None = None
    expect: Expectation


def read_cases(path: Path) -> list[Case]:
    try:
        text = decode(path.read_bytes(), str(path))
    except OSError as error:
        raise CasesError(f"{path} cannot be read: {error.strerror}") from error
    except DocumentError as error:
        raise CasesError(f"{path} is damaged or is not text; save it as JSON Lines in UTF-8") from error
    # Not splitlines, which also breaks at characters that a JSON string may hold. Joined files have inner marks.
    lines = (line.strip().lstrip("\ufeff") for line in re.split(r"\r\n?|\n", text))
    cases = [_case(line, f"{path}, line {number}") for number, line in enumerate(lines, 1) if line]
    if not cases:
        raise CasesError(f"{path} holds no cases")
    return cases


def _case(line: str, place: str) -> Case:
    try:
        fields = json.loads(unicodedata.normalize("NFC", line), parse_float=Decimal)
    except json.JSONDecodeError as error:
        raise CasesError(f"{place}: not valid JSON at column {error.colno}: {error.msg}") from error
    except (RecursionError, ValueError) as error:
        raise CasesError(f"{place}: the JSON is nested too deeply or has too long a number") from error
    if not isinstance(fields, dict):
        raise CasesError(f"{place}: a case is one JSON object on one line")
    try:
        return Case.model_validate(fields)
    except ValidationError as error:
        first = error.errors()[0]
        cause = first["msg"].removeprefix("Value error, ").replace("tuple", "list").replace("Tuple", "List")
        raise CasesError(f"{place}: {'.'.join(map(str, first['loc']))}: {cause}") from error
