"""Ways to save a document, as fixtures."""

import io
import re
import textwrap
from html import escape

import docx
import pytest
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.platypus import BaseDocTemplate, Frame, PageTemplate, Paragraph, Spacer, Table

from corpus.documents import read_document, split


@pytest.fixture(scope="session")
def clauses_of():
    def clauses(content):
        data = textwrap.dedent(content).encode() if isinstance(content, str) else content
        return {clause.id: clause for clause in split(read_document(data, "document"))}

    return clauses


@pytest.fixture(scope="session")
def plain():
    """Text without Markdown, with tabs between cells."""

    def strip(text):
        text = re.sub(r"(?m)^[-|\t ]{3,}\n|^#+ |\*\*|</?sup>|\\|\]\([^)]*\)|\[(?=[^\]]*\]\()", "", text)
        text = re.sub(r"(?m)^\|(.*)\|$", lambda row: "\t".join(map(str.strip, row[1].split("|"))), text)
        return text.replace("<br>", " ")

    return strip


def _blocks(text):
    """Each line, or each table as a list of rows."""
    for block in re.findall(r"(?m)(?:^.*\t.*\n?)+|^.+", text):
        rows = [line.split("\t") for line in block.strip("\n").split("\n")]
        columns = max(map(len, rows))
        yield [row + [""] * (columns - len(row)) for row in rows] if columns > 1 else block


@pytest.fixture(scope="session")
def as_pdf():
    def typeset(text, columns=1, grid=True, height=740, **options):
        def furnish(canvas, document):
            canvas.setFont("Helvetica", 8)
            canvas.drawString(50, 810, "Netze Eulenbach GmbH")
            canvas.drawRightString(550, 810, "Ausgabe Oktober")
            canvas.drawCentredString(300, 30, str(document.page))

        width = 520 / columns - 20
        frames = [Frame(50 + n * (width + 20), 790 - height, width, height, 0, 0, 0, 0) for n in range(columns)]
        style = ParagraphStyle("body", fontSize=8, leading=10, spaceAfter=5)
        story = []
        for block in _blocks(text.translate(str.maketrans("¹⁾", "1)"))):
            if isinstance(block, str):
                story.append(Paragraph(escape(block).replace("²", "<super>2</super>"), style))
                continue
            values = len(block[0]) - 1
            widths = [width * (1 - 0.24 * values), *[width * 0.24] * values] if values < 3 else None
            cells = [[Paragraph(escape(cell), style) for cell in row] for row in block]
            lines = [("VALIGN", (0, 0), (-1, -1), "TOP"), *[("GRID", (0, 0), (-1, -1), 0.5, "black")] * grid]
            story += [Table(cells, widths, style=lines), Spacer(1, 6)]
        file = io.BytesIO()
        template = PageTemplate(frames=frames, onPage=furnish)
        BaseDocTemplate(file, pagesize=A4, pageTemplates=[template], **options).build(story)
        return file.getvalue()

    return typeset


@pytest.fixture(scope="session")
def as_docx():
    def typeset(text):
        document = docx.Document()
        for block in _blocks(text):
            if isinstance(block, str):
                document.add_paragraph(block)
                continue
            for row, texts in zip(document.add_table(len(block), len(block[0])).rows, block, strict=True):
                for cell, words in zip(row.cells, texts, strict=True):
                    cell.text = words
        file = io.BytesIO()
        document.save(file)
        return file.getvalue()

    return typeset
