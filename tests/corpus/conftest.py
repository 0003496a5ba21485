import re
from pathlib import Path

import pytest

PAGE = Path(__file__).parents[2] / "docs" / "adding-an-operator.md"


@pytest.fixture(scope="session")
def example_files():
    """The invented operator of the manual, by file name."""
    return dict(re.findall(r"(?ms)^`([\w/.-]+)`\n\n```\w+\n(.*?)^```", PAGE.read_text("utf-8")))


@pytest.fixture(scope="session")
def sheet(example_files):
    return example_files["finkenried.txt"]


@pytest.fixture
def home(tmp_path, example_files):
    """A home with the invented operator's files, but without its document."""
    for name, text in example_files.items():
        if name.startswith("operators/"):
            path = tmp_path / "home" / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text, "utf-8")
    return tmp_path / "home"


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "documents").mkdir()
    return tmp_path / "documents"
