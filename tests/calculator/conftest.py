from pathlib import Path

import pytest

import corpus
from calculator import Tariff
from corpus.yaml_files import read_yaml

EDITIONS = sorted(path.parent for path in Path(corpus.__file__).parent.glob("operators/*/*/tariff.yaml"))


@pytest.fixture(scope="session")
def tariffs():
    return {folder.parent.name: Tariff.model_validate(read_yaml(folder / "tariff.yaml")) for folder in EDITIONS}


@pytest.fixture(scope="session", params=EDITIONS, ids=lambda folder: f"{folder.parent.name}-{folder.name}")
def edition_folder(request):
    return request.param


@pytest.fixture(scope="session")
def tariff(edition_folder):
    return Tariff.model_validate(read_yaml(edition_folder / "tariff.yaml"))
