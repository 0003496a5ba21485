"""Words as the index sees them: in one spelling, and with the concepts that they stand for."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import cache, lru_cache
from itertools import pairwise
from pathlib import Path

from rapidfuzz import process
from rapidfuzz.distance import OSA

from corpus.yaml_files import read_yaml

SYNONYMS = Path(__file__).with_name("synonyms.yaml")
_SHORTEST_PART = 5
_SHORTEST_MISPRINT = 7
_LONGEST_WORD = 48
_FEWEST_ASKING_CONCEPTS = 2
_SENTENCE_END = re.compile(r"(?<=[.!?])(?<!\b\w\.)\s+(?=[A-ZÄÖÜ])")
_MARKS = re.compile(r"[\u0300-\u036f\u00ad]")
_WRITTEN_OUT_UMLAUT = re.compile(r"(?<=[aou])e")
_WORD = re.compile(r"[^\W_]+")


def words(text: str) -> list[str]:
    """ "Zähler", "Zaehler" and "zahler" come out the same."""
    bare = _MARKS.sub("", unicodedata.normalize("NFKD", text.casefold().replace("%", " prozent ")))
    return [word[:_LONGEST_WORD] for word in _WORD.findall(_WRITTEN_OUT_UMLAUT.sub("", bare))]


def concepts(text: str) -> list[str]:
    found = words(text)
    phrases = (name for pair in pairwise(found) for name in _entries().get(" ".join(pair), ()))
    return sorted({*phrases, *(name for word in found for name in _concepts_of(word))})


def asking_part(text: str) -> str:
    """The questions within a story. Empty if there is no story, or they only point back to it: "Geht das?"."""
    sentences = _SENTENCE_END.split(text.strip())
    asking = [each for each in sentences if each.endswith("?") and len(concepts(each)) >= _FEWEST_ASKING_CONCEPTS]
    return " ".join(asking) if len(asking) < len(sentences) else ""


class Speller:
    def __init__(self, texts: Iterable[str]) -> None:
        counts = Counter(word for text in texts for word in words(text))
        self._known = set(counts)
        self._telling = [word for word, _ in counts.most_common() if _concepts_of(word)]

    def corrections(self, text: str) -> list[str]:
        """For each unknown word that is one slip of the finger from a word with a concept, that word."""
        unknown = [
            word
            for word in dict.fromkeys(words(text))
            if len(word) >= _SHORTEST_MISPRINT and word not in self._known and not _concepts_of(word)
        ]
        nearest = (process.extractOne(word, self._telling, scorer=OSA.distance, score_cutoff=1) for word in unknown)
        return [match[0] for match in nearest if match]


@lru_cache(maxsize=20_000)
def _concepts_of(word: str) -> frozenset[str]:
    """A part inside a longer part does not count: "Kilowattstunde" is not about hours."""
    entries = _entries()
    names = {*entries.get(word, ())}
    covered = 0
    for start in range(len(word)):
        for end in range(len(word), max(covered, start + 2), -1):
            part = word[start:end]
            found = entries.get(part) if len(part) >= _SHORTEST_PART else None
            if found := found or (entries.get(part + "*") if start == 0 else None):
                names.update(found)
                covered = end
                break
    return frozenset(names)


@cache
def _entries() -> dict[str, list[str]]:
    entries = defaultdict(list)
    for name, listed in read_yaml(SYNONYMS)["concepts"].items():
        for entry in listed.split(","):
            entries[" ".join(words(entry)) + "*" * entry.endswith("*")].append(name)
    return dict(entries)
