import shutil

import pytest
from fastapi.testclient import TestClient

from assistant import Assistant, Settings
from assistant.api.application import create_app


@pytest.fixture(scope="session")
def api_assistant(index_home, tmp_path_factory):
    return Assistant(Settings(home=shutil.copytree(index_home, tmp_path_factory.mktemp("api") / "home")))


@pytest.fixture(scope="session")
def client(api_assistant):
    return TestClient(create_app(api_assistant))
