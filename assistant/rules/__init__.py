"""Answers to questions about rules: from an operator's clauses, the statutes or the glossary."""

from assistant.rules.desk import RuleDesk

__all__ = ["RuleDesk"]
