"""A guide: what each clause says, in plain words of our own."""

from datetime import date
from typing import Literal

from calculator import Record, Text


class Point(Text):
    """One thing that a clause says. `{price}` and `{price.gross}` refer to rows of the tariff."""

    topics: tuple[str, ...] = ()
    subsection: str | None = None


class GuideClause(Record):
    id: str
    title: Text
    law: tuple[str, ...] = ()
    points: tuple[Point, ...]


class Guide(Record):
    format: Literal[1]
    as_of: date | None = None
    clauses: tuple[GuideClause, ...]
