"""The text of a PDF, page by page, in reading order."""

import io
import logging
import re
import zlib
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import Any

import pdfplumber
from pdfminer.pdfdocument import PDFEncryptionError
from pdfminer.pdfpage import PDFPage
from pdfminer.pdftypes import stream_value
from pdfplumber.page import Page
from pdfplumber.utils.text import extract_words

from corpus.documents.errors import (
    MAX_CHARACTERS,
    MAX_PAGES,
    MAX_UNPACKED_BYTES,
    Cause,
    DocumentError,
    too_large_unpacked,
)
from corpus.documents.geometry import Strip, Word, reading_order, strips_of
from corpus.documents.typesetting import column_text, line_gaps
from corpus.documents.wrapping import join_wrapped

logging.getLogger("pdfminer").addHandler(logging.NullHandler())  # its warnings about fonts mean nothing to a user

_Character = dict[str, Any]
_UNKNOWN = "\ufffd"
_SPACING = 0.15  # of the font size, between two words
_MAX_RULES = 2000  # more lines than this are a drawing, and searching them for tables is slow
_MAX_CELL = 600  # characters; more than this is a frame around the text


def read_pdf(data: bytes, name: str) -> list[str]:
    try:
        pages, has_pictures = _read_words(data, name)
    except DocumentError:
        raise
    except Exception as error:  # a broken file makes the parser fail in any number of ways
        if any(isinstance(cause, PDFEncryptionError) for cause in (error, *error.args)):
            raise DocumentError(name, Cause.ENCRYPTED, "is encrypted. Save a copy without the password.") from error
        raise DocumentError(name, Cause.DAMAGED, "is damaged: it cannot be opened as a PDF.") from error
    text = "".join(word.text for page in pages for word in page)
    letters = sum(map(str.isalpha, text))
    # A scanner often stamps a date or a page number on each picture.
    if (has_pictures and letters < 40 * len(pages)) or text.count(_UNKNOWN) > letters:
        raise DocumentError(name, Cause.SCAN, "is a scan without readable text. Run text recognition (OCR) first.")
    return _page_texts([strips_of(page) for page in _with_emphasis(pages)])


def _read_words(data: bytes, name: str) -> tuple[list[list[Word]], bool]:
    pdf = pdfplumber.open(io.BytesIO(data))
    _check_limits(list(islice(PDFPage.create_pages(pdf.doc), MAX_PAGES + 1)), name)
    pages, has_pictures, characters = [], False, 0
    for page in pdf.pages:
        characters += len(page.chars)
        if characters > MAX_CHARACTERS:
            raise DocumentError(name, Cause.TOO_LARGE, f"is too large: it has more than {MAX_CHARACTERS:,} characters.")
        pages.append(_words(page))
        has_pictures = has_pictures or bool(page.images or (not page.chars and (page.curves or page.rects)))
        page.close()
    return pages, has_pictures


def _check_limits(pages: list[PDFPage], name: str) -> None:
    """Before any page is interpreted, which is the slow part."""
    if not pages:
        raise DocumentError(name, Cause.DAMAGED, "is damaged: it has no pages.")
    if len(pages) > MAX_PAGES:
        raise DocumentError(name, Cause.TOO_MANY_PAGES, f"has too many pages: the limit is {MAX_PAGES}.")
    room = MAX_UNPACKED_BYTES
    for stream in (stream_value(content) for page in pages for content in page.contents):
        with suppress(zlib.error):  # packed in another way
            room -= len(zlib.decompressobj().decompress(stream.get_rawdata() or b"", room + 1))
        if room < 0:
            raise too_large_unpacked(name)


def _words(page: Page) -> list[Word]:
    # Some writers print a letter twice to make it look bold.
    unique = {(char["text"], round(char["x0"]), round(char["top"])): _legible(char) for char in page.chars}
    characters = [char for char in unique.values() if char["upright"]]
    sideways = [char for char in unique.values() if not char["upright"]]
    words = []
    for row, inside in _ruled_rows(page, characters):
        words.append(row)
        characters = [char for char in characters if id(char) not in inside]
    for word in extract_words(characters, x_tolerance_ratio=_SPACING, extra_attrs=["size", "fontname"]):
        is_bold = bool(re.search("bold|black|heavy|demi", str(word["fontname"]), re.IGNORECASE))
        words.append(Word(word["text"], word["x0"], word["x1"], word["top"], word["bottom"], word["size"], is_bold))
    if note := "".join(char["text"] for char in sideways).strip():
        words.append(Word(note, 0, 1, 2 * page.height, 2 * page.height + 1, 1))  # read last
    return words


def _legible(character: _Character) -> _Character:
    """A glyph that the font does not name: a tab, a bullet, or one that cannot be told."""
    text = character["text"]
    if "Dingbats" in str(character["fontname"]):
        return character | {"text": " "}
    if text.startswith("(cid:"):
        return character | {"text": {"(cid:9)": " ", "(cid:127)": "•"}.get(text, _UNKNOWN)}
    return character


def _ruled_rows(page: Page, characters: list[_Character]) -> Iterator[tuple[Word, set[int]]]:
    """Each row of a table with a grid as one wide word, and the characters that it takes."""
    if not 4 < len(page.edges) < _MAX_RULES:
        return
    for table in page.find_tables():
        rows = []
        for row in table.rows:
            in_row = [char for char in characters if _is_inside(char, row.bbox)]
            cells = [[char for char in in_row if box and _is_inside(char, box)] for box in row.cells]
            rows.append((row.bbox, cells))
        used = sorted({column for _, cells in rows for column, cell in enumerate(cells) if cell})
        if len(used) < 2 or any(len(cell) > _MAX_CELL for _, cells in rows for cell in cells):
            continue
        for (_, top, _, bottom), cells in rows:
            if inside := [char for cell in cells for char in cell]:
                text = "\t".join(_cell_text(cells[column]) for column in used)
                size = inside[0]["size"]
                yield Word(text, table.bbox[0], table.bbox[2], top, min(bottom, top + size), size), set(map(id, inside))


def _is_inside(character: _Character, box: tuple[float, float, float, float]) -> bool:
    x, y = (character["x0"] + character["x1"]) / 2, (character["top"] + character["bottom"]) / 2
    return bool(box[0] <= x < box[2] and box[1] <= y < box[3])


def _cell_text(characters: list[_Character]) -> str:
    words = extract_words(characters, x_tolerance_ratio=_SPACING, extra_attrs=["size"]) if characters else []
    strips = strips_of(Word(w["text"], w["x0"], w["x1"], w["top"], w["bottom"], w["size"]) for w in words)
    return join_wrapped([" ".join(column_text([strip], 0).split()) for strip in strips])


def _with_emphasis(pages: list[list[Word]]) -> list[list[Word]]:
    """Bold means: heavier or larger than the body text."""
    styles = Counter((round(word.size), word.bold) for page in pages for word in page)
    size, bold = styles.most_common(1)[0][0] if styles else (0, False)
    return [[word._replace(bold=word.bold > bold or word.size > size + 1.5) for word in page] for page in pages]


def _page_texts(pages: list[list[Strip]]) -> list[str]:
    layouts = reading_order(pages)
    gaps = sorted(gap for layout in layouts for column in layout.columns for gap in line_gaps(column))
    usual_gap = gaps[len(gaps) // 5] if gaps else 0.0

    def text(runs: list[list[Strip]]) -> str:
        return "\n".join(column_text(run, usual_gap) for run in runs)

    return [
        f"{text([header])}\n\n{text(columns)}\n\n{text([footer])}".strip("\n") for header, columns, footer in layouts
    ]
