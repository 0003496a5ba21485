"""The index as a LangChain retriever."""

from collections.abc import Sequence

from langchain_core.callbacks import CallbackManagerForRetrieverRun
from langchain_core.documents import Document
from langchain_core.retrievers import BaseRetriever

from corpus.edition import Edition
from corpus.library import Library
from index.clause_index import ClauseIndex
from index.ranking import Hit


class ClauseRetriever(BaseRetriever):
    """For each edition in turn, its `limit` best clauses and statutes, and where silence ranks among them.

    A document's metadata has `operator` (None for no edition), `clause` (None for silence), `is_lexical` and the `hit`.
    """

    index: ClauseIndex
    library: Library
    editions: Sequence[Edition | None] = (None,)
    limit: int = 8

    def _get_relevant_documents(self, query: str, *, run_manager: CallbackManagerForRetrieverRun) -> list[Document]:
        rankings, is_lexical = self.index.find(self.library, query, self.editions)
        return [
            _document(hit, edition, is_lexical)
            for edition, hits in zip(self.editions, rankings, strict=True)
            for place, hit in enumerate(hits)
            if place < self.limit or hit.source == "silence"
        ]


def _document(hit: Hit, edition: Edition | None, is_lexical: bool) -> Document:
    text, clause = "", None
    if hit.entries:
        best = hit.entries[0]
        clause = best.clause
        text = best.passage.text if best.passage else best.gist
    operator = edition.operator.id if edition else None
    return Document(text, metadata={"operator": operator, "clause": clause, "is_lexical": is_lexical, "hit": hit})
