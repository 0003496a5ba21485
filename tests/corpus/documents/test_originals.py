"""The five operators' documents, against the lines that clauses.tsv gives for each clause."""

import csv
import re
import textwrap
import unicodedata
from pathlib import Path

import pytest

with Path(__file__).with_name("clauses.tsv").open(encoding="utf-8") as table:
    ROWS = list(csv.DictReader(table, delimiter="\t"))


@pytest.fixture(params=sorted({row["operator"] for row in ROWS}))
def original(request, originals_folder):
    path = originals_folder / f"{request.param}.txt"
    if not path.exists():
        pytest.skip(f"the line numbers are those of {path.name}")
    return path.read_text(encoding="utf-8"), [row for row in ROWS if row["operator"] == request.param]


def words(text):
    return re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", re.sub(r"(?<=[a-z])- *\n(?=[a-z])", "", text)))


def numbered(clauses):
    return [name for name, clause in clauses.items() if clause.numbered]


def test_each_clause_has_the_words_of_its_lines(original, clauses_of, plain):
    text, rows = original
    clauses = clauses_of(text.encode())
    assert numbered(clauses) == [row["clause"] for row in rows]
    lines = text.split("\n")
    page_header = next(line for line in lines if line)
    for row in rows:
        clause = clauses[row["clause"]]
        own = [line for line in lines[int(row["first_line"]) - 1 : int(row["last_line"])] if line != page_header]
        number = words(clause.id.rpartition("/")[2])
        with_title, without = number + words(f"{clause.title} {clause.text}"), number + words(clause.text)
        assert words(plain("\n".join(own) + "\n")) in (with_title, without), clause.id


@pytest.mark.parametrize("form", ["wrapped", "plain", "one cell to a line", "docx", "pdf in two columns"])
def test_the_ids_survive_saving(original, form, clauses_of, plain, as_docx, as_pdf):
    text, rows = original
    save = {
        "wrapped": lambda: "\n".join(textwrap.fill(line, 72) for line in text.split("\n")).encode(),
        "plain": lambda: re.sub(r"\n\s*\n", "\n", plain(text)).replace("\t", " ").encode("cp1252", "replace"),
        "one cell to a line": lambda: plain(text).replace("\t", "\n").encode(),
        "docx": lambda: as_docx(plain(text)),
        "pdf in two columns": lambda: as_pdf(plain(text), columns=2),
    }
    assert numbered(clauses_of(save[form]())) == [row["clause"] for row in rows]
