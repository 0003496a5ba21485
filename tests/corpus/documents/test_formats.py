"""One invented document, saved in every way, gives the same clauses."""

import io
import re
import textwrap
import unicodedata
from itertools import zip_longest
from pathlib import Path

import docx
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from corpus.documents import Format, read_document

TEXT = Path(__file__).with_name("eulenbach.txt").read_text(encoding="utf-8")


def content(clauses):
    return [(name, clause.title, clause.text, clause.headings) for name, clause in clauses.items() if clause.numbered]


def without_blank_lines(clauses):
    """No blank line shows where a paragraph ends at the foot of a column."""
    return [(name, title, text.replace("\n\n", "\n")) for name, title, text, _ in content(clauses)]


def wrapped(width):
    return "\n".join(line if "\t" in line else textwrap.fill(line, width) for line in TEXT.split("\n"))


def hyphenated(width):
    """Lines may also break in the middle of a word."""
    syllables = re.sub(r"(?m)(?<=[a-z]{2}[b-z])(?=[b-z][aeiou][a-z]{2})(?!.*\t)", "-", TEXT)
    lines = "\n".join(line if "\t" in line else textwrap.fill(line, width) for line in syllables.split("\n"))
    assert re.search("[a-z]-\n[a-z]", lines)
    return re.sub(r"(?<=[a-z])-(?=[a-z])", "", lines)


def test_the_document_as_written(clauses_of):
    clauses = clauses_of(TEXT)
    assert " ".join(clauses) == "Vorspann 1.1 1.2 2.1 2.2 3 Anlage 2/Vorspann Anlage 2/1 Anlage 2/2"
    assert (clauses["1.2"].title, clauses["2.1"].title) == ("Anmeldung", "Graben")
    assert clauses["2.1"].headings == ("Bau der Leitung",)
    assert clauses["Anlage 2/2"].text.startswith("2.1 Vergeblicher Besuch\t50,00 €\t59,50 €\n2.2 Neue Plombe\t")
    assert {clause.page for clause in clauses.values()} == {None}


SAVED = {
    **{name: TEXT.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")},
    **{f"line ends {end!r}": TEXT.replace("\n", end).encode() for end in ("\r\n", "\r", "\u2028", "  \n")},
    "decomposed": unicodedata.normalize("NFD", TEXT).encode(),
    "no-break spaces": TEXT.replace(" €", "\u00a0€").encode(),
    "title on top": f"\n\n2031 Ablage Netzbetrieb\n\n\n{TEXT}".encode(),
    "hyphenated": hyphenated(60).encode(),
    "markdown": re.sub(r"(?m)^(\d\. .*)$", r"## **\1**", TEXT).encode(),
}


@pytest.mark.parametrize("form", SAVED)
def test_saved_as_text(clauses_of, form):
    assert content(clauses_of(SAVED[form])) == content(clauses_of(TEXT))


def test_wrapped_at_any_width(clauses_of):
    expected = content(clauses_of(TEXT))
    assert [width for width in range(45, 125) if content(clauses_of(wrapped(width))) != expected] == []


def test_two_columns_side_by_side_in_text(clauses_of):
    conditions = TEXT[TEXT.index("1. Anmeldung") : TEXT.index("Preisblatt für")]
    lines = [piece for line in conditions.split("\n") for piece in textwrap.wrap(line, 48) or [""]]
    half = len(lines) // 2 + 1
    page = "\n".join(f"{left:52}{right}" for left, right in zip_longest(lines[:half], lines[half:], fillvalue=""))
    assert without_blank_lines(clauses_of(page.encode())) == without_blank_lines(clauses_of(conditions))


@pytest.mark.parametrize("grid", [True, False])
@pytest.mark.parametrize("columns", [1, 2])
def test_saved_as_pdf(clauses_of, as_pdf, columns, grid):
    clauses = clauses_of(as_pdf(TEXT, columns, grid, height=150))
    assert without_blank_lines(clauses) == without_blank_lines(clauses_of(TEXT))
    pages = [clause.page for clause in clauses.values()]
    assert pages == sorted(pages)
    assert pages[0] == 1 < pages[-1]


def test_a_clause_knows_its_page(clauses_of, as_pdf):
    data = as_pdf(TEXT, height=100)
    document = read_document(data, "misnamed.txt")
    assert document.format is Format.PDF
    assert "3. Zahlung" in document.pages[clauses_of(data)["3"].page - 1]


def test_saved_as_docx(clauses_of, as_docx):
    assert content(clauses_of(as_docx(TEXT))) == content(clauses_of(TEXT))


def test_word_counts_its_headings_itself(clauses_of):
    document = docx.Document()
    numbering = document.part.numbering_part.element
    levels = "".join(
        f'<w:lvl w:ilvl="{depth}"><w:start w:val="1"/><w:numFmt w:val="{style}"/><w:lvlText w:val="{text}"/></w:lvl>'
        for depth, (style, text) in enumerate([("upperLetter", "%1"), ("decimal", "%1 %2")])
    )
    numbering.insert(0, parse_xml(f'<w:abstractNum {nsdecls("w")} w:abstractNumId="90">{levels}</w:abstractNum>'))
    list_id = numbering.add_num(90).numId
    for depth in (0, 1):
        setting = document.styles[f"Heading {depth + 1}"].element.get_or_add_pPr().get_or_add_numPr()
        setting.get_or_add_numId().val, setting.get_or_add_ilvl().val = list_id, depth
    document.sections[0].header.paragraphs[0].text = "Netze Eulenbach GmbH"
    for level, title in [(1, "Bau"), (2, "Graben"), (2, "Wand"), (1, "Zahlung"), (2, "Frist")]:
        document.add_heading(title, level)
        if level == 2:
            paragraph = document.add_paragraph("Das gilt")
            paragraph.add_run("1)").font.superscript = True
            paragraph._p.append(parse_xml(f"<w:del {nsdecls('w')}><w:r><w:t> nie</w:t></w:r></w:del>"))
            paragraph._p.append(parse_xml(f"<w:ins {nsdecls('w')}><w:r><w:t>:</w:t></w:r></w:ins>"))
            document.add_paragraph("immer", style="List Bullet")
    file = io.BytesIO()
    document.save(file)
    clauses = clauses_of(file.getvalue())
    assert [(name, clause.title) for name, clause in clauses.items()][1:] == [
        ("A 1", "Graben"),
        ("A 2", "Wand"),
        ("B 1", "Frist"),
    ]
    assert clauses["B 1"].text == "Das gilt¹⁾:\n\n- immer"
    assert clauses["Vorspann"].text == "Netze Eulenbach GmbH"
