"""Dropping what belongs to the page and not to the text: running headers, footers and page numbers."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import groupby, pairwise

from corpus.documents.labels import labels_of
from corpus.documents.lines import Line, ends_sentence, final_prices, is_list_item, is_price
from corpus.documents.parts import annex_name, opens_sheet

_EDGE = 6  # lines at the top and at the bottom of a page that may be furniture
_PAGE_NUMBER = re.compile(r"(?:Seite|Page|Blatt):? \d{1,3}(?: ?(?:von|of|/) ?\d{1,3})?|[-–] ?\d{1,3} ?[-–]", re.I)
_WITH_PAGE_NUMBER = re.compile(r"(?:Seite|Page) \d{1,3} ?(?:von|of|/) ?\d{1,3}|[|·–\t-] ?Seite \d{1,3}$")
_LETTERHEAD = re.compile(r"Bedingungen|Preisblatt|\bStand\b|www\.", re.I)
_NUMBER = re.compile(r"(?<![\w.,])\d{1,3}(?![\w.,])")


def drop_furniture(lines: list[Line]) -> list[Line]:
    """A header that opens the document or an annex stays there, as its title."""
    for find in (_at_page_edges, _page_numbers, _repeated_titles, _repeated_letterheads):
        dropped = set(find(lines))
        lines = [line for index, line in enumerate(lines) if index not in dropped]
    for before, line in pairwise(lines):
        if line.page != before.page:
            line.after_gap = False  # the gap below a header does not end a paragraph
    return lines


def _wording(line: Line) -> str:
    return " ".join(line.text.strip("#* ").split())


def _at_page_edges(lines: list[Line]) -> Iterator[int]:
    """Lines that recur at the edge of many pages, unchanged or counting along with the page."""
    pages = [list(page) for _, page in groupby(range(len(lines)), key=lambda index: lines[index].page)]
    if len(pages) < 2:
        return
    tops, bottoms = [page[:_EDGE] for page in pages], [page[: -_EDGE - 1 : -1] for page in pages]
    in_body = {_wording(lines[index]) for page in pages for index in page[_EDGE:-_EDGE]}
    titles: set[str] = set()
    for edges in (tops, bottoms):
        patterns = {index: _patterns(lines[index]) for edge in edges for index in edge}
        seen = Counter(pattern for edge in edges for pattern in {each for index in edge for each in patterns[index]})
        for edge in edges:
            for index in edge:
                # Column headings also recur, and now and then at the top of a page.
                enough = 0.75 * len(pages) if _wording(lines[index]) in in_body else min(4, 0.4 * len(pages))
                if not any(seen[pattern] >= max(2, enough) for pattern in patterns[index]):
                    break
                wording = _wording(lines[index])
                is_title = (edge is tops[0] and seen[wording] > 1) or (edges is tops and _names_part(wording))
                if wording in titles or not is_title:
                    yield index
                titles.add(wording)


def _names_part(wording: str) -> bool:
    return annex_name(Line(wording)) is not None or opens_sheet(Line(wording))


def _patterns(line: Line) -> list[str]:
    wording = _wording(line)
    is_content = len(wording) > 200 or is_price(wording) or final_prices(wording) is not None
    if is_content or (labels_of(wording) and not re.fullmatch(r"\d+(?: ?(?:von|/|\|) ?.*)?", wording)):
        return []
    counting = [
        f"{wording[: number.start()]}<{int(number[0]) - line.page}>{wording[number.end() :]}"
        for number in _NUMBER.finditer(wording)
        if not ends_sentence(wording)
    ]
    return [wording, *counting]


def _page_numbers(lines: list[Line]) -> Iterator[int]:
    for index, line in enumerate(lines):
        text = line.text.strip("#* \t")
        if len(text) < 200 and not ends_sentence(text):
            beside_a_header = index > 0 and _WITH_PAGE_NUMBER.search(text) and not labels_of(text)
            if beside_a_header or _PAGE_NUMBER.fullmatch(text):
                yield index


def _repeated_titles(lines: list[Line]) -> Iterator[int]:
    """Where page breaks are lost, a running header shows by repeating the lines that open the document."""
    wordings = [_wording(line) for line in lines]
    top = next((index for index, wording in enumerate(wordings[:12]) if labels_of(wording)), min(len(lines), 6))
    repeats: dict[int, list[range]] = defaultdict(list)
    starts = {wordings[index]: index for index in reversed(range(top)) if _may_be_header(lines[index])}
    for index in range(top, len(lines)):
        if (start := starts.get(wordings[index])) is not None:
            length = 1
            while start + length < top and wordings[index + length : index + length + 1] == [wordings[start + length]]:
                length += 1
            if not _is_inside_content(lines, index, index + length):
                repeats[start].append(range(index, index + length))
    for start, found in repeats.items():
        if len(found) > 1 or len(wordings[start]) > 50:
            yield from (index for repeat in found for index in repeat)


def _repeated_letterheads(lines: list[Line]) -> Iterator[int]:
    """A header that starts on the second page: it names the document, stands alone and comes a page apart."""
    places: dict[str, list[tuple[int, int]]] = defaultdict(list)
    offset = 0
    for index, line in enumerate(lines):
        stands_alone = line.after_gap and (index + 1 == len(lines) or lines[index + 1].after_gap)
        if stands_alone and _may_be_header(line) and _LETTERHEAD.search(line.text):
            places[_wording(line)].append((index, offset))
        offset += len(line.text)
    for found in places.values():
        if len(found) > 2 and (found[-1][1] - found[0][1]) / (len(found) - 1) > 1000:
            yield from (index for index, _ in found)


def _may_be_header(line: Line) -> bool:
    wording = _wording(line) if len(line.text) < 200 else ""
    is_content = line.is_row or "|" in wording[:1] or ends_sentence(wording) or is_list_item(wording)
    return len(wording) >= 15 and not is_content and not labels_of(wording) and final_prices(wording) is None


def _is_inside_content(lines: list[Line], start: int, end: int) -> bool:
    """The operator's name heads the document, but also an address, or it happens to fill a line of a sentence."""
    following = lines[end : end + 2]
    is_address = (
        any(re.search(r"\b\d{5} [A-ZÄÖÜ]", line.text[:80]) for line in following) and len(lines[start].text) < 60
    )
    opens_sentence = bool(following) and not following[0].after_gap and following[0].text[0].islower()
    return is_address or (opens_sentence and lines[start].after_gap) or lines[start - 1].text.endswith(":")
