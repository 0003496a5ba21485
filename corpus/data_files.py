"""Loading YAML that a person wrote, with the file, line and cause of each fault."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from functools import lru_cache
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from corpus.yaml_files import read_yaml

FORMAT = 1
MAX_FILE_BYTES = 2_000_000
MAX_VALUES = 200_000  # aliases can make a small file unfold without end

Model = TypeVar("Model", bound=BaseModel)
Place = Sequence[str | int]


@dataclass(frozen=True, slots=True)
class Fault:
    path: Path
    cause: str
    line: int | None = None
    place: str = ""

    def __str__(self) -> str:
        file = f"{self.path}:{self.line}" if self.line else str(self.path)
        return ": ".join(filter(None, [file, self.place, self.cause]))


class DataError(Exception):
    def __init__(self, *faults: Fault) -> None:
        super().__init__(*faults)
        self.faults = faults

    def __str__(self) -> str:
        more = len(self.faults) - 1
        return f"{self.faults[0]} (and {more} more)" if more else str(self.faults[0])


class DraftError(DataError):
    """The file is marked as unfinished."""


def load(path: Path, model: type[Model], **given: Any) -> Model:
    """Raises DataError. `given` are fields that do not come from the file."""
    content = _read(path)
    if not isinstance(content, dict):
        raise DataError(Fault(path, f"expected `format: {FORMAT}` and further lines of `key: value`"))
    if "format" not in content:
        raise DataError(Fault(path, f"the line `format: {FORMAT}` is missing"))
    if str(content["format"]) != str(FORMAT):
        cause = f"version {content['format']!r} is unknown: this netzfrage reads version {FORMAT}; a newer one may help"
        raise DataError(fault_at(path, ["format"], cause))
    if content.pop("draft", False):
        raise DraftError(fault_at(path, ["draft"], "a draft prices nothing; finish it, then delete this line"))
    try:
        return model.model_validate(content | given | {"format": FORMAT})
    except ValidationError as error:
        raise DataError(*(_explained(path, each) for each in _root_causes(error.errors()))) from error


def fault_at(path: Path, place: Place, cause: str) -> Fault:
    """Finds the line of a place such as ("prices", "reminder", "net")."""
    node, line, found = _outline(path.read_bytes()), None, []
    for position, step in enumerate(place, 1):
        if child := next((each for each in _children(node) if each[0] == str(step)), None):
            line, node = child[1].start_mark.line + 1, child[2]
        elif position < len(place) or step == "[key]":
            continue  # pydantic's name for a branch of a union
        found.append(str(step))
    return Fault(path, cause, line, ".".join(found))


def _read(path: Path) -> Any:
    try:
        if not path.is_file() or path.stat().st_size > MAX_FILE_BYTES:
            raise DataError(Fault(path, f"expected a file of at most {MAX_FILE_BYTES:,} bytes"))
        if faults := list(_misreadings(path)):
            raise DataError(*faults)
        return read_yaml(path)
    except OSError as error:
        raise DataError(Fault(path, f"cannot be read: {error.strerror}")) from error
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        raise DataError(Fault(path, f"not valid YAML: {error.problem or error.context}", line)) from error
    except yaml.YAMLError as error:
        raise DataError(Fault(path, "holds bytes that are no UTF-8 text; save it as UTF-8")) from error
    except (ValueError, RecursionError) as error:
        raise DataError(Fault(path, f"not valid YAML: {error}")) from error


@lru_cache(maxsize=1)
def _outline(data: bytes) -> Any:
    return yaml.compose(data, getattr(yaml, "CSafeLoader", yaml.SafeLoader))


def _children(node: yaml.Node) -> list[tuple[str, yaml.Node, yaml.Node]]:
    """The name of each child, the node where it starts, and its value."""
    if isinstance(node, yaml.MappingNode):
        return [(str(key.value), key, value) for key, value in node.value]
    if isinstance(node, yaml.SequenceNode):
        return [(str(index), item, item) for index, item in enumerate(node.value)]
    return []


def _misreadings(path: Path) -> Iterator[Fault]:
    """What YAML accepts, but reads otherwise than a person means it."""
    pending = [_outline(path.read_bytes())]
    for node in pending:
        if len(pending) > MAX_VALUES:
            raise DataError(Fault(path, f"has more than {MAX_VALUES:,} values"))
        seen = set()
        for name, start, value in _children(node):
            if name in seen:
                yield Fault(path, "stands twice", start.start_mark.line + 1, name)
            seen.add(name)
            if not isinstance(value, yaml.ScalarNode):
                pending.append(value)
            elif cause := _misreading(name, value):
                yield Fault(path, cause, start.start_mark.line + 1, name)


def _misreading(name: str, value: yaml.ScalarNode) -> str | None:
    if value.tag.endswith(":int") and re.search(r":|^0\d", value.value):
        return f'put {value.value} in quotes: "{value.value}"'
    if name in ("net", "gross", "printed_gross") and re.search(r",|\.\d{3}", value.value):
        return f'write {value.value} with a decimal point and no thousands separator, like "1300.50"'
    if value.tag.endswith(":timestamp") and not re.match(r"\d{4}-(?:0\d|1[012])-(?:[012]\d|3[01])", value.value):
        return f"{value.value} is no date; write year-month-day"
    return None


def _root_causes(errors: list[ErrorDetails]) -> list[ErrorDetails]:
    """pydantic also calls a list too short when its only item is faulty."""
    enclosing = {error["loc"][:length] for error in errors for length in range(len(error["loc"]))}
    return [error for error in errors if error["type"] != "too_short" or error["loc"] not in enclosing]


def _explained(path: Path, error: ErrorDetails) -> Fault:
    place, value, cause = error["loc"], error["input"], error["msg"].removeprefix("Value error, ")
    if not place and (named := re.fullmatch(r"([\w.]+): (.*)", cause)):
        place, cause = tuple(named[1].split(".")), named[2]
    elif error["type"] == "extra_forbidden":
        cause = "there is no such field"
    elif error["type"] == "missing":
        cause = "is missing"
    elif error["type"] == "string_type" and isinstance(value, int):
        cause = "put it in quotes, so that it is read as text"
    elif error["type"].startswith("date_"):
        cause = "write the day as year-month-day, like 2027-01-01"
    elif error["type"] == "union_tag_not_found":
        cause = "the rule has no `type`"
    elif error["type"] == "union_tag_invalid":
        cause = f"there is no rule type {error['ctx']['tag']!r}; choose from {error['ctx']['expected_tags']}"
    elif error["type"] in ("enum", "literal_error"):
        choices = re.findall(r"'(\w+)'", cause)
        close = get_close_matches(str(value), choices, n=1)
        cause = f"{value!r} is unknown; " + (f"did you mean {close[0]}?" if close else f"use {', '.join(choices)}")
    return fault_at(path, place, cause)
