"""Checks a model's wording against its evidence, and fills in the figures and sources. One fault drops it whole."""

import re
import unicodedata
from collections.abc import Mapping

from assistant.llm.evidence import Passage
from assistant.llm.figures import find_figures, translated
from assistant.llm.languages import fold, is_number, language_of, units_in, words
from assistant.llm.outcomes import Dropped
from assistant.llm.prompts import Wording

MAX_SENTENCES = 4
_LONGEST_SENTENCE = 700
_MARK = re.compile(r"\[[^\[\]]*\]")
# All but Latin letters and plain punctuation: digits, signs, other scripts, invisible characters and markup.
_FORBIDDEN = re.compile(r"[^A-Za-zÀ-ÖØ-öø-ÿŒœ .,;:!?()'’¿¡–-]")
_AS_IN_SOURCE = set('/„“”"')
_LINK = re.compile(r"\w[.:]\w\w")
_SPELT_OUT = re.compile(r"(?:\b\w[ .-]+){3}\w\b|\b(?=\w*O)[OlI]{2,}\b")
_TOUCHED_MARK = re.compile(r"[\w–-]\[|\]\w|\][\W]*\[|[^ ][.,]\[|\][.,]\w")
_STEM, _LEAST_SUPPORT = 5, 0.6


def checked(wording: Wording, evidence: Mapping[str, Passage], language: str) -> str:
    """The text as the person reads it. Raises Dropped."""
    if not 1 <= len(wording.sentences) <= MAX_SENTENCES:
        raise Dropped("no sentences, or too many")
    if any(sentence.source not in evidence for sentence in wording.sentences):
        raise Dropped("an unknown source")
    drafts = [(unicodedata.normalize("NFC", each.text).strip(), evidence[each.source]) for each in wording.sentences]
    if all(passage.citation != next(iter(evidence.values())).citation for _, passage in drafts):
        raise Dropped("the first citation is not used")
    for text, passage in drafts:
        _check_marks(text, passage)
        _check_no_figure(text, passage, language)
        _check_support(_MARK.sub(" ", text), passage, language)
    return " ".join(_filled(text, passage, language) for text, passage in drafts)


def _check_marks(text: str, passage: Passage) -> None:
    """All of the passage's figures in its order: then none is swapped, repeated, lost or borrowed."""
    if len(text) > _LONGEST_SENTENCE:
        raise Dropped("too long")
    if _MARK.findall(text) != list(passage.figures):
        raise Dropped("placeholders that are not those of its source")
    if not set(_TOUCHED_MARK.findall(text)) <= set(_TOUCHED_MARK.findall(passage.masked)):
        raise Dropped("something attached to a placeholder")


def _check_no_figure(text: str, passage: Passage, language: str) -> None:
    own, source = _MARK.sub(" ", text), _MARK.sub(" ", passage.masked)
    if not set(_FORBIDDEN.findall(own)) <= set(source) & _AS_IN_SOURCE:
        raise Dropped("a digit or another forbidden character")
    if _LINK.search(own):
        raise Dropped("a link")
    joined = words(re.sub(r"(?<=\w)[-–'’](?=\w)", "", own))
    if any(find_figures(own, language)) or any(is_number(word, language) for word in joined) or _SPELT_OUT.search(own):
        raise Dropped("a number word")
    # However a number is disguised, it needs a unit to mean anything.
    if not units_in(own, language) <= units_in(source, passage.language):
        raise Dropped("a unit or a price of its own")
    if any(word.isupper() and len(word) > 1 and word not in words(source) for word in words(own)):
        raise Dropped("an abbreviation or statute of its own")


def _check_support(own: str, passage: Passage, language: str) -> None:
    if language_of(own, language) != language:
        raise Dropped("another language")
    stems = _stems(own)
    # A model that runs out of tokens stops before the "unless".
    is_whole = own.rstrip().endswith((".", "!")) and sum(map(own.count, '„“”"')) % 2 == 0
    if len(words(own)) < 3 or not stems or not is_whole:
        raise Dropped("not a sentence")
    # Words can be compared within one language only.
    if language == passage.language and len(stems & _stems(passage.masked)) < _LEAST_SUPPORT * len(stems):
        raise Dropped("words that its source does not bear out")


def _stems(text: str) -> set[str]:
    return {fold(word)[:_STEM] for word in words(text) if len(word) >= _STEM}


def _filled(text: str, passage: Passage, language: str) -> str:
    text = _MARK.sub(lambda mark: translated(passage.figures[mark[0]], passage.language, language), text)
    return f"{text.rstrip('. ')} ({passage.citation.source})."
