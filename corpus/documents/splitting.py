"""From a document to its clauses."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import pairwise

from corpus.documents.furniture import drop_furniture
from corpus.documents.inline_numbers import break_before_numbers
from corpus.documents.labels import labels_of
from corpus.documents.lines import Line, is_footnote, is_list_item, lines_of, text_of
from corpus.documents.markup import separate_blocks, strip_markup
from corpus.documents.models import Clause, Document, Format
from corpus.documents.outline import Heading, find_headings
from corpus.documents.parts import imprint_start
from corpus.documents.rows import restore_rows
from corpus.documents.titles import is_title, title_and_rest
from corpus.documents.wrapping import unwrap

OPENING, CLOSING, PARAGRAPH = "Vorspann", "Nachspann", "Absatz"


def split(document: Document) -> tuple[Clause, ...]:
    """The clauses in order, each with its own id. Only page furniture and markup are left out."""
    lines = lines_of(map(separate_blocks, document.pages))
    for step in (drop_furniture, unwrap, strip_markup, restore_rows, break_before_numbers):
        lines = step(lines)
    headings = find_headings(lines)
    clauses = _numbered(lines, headings) if _is_numbered(lines, headings) else _paragraphs(lines)
    if document.format is not Format.PDF:
        clauses = (clause.model_copy(update={"page": None}) for clause in clauses)
    return tuple(_with_unique_ids(clauses))


def _is_numbered(lines: list[Line], headings: list[Heading]) -> bool:
    """One short list does not make a numbered document."""
    if not headings:
        return False
    return any(heading.title for heading in headings) or headings[-1].index - headings[0].index >= len(lines) / 3 - 1


def _numbered(lines: list[Line], headings: list[Heading]) -> Iterator[Clause]:
    if opening := lines[: headings[0].index]:
        yield _unnumbered(OPENING, opening)
    last = headings[-1]
    has_text = bool(title_and_rest(lines[last.index], last.start or 0)[1])
    end = imprint_start(lines, last.index + (1 if has_text else 2)) or len(lines)
    enclosing: list[tuple[int, str]] = []
    for heading, following in pairwise([*headings, Heading(end, "", -1, "", None)]):
        has_children = following.depth > heading.depth
        title, body = _title_and_body(heading, lines[heading.index : following.index], has_children)
        enclosing = [(depth, name) for depth, name in enclosing if depth < heading.depth]
        titles = tuple(name for _, name in enclosing if name)
        if body or not has_children:
            is_cover = heading.depth == 0 and has_children
            yield Clause(
                id=f"{heading.id}/{OPENING}" if is_cover else heading.id,
                title=title or (titles[-1] if titles else ""),
                text=text_of(body) or title or lines[heading.index].text,
                headings=titles,
                page=lines[heading.index].page,
                numbered=not is_cover,
            )
        enclosing.append((heading.depth, title))
    if closing := lines[end:]:
        yield _unnumbered(CLOSING, closing)


def _title_and_body(heading: Heading, lines: list[Line], has_children: bool) -> tuple[str, list[Line]]:
    if heading.start is None:
        return heading.title, lines
    first, *body = _join_run_ons(lines)
    if heading.depth == 0:
        return first.text, body
    title, rest = title_and_rest(first, heading.start)
    if rest:
        return title, [replace(first, text=rest), *body]
    title_is_below = not title and len(body) > (0 if has_children else 1) and is_title(body[0].text)
    return (body[0].text, body[1:]) if title_is_below else (title, body)


def _join_run_ons(lines: list[Line]) -> list[Line]:
    starts = [index for index, line in enumerate(lines) if index == 0 or not line.runs_on]
    return [
        replace(lines[start], text=text_of(lines[start:end]), runs_on=False)
        for start, end in pairwise([*starts, len(lines)])
    ]


def _unnumbered(name: str, lines: list[Line], title: str = "") -> Clause:
    return Clause(id=name, title=title, text=text_of(lines), page=lines[0].page, numbered=False)


def _paragraphs(lines: list[Line]) -> Iterator[Clause]:
    """Without numbering each paragraph is a clause, with its lists and tables, under the last heading."""
    groups: list[list[Line]] = []
    for line in lines:
        if groups and _belongs_to(groups[-1], line):
            groups[-1].append(line)
        else:
            groups.append([line])
    title = ""
    for number, group in enumerate(groups, 1):
        is_headed = len(group) > 1 and is_title(group[0].text) and not is_list_item(group[0].text)
        title = group[0].text if is_headed else title
        yield _unnumbered(f"{PARAGRAPH} {number}", group[1:] if is_headed else group, title)


def _belongs_to(group: list[Line], line: Line) -> bool:
    before = group[-1]
    if line.runs_on or line.is_row or is_list_item(line.text) or is_footnote(line.text) or before.text.endswith(":"):
        return len(group) < 100 or line.runs_on
    is_under_heading = len(group) == 1 and is_title(before.text) and not labels_of(before.text)
    if is_title(line.text):
        return not line.after_gap and not line.emphasised and is_title(before.text) and len(group) < 100
    return is_under_heading


def _with_unique_ids(clauses: Iterable[Clause]) -> Iterator[Clause]:
    seen: Counter[str] = Counter()
    for clause in clauses:
        seen[clause.id] += 1
        yield clause if seen[clause.id] == 1 else clause.model_copy(update={"id": f"{clause.id} ({seen[clause.id]})"})
