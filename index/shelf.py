"""The entries of one edition, or of the statutes, with their features and topics."""

from collections.abc import Sequence

import numpy as np

from corpus.guide import Point
from corpus.topics import load_topics
from index.classifier import TopicClassifier
from index.entries import Entry
from index.features import Features, Matrix

SIDE_TOPIC = 0.9
BROADER_TOPIC = 0.7
_GUESSES = 4
_SURE_GUESS = 0.55
_WEAKEST_GUESS = 0.08


class Shelf:
    """Links are three arrays of one length: which entry, which topic, and how well it fits, from 0 to 1."""

    def __init__(self, entries: Sequence[Entry], features: Features, classifier: TopicClassifier) -> None:
        self.entries = entries
        self.features = features
        self.is_guessed = np.array([not (entry.point and entry.point.topics) for entry in entries], np.float32)
        self.in_annex = np.array([entry.clause.startswith("Anlage") for entry in entries], np.float32)
        fits = _fits(entries, features, classifier)
        self.link_entry, self.link_topic = np.nonzero(fits)
        self.link_fit: Matrix = fits[self.link_entry, self.link_topic]
        self.coverage: Matrix = fits.max(axis=0)


def _fits(entries: Sequence[Entry], features: Features, classifier: TopicClassifier) -> Matrix:
    topics = load_topics()
    column = {topic: at for at, topic in enumerate(classifier.topics)}
    fits = np.zeros((len(entries), len(column)), np.float32)
    leading: dict[tuple[str, int], Point | None] = {}
    for row, entry in zip(fits, entries, strict=True):
        if named := [column[topic] for topic in (entry.point.topics if entry.point else ()) if topic in column]:
            row[named] = SIDE_TOPIC
            # A clause's first point on a topic states the rule, and the later ones its details.
            if leading.setdefault((entry.clause, named[0]), entry.point) == entry.point:
                row[named[0]] = 1
    unnamed = [at for at, row in enumerate(fits) if not row.any()]
    for start in range(0, len(unnamed), 256):
        block = unnamed[start : start + 256]
        fits[block] = _guess(classifier.scores(features.rows(block)))
    for topic in topics.values():
        if topic.outside:
            fits[:, column[topic.id]] *= [entry.point is not None for entry in entries]
        elif topic.broader and not fits[:, column[topic.id]].any():
            fits[:, column[topic.id]] = BROADER_TOPIC * fits[:, [column[name] for name in topic.broader]].max(axis=1)
    return fits


def _guess(scores: Matrix) -> Matrix:
    """The topics of texts that no guide has labelled."""
    floor = np.maximum(np.sort(scores, axis=1)[:, [-_GUESSES]], _WEAKEST_GUESS)
    fits: Matrix = np.where(scores >= floor, np.minimum(scores / _SURE_GUESS, 1), 0)
    return fits
