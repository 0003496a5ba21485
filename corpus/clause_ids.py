"""The clauses of an edition's documents, under the ids by which they are cited."""

from collections import Counter
from collections.abc import Sequence
from pathlib import PurePath

from calculator import Tariff
from corpus.documents import Clause
from corpus.originals import Original


def merged_clauses(originals: Sequence[Original], tariff: Tariff | None) -> dict[str, Clause]:
    """The longest document keeps its clause ids. Where another repeats one, all of its ids get its name in front."""
    merged: dict[str, Clause] = {}
    for original in sorted(originals, key=lambda each: (-len(each.document.text), each.document.name)):
        ids = _as_cited(original, tariff) if tariff else [clause.id for clause in original.clauses]
        while any(each in merged for each in ids):
            ids = [f"{PurePath(original.document.name).stem}/{each}" for each in ids]
        for clause_id, clause in zip(ids, original.clauses, strict=True):
            merged[clause_id] = clause.model_copy(update={"id": clause_id})
    return merged


def _as_cited(original: Original, tariff: Tariff) -> list[str]:
    """An annex lacks its name in a file of its own, or after a misprint. It gets the one that the tariff cites."""
    ids = [_parted(clause.id) for clause in original.clauses]
    cited = sorted({_parted(price.clause) for price in tariff.prices.values()})
    votes = Counter((own, part) for own, number in ids for part, wanted in cited if number == wanted)
    for (own, part), count in votes.most_common(1):
        if part and count > len(cited) / 2 and all(each != part for each, _ in ids) and original.amounts:
            ids = [(part if each == own else each, number) for each, number in ids]
    return [part + number for part, number in ids]


def _parted(clause_id: str) -> tuple[str, str]:
    cut = clause_id.find("/") + 1
    return clause_id[:cut], clause_id[cut:]
