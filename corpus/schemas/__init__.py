"""JSON Schemas of the files that describe an operator, for editors. The copies beside this file follow the models."""

import json
from enum import StrEnum, auto
from typing import Any

from pydantic import BaseModel

from calculator import Tariff
from calculator.conditions import Conditions
from corpus.cases import Cases
from corpus.guide import Guide
from corpus.operator_names import Operator


class FileKind(StrEnum):
    TARIFF = auto()
    OPERATOR = auto()
    GUIDE = auto()
    CASES = auto()


_MODELS: dict[FileKind, type[BaseModel]] = {
    FileKind.TARIFF: Tariff,
    FileKind.OPERATOR: Operator,
    FileKind.GUIDE: Guide,
    FileKind.CASES: Cases,
}


def schema(kind: FileKind) -> str:
    content = {"$schema": "https://json-schema.org/draft/2020-12/schema", **_MODELS[kind].model_json_schema()}
    _as_people_write_it(content)
    return json.dumps(content, indent=1, ensure_ascii=False) + "\n"


def _as_people_write_it(content: dict[str, Any]) -> None:
    """The models take a few short forms that pydantic does not describe."""
    for model in content.get("$defs", {}).values():
        for name, field in model.get("properties", {}).items():
            choices = field.get("anyOf", [])
            if model["title"] == Conditions.__name__:
                choices += [choice["items"] for choice in choices if "items" in choice]  # one value without brackets
            if name == "work":
                field["type"] = ["string", "number"]
            for choice in (field, *choices):
                if choice.get("format") == "time":  # JSON Schema's time needs seconds and a zone
                    del choice["format"]
                    choice["pattern"] = r"^\d\d:\d\d(:\d\d)?$"
