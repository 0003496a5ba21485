"""From a ranking to what is worth citing."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from assistant.rules.findings import Finding
from assistant.rules.look_up import MOST_CITATIONS, named_clauses, named_section
from assistant.rules.references import Reference
from corpus.library import Edition, Library

if TYPE_CHECKING:
    from index.ranking import Hit

# Differences between scores, which are logarithms.
_NEARLY_AS_GOOD = 1.0
_SAME_TOPIC = 4.0
_NAMED = 5.0


def finding(hit: Hit, edition: Edition | None) -> Finding:
    best = hit.entries[0]
    points = tuple(dict.fromkeys(entry.point for entry in hit.entries if entry.point)) if best.point else ()
    return Finding(edition if hit.source == "operator" else None, best.clause, points, best.passage, hit.topic)


def worth_citing(hits: Sequence[Hit], edition: Edition | None) -> list[Finding]:
    """The best hit, with those that add to it, such as its row in the price sheet. None that silence beats."""
    first, *others = hits
    if first.source == "silence":
        return []
    chosen = [first]
    for hit in others:
        if hit.source == "silence":
            break
        if first.score - hit.score < (_SAME_TOPIC if hit.topic == first.topic else _NEARLY_AS_GOOD):
            chosen.append(hit)
    return [finding(hit, edition) for hit in chosen[:MOST_CITATIONS]]


def named_first(hits: Sequence[Hit], library: Library, edition: Edition | None, reference: Reference) -> list[Hit]:
    """A clause or section that the question names gets a head start."""
    named = named_clauses(edition, reference) if edition else []
    if reference.is_section and (section := named_section(library, reference)):
        named.append(section)
    favoured = (
        hit._replace(score=hit.score + _NAMED) if hit.entries and hit.entries[0].clause in named else hit
        for hit in hits
    )
    return sorted(favoured, key=lambda hit: -hit.score)
