"""One built index for all tests. It lives in pytest's cache; being content-addressed, it cannot go stale there."""

import shutil
from datetime import date

import pytest
from filelock import FileLock

from assistant.rules import RuleDesk
from assistant.settings import Settings
from corpus.library import Library

INVENTED_CONDITIONS = """\
Ergänzende Bedingungen der Moorbach Netz GmbH zur NAV

1 Baustrom
Ein Baustromanschluss ist spätestens {days} Werktage vor dem Wunschtermin zu beantragen.

2 Rücklastschriften
Platzt eine Lastschrift, trägt der Kunde die Gebühren, die das Geldinstitut erhebt.

3 Storchennester
Nistet ein Storch auf dem Dachständer, ruhen dort alle Arbeiten bis zum Ende der Brutzeit.

4 Mahnung
Für jede schriftliche Mahnung berechnen wir 3,10 €.
"""


@pytest.fixture(scope="session")
def index_home(request, tmp_path_factory):
    """A home that holds the built index and nothing else. Ask questions in it; to add documents, use `indexed_home`."""
    cache = getattr(request.config, "cache", None)
    home = cache.mkdir("netzfrage-home") if cache else tmp_path_factory.mktemp("index-home")
    desk = RuleDesk(Settings(home=home))
    # Of several test processes, one builds it.
    with FileLock(home.with_suffix(".lock")):
        desk.answer(Library(home), "Wann ist die Rechnung fällig?", [], "de", date.today())
    assert not desk.is_degraded, "the embedding model is neither in the local cache nor to be downloaded"
    return home


@pytest.fixture(scope="session")
def rule_desk(index_home):
    return RuleDesk(Settings(home=index_home))


@pytest.fixture
def indexed_home(index_home, tmp_path):
    """A home of the test's own, with a copy of the built index."""
    # Under the store's own lock, as another test process may be writing.
    with FileLock(index_home / "index" / "chroma.lock"):
        shutil.copytree(index_home / "index", tmp_path / "indexed-home" / "index")
    return tmp_path / "indexed-home"


@pytest.fixture(scope="session")
def invented_conditions():
    """The document of an operator without tariff or guide, for a given lead time of site supplies."""
    return lambda days=7: INVENTED_CONDITIONS.format(days=days).encode()
