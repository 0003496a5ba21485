import pytest

from assistant.evaluation import Case, score

FEE = {"kind": ["quote"], "quotes": {"a": {"status": ["priced"], "net": "100", "gross": "119.00"}}}
AT_COST = {"kind": ["quote", "clause"], "quotes": {"a": {"status": ["individual"]}}, "cite": [["a", "2.7"]]}
RULE = {"kind": ["clause"], "cite": [["a", "2.1"]], "mentions": [["10 Werktage", "zehn Werktage"]]}
RIGHT = ("a", "priced", "100.00", "119.00")


def verdict(expect, given):
    report = score([Case(id="x", group="g", turns=["?"], expect=expect)], lambda turns, operator: given)
    return "wrong amount" if report.wrong_amounts else "right" if report.right else "failed"


@pytest.mark.parametrize(
    ("expect", "kind", "quotes", "outcome"),
    [
        (FEE, "quote", [RIGHT], "right"),
        (FEE, "quote", [("a", "priced", "100.00", "119.01")], "wrong amount"),
        (FEE, "quote", [("a", "priced", "99.00", "119.00")], "wrong amount"),
        (FEE, "quote", [("b", "priced", "100.00", "119.00")], "wrong amount"),
        (FEE, "quote", [("a", "partial", "100.00", "119.00")], "failed"),
        (FEE, "quote", [("a", "individual", None, None)], "failed"),
        (FEE, "quote", [RIGHT, ("b", "not_listed", None, None)], "failed"),
        (FEE, "comparison", [RIGHT], "failed"),
        (FEE, "clarify", [], "failed"),
        (AT_COST, "quote", [("a", "individual", None, None)], "right"),
        (AT_COST, "quote", [("a", "priced", "0.00", "0.00")], "wrong amount"),
        (AT_COST, "clause", [RIGHT], "wrong amount"),
        ({"kind": ["clarify"]}, "clarify", [], "right"),
        ({"kind": ["clarify"]}, "quote", [RIGHT], "wrong amount"),
    ],
)
def test_amounts(answer, expect, kind, quotes, outcome):
    assert verdict(expect, answer(kind, quotes)) == outcome


@pytest.mark.parametrize(
    ("citations", "text", "outcome"),
    [
        ([("a", "2.1")], "Spätestens ZEHN\n werktage vorher.", "right"),
        ([("a", "2.1.3")], "10 Werktage", "right"),
        ([("a", "2.1/2")], "10 Werktage", "right"),
        ([("a", "2.10")], "10 Werktage", "failed"),
        ([("a", "2")], "10 Werktage", "failed"),
        ([("b", "2.1")], "10 Werktage", "failed"),
        ([("a", "3"), ("a", "2.1")], "10 Werktage", "failed"),
        ([], "10 Werktage", "failed"),
        ([("a", "2.1")], "Rechtzeitig.", "failed"),
    ],
)
def test_clauses(answer, citations, text, outcome):
    assert verdict(RULE, answer("clause", citations=citations, text=text)) == outcome


def test_a_crash_fails_its_own_case_only(answer):
    answers = {"Hallo": answer("chat")}
    cases = [Case(id=turn, group="g", turns=[turn], expect={"kind": ["chat"]}) for turn in ("Huch", "Hallo")]
    report = score(cases, lambda turns, operator: answers[turns[0]])
    assert [result.fault for result in report.results] == ["no answer: KeyError: 'Huch'", None]
