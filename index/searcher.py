"""One way of searching: with embeddings, or by the lexical index alone."""

import threading
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path

import numpy as np

from corpus.edition import Edition
from corpus.guide import Guide
from corpus.topics.examples import Example, examples
from index.classifier import TopicClassifier
from index.embedding import Embedder, release_memory
from index.entries import Entry, edition_entries, guide_entries
from index.features import Lexicon, Matrix
from index.ranking import Question
from index.shelf import Shelf
from index.store import VectorStore
from index.words import Speller, asking_part, concepts

Progress = Callable[[str], None]
TOPICS = "topics"
_ASKING_SHARE = 0.4  # of the words' weight goes to the sentences that ask, where a story comes with them


def shelf_name(edition: Edition) -> str:
    return f"{edition.operator.id} {edition.valid_from}"


@cache
def _lessons() -> tuple[list[Example], Lexicon, Speller]:
    listed = list(examples())
    texts = [example.text for example in listed]
    return listed, Lexicon(texts), Speller(texts)


class Searcher:
    def __init__(
        self, folder: Path, statutes: Guide, semantics: tuple[Embedder, VectorStore] | None, progress: Progress
    ) -> None:
        self._semantics = semantics
        self._known: dict[str, Matrix] = {}
        # By name, with the fingerprint of the edition that each was built from.
        self._shelves: dict[str, tuple[str, Shelf | None]] = {}
        self._building = threading.Lock()
        lessons, self._lexicon, self._speller = _lessons()
        texts, entries = [lesson.text for lesson in lessons], guide_entries(statutes)
        vectors = self._vectors(TOPICS, texts + [entry.gist for entry in entries], progress)
        if vectors is not None:
            self._known = dict(zip(texts + [entry.gist for entry in entries], vectors, strict=True))
            vectors = vectors[: len(texts)]
        self.classifier = TopicClassifier(lessons, self._lexicon.examples.with_meaning(vectors), folder)
        self.statutes = self._build(TOPICS, entries, progress)
        release_memory()

    def read(self, text: str) -> Question:
        parts = [text, asking] if (asking := asking_part(text)) else [text]
        features = self._lexicon([" ".join([part, *self._speller.corrections(part)]) for part in parts])
        if asking:
            features = features.blended([1 - _ASKING_SHARE, _ASKING_SHARE])
        features = features.with_meaning(self._semantics[0]([text]) if self._semantics else None)
        return Question(features, self.classifier.scores(features)[0], "law" in concepts(text))

    def shelf(self, edition: Edition, progress: Progress) -> Shelf | None:
        """None for an edition with neither guide nor original."""
        name = shelf_name(edition)
        built_from, shelf = self._shelves.get(name, (None, None))
        if built_from == edition.fingerprint:
            return shelf
        with self._building:
            built_from, shelf = self._shelves.get(name, (None, None))
            if built_from != edition.fingerprint:
                entries = edition_entries(edition, self._lexicon)
                shelf = self._build(name, entries, progress) if entries else None
                self._shelves[name] = edition.fingerprint, shelf
            return shelf

    def _build(self, name: str, entries: Sequence[Entry], progress: Progress) -> Shelf:
        features = self._lexicon([entry.wording for entry in entries])
        vectors = self._vectors(name, [entry.gist for entry in entries], progress)
        return Shelf(entries, features.with_meaning(vectors), self.classifier)

    def _vectors(self, name: str, texts: Sequence[str], progress: Progress) -> Matrix | None:
        if self._semantics is None:
            return None
        embed, store = self._semantics
        own: dict[str, Matrix] = {}
        if new := [text for text in texts if text not in self._known]:
            own = store.vectors(name, new, embed, lambda done, total: progress(f"Indexing {name}: {done} of {total}"))
            release_memory()
        return np.stack([own[text] if text in own else self._known[text] for text in texts])
