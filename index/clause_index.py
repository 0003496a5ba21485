"""The index as a whole: built on first use, and falling back to its lexical half while the other is unavailable."""

import logging
import threading
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple, TypeVar

from corpus.edition import Edition
from corpus.library import Library
from index.embedding import embedder
from index.ranking import Hit, rank
from index.searcher import TOPICS, Progress, Searcher, shelf_name
from index.store import Embedded, Server, VectorStore

log = logging.getLogger(__name__)
T = TypeVar("T")

_SHORTEST_PAUSE = 1.0  # seconds
_LONGEST_PAUSE = 60.0
_PAUSE_PER_SECOND_LOST = 10


class Findings(NamedTuple):
    rankings: list[list[Hit]]  # one for each edition asked about
    is_lexical: bool


class ClauseIndex:
    def __init__(self, folder: Path, model: str, chroma_url: str | None = None) -> None:
        self._folder = folder
        self._model = model
        self._store = VectorStore(Server(chroma_url) if chroma_url else Embedded(folder / "chroma"), model)
        self._searchers: dict[bool, Searcher] = {}
        self._locks = {True: threading.Lock(), False: threading.Lock()}
        self._retry_at: float | None = None

    @property
    def is_degraded(self) -> bool:
        """Whether the last attempt to use Chroma and the model has failed."""
        return self._retry_at is not None

    def find(self, library: Library, text: str, editions: Sequence[Edition | None]) -> Findings:
        """None stands for no operator: the statutes alone."""

        def search(searcher: Searcher) -> list[list[Hit]]:
            question = searcher.read(text)
            shelves = (searcher.shelf(edition, log.info) if edition else None for edition in editions)
            return [rank(question, shelf, searcher.statutes) for shelf in shelves]

        return Findings(*self._attempt(library, search, log.info))

    def build(self, library: Library, progress: Progress | None = None) -> None:
        """Do now what the first questions would otherwise wait for."""
        report = progress or log.info
        editions = [edition for operator in library.operators for edition in library.editions(operator)]

        def shelve(searcher: Searcher) -> None:
            for edition in editions:
                searcher.shelf(edition, report)
            searcher.read("")
            # On a server, other replicas may still need what this one does not.
            if isinstance(self._store.backend, Embedded) and searcher is self._searchers.get(True):
                self._store.keep_only([TOPICS, *map(shelf_name, editions)])

        self._attempt(library, shelve, report)

    def _attempt(self, library: Library, work: Callable[[Searcher], T], progress: Progress) -> tuple[T, bool]:
        started = time.monotonic()
        if self._retry_at is None or started >= self._retry_at:
            try:
                # Asked every time, so that a warm replica and a cold one give the same answer.
                self._store.backend.ping()
                result = work(self._searcher(library, True, progress))
            except Exception as error:  # torch, the hub and Chroma share no kind of error
                self._pause(error, time.monotonic() - started)
            else:
                self._retry_at = None
                return result, False
        return work(self._searcher(library, False, progress)), True

    def _pause(self, error: Exception, seconds_lost: float) -> None:
        if self._retry_at is None:
            log.warning("Searching by the lexical index alone for now. %s: %s", type(error).__name__, error)
        pause = min(max(_PAUSE_PER_SECOND_LOST * seconds_lost, _SHORTEST_PAUSE), _LONGEST_PAUSE)
        self._retry_at = time.monotonic() + pause

    def _searcher(self, library: Library, is_semantic: bool, progress: Progress) -> Searcher:
        with self._locks[is_semantic]:
            if is_semantic not in self._searchers:
                semantics = None
                if is_semantic:
                    progress(f"Loading {self._model}")
                    semantics = embedder(self._model), self._store
                self._searchers[is_semantic] = Searcher(self._folder, library.statutes, semantics, progress)
            return self._searchers[is_semantic]
