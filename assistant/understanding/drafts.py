"""An item while it is being understood, with what is still in doubt about it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from assistant.understanding.frames import Profile, frames
from assistant.understanding.lexicon import Cue
from assistant.understanding.message import Message, Placed
from calculator import Facts, Item, Record, Service
from calculator.request import FACT_NAMES, MAX_ITEMS

MAX_QUOTED = 200
LENGTHS = ("length_m", "plot_m", "public_m")
DIGGING, TRENCH = ("own_digging", "own_digging_m"), ("shared_trench", "with_gas")
# What is said about the house holds for its connection and its BKZ alike.
ABOUT_THE_HOUSE = ("size", "customer", "voltage", "line")


def _known_fact(name: str) -> str:
    if name not in (*FACT_NAMES, "count"):
        raise ValueError("there is no such fact")
    return name


Fact = Annotated[str, AfterValidator(_known_fact)]


class Doubt(Record):
    """Something that must be asked before there is a total."""

    about: Literal["fact", "service", "include", "number", "words", "aside", "reading"]
    fact: Fact | None = None
    readings: tuple[Facts, ...] = Field(default=(), max_length=8)
    services: tuple[Service, ...] = Field(default=(), max_length=8)
    words: str = Field(default="", max_length=MAX_QUOTED, description="What could not be placed, or why")
    otherwise: tuple[Item, ...] = Field(default=(), max_length=MAX_ITEMS, description="The request without the aside")

    @model_validator(mode="after")
    def _names_its_fact(self) -> Self:
        if self.about == "fact" and self.fact is None:
            raise ValueError("a doubt about a fact must name it")
        return self


@dataclass(eq=False)
class Draft:
    service: Service
    # Where this message names it; -1 for an item that comes from an earlier turn only.
    first: int = -1
    last: int = -1
    count: Any = 1
    # Not validated yet: an impossible value must reach the question that names it.
    facts: dict[str, Any] = field(default_factory=dict)
    doubts: list[Doubt] = field(default_factory=list)
    said: set[str] = field(default_factory=set)
    # The tokens that name it, and whether they were only a thing with nothing done to it.
    places: list[Cue] = field(default_factory=list)
    is_implied: bool = False
    is_denied: bool = False
    is_earlier: bool = False
    # Its metres on the plot were given as a paved and an unpaved piece, so changing one changes the sum.
    is_summed: bool = False
    # What the last message that changed the request said about it.
    said_last: frozenset[str] = frozenset()
    # Topics beyond its profile that the operator's tariff makes its price depend on.
    also_takes: frozenset[str] = frozenset()

    @property
    def profile(self) -> Profile:
        return frames().services[self.service]

    @property
    def is_extra(self) -> bool:
        """Whether it is something that comes with a new connection."""
        return self.profile.after == {Service.NEW_CONNECTION}

    def known(self, *names: str) -> dict[str, Any]:
        return {name: self.facts[name] for name in names if name in self.facts}

    def takes(self, *topics: str) -> bool:
        return not (self.profile.facts.isdisjoint(topics) and self.also_takes.isdisjoint(topics))

    def state(self, **facts: object) -> None:
        """None withdraws a fact."""
        self.said.update(facts)
        self.facts = {name: value for name, value in (self.facts | facts).items() if value is not None}

    def restate(self, count: Any = None) -> None:
        """The message has spoken of the item as a whole: how many of it, or what it is."""
        self.count = self.count if count is None else count
        self.said.add("count")

    def doubt(self, fact: str, *readings: Mapping[str, object]) -> None:
        self.state(**{fact: None})
        try:
            options = tuple(Facts.model_validate(reading) for reading in readings[:8])
        except ValueError:
            options = ()
        self.doubts.append(Doubt(about="fact", fact=fact, readings=options))


def taking(drafts: Iterable[Draft], *topics: str) -> list[Draft]:
    return [draft for draft in drafts if draft.takes(*topics)]


def nearest(message: Message, thing: Placed, drafts: Sequence[Draft]) -> Draft | None:
    """The item that a fact belongs to: one in its segment, else the last one named before it, else the next."""

    def remoteness(draft: Draft) -> tuple[int, int]:
        return min((_rank(message, place, thing) for place in draft.places), default=(5, 0))

    return min(drafts, key=remoteness, default=None)


def beside(message: Message, thing: Placed, draft: Draft) -> bool:
    return any(message.segment(place) == message.segment(thing) for place in draft.places)


def _rank(message: Message, place: Placed, thing: Placed) -> tuple[int, int]:
    distance = message.distance(place, thing)
    if message.segment(place) == message.segment(thing):
        return 0, distance
    is_later = place.first > thing.first
    return (1 if message.sentence(place) == message.sentence(thing) else 3) + is_later, distance
