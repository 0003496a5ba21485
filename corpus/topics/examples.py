"""The texts from which topics are learnt."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from corpus.audit import PRICE_REFERENCE
from corpus.guide import Guide, Point
from corpus.topics import load_topics
from corpus.yaml_files import read_yaml

_PACKAGE = Path(__file__).parent.parent


class Example(NamedTuple):
    text: str
    topics: tuple[str, ...]  # the best fit first


def examples() -> Iterator[Example]:
    """Each topic's questions, titles and terms, and the points of the guides that ship with the package.

    Operators that a user adds are left out, so that adding one changes no other's answers.
    """
    topics = load_topics()
    for topic in topics.values():
        for text in (*topic.questions, topic.title.de, topic.title.en, topic.terms):
            if text:
                yield Example(text, (topic.id,))
    for path in (_PACKAGE / "statutes" / "guide.yaml", *sorted(_PACKAGE.glob("operators/*/*/guide.yaml"))):
        for clause in Guide.model_validate(read_yaml(path)).clauses:
            for point in clause.points:
                if known := tuple(topic for topic in point.topics if topic in topics):
                    yield Example(without_amounts(point), known)


def without_amounts(point: Point) -> str:
    """The German text with no price in it, so that a new tariff needs no new embedding."""
    return PRICE_REFERENCE.sub("€", point.de)
