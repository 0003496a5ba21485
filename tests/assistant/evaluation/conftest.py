import pytest

from assistant.answer import Answer, Citation, OperatorQuote


@pytest.fixture
def answer():
    """Builds an answer from (operator, status, net, gross) quotes and (operator, clause) citations."""

    def build(kind, quotes=(), citations=(), text=""):
        rest = dict.fromkeys(("understood", "lines", "open_items", "assumptions", "warnings"), ())
        rest |= dict.fromkeys(("connection_net", "bkz_net", "vat", "valid_from"))
        rest |= {"operator_name": "", "vat_rate": "0.19", "request": {"items": [{"service": "reminder"}]}}
        keys = ("operator", "status", "net", "gross")
        return Answer(
            kind=kind,
            language="de",
            text=text,
            quotes=[OperatorQuote(**dict(zip(keys, quote, strict=True)), **rest) for quote in quotes],
            citations=[Citation(operator=operator, clause=clause) for operator, clause in citations],
        )

    return build
