"""What every part of the page needs in order to draw itself."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from pathlib import Path

from assistant import Assistant
from assistant.faults import report
from assistant.page import markup
from assistant.page.place import Place
from assistant.page.server import Mode
from calculator import Language
from corpus.library import Edition, Library
from corpus.messages import Catalogue

words = Catalogue(Path(__file__).with_name("messages.yaml"))


@dataclass(frozen=True)
class Visit:
    """Made anew for each run of the script. Only the assistant, which keeps no conversation, is shared."""

    assistant: Assistant
    mode: Mode
    place: Place

    @property
    def language(self) -> Language:
        return self.place.language

    @cached_property
    def library(self) -> Library:
        return self.assistant.library

    @cached_property
    def names(self) -> dict[str, str]:
        """The operators on offer, by id and in alphabetical order."""
        offered = [each for each in self.library.operators.values() if self.mode.only in (None, each.id)]
        names = {each.id: each.name for each in sorted(offered, key=lambda each: each.short_name.casefold())}
        # A select box tells its options apart by their names.
        is_ambiguous = len(set(names.values())) < len(names)
        return {key: f"{name} ({key})" for key, name in names.items()} if is_ambiguous else names

    def say(self, key: str, **values: object) -> str:
        return words(key, self.language, **values)

    def edition(self, operator: str) -> Edition | None:
        """The one in force today."""
        return self.library.edition(operator, date.today()) if operator in self.names else None

    def day_of(self, edition: Edition | None) -> date:
        """The day as of which an edition is shown: today while it is in force, or else its first."""
        if edition is None or edition is self.edition(edition.operator.id):
            return date.today()
        return edition.valid_from or date.min


@contextmanager
def guarded(language: Language) -> Iterator[None]:
    """A fault costs only this part of the page, and shows a plain message in its place."""
    try:
        yield
    except Exception as error:
        report(error)
        markup.text(words("error", language), "problem")
