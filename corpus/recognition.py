"""Whose document is this? It must speak in the operator's name, and list the same kinds of prices as its tariff."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator

from rapidfuzz.distance import Levenshtein

from calculator import Tariff
from corpus.audit import printed_prices, share_of_labels
from corpus.documents import Document
from corpus.operator_names import LEGAL_FORM, Operator, without_legal_form
from corpus.originals import Original
from corpus.spelling import fold

MIN_MENTIONS = 2
MIN_SHARE_OF_LABELS = 0.6
_SEARCHED = 200_000  # characters; whose document it is shows long before
_LETTERS_PER_MISPRINT = 6

_COMPANY = re.compile(rf"(?<![\w-])((?:[A-ZÄÖÜ][\w-]{{1,40}} ){{1,4}})(?={LEGAL_FORM})(\w+(?: & Co\. KG)?)")
_ARTICLE = re.compile(r"^(?:D(?:er|ie|as|en|em) )")
_ELECTRICITY = re.compile(r"\bNAV\b|Niederspannung|Strom|Kabel|Freileitung", re.IGNORECASE)
_OTHER_UTILITIES = re.compile(r"\bNDAV\b|Niederdruck|\b(?:Erd)?gas|\b(?:Trink|Ab)?wasser|Fernwärme", re.IGNORECASE)


def author(document: Document, operators: Iterable[Operator]) -> Operator | None:
    """The operator that the document names first, and more often than any other company."""
    text = _running_text(document)
    folded = f" {fold(text)} "
    mentions = [(found, operator) for operator in operators if (found := _mentions(operator, folded))]
    if not mentions:
        return None
    found, operator = max(mentions, key=lambda each: (len(each[0]), len(each[1].name)))
    companies = (fold(company[1]) for company in _COMPANY.finditer(text))
    others = Counter(name for name in companies if not any(own in name or name in own for _, own in found))
    is_first = all(folded.find(name) > found[0][0] for name in others)
    return (
        operator if is_first and len(found) >= MIN_MENTIONS and len(found) > max(others.values(), default=0) else None
    )


def fits(original: Original, tariff: Tariff | None) -> bool:
    """Tells an operator's conditions from its letters, its news and its conditions for gas."""
    text = original.document.text
    if len(_ELECTRICITY.findall(text)) <= len(_OTHER_UTILITIES.findall(text)):
        return False
    if tariff and tariff.prices:
        return share_of_labels(tariff.prices, printed_prices(original.clauses)) >= MIN_SHARE_OF_LABELS
    return sum(clause.numbered for clause in original.clauses) >= 3


def company_name(document: Document, operator_id: str) -> str | None:
    """The full name of a new operator, where the document has one that goes with its id."""
    names = Counter(_ARTICLE.sub("", company[0]) for company in _COMPANY.finditer(_running_text(document)))
    parts = fold(operator_id).split()
    return next((name for name, _ in names.most_common() if all(part in fold(name) for part in parts)), None)


def _running_text(document: Document) -> str:
    return re.sub(r"\s+", " ", re.sub(r"-[ \t]*\n\s*(?=[a-zäöüß])", "", document.text[:_SEARCHED]))


def _mentions(operator: Operator, text: str) -> list[tuple[int, str]]:
    """Where the name stands, and how it is spelt there."""
    name = fold(without_legal_form(operator.name))
    if len(name) < 2:
        return []
    # One misprint leaves one half of the name whole.
    half, words = len(name) // 2, name.count(" ") + 1
    starts = {position + 1 for position in _positions(f" {name[:half]}", text)}
    for position in _positions(f"{name[half:]} ", text):
        end = position + len(name) - half
        before = text[max(0, end - 2 * len(name)) : end]
        starts.add(end - len(" ".join(before.split(" ")[-words:])))
    spelt = ((start, " ".join(text[start : start + 2 * len(name)].split(" ")[:words])) for start in sorted(starts))
    near = [each for each in spelt if Levenshtein.distance(each[1], name) <= len(name) // _LETTERS_PER_MISPRINT]
    # Misprints vary. A spelling that prevails is another company's name, one letter from this one.
    spellings = Counter(spelling for _, spelling in near)
    exact = spellings.pop(name, 0)
    return [] if max(spellings.values(), default=0) > max(1, exact) else near


def _positions(part: str, text: str) -> Iterator[int]:
    # With hundreds of operators, compiling a pattern for each would take longer than the search.
    position = -1
    while (position := text.find(part, position + 1)) >= 0:
        yield position
