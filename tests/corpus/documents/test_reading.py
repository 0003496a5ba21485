"""Files that cannot be read get an error that names the cause."""

import io
import pickle
import zipfile
import zlib

import pytest
from PIL import Image
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

from corpus.documents import (
    MAX_BYTES,
    MAX_CHARACTERS,
    MAX_PAGES,
    MAX_UNPACKED_BYTES,
    Cause,
    DocumentError,
    read_document,
    read_file,
)


def pdf(pages=1, text="", picture=False, **options):
    file = io.BytesIO()
    canvas = Canvas(file, **options)
    for _ in range(pages):
        canvas.drawString(50, 700, text)
        if picture:
            canvas.drawImage(ImageReader(Image.new("L", (8, 8))), 0, 0, 590, 840)
        canvas.showPage()
    canvas.save()
    return file.getvalue()


def pdf_with_content(content):
    packed = zlib.compress(content, 1)
    return (
        b"%%PDF-1.4\n1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj\n2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj\n"
        b"3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 9 9]/Contents 4 0 R>> endobj\n"
        b"4 0 obj <</Length %d/Filter/FlateDecode>> stream\n%b\nendstream endobj\ntrailer <</Root 1 0 R>>\n%%%%EOF"
    ) % (len(packed), packed)


def archive(member, content):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as packed:
        packed.writestr(member, content)
    return file.getvalue()


OLD_OFFICE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(500)
REFUSED = {
    "no bytes": (lambda: b"", Cause.EMPTY, "empty"),
    "only blanks": (lambda: "\ufeff \r\n\t".encode(), Cause.EMPTY, "empty"),
    "blank page": (pdf, Cause.EMPTY, "empty"),
    "scan": (lambda: pdf(picture=True), Cause.SCAN, "scan"),
    "stamped scan": (lambda: pdf(2, "Eingang 3. Mai", picture=True), Cause.SCAN, "OCR"),
    "photo": (lambda: b"\xff\xd8\xff\xe0" + bytes(50), Cause.SCAN, "scan"),
    "pdf with password": (lambda: pdf(text="Geheim", encrypt="password"), Cause.ENCRYPTED, "encrypted"),
    "docx with password": (lambda: OLD_OFFICE + "EncryptedPackage".encode("utf-16-le"), Cause.ENCRYPTED, "password"),
    "cut pdf": (lambda: pdf(text="Wir graben.")[:400], Cause.DAMAGED, "damaged"),
    "cut docx": (lambda: archive("word/document.xml", "<a/>")[:40], Cause.DAMAGED, "damaged"),
    "broken docx": (lambda: archive("word/document.xml", "<a"), Cause.DAMAGED, "damaged"),
    "mixed encodings": (lambda: "Größe für Bäume ".encode() + b"\xfc", Cause.DAMAGED, "byte 20"),
    "many bytes": (lambda: b"a" * (MAX_BYTES + 1), Cause.TOO_LARGE, "20 MB"),
    "many characters": (lambda: b"a" * (MAX_CHARACTERS + 1), Cause.TOO_LARGE, "characters"),
    "large inside": (lambda: archive("word/document.xml", bytes(MAX_UNPACKED_BYTES + 1)), Cause.TOO_LARGE, "unpacked"),
    "large page": (lambda: pdf_with_content(bytes(MAX_UNPACKED_BYTES + 1)), Cause.TOO_LARGE, "unpacked"),
    "many pages": (lambda: pdf(MAX_PAGES + 1), Cause.TOO_MANY_PAGES, "500"),
    "spreadsheet": (lambda: archive("xl/workbook.xml", "<a/>"), Cause.UNSUPPORTED, "unsupported"),
    "doc": (lambda: OLD_OFFICE, Cause.UNSUPPORTED, ".docx"),
    "rtf": (lambda: rb"{\rtf1 Wir graben.}", Cause.UNSUPPORTED, "unsupported"),
    "binary": (lambda: bytes(range(256)) * 4, Cause.UNSUPPORTED, "unsupported"),
}


@pytest.mark.parametrize("kind", REFUSED)
def test_the_error_names_file_and_cause(kind):
    make, cause, words = REFUSED[kind]
    with pytest.raises(DocumentError, match=rf"^hinweise\.pdf .*{words}") as error:
        read_document(make(), "hinweise.pdf")
    assert error.value.cause is cause
    assert str(pickle.loads(pickle.dumps(error.value))) == str(error.value)


def test_the_last_allowed_page_is_read():
    assert len(read_document(pdf(MAX_PAGES, "Ja"), "long.pdf").pages) == MAX_PAGES


def test_reading_from_disk(tmp_path):
    path = tmp_path / "hinweise.pdf"
    path.write_bytes("Größe".encode("cp850"))
    document = read_file(path)
    assert (document.name, document.text) == ("hinweise.pdf", "Größe")
    with path.open("wb") as file:
        file.truncate(MAX_BYTES + 1)
    for refused, cause in [(path, Cause.TOO_LARGE), (tmp_path, Cause.UNREADABLE), (tmp_path / "no", Cause.UNREADABLE)]:
        with pytest.raises(DocumentError) as error:
            read_file(refused)
        assert error.value.cause is cause
