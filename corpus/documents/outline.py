"""Finding a document's headings and giving each its id."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from corpus.documents import parts
from corpus.documents.candidates import Candidate, find_candidates
from corpus.documents.labels import Scheme
from corpus.documents.lines import Line
from corpus.documents.numbering import Numbers, Step, choose

_SUBDIVISIONS = {
    Scheme.PART: (Scheme.ROMAN, Scheme.LETTER, Scheme.SECTION, Scheme.DECIMAL),
    Scheme.ROMAN: (Scheme.LETTER, Scheme.SECTION, Scheme.DECIMAL),
    Scheme.LETTER: (Scheme.ROMAN, Scheme.SECTION, Scheme.DECIMAL),
    Scheme.SECTION: (Scheme.DECIMAL,),
    Scheme.DECIMAL: (),
}
_MAX_UNNAMED_PARTS = 20  # each looks through the whole text for its name


@dataclass(frozen=True, slots=True)
class Heading:
    index: int  # of its line
    id: str
    depth: int  # 0 for an annex
    title: str
    start: int | None  # where the words after its number start; None if the whole line is text
    scheme: Scheme | None = None
    numbers: Numbers = ()


def find_headings(lines: list[Line]) -> list[Heading]:
    return _Outline(lines).headings()


class _Outline:
    def __init__(self, lines: list[Line]) -> None:
        self.lines = lines
        self.candidates = find_candidates(lines)
        self.sheets = 0

    def headings(self) -> list[Heading]:
        headings: list[Heading] = []
        annexes = self._annexes()
        bounds = [0, *(annex.index for annex in annexes), len(self.lines)]
        for annex, (start, end) in zip([None, *annexes], pairwise(bounds), strict=True):
            part = annex
            headings += [annex] if annex else []
            for heading in self._sections(start, end, tuple(Scheme), depth=1, after=()):
                if heading.depth == 0:
                    part = heading
                headings.append(_within(part, heading) if part and heading.depth else heading)
        return self._with_closing_sheet(headings)

    def _annexes(self) -> list[Heading]:
        """An annex comes after clauses: at the top, "Anlage 2" is the document's own name."""
        first = self.candidates[0].index if self.candidates else 0
        mentions = [
            Heading(index, name, 0, line.text, 0)
            for index, line in enumerate(self.lines[first + 1 : -1], first + 1)
            if (name := parts.annex_name(line))
        ]
        last = {mention.id: mention for mention in mentions}
        annexes: dict[str, Heading] = {}
        for mention, following in zip(mentions, [*mentions[1:], None], strict=False):
            is_only_listed = following and following.index - mention.index < 4 and last[mention.id] is not mention
            if not is_only_listed:
                annexes.setdefault(mention.id, mention)  # any later mention is a page header
        return list(annexes.values())

    def _sections(self, start: int, end: int, schemes: tuple[Scheme, ...], depth: int, after: Numbers) -> list[Heading]:
        steps = self._outermost(start, end, schemes, depth, after)
        if not steps:
            return []
        own = list(self._headings_of(steps, depth))
        scheme = steps[0].candidate.label.scheme
        inner_schemes = tuple(inner for inner in _SUBDIVISIONS[scheme] if inner in schemes)
        # Where "B" is divided into "B 1" and "B 2", a "1." below them is a list item.
        if not inner_schemes or any(len(heading.numbers) > 1 for heading in own):
            return own
        children: list[list[Heading]] = []
        after = ()
        for heading, stop in zip(own, [*(following.index for following in own[1:]), end], strict=True):
            found = self._sections(heading.index + 1, stop, inner_schemes, depth + 1, after) if heading.depth else []
            if scheme is Scheme.SECTION and not any(len(child.numbers) > 1 or child.depth == 0 for child in found):
                found = []  # the "1." and "2." of a section are its paragraphs
            children.append(found)
            after = next((child.numbers for child in reversed(found) if child.depth == depth + 1), after)
        return _nest(own, children)

    def _outermost(self, start: int, end: int, schemes: tuple[Scheme, ...], depth: int, after: Numbers) -> list[Step]:
        """Of the numberings that run through a good share of these lines, the one that starts first."""
        low, high = (bisect_left(self.candidates, bound, key=lambda found: found.index) for bound in (start, end))
        readings = []
        for scheme in schemes:
            candidates = [candidate for candidate in self.candidates[low:high] if candidate.label.scheme is scheme]
            score, steps = choose(candidates, after, self._opens_part if depth == 1 else None)
            is_plain = scheme in (Scheme.DECIMAL, Scheme.SECTION)
            if steps and score >= (1 if is_plain else 2) and (is_plain or len(steps) > 1):
                readings.append(steps)
        spans = [steps[-1].candidate.index - steps[0].candidate.index for steps in readings]
        encloses = [
            steps
            for steps, span in zip(readings, spans, strict=True)
            if span >= 0.3 * max(spans) or (len(steps) > 1 and all(step.candidate.weight >= 2 for step in steps))
        ]
        return min(encloses, key=lambda steps: (steps[0].candidate.index, -len(steps)), default=[])

    def _opens_part(self, candidate: Candidate) -> bool:
        cover = self.lines[parts.cover_start(self.lines, candidate.index) : candidate.index]
        return parts.sheet_title(cover) is not None

    def _headings_of(self, steps: list[Step], depth: int) -> Iterator[Heading]:
        parent = ""
        for candidate, restarts, misnumbered in steps:
            label = candidate.label
            if restarts:
                yield self._part(parts.cover_start(self.lines, candidate.index), candidate.index)
            if len(label.numbers) == 1 or restarts:
                parent = label.printed
            name = f"{parent}/{label.printed}" if misnumbered and parent else label.printed
            level = depth + len(label.numbers) - 1
            yield Heading(candidate.index, name, level, candidate.title, label.end, label.scheme, label.numbers)

    def _part(self, start: int, end: int) -> Heading:
        """A part without a heading such as "Anlage 1", whose title lines are `start`..`end`."""
        self.sheets += 1
        title = parts.sheet_title(self.lines[start:end])
        if title is None or self.sheets > _MAX_UNNAMED_PARTS:
            return Heading(start, f"Teil {self.sheets + 1}", 0, self.lines[start].text if start < end else "", None)
        return Heading(start, parts.sheet_name(title, " ".join(line.text for line in self.lines)), 0, title, None)

    def _with_closing_sheet(self, headings: list[Heading]) -> list[Heading]:
        """A price sheet after the last section that has no numbered clauses, or none in the same style."""
        if not headings or any(heading.depth == 0 for heading in headings):
            return headings
        last_section = max((heading.index for heading in headings if heading.depth == 1), default=headings[-1].index)
        starts = (
            index for index in range(last_section + 2, len(self.lines) - 1) if parts.opens_sheet(self.lines[index])
        )
        start = next(starts, None)
        if start is None:
            return headings
        before = [heading for heading in headings if heading.index < start]
        if any(heading.scheme is headings[0].scheme for heading in headings[len(before) :]):
            return headings  # the count goes on
        sheet = self._part(start, start + 1)
        inner = self._sections(start + 1, len(self.lines), tuple(Scheme), depth=1, after=())
        return [*before, sheet, *(_within(sheet, heading) for heading in inner)]


def _within(parent: Heading, heading: Heading) -> Heading:
    return replace(heading, id=f"{parent.id}/{heading.id}")


def _nest(parents: list[Heading], children: list[list[Heading]]) -> list[Heading]:
    """Children that count anew under each parent need its id before theirs."""
    ids = [name for family in children for name in {child.id for child in family}]
    continues = len(set(ids)) == len(ids) and sum(map(bool, children)) > 1
    nested = []
    for parent, family in zip(parents, children, strict=True):
        is_prefix = parent.scheme is Scheme.SECTION and all(child.numbers[:1] == parent.numbers for child in family)
        nested += [parent, *(family if continues or is_prefix else (_within(parent, child) for child in family))]
    return nested
