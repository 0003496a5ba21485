import html
import re
import shutil
from pathlib import Path

import pytest
from streamlit.testing.v1 import AppTest

from assistant import Assistant

APP = Path(__file__).parents[3] / "app.py"


def script(mode):
    from assistant.page.layout import show
    from assistant.page.server import Mode

    show(Mode(**mode))


class Visitor:
    """An AppTest, driven by what a person sees."""

    def __init__(self, app):
        self.app = app
        self.settle()

    def settle(self):
        assert not self.app.run().exception
        return self

    @property
    def html(self):
        bodies = (element.proto.body for element in self.app.main.get("html"))
        return "\n".join(body for body in bodies if not body.startswith(("<style>", "<script>")))

    @property
    def text(self):
        return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", self.html)).split())

    def ask(self, message):
        self.app.chat_input[0].set_value(message)
        return self.settle()

    def press(self, label):
        [*_, button] = (each for each in self.app.button if label in each.label.replace("\\", ""))
        button.click()
        return self.settle()

    def fields(self):
        return {each.label.replace("\\", ""): each for each in (*self.app.selectbox, *self.app.text_input)}

    def enter(self, label, value):
        self.fields()[label].set_value(value)
        return self.settle()

    def set(self, key, value):
        self.app.get_by_key(key).set_value(value)
        return self.settle()


@pytest.fixture
def home(index_home, tmp_path, monkeypatch):
    """For a test that stores something: a home of its own, with all that has been built so far."""
    home = shutil.copytree(index_home, tmp_path / "home")
    monkeypatch.setenv("NETZFRAGE_HOME", str(home))
    return home


@pytest.fixture
def visit(request, index_home, monkeypatch):
    """Opens app.py, or the page in a mode of `netzfrage app`. Keywords are the URL's query."""
    if "home" not in request.fixturenames:
        monkeypatch.setenv("NETZFRAGE_HOME", str(index_home))
    # A thread that loads the models would outlive its test. The browser tests run with it.
    monkeypatch.setattr(Assistant, "warm_up", lambda self: None)

    def visit(mode=None, **query):
        app = AppTest.from_function(script, args=(mode,)) if mode else AppTest.from_file(APP)
        app.default_timeout = 180
        app.query_params.update(query)
        return Visitor(app)

    return visit


@pytest.fixture
def invented_document():
    return (
        "Ergänzende Bedingungen der Talwerke Musterau GmbH\n\n"
        "1. Anmeldung\nEin Anschluss ist vier Wochen vorher anzumelden. Es gilt <Länge> & Breite.\n\n"
        "2. Preise\nLeistung\tnetto\tbrutto\nMahnung\t4,00 €\t4,76 €\nAnfahrt\t50,00 €\t59,50 €\n\n"
        "3. Zutritt\nDer Zähler muss jederzeit frei zugänglich sein.\n"
    ).encode()
