"""frames.yaml: how words become services, and what can be said about each."""

from functools import cache
from pathlib import Path

from pydantic import Field

from calculator import Facts, Record, Service
from calculator.vocabulary import Occasion
from corpus.yaml_files import read_yaml


class Profile(Record):
    facts: frozenset[str] = frozenset()
    absorbs: frozenset[Service] = frozenset()
    after: frozenset[Service] = frozenset()
    existing: bool = False
    is_occasion: bool = False
    takes_subject: bool = False
    trip_occasion: Occasion | None = None
    close_to: frozenset[Service] = frozenset()


class Sense(Record):
    means: Service
    needs: tuple[frozenset[str], ...] = Field(alias="if")
    unless: frozenset[str] = frozenset()
    ask: bool = False

    def fits(self, signals: set[str]) -> bool:
        return all(group & signals for group in self.needs) and not self.unless & signals


class Hint(Record):
    means: Service
    said: tuple[str, ...]
    of: tuple[str, ...]


class Implication(Record):
    about: str
    said: Facts
    denied: Facts | None = None
    weak: bool = False


class Frames(Record):
    pairs: dict[str, dict[str, Service | None]]
    within: dict[str, int]
    vague: frozenset[str]
    unpaired: dict[str, Service]
    services: dict[Service, Profile]
    implies: dict[str, Implication]
    senses: dict[Service, tuple[Sense, ...]]
    hints: tuple[Hint, ...]
    topics: dict[str, tuple[str, ...]]


@cache
def frames() -> Frames:
    return Frames.model_validate(read_yaml(Path(__file__).with_name("frames.yaml")))
