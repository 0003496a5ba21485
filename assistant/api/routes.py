"""The operations under /v1."""

from datetime import date
from typing import Annotated, Any

from fastapi import APIRouter, Depends, HTTPException, Path, Query, Request

from assistant.answer import Answer
from assistant.api.bodies import ON, ClauseRow, Day, OperatorRow, Problem, Question, QuoteRequest, Reply
from assistant.price_list import PriceRow, price_list
from assistant.rules.citations import cite
from assistant.service import Assistant
from calculator import Language
from corpus.library import Edition, Library
from corpus.operator_names import STATUTES

_REFUSED: dict[int | str, dict[str, Any]] = {"4XX": {"model": Problem, "description": "Refused, with the cause"}}
router = APIRouter(prefix="/v1", responses=_REFUSED)


async def _assistant(request: Request) -> Assistant:
    assistant: Assistant = request.app.state.assistant
    return assistant


Served = Annotated[Assistant, Depends(_assistant)]
On = Annotated[Day | None, Query(description=ON)]
Source = Annotated[str, Path(description=f'An operator id, or "{STATUTES}" for the statutes')]


@router.post("/ask", tags=["answers"])
def ask(question: Question, assistant: Served) -> Reply:
    """Answer one message. To go on, send the reply's `conversation` with the next."""
    reply = assistant.ask(**dict(question))
    return Reply(answer=reply.answer, conversation=reply.conversation)


@router.post("/quote", tags=["answers"])
def quote(wanted: QuoteRequest, assistant: Served) -> Answer:
    """Price a typed request. If a fact is lacking, the answer's kind is `clarify` and `missing` names it."""
    return assistant.quote(wanted.operators, wanted.request, on=wanted.on, language=wanted.language)


@router.get("/operators", tags=["conditions"])
def operators(assistant: Served) -> list[OperatorRow]:
    """The operators that this service answers for."""
    return [OperatorRow.model_validate(each, from_attributes=True) for each in assistant.library.operators.values()]


@router.get("/operators/{operator}/prices", tags=["conditions"])
def prices(operator: str, assistant: Served, on: On = None, language: Language = "de") -> list[PriceRow]:
    """Every row of the price sheet."""
    edition = _edition(assistant.library, operator, on)
    if edition.tariff is None:
        raise HTTPException(404, f"There is no tariff for {operator!r}, only its documents.")
    return price_list(edition, language)


@router.get("/operators/{operator}/clauses", tags=["conditions"])
def clauses(operator: Source, assistant: Served, on: On = None, language: Language = "de") -> list[ClauseRow]:
    """Every clause, with our summary, and with its wording where the original has been added."""
    library = assistant.library
    edition, known = _contents(library, operator, on)
    return [_clause_row(library, edition, each, language, on) for each in known]


@router.get("/operators/{operator}/clauses/{clause:path}", tags=["conditions"])
def clause(operator: Source, clause: str, assistant: Served, on: On = None, language: Language = "de") -> ClauseRow:
    """One clause, by its id in the list of clauses."""
    library = assistant.library
    edition, known = _contents(library, operator, on)
    if clause not in known:
        raise HTTPException(404, f"There is no clause {clause[:100]!r}. /v1/operators/{operator}/clauses lists them.")
    return _clause_row(library, edition, clause, language, on)


def _edition(library: Library, operator: str, on: date | None) -> Edition:
    if operator not in library.operators:
        raise HTTPException(404, f"There is no operator {operator[:100]!r}. /v1/operators lists them.")
    day = on or date.today()
    if (edition := library.edition(operator, day)) is None:
        raise HTTPException(404, f"We hold no conditions of {operator!r} that are in force on {day}.")
    return edition


def _contents(library: Library, source: str, on: date | None) -> tuple[Edition | None, list[str]]:
    if source == STATUTES:
        return None, [section.id for section in library.statutes.clauses]
    edition = _edition(library, source, on)
    return edition, list(edition.clause_ids)


def _clause_row(
    library: Library, edition: Edition | None, clause: str, language: Language, on: date | None
) -> ClauseRow:
    citation = cite(library, edition, clause, language, on or date.today())
    return ClauseRow.model_validate(citation, from_attributes=True)
