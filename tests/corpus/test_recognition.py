import os
from datetime import date

import pytest
from reportlab.pdfgen.canvas import Canvas

from corpus import documents_folder
from corpus.documents import read_document
from corpus.library import Library
from corpus.originals import Original, in_force_from

NAME = "Elektrizitätsgenossenschaft Finkenried eG"
DAY = date(2026, 6, 1)


def recognised(library, text):
    operator = library.recognise(Original(read_document(text.encode(), "any.txt"), None))
    return operator and operator.id


def write_pdf(path, text):
    canvas = Canvas(str(path), pagesize=(900, 900))
    for number, line in enumerate(text.replace("| --- | --- | --- |\n", "").replace("|", " ").splitlines()):
        canvas.drawString(30, 860 - 18 * number, line.strip())
    canvas.save()


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        (lambda text: text, "finkenried"),
        (lambda text: text.replace("2026", "2027").replace("00 €", "50 €").replace("§ ", "§ 1"), "finkenried"),
        (lambda text: text.replace("ä", "ae").replace("Finkenried", "Finkenrled", 1), "finkenried"),
        (lambda text: text.replace("Finkenried", "Finken-\nried"), "finkenried"),
        (lambda text: text.replace("Finkenried", "Finkenrieth"), None),
        (lambda text: text.replace(NAME, "Amselwerk GmbH"), None),
        (lambda text: text.replace(NAME, "amselwerk") + f"Vorgelagert ist die {NAME}.", None),
        (lambda text: text.replace(NAME, "Amselwerk GmbH") + f"Die {NAME} hilft. Fragen Sie die {NAME}.", None),
        (lambda text: text.replace("Niederspannung", "Niederdruck").replace("Kabel", "Gas"), None),
        (lambda text: f"Die {NAME} lädt zum Stromfest ein. Die {NAME} nimmt 5,00 € Eintritt.", None),
    ],
)
def test_recognition_by_content(home, sheet, change, expected):
    assert recognised(Library(home), change(sheet)) == expected


def test_the_five_are_recognised_under_any_name(tmp_path, folder, originals_folder):
    for number, path in enumerate(sorted(originals_folder.iterdir())):
        (folder / f"scan {number}.dat").write_bytes(path.read_bytes())
    library = Library(tmp_path, folder)
    assert library.problems == ()
    assert [len(library.edition(name, DAY).originals) for name in library.operators] == [1] * 5


@pytest.mark.parametrize(
    ("operator", "old", "new"),
    [
        ("buehl", "Bühl", "Brühl"),
        ("buehl", "Bühl", "Bühlertal"),
        ("harz", "Harz Energie Netz", "Amselwerk"),
        ("herrenberg", "Herrenberg", "Herrenalb"),
        ("remstalwerk", "Remstalwerk Netz", "Amselwerk Netz"),
        ("naturenergie", "naturenergie netze", "amsel netze"),
    ],
)
def test_a_copy_under_another_name_is_not_ours(tmp_path, originals_folder, operator, old, new):
    library = Library(tmp_path, originals_folder)
    text = library.edition(operator, DAY).originals[0].document.text
    assert recognised(library, text.replace(old, new)) is None


@pytest.mark.parametrize(
    ("text", "day"),
    [
        ("Sie treten am 1. März 2026 in Kraft und ersetzen die vom 01.01.2020.", date(2026, 3, 1)),
        ("Das tritt am 01.07.2010 in Kraft, geändert zum 01.02.2025.", date(2025, 2, 1)),
        ("Preise gültig ab 1.1.2027", date(2027, 1, 1)),
        ("Stand 01.01.2022. Es tritt am 31.02.2022 in Kraft.", None),
    ],
)
def test_the_first_day(text, day):
    assert in_force_from(read_document(text.encode(), "any.txt")) == day


def test_unusable_files_are_named_and_the_rest_is_used(home, folder, sheet):
    (folder / "deep").mkdir()
    (folder / "deep" / os.fsdecode(b"bl\xe4tt")).write_bytes(sheet.encode("utf-16"))
    (folder / "broken.pdf").write_bytes(b"%PDF-1.7\nnothing")
    (folder / "empty.txt").touch()
    (folder / "link.txt").symlink_to("nowhere")
    (folder / "recipe.txt").write_text("Mehl und Eier")
    (folder / ".hidden").write_text("clutter")
    os.mkfifo(folder / "pipe")
    library = Library(home, folder)
    assert "§ 3" in library.edition("finkenried", DAY).original
    assert [each.split()[0] for each in library.problems] == [
        "broken.pdf",
        "empty.txt",
        "link.txt",
        "pipe",
        "recipe.txt",
    ]


def test_a_missing_folder_is_named(home, tmp_path):
    (problem,) = Library(home, tmp_path / "absent").problems
    assert "absent cannot be read" in problem


def test_a_pdf_is_read_once(home, folder, sheet, monkeypatch):
    write_pdf(folder / "sheet.pdf", sheet)
    first = Library(home, folder).edition("finkenried", DAY)
    assert (first.original["§ 3"].page, first.outdated) == (1, set())
    monkeypatch.setattr(documents_folder, "read_document", lambda *_: pytest.fail("read again"))
    assert Library(home, folder).edition("finkenried", DAY).original == first.original


def test_a_cache_that_cannot_be_written_does_no_harm(home, folder, sheet):
    write_pdf(folder / "sheet.pdf", sheet)
    (home / "cache").touch()  # blocks root as well, which permissions do not
    library = Library(home, folder)
    assert ("§ 3" in library.edition("finkenried", DAY).original, library.problems) == (True, ())
