"""The text of a Word file (.docx)."""

import io
import zipfile
from collections.abc import Iterator
from itertools import groupby, pairwise

from docx.oxml.parser import parse_xml

from corpus.documents.errors import MAX_UNPACKED_BYTES, Cause, DocumentError, too_large_unpacked
from corpus.documents.lines import TO_SUPERSCRIPT, is_list_item
from corpus.documents.word_lists import NAMESPACE, Element, Lists, by_attribute, setting
from corpus.documents.wrapping import join_wrapped

_CHARACTERS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-", "sym": "•"}
_NOT_SHOWN = ("del", "moveFrom", "Fallback", "pPr")
_MAX_CELL = 600  # characters; a table with more in a cell only lays out the page
_MAX_STYLE_DEPTH = 10


def read_word(data: bytes, name: str) -> str:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            _check(archive, name)
            text = _Reader(archive).text()
            has_pictures = any(member.startswith("word/media/") for member in archive.namelist())
    except DocumentError:
        raise
    except Exception as error:  # a broken file makes the parsers fail in any number of ways
        raise DocumentError(name, Cause.DAMAGED, "is damaged: it cannot be opened as a Word file.") from error
    if has_pictures and not text.strip():
        raise DocumentError(name, Cause.SCAN, "is a scan without readable text. Run text recognition (OCR) first.")
    return text


def _check(archive: zipfile.ZipFile, name: str) -> None:
    members = archive.infolist()
    if any(member.flag_bits & 1 for member in members):
        raise DocumentError(name, Cause.ENCRYPTED, "is encrypted. Save a copy without the password.")
    if not any(member.filename.startswith("word/") for member in members):
        raise DocumentError(name, Cause.UNSUPPORTED, "has an unsupported format. Save it as PDF, .docx or plain text.")
    if sum(member.file_size for member in members) > MAX_UNPACKED_BYTES:
        raise too_large_unpacked(name)


def _tag(element: Element) -> str:
    return str(element.tag).rpartition("}")[2]


def _find(element: Element, *tags: str) -> Iterator[Element]:
    """The outermost elements with these tags, through content controls, links and tracked insertions."""
    for child in element:
        if _tag(child) in tags:
            yield child
        elif _tag(child) not in _NOT_SHOWN:
            yield from _find(child, *tags)


def _is_on(element: Element, path: str) -> bool:
    return setting(element, path) not in (None, "0", "false")


class _Reader:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        def parts(prefix: str) -> list[Element]:
            names = sorted(name for name in archive.namelist() if name.startswith(f"word/{prefix}"))
            return [parse_xml(archive.read(name)) for name in names if name.endswith(".xml")]

        self._body = parts("document")[0]
        self._headers = parts("header")
        self._styles = by_attribute(next(iter(parts("styles")), None), "style", "styleId")
        self._footnotes = by_attribute(next(iter(parts("footnotes")), None), "footnote", "id")
        self._lists = Lists(next(iter(parts("numbering")), None))
        self._notes: list[Element | None] = []

    def text(self) -> str:
        """Page headers come once, at the top: often only they name the operator."""
        headers = dict.fromkeys(block for header in self._headers for block in self._blocks(header) if block.strip())
        blocks = list(self._blocks(self._body))
        # A document that is spaced with empty paragraphs already has its blank lines.
        if blocks.count("") < len(blocks) / 5:
            blocks = [piece for pair in pairwise([*blocks, ""]) for piece in (pair[0], "")[: 2 - _are_adjacent(*pair)]]
        return "\n".join([*(header + "\n" for header in headers), *blocks])

    def _blocks(self, parent: Element) -> Iterator[str]:
        for block in _find(parent, "p", "tbl"):
            cited = len(self._notes)
            if _tag(block) == "tbl":
                yield from self._table(block)
            else:
                yield self._paragraph(block)
                for box in _find(block, "txbxContent"):
                    yield from self._blocks(box)
            if _tag(parent) in ("document", "hdr"):
                for number, note in enumerate(self._notes[cited:], cited + 1):
                    words = "" if note is None else " ".join(map(self._paragraph, _find(note, "p")))
                    yield f"{_footnote_mark(number)} {words.strip()}"

    def _table(self, table: Element) -> Iterator[str]:
        rows = [
            [(list(self._blocks(cell)), int(setting(cell, "tcPr/gridSpan") or 1)) for cell in _find(row, "tc")]
            for row in _find(table, "tr")
        ]
        if any(len(blocks) > 1 and sum(map(len, blocks)) > _MAX_CELL for row in rows for blocks, _ in row):
            yield from (block for row in rows for blocks, _ in row for block in blocks)
            return
        lines = ["\t".join(_cell_text(blocks) + "\t" * (min(span, 20) - 1) for blocks, span in row) for row in rows]
        yield "\n" + "\n".join(lines) + "\n"

    def _paragraph(self, paragraph: Element) -> str:
        runs = [(self._run(run), _is_on(run, "rPr/b")) for run in _find(paragraph, "r")]
        stretches = [
            ("".join(text for text, _ in group), bold)
            for bold, group in groupby((run for run in runs if run[0]), key=lambda run: run[1])
        ]
        text = "".join(text for text, _ in stretches)
        styled = [paragraph, *self._inherited(paragraph)]
        number = self._number(styled)
        if not text.strip():
            return number
        prefix = f"{number} " if number else ""
        if any(setting(element, "pPr/outlineLvl") not in (None, "9") for element in styled):
            return f"# {prefix}{' '.join(text.lstrip('#').split())}"
        lead = stretches[0][0].rstrip()
        is_bold = stretches[0][1] and lead[:1].isalnum() and not set(lead) & set("*\t\n")
        return f"{prefix}**{lead}**{text[len(lead) :]}" if is_bold else prefix + text

    def _inherited(self, paragraph: Element) -> Iterator[Element]:
        style = self._styles.get(setting(paragraph, "pPr/pStyle") or "")
        for _ in range(_MAX_STYLE_DEPTH):
            if style is not None:
                yield style
                style = self._styles.get(setting(style, "basedOn") or "")

    def _number(self, styled: list[Element]) -> str:
        list_id, depth = (
            next(filter(None, (setting(element, f"pPr/numPr/{name}") for element in styled)), "0")
            for name in ("numId", "ilvl")
        )
        return self._lists.next_number(list_id, int(depth))

    def _run(self, run: Element) -> str:
        if _is_on(run, "rPr/vanish"):
            return ""
        text = ""
        for child in run:
            if _tag(child) == "footnoteReference":
                self._notes.append(self._footnotes.get(child.get(NAMESPACE + "id")))
                text += _footnote_mark(len(self._notes))
            text += (child.text or "") if _tag(child) == "t" else _CHARACTERS.get(_tag(child), "")
        return text.translate(TO_SUPERSCRIPT) if setting(run, "rPr/vertAlign") == "superscript" else text


def _footnote_mark(number: int) -> str:
    return f"{number})".translate(TO_SUPERSCRIPT)


def _cell_text(blocks: list[str]) -> str:
    lines = (" ".join(line.removeprefix("# ").split()) for block in blocks for line in block.split("\n"))
    return join_wrapped([line for line in lines if line])


def _are_adjacent(block: str, following: str) -> bool:
    """Rows typed as paragraphs, and the items of a list, have no blank line between them."""
    both = (block, following)
    return all("\t" in text[8:] or text.startswith(("|", "\t")) for text in both) or all(map(is_list_item, both))
