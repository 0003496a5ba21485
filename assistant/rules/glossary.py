"""Answers to "Was ist ein ...?"."""

import re
from collections.abc import Sequence
from functools import lru_cache

from rapidfuzz import fuzz, process
from rapidfuzz.distance import OSA

from assistant.answer import Answer
from assistant.rules.composing import cited, outdated_note, plain, source_line
from assistant.rules.findings import Enquiry, Finding
from assistant.rules.wording import say
from corpus.documents import Passage, passages
from corpus.library import Edition, Library, Term
from index.words import words

_SENTENCE = re.compile(r"[.?!;:]")
_LONGEST_QUESTION = 300
_LETTERS_PER_MISPRINT = 7
# These match folded words: no punctuation, and no umlauts even where there were none ("does" is "dos").
_FILLER = re.compile(
    r"\b(?:ein(?:e[mnrs]?)?|d(?:er|ie|as|en|em)|diese[rs]?|denn|eigentlich|genau|uberhaupt|bitte|mir|mal|kurz|hallo|und"
    r"|bei|beim|in|im|euch|ihnen|hier|begriff|abkurzung|wort|an?|the|this|exactly|actually|please|term|at|and)\b"
)
_ASKS = re.compile(
    r"(?:was (?:ist|sind|bedeutet|bedeuten|heisst|meint)(?: mit)?|was versteh\w+ \w+ unter|wofur steht|definition"
    r"|(?:kannst du |konnen sie )?erklar\w*(?: sie)?"
    r"|what (?:is meant by|is|s|are|dos)|whats|explain|define|meaning of)"
    r"(?P<difference> unterschied zwischen| difference between)? (?P<term>.+?)(?: gemeint| mean| stand for)?"
)


def asked_terms(library: Library, question: str) -> list[Term]:
    """The term that the question asks about, or the two whose difference it asks for."""
    sentences = [sentence for sentence in _SENTENCE.split(question) if len(words(sentence)) > 1]
    if len(question) > _LONGEST_QUESTION or len(sentences) != 1 or not (match := _ASKS.fullmatch(_bare(sentences[0]))):
        return []
    names = _names(library.glossary)
    if not match["difference"]:
        return [term] if (term := _term(match["term"], names)) else []
    parts = match["term"].split()
    for cut in range(1, len(parts)):
        one, other = _term(" ".join(parts[:cut]), names), _term(" ".join(parts[cut:]), names)
        if one and other:
            return list(dict.fromkeys([one, other]))
    return []


def explain(enquiry: Enquiry, terms: Sequence[Term], source: Finding | None) -> Answer:
    language = enquiry.language
    lead = "\n\n".join(term(language) for term in terms)
    if source is None and (law := next((term.law for term in terms if term.law), None)):
        source = Finding(None, law)
    if source is None:
        return plain(enquiry, "chat", lead)
    citation = enquiry.citation(source)
    if source.edition is None:
        return cited(enquiry, lead, [say("source.glossary", language, source=citation.source)], [citation])
    rule = say("see_also", language, source=citation.source, text=enquiry.gist(source))
    lead = "\n\n".join(filter(None, [lead, rule, outdated_note(enquiry, source.edition)]))
    return cited(enquiry, lead, [source_line(enquiry, source, citation)], [citation])


def explaining_clause(edition: Edition, term: Term) -> Finding | None:
    """The operator's point on the term's main topic; on a lesser topic only if no statute explains the term."""
    for topic in term.topics[: 1 if term.law else None]:
        for clause in edition.guide.clauses if edition.guide else ():
            if points := tuple(point for point in clause.points if topic in point.topics):
                return Finding(edition, clause.id, points, _closest_passage(edition, clause.id, points[0].de))
    return None


def _closest_passage(edition: Edition, clause_id: str, text: str) -> Passage | None:
    pieces = passages(edition.original[clause_id]) if edition.original and clause_id in edition.original else ()
    return max(pieces, key=lambda piece: fuzz.token_set_ratio(text, piece.text), default=None)


def _bare(text: str) -> str:
    return " ".join(_FILLER.sub("", " ".join(words(text))).split())


@lru_cache(maxsize=1)
def _names(glossary: tuple[Term, ...]) -> dict[str, Term]:
    return {_bare(name): term for term in glossary for name in (term.term.de, term.term("en"), *term.aliases)}


def _term(name: str, names: dict[str, Term]) -> Term | None:
    misprints = 0 if any(map(str.isdigit, name)) else min(len(name) // _LETTERS_PER_MISPRINT, 2)
    best = process.extractOne(name, list(names), scorer=OSA.distance, score_cutoff=misprints)
    return names[best[0]] if best else None
