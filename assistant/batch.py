"""The batch protocol: each line is a conversation, and gets the answer to its last turn."""

import codecs
import io
import json
import math
from collections.abc import Iterator, Sequence
from datetime import date
from typing import Any, BinaryIO, TextIO

from pydantic import BaseModel, Field, ValidationError

from assistant.answer import Answer
from assistant.dialogue.state import Conversation
from assistant.faults import report
from assistant.limits import MAX_LINE, MAX_TURNS, InputError
from assistant.service import Assistant


class _Line(BaseModel):
    turns: list[str] = Field(min_length=1, max_length=MAX_TURNS)
    operator: str | None = None


def converse(assistant: Assistant, turns: Sequence[str], operator: str | None, on: date | None = None) -> Answer:
    conversation = Conversation()
    for turn in turns[:-1]:
        conversation = assistant.ask(turn, operator=operator, conversation=conversation, on=on).conversation
    return assistant.ask(turns[-1], operator=operator, conversation=conversation, on=on).answer


def answer_lines(source: BinaryIO, assistant: Assistant, on: date | None = None) -> Iterator[str]:
    for line in _lines(source):
        # ASCII keeps a line separator inside a string from splitting the line.
        yield json.dumps(_answer(line, assistant, on))


def _lines(source: BinaryIO) -> Iterator[str]:
    """An overlong line is cut just past the limit, so that memory stays bounded."""
    buffered = io.BufferedReader(source)  # type: ignore[type-var]
    is_utf16 = buffered.peek(2)[:2] in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
    text: TextIO = io.TextIOWrapper(buffered, "utf-16" if is_utf16 else "utf-8-sig", errors="replace")
    while line := text.readline(MAX_LINE + 1):
        rest = line
        while rest and not rest.endswith("\n"):
            rest = text.readline(MAX_LINE)
        yield line.rstrip("\n")


def _answer(line: str, assistant: Assistant, on: date | None) -> dict[str, Any]:
    if len(line) > MAX_LINE:
        return {"id": None, "error": f"the line is longer than {MAX_LINE} characters"}
    try:
        fields = json.loads(line.removeprefix("\N{BYTE ORDER MARK}"), parse_constant=str, parse_float=_finite)
    except (ValueError, RecursionError) as error:
        return {"id": None, "error": f"the line is not JSON: {error}" if line.strip() else "the line is empty"}
    if not isinstance(fields, dict):
        return {"id": None, "error": 'the line must be a JSON object with "turns"'}
    identity = {"id": fields.get("id")}
    if "\N{REPLACEMENT CHARACTER}" in line:
        return identity | {"error": "the line is not UTF-8; save the file as UTF-8"}
    try:
        asked = _Line.model_validate(fields)
    except ValidationError as error:
        fault = error.errors()[0]
        return identity | {"error": f"{'.'.join(map(str, fault['loc']))}: {fault['msg']}"}
    operator = (asked.operator or "").strip().lower() or None
    try:
        return identity | converse(assistant, asked.turns, operator, on).model_dump(mode="json")
    except InputError as error:
        return identity | {"error": str(error)}
    except Exception as error:  # One line's fault must not cost the others their answers.
        report(error)
        return identity | {"error": f"internal error ({type(error).__name__})"}


def _finite(digits: str) -> float | str:
    """An id of 1e999 would come back as Infinity, which is not JSON."""
    return number if math.isfinite(number := float(digits)) else digits
