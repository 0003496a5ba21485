"""The labelled example messages. They train the classifier, and their words are the spelling dictionary."""

import re
from collections import Counter
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Literal

from assistant.understanding.grammar import fold
from calculator import Language
from corpus.yaml_files import read_yaml

EXAMPLES = Path(__file__).with_name("examples")
_WORD = re.compile(r"[^\W\d_]+")


@dataclass(frozen=True, slots=True)
class Example:
    label: str
    language: Language
    text: str


@cache
def examples() -> tuple[Example, ...]:
    return _read(EXAMPLES)


def extra_examples(folder: Literal["sentences", "look-alikes", "shaky"]) -> tuple[Example, ...]:
    """Each folder trains one yes-or-no model. Their everyday words stay out of the spelling dictionary."""
    return _read(EXAMPLES / folder)


def _read(folder: Path) -> tuple[Example, ...]:
    return tuple(
        Example(label, language, text)
        for path in sorted(folder.glob("*.yaml"))
        for label, languages in read_yaml(path).items()
        for language, texts in languages.items()
        for text in texts
    )


@cache
def word_counts(language: Language) -> Counter[str]:
    text = " ".join(example.text for example in examples() if example.language == language)
    counts: Counter[str] = Counter()
    for word, count in Counter(_WORD.findall(text)).items():
        counts[fold(word)] += count
    return counts


@cache
def fee_words() -> frozenset[str]:
    text = " ".join(example.text for example in examples() if example.label not in ("rule", "outside"))
    return frozenset(map(fold, set(_WORD.findall(text))))
