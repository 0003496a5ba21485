"""Scoring the assistant's answers against labelled cases."""

from assistant.evaluation.cases import Case, CasesError, read_cases
from assistant.evaluation.report import Answerer, Report, score

__all__ = ["Answerer", "Case", "CasesError", "Report", "read_cases", "score"]
