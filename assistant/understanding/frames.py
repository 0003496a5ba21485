"""services.yaml: how words become services, and what can be said about each."""

from functools import cache
from pathlib import Path

from calculator import Facts, Record, Service
from corpus.yaml_files import read_yaml


class Profile(Record):
    facts: frozenset[str] = frozenset()
    absorbs: frozenset[Service] = frozenset()
    after: frozenset[Service] = frozenset()
    existing: bool = False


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


@cache
def frames() -> Frames:
    return Frames.model_validate(read_yaml(Path(__file__).with_name("services.yaml")))
