import pytest

from assistant import Assistant
from calculator import Request


@pytest.fixture(scope="module")
def quote():
    assistant = Assistant()

    def quote(operators, *items, language="de"):
        return assistant.quote(operators, Request(items=items), language=language)

    return quote


@pytest.fixture
def house():
    """In Herrenberg: 2575 + 12 x 46 + 585 = 3712 net, 4417.28 gross."""
    return {"service": "new_connection", "plot_m": 12, "size": {"value": 63, "unit": "A"}}
