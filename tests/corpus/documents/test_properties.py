"""What holds for any input."""

import contextlib
import re
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from corpus.documents import DocumentError, Table, blocks, passages, read_document, split

TEXT = Path(__file__).with_name("eulenbach.txt").read_text(encoding="utf-8")
OPENINGS = ["", "1. ", "2. ", "3 ", "1.1 ", "1.2 ", "2.1\n", "I. ", "II. ", "A ", "B ", "B 1 ", "§ 1 ", "§ 2 ", "(1) "]
OPENINGS += ["a) ", "- ", "## ", "Anlage 1 ", "Preisblatt ", "Teil A ", "¹⁾ ", "| ", "\t"]
ENDINGS = ["", ".", ":", ",", " GmbH", "\t12,00 €", " 5,00 €", "\tnetto", " ..... 3", " |", "\n12345 Ort", "\f"]
LINES = st.tuples(
    st.sampled_from(OPENINGS), st.integers(0, 14), st.sampled_from(ENDINGS), st.sampled_from(["\n", "\n\n", " "])
)


@settings(max_examples=300)
@given(st.lists(LINES, min_size=1, max_size=25), st.sampled_from([40, 70, 1000]))
def test_no_text_is_lost_or_doubled(lines, width):
    """Every word is different, so none may pass for a repeated page header."""
    text = "Anfang\n" + "".join(
        opening + " ".join(f"{'Ww'[word % 3 > 0]}ort{line}x{word}y" for word in range(count)) + ending + gap
        for line, (opening, count, ending, gap) in enumerate(lines)
    )
    text = "\n".join(
        textwrap.fill(line, width, replace_whitespace=False, expand_tabs=False) for line in text.split("\n")
    )
    clauses = split(read_document(text.encode(), "generated"))
    word = re.compile(r"ort\d+x\d+y")
    in_bodies = [found for clause in clauses for found in word.findall(clause.text)]
    in_titles = [found for clause in clauses for found in word.findall(" ".join([*clause.headings, clause.title]))]
    assert {*in_bodies, *in_titles} == set(word.findall(text))
    assert in_bodies == [found for found in word.findall(text) if found in in_bodies]
    assert len({clause.id for clause in clauses}) == len(clauses)
    for clause in clauses:
        check_passages(clause)


def check_passages(clause):
    """They come in order and, with the column headings, cover the clause."""
    tables = [block for block in blocks(clause.text) if isinstance(block, Table)]
    uncovered = list(clause.text)
    position = 0
    for passage in passages(clause):
        assert position <= passage.start < passage.end
        assert clause.text[passage.start : passage.end] == passage.text
        position = passage.end
    for span in (*passages(clause), *(row for table in tables for row in table.rows if row.is_header)):
        uncovered[span.start : span.end] = " " * (span.end - span.start)
    assert not "".join(uncovered).strip()


def read_or_refuse(data):
    with contextlib.suppress(DocumentError):
        clauses = split(read_document(data, "fuzzed"))
        for clause in clauses:
            check_passages(clause)


PIECES = [
    *OPENINGS,
    *ENDINGS,
    *"\n\n\n *_<>[]()\\-",
    "**",
    "<br>",
    "<td>",
    "<sup>",
    "&#0;",
    "Wort",
    "wort",
    "  ",
    "0",
    "€",
]


@settings(max_examples=300)
@given(
    st.binary()
    | st.text().map(str.encode)
    | st.lists(st.sampled_from(PIECES), max_size=60).map("".join).map(str.encode)
)
def test_any_bytes_are_read_or_refused(data):
    read_or_refuse(data)


@pytest.fixture(scope="module")
def files(as_pdf, as_docx):
    return [as_pdf(TEXT[-600:], pageCompression=0), as_docx(TEXT), TEXT.encode("utf-16")]


@settings(max_examples=60)
@given(st.integers(0, 2), st.lists(st.tuples(st.floats(0, 0.999), st.binary(min_size=1, max_size=4)), max_size=5))
def test_a_corrupted_file_is_read_or_refused(files, which, changes):
    data = bytearray(files[which])
    for place, replacement in changes:
        start = int(place * len(data))
        data[start : start + len(replacement)] = replacement
    read_or_refuse(bytes(data))


def test_text_is_read_without_the_heavy_libraries():
    program = (
        "import sys; from corpus.documents import read_document, split; split(read_document(b'1. Bau', 'a'));"
        "sys.exit(bool({'pdfplumber', 'docx'} & set(sys.modules)))"
    )
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0
