"""What can be found in a guide and an original: points, and verbatim passages tied to the points that sum them up."""

from collections.abc import Iterator, Sequence
from datetime import date
from typing import NamedTuple

import numpy as np

from corpus.documents import Clause, Passage, passages
from corpus.edition import Edition
from corpus.guide import Guide, GuideClause, Point
from corpus.topics.examples import without_amounts
from index.features import Lexicon, Matrix

_AS_CLOSE = 0.6  # of the best passage's likeness: its neighbour belongs to the quotation too
_STILL_SUMMED_UP = 0.4


class Entry(NamedTuple):
    clause: str
    point: Point | None  # None: no guide sums the passage up
    passage: Passage | None  # None: the original is not there
    wording: str  # for the lexical index
    gist: str  # for the embedding


def guide_entries(guide: Guide) -> list[Entry]:
    return [_point_entry(clause, point, None) for clause in guide.clauses for point in clause.points]


def edition_entries(edition: Edition, lexicon: Lexicon) -> list[Entry]:
    summaries = {clause.id: clause for clause in edition.guide.clauses} if edition.guide else {}
    entries: list[Entry] = []
    for clause in (edition.original or {}).values():
        if not (pieces := passages(clause)):
            continue
        if summary := summaries.pop(clause.id, None):
            entries += _aligned(edition, summary, clause, pieces, lexicon)
        else:
            entries += [_passage_entry(clause, piece, None) for piece in pieces]
    return entries + [_point_entry(summary, point, None) for summary in summaries.values() for point in summary.points]


def _aligned(
    edition: Edition, summary: GuideClause, clause: Clause, pieces: Sequence[Passage], lexicon: Lexicon
) -> Iterator[Entry]:
    points = lexicon([edition.fill(point, "de", edition.valid_from or date.min) for point in summary.points])
    alike = lexicon([f"{piece.text} {piece.context}" for piece in pieces]).likeness(points)
    closeness = alike.spelling + 0.3 * alike.concepts
    for point, row in zip(summary.points, closeness, strict=True):
        yield _point_entry(summary, point, _quotation(clause, pieces, row))
    is_overtaken = _has_lost_points(edition, summary)
    for piece, column in zip(pieces, closeness.T, strict=True):
        is_orphan = is_overtaken and column.max() < _STILL_SUMMED_UP
        yield _passage_entry(clause, piece, None if is_orphan else summary.points[int(column.argmax())])


def _has_lost_points(edition: Edition, summary: GuideClause) -> bool:
    """An edition drops the points that its original contradicts. Their passages then speak for themselves."""
    written = edition.files.guide if edition.files else None
    return written is not None and summary not in written.clauses


def _quotation(clause: Clause, pieces: Sequence[Passage], closeness: Matrix) -> Passage:
    """The closest passage, with those next to it that the point draws on as well."""
    first = last = int(np.argmax(closeness))
    enough = _AS_CLOSE * closeness[first]
    while first > 0 and closeness[first - 1] > enough:
        first -= 1
    while last + 1 < len(pieces) and closeness[last + 1] > enough:
        last += 1
    start, end = pieces[first].start, pieces[last].end
    return pieces[first].model_copy(update={"end": end, "text": clause.text[start:end]})


def _point_entry(clause: GuideClause, point: Point, passage: Passage | None) -> Entry:
    gist = without_amounts(point)
    english = without_amounts(Point(de=point.en or ""))
    return Entry(clause.id, point, passage, f"{clause.title.de} {gist} {english}", gist)


def _passage_entry(clause: Clause, passage: Passage, point: Point | None) -> Entry:
    text = " ".join(f"{clause.title}: {passage.text}".split())
    return Entry(clause.id, point, passage, f"{text} {passage.context}", text)
