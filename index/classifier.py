"""Which topic a text is about: kernel ridge regression on the examples, which has one exact solution."""

import hashlib
import io
import logging
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from scipy.linalg import cho_factor, cho_solve

from corpus.atomic import write_atomically
from corpus.topics import load_topics
from corpus.topics.examples import Example
from index.features import Features, Likeness, Matrix, product

log = logging.getLogger(__name__)

_FORMAT = 1
_RIDGE = 1.0
_CENTROID = 0.4
_SIDE_TOPIC = 0.5
_BLOCK = 64  # rows of the kernel at a time, which bounds the memory needed


def kernel(likeness: Likeness) -> Matrix:
    """Products reward what agrees twice: two concepts, such as site supply and deadline, or concept and meaning."""
    closeness = 0.2 if likeness.meaning is None else np.exp(2.5 * (likeness.meaning - 1))
    combined: Matrix = likeness.spelling + likeness.concepts**2 + (1.5 * likeness.concepts + 2) * closeness
    return combined


class TopicClassifier:
    def __init__(self, examples: Sequence[Example], features: Features, folder: Path) -> None:
        """Trains, unless `folder` holds the weights for exactly these examples."""
        self.topics = tuple(load_topics())
        self._examples = features.inverted()
        targets = self.targets(examples)
        path = folder / f"topics-{self._digest(features, targets)}.npy"
        try:
            self._weights: Matrix = np.load(path)
        except (OSError, ValueError, EOFError):
            self._weights = _train(self.gram(features), targets)
            _keep(self._weights, path)

    def scores(self, texts: Features) -> Matrix:
        """A row for each text and a column for each topic: near 1 for a sure match, near 0 for none."""
        return product(kernel(self._examples.likeness(texts)), self._weights)

    def targets(self, examples: Sequence[Example]) -> Matrix:
        column = {topic: at for at, topic in enumerate(self.topics)}
        targets = np.zeros((len(examples), len(column)), np.float32)
        for row, example in zip(targets, examples, strict=True):
            row[[column[topic] for topic in example.topics]] = _SIDE_TOPIC
            row[column[example.topics[0]]] = 1
        return targets

    def gram(self, features: Features) -> Matrix:
        count = features.spelling.shape[0]
        gram = np.empty((count, count), np.float32)
        for start in range(0, count, _BLOCK):
            block = slice(start, start + _BLOCK)
            gram[block] = kernel(self._examples.likeness(features.rows(block)))
        return gram

    def _digest(self, features: Features, targets: Matrix) -> str:
        """Of all that the weights depend on. One row of the kernel stands for its formula."""
        first_row = kernel(self._examples.likeness(features.rows([0])))
        digest = hashlib.sha256(f"{_FORMAT} {_RIDGE} {_CENTROID}".encode())
        for array in (targets, first_row, features.spelling.data, features.concepts.data, features.meaning):
            digest.update(b"" if array is None else array.tobytes())
        return digest.hexdigest()[:24]


def _train(gram: Matrix, targets: Matrix) -> Matrix:
    """The regression tells close topics apart. Likeness to a topic's centre steadies it on unusual wording."""
    centres = targets / np.sqrt(np.sum(targets * (gram @ targets), axis=0))
    gram[np.diag_indices(len(gram))] += _RIDGE
    # The transpose is the same matrix, in the layout that LAPACK can overwrite.
    factor = cho_factor(gram.T, overwrite_a=True, check_finite=False)
    weights = cho_solve(factor, targets, check_finite=False) + _CENTROID * centres
    return np.ascontiguousarray(weights - weights.mean(axis=1, keepdims=True), np.float32)


def _keep(weights: Matrix, path: Path) -> None:
    content = io.BytesIO()
    np.save(content, weights)
    try:
        write_atomically(path, content.getvalue())
    except OSError as error:
        log.warning("The topic weights cannot be stored, so the next start computes them again: %s", error)
