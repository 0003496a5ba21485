"""Who an operator is, and what people call it."""

import re
from typing import Annotated, Literal

from pydantic import Field, StringConstraints
from pydantic.json_schema import SkipJsonSchema

from calculator import Record

STATUTES = "law"  # stands in for the operator in citations of statutes
LEGAL_FORM = r"(?:GmbH|mbH|AG|KG|eG|SE)\b"
_ID = re.compile(r"[a-z0-9][a-z0-9_-]{0,63}")

Name = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=200)]


class Operator(Record):
    format: Literal[1] = 1
    id: SkipJsonSchema[str]  # the name of its folder
    name: Name = Field(description="As in its documents, which are recognised by it")
    short_name: Name
    aliases: tuple[Name, ...] = Field(default=(), description="Other names that people type")
    towns: tuple[Name, ...] = Field(default=(), description="Places that stand for this operator in a question")
    contact: str | None = None


def id_fault(operator_id: str) -> str | None:
    """Why this cannot be an id. An id becomes a folder name, so it must not be able to leave its folder."""
    if operator_id == STATUTES:
        return f"the id {STATUTES!r} is kept for the statutes"
    if not _ID.fullmatch(operator_id):
        return f"{operator_id[:80]!r} is no operator id: use up to 64 of a-z, 0-9, - and _, as in 'netz-musterstadt'"
    return None


def without_legal_form(name: str) -> str:
    return re.sub(rf"\s+{LEGAL_FORM}.*", "", name)


def named(operator_id: str, name: str | None) -> Operator:
    """An operator that has only documents so far, and no operator.yaml."""
    from_id = re.sub(r"[-_]+", " ", operator_id).strip().title()
    short_name = without_legal_form(name or from_id)
    aliases = tuple(dict.fromkeys([short_name, from_id]))
    return Operator(id=operator_id, name=name or from_id, short_name=short_name, aliases=aliases)
