"""What every front end draws. All strings are plain text in the answer's language, never markup."""

from datetime import date
from decimal import Decimal
from typing import Literal

from pydantic import Field

from calculator import Language, Record, Request, Status

Kind = Literal["quote", "comparison", "clause", "clarify", "not_covered", "chat"]


class Citation(Record):
    operator: str = Field(description='An operator id, or "law" for a statute')
    clause: str
    excerpt: str | None = Field(default=None, description="The verbatim passage; null without the original")
    source: str = Field(default="", description='As a reader cites it: "Bühl, Ziffer 1.11"')
    title: str = ""
    summary: str | None = Field(default=None, description="The whole clause in our own words; never a quotation")
    span: tuple[int, int] | None = Field(default=None, description="Where the excerpt stands in the original clause")
    page: int | None = None
    law: tuple[str, ...] = Field(default=(), description="Statutes that the clause refers to")


class QuoteLine(Record):
    label: str
    clause: str
    quantity: Decimal
    unit_net: Decimal
    net: Decimal
    taxable: bool
    arithmetic: str
    part: Literal["connection", "bkz"] = Field(description="§ 11 (5) NAV keeps the BKZ apart from all other costs")


class OpenItem(Record):
    """Something asked for that has no figure, and is not in the totals."""

    label: str
    status: Status
    reason: str
    clause: str | None


class OperatorQuote(Record):
    operator: str
    operator_name: str
    status: Status
    understood: tuple[str, ...]
    lines: tuple[QuoteLine, ...]
    open_items: tuple[OpenItem, ...]
    connection_net: Decimal | None = Field(description="The sum of all lines but the BKZ; null if there are none")
    bkz_net: Decimal | None
    net: Decimal | None
    vat: Decimal | None
    gross: Decimal | None
    vat_rate: Decimal
    assumptions: tuple[str, ...]
    warnings: tuple[str, ...]
    valid_from: date | None
    request: Request


class Option(Record):
    """A button: sending `message` as the next turn chooses it."""

    label: str
    message: str


class Answer(Record):
    kind: Kind
    language: Language
    text: str = Field(description="The whole answer as a person reads it")
    lead: str = Field(default="", description="The part of `text` that quotes and citations do not repeat")
    citations: tuple[Citation, ...] = ()
    quotes: tuple[OperatorQuote, ...] = ()
    missing: tuple[str, ...] = ()
    options: tuple[Option, ...] = Field(default=(), description="The possible replies to a question back")
    suggestions: tuple[Option, ...] = Field(default=(), description="Useful next steps")
    notices: tuple[str, ...] = Field(default=(), description="About the service itself, such as a fall-back")
    model_worded: bool = False
