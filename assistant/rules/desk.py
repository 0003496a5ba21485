"""The one place that rule questions go to."""

from __future__ import annotations

import re
import threading
from collections.abc import Callable, Sequence
from datetime import date
from typing import TYPE_CHECKING

from assistant.answer import Answer, Citation
from assistant.rules import composing
from assistant.rules.choosing import finding, named_first, worth_citing
from assistant.rules.findings import Enquiry, Finding
from assistant.rules.glossary import asked_terms, explain, explaining_clause
from assistant.rules.look_up import look_up
from assistant.rules.references import reference
from assistant.rules.wording import say
from assistant.settings import Settings
from calculator import Language
from corpus.library import Edition, Library
from corpus.topics import load_topics

if TYPE_CHECKING:
    from index.clause_index import ClauseIndex
    from index.ranking import Hit

_RANKED = 8
# A preposition whose operator was cut out would make the question seem to ask where.
_LEFT_DANGLING = re.compile(r"\b(?:in|im|beim?|vo[nm]|at|for|with|from) (?=[ ,.:;?!]|$)", re.IGNORECASE)


class RuleDesk:
    """Cheap to make and safe to share between threads. The index is loaded by the first question that needs it."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._loaded: ClauseIndex | None = None
        self._lock = threading.Lock()

    @property
    def is_degraded(self) -> bool:
        return self._loaded is not None and self._loaded.is_degraded

    def warm_up(self, library: Library, progress: Callable[[str], None] | None = None) -> None:
        self._index.build(library, progress)

    def is_direct(self, library: Library, question: str) -> bool:
        """Whether it asks for a clause by number or for a term of the glossary. Neither needs the index."""
        named = reference(question)
        return bool(named and named.is_look_up) or bool(asked_terms(library, question))

    def answer(self, library: Library, question: str, operators: Sequence[str], language: Language, on: date) -> Answer:
        """`question` comes without the operators' names. Several operators' rules are set side by side."""
        enquiry = Enquiry(library, question, language, on)
        operators = list(dict.fromkeys(operators))
        editions = [library.edition(operator, on) for operator in operators]
        if (named := reference(question)) and named.is_look_up:
            return look_up(enquiry, named, operators)
        if terms := asked_terms(library, question):
            only = editions[0] if len(editions) == 1 else None
            return explain(enquiry, terms, explaining_clause(only, terms[0]) if only else None)
        rankings, notices = self._rank(enquiry, editions or [None], _RANKED)
        if not operators:
            answer = _without_operator(enquiry, rankings[0])
        elif len(operators) == 1:
            answer = _for_operator(enquiry, operators[0], editions[0], rankings[0])
        else:
            answer = _for_several(enquiry, operators, editions, rankings)
        return answer.model_copy(update={"notices": notices})

    def passage_for_fee(self, library: Library, question: str, operator: str, language: Language, on: date) -> Answer:
        """For an operator without a tariff: shows where the price stands, and computes nothing."""
        enquiry, edition = Enquiry(library, question, language, on), library.edition(operator, on)
        (hits,), notices = self._rank(enquiry, [edition], _RANKED)
        hits = [hit for hit in hits if hit.source != "statute"]
        if findings := worth_citing(hits, edition):
            answer = composing.fee_passage(enquiry, operator, findings)
        else:
            answer = _not_covered(enquiry, operator, hits[0])
        return answer.model_copy(update={"notices": notices})

    def search(
        self, library: Library, operator: str, query: str, language: Language, on: date, limit: int
    ) -> list[Citation]:
        """The operator's clauses that bear on the query, the best first."""
        enquiry, edition = Enquiry(library, query, language, on), library.edition(operator, on)
        if (named := reference(query)) and named.is_look_up:
            return list(look_up(enquiry, named, [operator]).citations[:limit])
        (hits,), _ = self._rank(enquiry, [edition], 2 * limit + _RANKED)
        floor = next(hit.score for hit in hits if hit.source == "silence") - 1
        found = [hit for hit in hits if hit.source == "operator" and hit.score > floor]
        return [enquiry.citation(finding(hit, edition)) for hit in found[:limit]]

    @property
    def _index(self) -> ClauseIndex:
        with self._lock:
            if self._loaded is None:
                from index.clause_index import ClauseIndex

                settings = self._settings
                self._loaded = ClauseIndex(settings.home / "index", settings.embedding_model, settings.chroma_url)
            return self._loaded

    def _rank(
        self, enquiry: Enquiry, editions: Sequence[Edition | None], limit: int
    ) -> tuple[list[list[Hit]], tuple[str, ...]]:
        index = self._index
        from index.retriever import ClauseRetriever

        distinct = list(dict.fromkeys(editions))
        retriever = ClauseRetriever(index=index, library=enquiry.library, editions=distinct, limit=limit)
        found = [document.metadata for document in retriever.invoke(_LEFT_DANGLING.sub("", enquiry.question))]
        named, rankings = reference(enquiry.question), []
        for edition in editions:
            hits = [each["hit"] for each in found if each["operator"] == (edition.operator.id if edition else None)]
            rankings.append(named_first(hits, enquiry.library, edition, named) if named else hits)
        return rankings, (say("lexical_only", enquiry.language),) * found[0]["is_lexical"]


