"""Topics: what people ask about, in their own words. Guides point to them, so every operator inherits the questions."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Literal

from pydantic import Field

from calculator import Record, Text
from corpus.yaml_files import read_yaml


class Topic(Record):
    id: str
    title: Text
    terms: str = Field(default="", description="The words in which a document speaks of it")
    questions: tuple[str, ...]
    outside: bool = Field(default=False, description="Nothing that we hold answers it")
    advice: Text | None = Field(default=None, description="Where to turn, for a topic that is outside")
    local: bool = Field(default=False, description="A statute touches on it, but the answer is the operator's")
    broader: tuple[str, ...] = Field(default=(), description="Topics that answer it where a document lacks this one")


class _TopicFile(Record):
    format: Literal[1]
    outside: bool = False
    topics: tuple[Topic, ...]


@cache
def load_topics() -> Mapping[str, Topic]:
    topics: dict[str, Topic] = {}
    for path in sorted(Path(__file__).parent.glob("*.yaml")):
        file = _TopicFile.model_validate(read_yaml(path))
        for topic in file.topics:
            if topic.id in topics:
                raise ValueError(f"{path.name}: the topic {topic.id} is defined twice")
            topics[topic.id] = topic.model_copy(update={"outside": file.outside})
    return topics
