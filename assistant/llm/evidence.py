"""The passages that a model may restate: the sentences of our citations, with a mark in place of each figure."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from string import ascii_uppercase

from assistant.answer import Answer, Citation
from assistant.llm.figures import Figure, find_figures
from assistant.llm.languages import units_in

MAX_PASSAGES = 10
_LONGEST_PASSAGE = 600
_MONEY = re.compile(r"[€$£]|\d,(?:\d\d\b|[-–])")
# A short word before a full stop may be an abbreviation, and a number an ordinal.
_SENTENCE_END = re.compile(r"(?:(?<=[a-zäöüß]{5}[.!?])|(?<= (?:ist|net|aus|ein)\.)|(?<=[)€%]\.))\s+(?=[A-ZÄÖÜ])|\n")


@dataclass(frozen=True, slots=True)
class Passage:
    citation: Citation
    language: str
    masked: str
    # By mark, in the order of the text.
    figures: dict[str, Figure]


def passages(answer: Answer) -> dict[str, Passage]:
    """By id. Those that our own answer leads with come first.

    Money is left out altogether: marks keep an amount intact, but not the words that say what it is for.
    """
    if _names_money(answer.lead, answer.language):
        return {}
    found = [(citation, sentence) for citation in answer.citations for sentence in _sentences(_content(citation))]
    found = [each for each in found if len(each[1]) <= _LONGEST_PASSAGE and not _names_money(each[1], answer.language)]
    found.sort(key=lambda each: each[1] not in answer.lead)
    names = ("".join(name) for length in (1, 2, 3) for name in product(ascii_uppercase, repeat=length))
    return {
        f"passage {letter}": _masked(citation, sentence, answer.language if citation.summary else "de", names)
        for letter, (citation, sentence) in zip(ascii_uppercase, found[:MAX_PASSAGES], strict=False)
    }


def remarks(answer: Answer) -> list[str]:
    """What our lead says beyond its sources, such as a corrected premise or a warning that prices are outdated."""
    cited = " ".join(" ".join(map(_content, answer.citations)).split())
    return [each for each in _sentences(answer.lead) if " ".join(each.strip("„“”").split()) not in cited]


def _names_money(text: str, language: str) -> bool:
    return bool(_MONEY.search(text)) or "money" in units_in(text, language)


def _content(citation: Citation) -> str:
    return citation.summary or citation.excerpt or ""


def _sentences(text: str) -> list[str]:
    return [sentence.strip() for sentence in _SENTENCE_END.split(text) if sentence.strip()]


def _masked(citation: Citation, sentence: str, language: str, names: Iterator[str]) -> Passage:
    # A document must not bring marks of its own.
    sentence = sentence.replace("[", "(").replace("]", ")")
    figures = {f"[{figure.kind} {next(names)}]": figure for figure in find_figures(sentence, language)}
    for mark, figure in reversed(figures.items()):
        sentence = f"{sentence[: figure.start]}{mark}{sentence[figure.end :]}"
    return Passage(citation, language, sentence, figures)
