"""Weighing an operator's clauses, the statutes and silence against each other.

Every topic casts a vote as strong as the question fits it. The vote goes to the operator's clause on that topic, else
to the statute, else to silence. An entry whose own words resemble the question multiplies the votes it gets.
"""

import math
from collections.abc import Iterator
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from corpus.topics import load_topics
from index.entries import Entry
from index.features import Features, Matrix
from index.shelf import BROADER_TOPIC, Shelf

Source = Literal["operator", "statute", "silence"]
_CANDIDATES = 60  # links of a shelf; weaker ones add nothing to a vote
_STILL_RELEVANT = 7.0  # an entry this far below its clause's best


class Weights(NamedTuple):
    """On a logarithmic scale. docs/retrieval.md says how they were fitted."""

    topic: float = 22.0
    spelling: float = 11.0
    concepts: float = 0.7
    meaning: float = 4.0
    misfit: float = 8.0  # for a link to a topic, times how far it is from a full fit
    statute: float = -1.8
    superseded: float = -3.0  # for a statute on a topic that the operator covers
    law_asked: float = 4.0  # for a statute, if the question speaks of the law
    silence: float = -0.1
    outside: float = 3.3
    annex: float = -1.5  # the rule before its row in the price sheet
    no_topic: float = 0.0  # for an entry that is found by its own words alone
    unguided: float = 6.0  # more for spelling where no guide has named the entry's topics
    nothing: float = 3.8  # what an answer must beat when no topic fits


WEIGHTS = Weights()


class Question(NamedTuple):
    features: Features
    topics: Matrix  # the classifier's scores
    asks_for_law: bool


class Hit(NamedTuple):
    source: Source
    score: float
    topic: str | None
    entries: tuple[Entry, ...] = ()  # those of one clause that bear on the question, the best first; none for silence


def rank(question: Question, operator: Shelf | None, statutes: Shelf, weights: Weights = WEIGHTS) -> list[Hit]:
    """Clauses, statutes and one hit for silence, the best first."""
    topics = list(load_topics().values())
    votes = weights.topic * question.topics.astype(np.float64)
    own = operator.coverage if operator else np.zeros_like(votes)
    covered = np.minimum(own / BROADER_TOPIC, 1)
    by_statute = (
        votes + weights.statute + weights.superseded * (own > BROADER_TOPIC) + weights.law_asked * question.asks_for_law
    )
    hits = list(_hits("statute", statutes, question, by_statute, weights))
    if operator:
        hits += _hits("operator", operator, question, votes, weights)

    bias = np.array([weights.outside if topic.outside else weights.silence for topic in topics])
    unanswered = np.exp(votes + bias) * (1 - covered) ** 2 * (statutes.coverage < BROADER_TOPIC)
    strongest = int(unanswered.argmax())
    topic = topics[strongest].id if unanswered[strongest] > np.exp(weights.nothing + 1) else None
    hits.append(Hit("silence", float(np.log(unanswered.sum() + np.exp(weights.nothing))), topic))
    return sorted(hits, key=lambda hit: -hit.score)


def _hits(
    source: Source, shelf: Shelf, question: Question, votes: NDArray[np.float64], weights: Weights
) -> Iterator[Hit]:
    names = list(load_topics())
    direct = _resemblance(shelf, question, weights)
    linked = votes[shelf.link_topic] - weights.misfit * (1 - shelf.link_fit) + direct[shelf.link_entry]
    scores = np.concatenate([linked, direct + weights.no_topic])
    ballots: dict[str, dict[str | None, float]] = {}
    found: dict[str, dict[int, None]] = {}
    for at in np.argsort(-scores, kind="stable")[:_CANDIDATES].tolist():
        is_link = at < len(linked)
        entry = int(shelf.link_entry[at]) if is_link else at - len(linked)
        clause = shelf.entries[entry].clause
        # A topic votes for a clause once, however many entries the clause has on it.
        ballot = ballots.setdefault(clause, {})
        ballot.setdefault(names[shelf.link_topic[at]] if is_link else None, scores[at])
        if scores[at] > next(iter(ballot.values())) - _STILL_RELEVANT:
            found.setdefault(clause, {})[entry] = None
    for clause, ballot in ballots.items():
        score = float(math.log(sum(map(math.exp, ballot.values()))))
        yield Hit(source, score, next(iter(ballot)), tuple(shelf.entries[entry] for entry in found[clause]))


def _resemblance(shelf: Shelf, question: Question, weights: Weights) -> Matrix:
    alike = shelf.features.likeness(question.features)
    # Without embeddings, a typical cosine keeps the scale that the other weights were fitted on.
    meaning = 0.45 if alike.meaning is None else alike.meaning[0]
    spelling = weights.spelling + weights.unguided * shelf.is_guessed
    lexical = spelling * alike.spelling[0] + weights.concepts * alike.concepts[0]
    direct: Matrix = lexical + weights.meaning * meaning + weights.annex * shelf.in_annex
    return direct
