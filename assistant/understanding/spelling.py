"""Which language a message is in, and what a misspelt word was meant to be."""

import math
from collections.abc import Sequence
from functools import cache, lru_cache

from rapidfuzz import process
from rapidfuzz.distance import OSA

from assistant.understanding.grammar import fold, squeeze
from assistant.understanding.lexicon import MAX_WORD, lexicon
from assistant.understanding.tokens import Token
from assistant.understanding.training_data import word_counts
from calculator import Language

_CLEAR_LEAD = 3.0
_MOST_PER_WORD = 3.0
# A German term this long may stand in an English message. "stretch" is no slip for "streich".
_LOAN_WORD = 9
_SHORTEST_PART = 5
_ENDINGS = ("e", "en", "er", "es", "n", "s")
# wordfreq's bands down to once in ten million words. Rarer entries are often slips themselves.
_FREQUENCY_BANDS = 700


def language_of(tokens: Sequence[Token], otherwise: Language) -> Language:
    german, english = word_counts("de"), word_counts("en")
    balance = german.total() / english.total()
    lead = 0.0
    for token in tokens:
        if token.kind == "word" and (len(token.word) > 2 or token.raw.islower()) and len(token.word) > 1:
            odds = math.log((english[token.word] * balance + 0.2) / (german[token.word] + 0.2))
            lead += max(-_MOST_PER_WORD, min(_MOST_PER_WORD, odds))
    return "en" if lead >= _CLEAR_LEAD else "de" if lead <= -_CLEAR_LEAD else otherwise


def is_known(word: str) -> bool:
    return squeeze(word) in _dictionary("de") or squeeze(word) in _dictionary("en")


@lru_cache(maxsize=20_000)
def corrected(word: str, language: Language) -> str:
    """The known word that is one slip away, or two for a long word. A short word has too many neighbours."""
    short = squeeze(word)
    if not 6 <= len(word) <= MAX_WORD or is_known(word) or _is_compound(word):
        return word
    covered = {at for start, end in lexicon().matches(word).values() for at in range(start, end)}
    if len(covered) >= len(short) - 2 or (language == "en" and 0 in covered and word.endswith("ing")):
        return word
    slips = 1 if len(short) < 11 else 2
    known = _dictionary(language)
    near = process.extract(short, _choices(language), scorer=OSA.distance, score_cutoff=slips)
    meant = next((known[match] for match, _, _ in near if match[0] == short[0]), None)
    if meant is None:
        return word
    is_inflection = word.startswith(meant) and word.removeprefix(meant) in _ENDINGS
    return meant if is_inflection or word not in _real_words(language) else word


def _is_compound(word: str) -> bool:
    """Of two known words, as "Anschlussstelle", which is no slip for "Anschlusssäule"."""
    return any(
        is_known(word[:cut]) and is_known(word[cut:]) for cut in range(_SHORTEST_PART, len(word) - _SHORTEST_PART + 1)
    )


@cache
def _real_words(language: Language) -> frozenset[str]:
    """ "Kaiser" is no slip for "kassier". Loaded late: most messages have nothing to correct."""
    import wordfreq

    bands = wordfreq.read_cBpack(wordfreq.available_languages("large")[language])[:_FREQUENCY_BANDS]
    return frozenset(fold(" ".join(word for band in bands for word in band)).split())


@cache
def _dictionary(language: Language) -> dict[str, str]:
    """By squeezed spelling, the commonest word first."""
    terms = lexicon().words[language] | {word for word in lexicon().words["de"] if len(word) >= _LOAN_WORD}
    words = [word for word, _ in word_counts(language).most_common()] + sorted(terms)
    known: dict[str, str] = {}
    for word in words:
        known.setdefault(squeeze(word), word)
    return known


@cache
def _choices(language: Language) -> list[str]:
    return [word for word in _dictionary(language) if len(word) > 4]
