"""The optional language model. It helps with words, and no number ever comes from it."""

from assistant.llm.adviser import Adviser

__all__ = ["Adviser"]
