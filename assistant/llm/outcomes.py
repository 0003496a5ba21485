"""Why a model's reply is not used, and how the person is told."""

from pathlib import Path

from corpus.messages import Catalogue

say = Catalogue(Path(__file__).with_name("messages.yaml"))


class Unavailable(Exception):
    """No reply came. `cause` is a key under `notice`; neither it nor the values hold anything that a server sent."""

    def __init__(self, cause: str, **values: object) -> None:
        super().__init__(cause)
        self.cause = cause
        self.values = values


class Dropped(Exception):
    """A reply came and broke a rule. The message names the rule, never the reply's content."""
