"""Running cases, and counting the outcome."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from assistant.answer import Answer
from assistant.evaluation.cases import Case
from assistant.evaluation.verdicts import other_fault, wrong_amount

# Takes the turns of a new conversation and the preselected operator, and gives the answer to the last turn.
Answerer = Callable[[Sequence[str], str | None], Answer]


@dataclass(frozen=True)
class Result:
    case: Case
    fault: str | None
    is_wrong_amount: bool = False
    text: str | None = None

    def as_json(self) -> dict[str, object]:
        case = self.case.model_dump(mode="json", exclude_unset=True)
        return {**case, "fault": self.fault, "wrong_amount": self.is_wrong_amount, "text": self.text}


@dataclass(frozen=True)
class Report:
    results: tuple[Result, ...]

    @property
    def failures(self) -> list[Result]:
        """Wrong amounts first."""
        return sorted((each for each in self.results if each.fault), key=lambda each: not each.is_wrong_amount)

    @property
    def right(self) -> int:
        return len(self.results) - len(self.failures)

    @property
    def percent(self) -> float:
        return 100 * self.right / len(self.results)

    @property
    def wrong_amounts(self) -> int:
        return sum(result.is_wrong_amount for result in self.results)

    def by_group(self) -> dict[str, "Report"]:
        groups: dict[str, list[Result]] = {}
        for result in self.results:
            groups.setdefault(result.case.group, []).append(result)
        return {group: Report(tuple(results)) for group, results in groups.items()}

    def counts(self) -> dict[str, float]:
        return {
            "cases": len(self.results),
            "right": self.right,
            "percent": round(self.percent, 1),
            "wrong_amounts": self.wrong_amounts,
        }


def score(cases: Iterable[Case], answerer: Answerer) -> Report:
    results = tuple(_run(case, answerer) for case in cases)
    if not results:
        raise ValueError("there are no cases to score")
    return Report(results)


def _run(case: Case, answerer: Answerer) -> Result:
    try:
        answer = answerer(case.turns, case.operator)
    except Exception as error:  # fails its own case, and the others still run
        return Result(case, f"no answer: {type(error).__name__}: {error}")
    wrong = wrong_amount(case.expect, answer)
    return Result(case, wrong or other_fault(case.expect, answer), wrong is not None, answer.text)
