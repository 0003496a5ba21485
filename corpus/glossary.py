"""The terms of the trade, explained in plain words."""

from typing import Literal

from calculator import Record, Text


class Term(Text):
    term: Text
    aliases: tuple[str, ...] = ()
    law: str | None = None
    topics: tuple[str, ...] = ()


class Glossary(Record):
    format: Literal[1]
    terms: tuple[Term, ...]
