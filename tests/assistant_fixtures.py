"""One assistant for all tests. Its home is the index's, where the trained classifier is kept as well."""

import shutil
from datetime import date

import pytest
from filelock import FileLock

from assistant import Assistant, Conversation, Settings
from assistant.understanding.classifier import classifier

DAY = date(2026, 6, 1)


@pytest.fixture(scope="session")
def trained_home(index_home):
    with FileLock(index_home.with_suffix(".lock")):
        classifier(index_home)
    return index_home


@pytest.fixture
def own_home(trained_home, indexed_home):
    """For a test that adds files. It need not index or train again."""
    shutil.copytree(trained_home / "cache", indexed_home / "cache")
    return indexed_home


@pytest.fixture(scope="session")
def shared_assistant(trained_home, rule_desk):
    assistant = Assistant(Settings(home=trained_home))
    assistant.rules = rule_desk
    return assistant


@pytest.fixture(scope="session")
def chat(shared_assistant):
    """The reply to the last turn. Between turns the state travels as JSON, as it does for a client of the API."""

    def chat(*turns, after=None, assistant=shared_assistant, on=DAY, **options):
        reply = after
        for turn in turns:
            state = reply and Conversation.model_validate_json(reply.conversation.model_dump_json())
            reply = assistant.ask(turn, conversation=state, on=on, **options)
        return reply

    return chat


@pytest.fixture(scope="session")
def nets(chat):
    """The net total of each operator that the last answer quotes."""
    return lambda *turns, **options: {quote.operator: quote.net for quote in chat(*turns, **options).answer.quotes}
