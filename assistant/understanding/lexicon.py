"""Finds the concepts of vocabulary/*.yaml in a message, also inside compounds. The longest match wins."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache

from assistant.understanding.grammar import VOCABULARY, fold, grammar, squeeze
from assistant.understanding.tokens import Token
from calculator import Language
from corpus.yaml_files import read_yaml

MAX_GAP = 7
MAX_WORD = 60
# Short words differ by their doubled letters: "den" and "denn", "of" and "off".
_SHORT = 4
Span = tuple[int, int]


@dataclass(frozen=True, slots=True)
class Cue:
    concept: str
    first: int
    last: int


@dataclass(frozen=True, slots=True)
class _Step:
    patterns: frozenset[str]
    after_gap: bool
    is_context: bool


@dataclass(frozen=True, slots=True)
class _Term:
    concept: str
    language: str
    steps: tuple[_Step, ...]
    # The words of one layer compete for the same letters. A word of another layer is found beside them.
    layer: str


class Lexicon:
    def __init__(self, layers: dict[str, Sequence[str]]) -> None:
        self._terms: dict[str, list[_Term]] = defaultdict(list)
        self._patterns: set[str] = set()
        self.words: dict[str, set[str]] = defaultdict(set)  # by language
        for name, own_layers in layers.items():
            for concept, languages in read_yaml(VOCABULARY / f"{name}.yaml").items():
                for language, terms in languages.items():
                    for term in terms:
                        for layer in own_layers or [concept]:
                            self._add(_Term(concept, language, tuple(self._steps(term, language)), layer))
        self.matches = lru_cache(maxsize=20_000)(self._matches)

    def find(self, tokens: Sequence[Token], words: Sequence[str], language: Language) -> list[Cue]:
        """`words` are the tokens' words after spelling correction."""
        matches = [self.matches(word) for word in words]
        found = []
        for position, patterns in enumerate(matches):
            for term in dict.fromkeys(term for pattern in patterns for term in self._terms.get(pattern, ())):
                if spans := _follow(term, position, tokens, matches):
                    weight = sum(end - start for start, end in spans.values())
                    # German terms turn up in English messages, but short ones are other words there.
                    if term.language == language or (term.language == "de" and weight > 6):
                        claimed = [at for at, step in zip(spans, term.steps, strict=True) if not step.is_context]
                        found.append((weight, term, {at: spans[at] for at in claimed}))
        return _longest(found)

    def _add(self, term: _Term) -> None:
        self._patterns.update(pattern for step in term.steps for pattern in step.patterns)
        for pattern in term.steps[0].patterns:
            self._terms[pattern].append(term)

    def _steps(self, term: str, language: str) -> Iterator[_Step]:
        after_gap = False
        for part in term.split():
            if part != "..":
                options = fold(part.strip("()")).split("|")
                self.words[language].update(option.strip("*") for option in options)
                patterns = (squeeze(each) if "*" in each or len(each) > _SHORT else each for each in options)
                yield _Step(frozenset(patterns), after_gap, part.startswith("("))
            after_gap = part == ".."

    def _matches(self, word: str) -> dict[str, Span]:
        """The patterns that a word satisfies, with the letters that each covers."""
        short = squeeze(word[:MAX_WORD])
        size = len(short)
        candidates = {short if len(word) > _SHORT else word: (0, size)}
        for start in range(size):
            candidates[f"*{short[start:]}"] = (start, size)
            candidates[f"{short[: start + 1]}*"] = (0, start + 1)
            candidates.update((f"*{short[start:end]}*", (start, end)) for end in range(start + 3, size + 1))
        return {pattern: span for pattern, span in candidates.items() if pattern in self._patterns}


def _follow(
    term: _Term, position: int, tokens: Sequence[Token], matches: Sequence[dict[str, Span]]
) -> dict[int, Span] | None:
    spans: dict[int, Span] = {}
    at = position - 1
    for step in term.steps:
        for candidate in range(at + 1, min(at + 2 + MAX_GAP * step.after_gap, len(tokens))):
            if tokens[candidate].segment != tokens[position].segment:
                return None
            if fits := [span for pattern, span in matches[candidate].items() if pattern in step.patterns]:
                at, spans[candidate] = candidate, max(fits, key=lambda span: span[1] - span[0])
                break
        else:
            return None
    return None if term.steps[-1].after_gap and _is_preposition(tokens, at) else spans


def _is_preposition(tokens: Sequence[Token], at: int) -> bool:
    """The "ab" of "kann erst ab 19 Uhr" is not that of "das Kabel kann ab"."""
    following = tokens[at + 1] if at + 1 < len(tokens) and tokens[at + 1].segment == tokens[at].segment else None
    opens_phrase = following is not None and (following.raw[0].isdigit() or following.raw[0].isupper())
    return opens_phrase and tokens[at].word in grammar().small_words["particles"]


def _longest(found: list[tuple[int, _Term, dict[int, Span]]]) -> list[Cue]:
    taken: dict[tuple[str, int], list[tuple[Span, dict[int, Span]]]] = defaultdict(list)
    cues = set()
    for _, term, spans in sorted(found, key=lambda each: (-each[0], max(each[2]) - min(each[2]), min(each[2]))):
        rivals = [(span, *rival) for at, span in spans.items() for rival in taken[term.layer, at]]
        # Two stems of a compound may share one letter once doubled letters are squeezed.
        if any(min(own[1], its[1]) - max(own[0], its[0]) > 1 and whole != spans for own, its, whole in rivals):
            continue
        for at, span in spans.items():
            taken[term.layer, at].append((span, spans))
        cues.add(Cue(term.concept, min(spans), max(spans)))
    return sorted(cues, key=lambda cue: (cue.first, cue.last, cue.concept))


@cache
def lexicon() -> Lexicon:
    return Lexicon(
        {
            "lines": ["lines"],
            "services": ["request"],
            "things": ["request"],
            "facts": ["facts"],
            "harmless": ["request", "facts"],
            "talk": [],
        }
    )
