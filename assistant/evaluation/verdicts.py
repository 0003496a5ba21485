"""Whether one answer meets its case."""

from assistant.answer import Answer, OperatorQuote
from assistant.evaluation.cases import Expectation, ExpectedQuote


def wrong_amount(expect: Expectation, answer: Answer) -> str | None:
    """The totals that the answer states and the case does not expect. Giving no total is never a wrong amount."""
    wrong = [
        f"{quote.operator}: {_totals(quote)}"
        for quote in answer.quotes
        if (quote.net is not None or quote.gross is not None) and not _agree(quote, expect.quotes.get(quote.operator))
    ]
    return "; ".join(wrong) or None


def other_fault(expect: Expectation, answer: Answer) -> str | None:
    if answer.kind not in expect.kind:
        return f"the answer is of kind {answer.kind}"
    if answer.kind in ("quote", "comparison"):
        return _quote_fault(expect, answer)
    if answer.kind == "clause":
        return _citation_fault(expect, answer) or _wording_fault(expect, answer)
    return None


def _quote_fault(expect: Expectation, answer: Answer) -> str | None:
    quoted = {quote.operator: quote for quote in answer.quotes}
    if quoted.keys() != expect.quotes.keys():
        return f"it quotes {', '.join(sorted(quoted)) or 'no operator'}"
    for operator, quote in quoted.items():
        expected = expect.quotes[operator]
        if quote.status not in expected.status or not _agree(quote, expected):
            return f"{operator}: {quote.status}, {_totals(quote)}"
    return None


def _citation_fault(expect: Expectation, answer: Answer) -> str | None:
    if not answer.citations:
        return "it cites nothing"
    first = answer.citations[0]
    if any(first.operator == operator and _lies_in(first.clause, clause) for operator, clause in expect.cite):
        return None
    return "it cites " + ", ".join(f"{citation.operator} {citation.clause}" for citation in answer.citations)


def _lies_in(cited: str, clause: str) -> bool:
    """2.6.3 and 2.6/1 lie in 2.6, while 2.10 does not lie in 2.1."""
    return cited.startswith(clause) and cited[len(clause) :][:1] in ("", ".", "/")


def _wording_fault(expect: Expectation, answer: Answer) -> str | None:
    text = " ".join(answer.text.split()).casefold()
    absent = [spellings[0] for spellings in expect.mentions if all(each.casefold() not in text for each in spellings)]
    return f"the text lacks {', '.join(map(repr, absent))}" if absent else None


def _agree(quote: OperatorQuote, expected: ExpectedQuote | None) -> bool:
    return expected is not None and quote.net == expected.net and quote.gross == expected.gross


def _totals(quote: OperatorQuote) -> str:
    return "no total" if quote.net is None else f"{quote.net} net, {quote.gross} gross"
