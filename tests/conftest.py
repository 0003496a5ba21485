import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=100, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

ORIGINALS = os.environ.get("NETZFRAGE_DOCUMENTS")

pytest_plugins = ["tests.index_fixtures", "tests.assistant_fixtures"]


@pytest.fixture(scope="session", autouse=True)
def isolated_environment(tmp_path_factory):
    """No test sees the developer's settings or touches their stored data."""
    with pytest.MonkeyPatch.context() as patch:
        for name in [name for name in os.environ if name.startswith("NETZFRAGE_")]:
            patch.delenv(name)
        patch.setenv("NETZFRAGE_HOME", str(tmp_path_factory.mktemp("home")))
        yield


@pytest.fixture(scope="session")
def originals_folder():
    if not ORIGINALS:
        pytest.skip("needs the operators' documents: set NETZFRAGE_DOCUMENTS to their folder")
    return Path(ORIGINALS).resolve()