def _is_outside(hit: Hit) -> bool:
    return hit.source == "silence" and hit.topic is not None and load_topics()[hit.topic].outside


def _not_covered(enquiry: Enquiry, operator: str | None, silence: Hit) -> Answer:
    if operator is None or _is_outside(silence):
        return composing.outside(enquiry, silence.topic)
    return composing.silence(enquiry, operator, silence.topic)


def _without_operator(enquiry: Enquiry, hits: Sequence[Hit]) -> Answer:
    best = hits[0]
    topic = load_topics()[best.topic] if best.topic else None
    if best.source == "statute" and not (topic and topic.local):
        return composing.clause_answer(enquiry, worth_citing(hits, None))
    if topic and not topic.outside:
        return composing.plain(enquiry, "clarify", say("which_operator", enquiry.language))
    return _not_covered(enquiry, None, best)


def _for_operator(enquiry: Enquiry, operator: str, edition: Edition | None, hits: Sequence[Hit]) -> Answer:
    if not (findings := worth_citing(hits, edition)):
        return _not_covered(enquiry, operator, hits[0])
    remark = ""
    if not any(found.edition for found in findings) and not _has_own_rule(edition, findings[0]):
        name = enquiry.library.operators[operator].short_name
        remark = composing.missing_text(enquiry, operator) or say("law_instead", enquiry.language, operator=name)
    return composing.clause_answer(enquiry, findings, remark)


def _has_own_rule(edition: Edition | None, statute: Finding) -> bool:
    clauses = edition.guide.clauses if edition and edition.guide else ()
    return any(statute.topic in point.topics for clause in clauses for point in clause.points)


def _for_several(
    enquiry: Enquiry, operators: Sequence[str], editions: Sequence[Edition | None], rankings: Sequence[Sequence[Hit]]
) -> Answer:
    sides: list[tuple[str, Finding | str]] = []
    statute = None
    for operator, edition, (best, *_) in zip(operators, editions, rankings, strict=True):
        if best.source == "statute":
            statute = statute or finding(best, None)
        reason = composing.missing_text(enquiry, operator) or say("silent.side", enquiry.language)
        name = enquiry.library.operators[operator].short_name
        sides.append((name, finding(best, edition) if best.source == "operator" else reason))
    answer = composing.side_by_side(enquiry, sides, statute)
    if answer.citations:
        return answer
    if _is_outside(rankings[0][0]):
        return _not_covered(enquiry, None, rankings[0][0])
    return composing.plain(enquiry, "not_covered", answer.lead)
