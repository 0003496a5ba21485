"""Answers to questions about rules: from an operator's clauses, the statutes or the glossary."""
