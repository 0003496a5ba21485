from datetime import date

import pytest

from corpus.library import Library


@pytest.fixture(scope="session")
def library(index_home):
    return Library(index_home)


@pytest.fixture(scope="session")
def ask(rule_desk, library):
    def ask(question, *operators, language="de", on=date(2026, 6, 1), library=library):
        return rule_desk.answer(library, question, operators, language, on)

    return ask
