"""Three views of a text, and how alike two texts are in each."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, Self

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_matrix
from sklearn.feature_extraction import FeatureHasher

from index.words import concepts, words

Matrix = NDArray[np.float32]
Sparse = Any  # SciPy's matrices carry no types
_COLUMNS = 2**18


class Likeness(NamedTuple):
    """Cosines, with a row for each query and a column for each text."""

    spelling: Matrix
    concepts: Matrix
    meaning: Matrix | None


@dataclass(frozen=True)
class Features:
    """Rows of at most unit length. `meaning` holds the embeddings, and is None in the lexical index."""

    spelling: Sparse
    concepts: Sparse
    meaning: Matrix | None = None

    def with_meaning(self, vectors: Matrix | None) -> Self:
        return replace(self, meaning=vectors)

    def rows(self, which: slice | list[int]) -> "Features":
        meaning = None if self.meaning is None else self.meaning[which]
        return Features(self.spelling[which], self.concepts[which], meaning)

    def blended(self, shares: Sequence[float]) -> "Features":
        """One row of lexical features, to which each row gives its share."""
        mixer = csr_matrix([shares], dtype=np.float32)
        return Features(mixer @ self.spelling, mixer @ self.concepts)

    def inverted(self) -> Self:
        """Stored by feature, so that a query touches only its own. Worth its memory for many rows."""
        return replace(self, spelling=self.spelling.tocsc(), concepts=self.concepts.tocsc())

    def likeness(self, queries: "Features") -> Likeness:
        """Exact, where an approximate search would depend on the order in which texts were added."""
        meaning = None
        if self.meaning is not None and queries.meaning is not None:
            meaning = product(queries.meaning, self.meaning.T)
        return Likeness(_cosines(queries.spelling, self.spelling), _cosines(queries.concepts, self.concepts), meaning)


def _cosines(queries: Sparse, texts: Sparse) -> Matrix:
    # For one query, this spares turning a matrix that is stored by rows.
    is_quick = queries.shape[0] == 1 and texts.format == "csr"
    cosines: Matrix = (texts @ queries.toarray()[0])[None] if is_quick else (queries @ texts.T).toarray()
    return cosines


def product(left: Matrix, right: Matrix) -> Matrix:
    """A single row stays clear of BLAS, whose spinning threads would slow the next embedding down."""
    result: Matrix = np.einsum("ij,jk->ik", left, right) if len(left) == 1 else left @ right
    return result


def letter_groups(text: str) -> list[str]:
    """Runs of three to five letters find a word inside a compound, and survive a misprint."""
    padded = [f" {word} " for word in words(text)]
    return [word[at : at + size] for word in padded for size in (3, 4, 5) for at in range(len(word) - size + 1)]


class _TfIdf:
    """Hashed, so that a word that the examples lack still counts: as rare, and as something they do not explain."""

    def __init__(self, analyse: Callable[[str], list[str]], texts: Sequence[str], damping: float = 0) -> None:
        self._damping = damping
        self._analyse = analyse
        self._hasher = FeatureHasher(_COLUMNS, input_type="string", dtype=np.float32, alternate_sign=False)
        counts = self._hasher.transform(map(analyse, texts))
        frequency = np.bincount(counts.indices, minlength=_COLUMNS)
        self._rarity = (np.log((1 + len(texts)) / (1 + frequency)) + 1).astype(np.float32)
        self.fitted = self._weigh(counts)

    def __call__(self, texts: Sequence[str]) -> Sparse:
        return self._weigh(self._hasher.transform(map(self._analyse, texts)))

    def _weigh(self, counts: Sparse) -> Sparse:
        counts.data = (1 + np.log(counts.data)) * self._rarity[counts.indices]
        lengths = np.sqrt(np.asarray(counts.power(2).sum(axis=1)).ravel() + self._damping)
        counts.data /= np.repeat(lengths, np.diff(counts.indptr))
        return counts


class Lexicon:
    """Turns texts into lexical features, weighted by how rare each is among the examples."""

    def __init__(self, examples: Sequence[str]) -> None:
        self._spelling = _TfIdf(letter_groups, examples)
        # Without damping, two texts that each have one and the same concept would count as identical.
        self._concepts = _TfIdf(concepts, examples, damping=40)
        self.examples = Features(self._spelling.fitted, self._concepts.fitted)

    def __call__(self, texts: Sequence[str]) -> Features:
        return Features(self._spelling(texts), self._concepts(texts))
