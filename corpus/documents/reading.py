"""Recognising a file's format by its content, and reading it within the limits."""

import re
from pathlib import Path

from corpus.documents.decoding import decode, normalise
from corpus.documents.errors import MAX_BYTES, MAX_CHARACTERS, MEGABYTE, Cause, DocumentError
from corpus.documents.models import Document, Format
from corpus.documents.text_columns import one_column

_PDF = re.compile(rb"\A\s*%PDF|%PDF-\d\.\d\s*[\r\n]")
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_IMAGES = (b"\x89PNG", b"\xff\xd8\xff", b"II*\x00", b"MM\x00*", b"GIF87a", b"GIF89a")
_OTHER_MARKUP = re.compile(r"\s*(?:\{\\rtf|<!doctype html|<html|<\?xml|%!PS)", re.IGNORECASE)


def read_file(path: Path) -> Document:
    return read_document(file_content(path), path.name)


def file_content(path: Path) -> bytes:
    """A file past the size limit is not even opened."""
    try:
        _check_size(path.stat().st_size, path.name)
        if not path.is_file():
            raise DocumentError(path.name, Cause.UNREADABLE, "cannot be read: it is not a file.")
        return path.read_bytes()
    except OSError as error:
        raise DocumentError(path.name, Cause.UNREADABLE, f"cannot be read: {error.strerror}.") from error


def read_document(data: bytes, name: str) -> Document:
    """Read a PDF, Word, Markdown or text file. `name` only labels the document and its errors."""
    _check_size(len(data), name)
    file_format, pages = _extract(data, name)
    if sum(map(len, pages)) > MAX_CHARACTERS:
        raise DocumentError(name, Cause.TOO_LARGE, f"is too large: it has more than {MAX_CHARACTERS:,} characters.")
    pages = [normalise(page).replace("\f", "\n") for page in pages]
    if file_format is Format.TEXT:
        pages = one_column(pages)
    if not any(character.isalnum() for page in pages for character in page):
        raise DocumentError(name, Cause.EMPTY, "is empty: it holds no text.")
    return Document(name=name, format=file_format, pages=tuple(pages))


def _check_size(size: int, name: str) -> None:
    if size > MAX_BYTES:
        raise DocumentError(name, Cause.TOO_LARGE, f"is too large: the limit is {MAX_BYTES // MEGABYTE} MB.")


def _extract(data: bytes, name: str) -> tuple[Format, list[str]]:
    if data.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        from corpus.documents.word import read_word

        return Format.DOCX, [read_word(data, name)]
    if _PDF.search(data[:1024]):
        from corpus.documents.pdf import read_pdf

        return Format.PDF, read_pdf(data, name)
    if data.startswith(_OLD_OFFICE):
        # Word wraps a .docx that has a password in the container of its old format.
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise DocumentError(name, Cause.ENCRYPTED, "is encrypted. Save a copy without the password.")
        raise DocumentError(name, Cause.UNSUPPORTED, "has an unsupported, old Office format. Save it as .docx or PDF.")
    if data.startswith(_IMAGES):
        raise DocumentError(name, Cause.SCAN, "is a scan or picture without text. Run text recognition (OCR) first.")
    text = decode(data, name)
    if _OTHER_MARKUP.match(text):
        raise DocumentError(name, Cause.UNSUPPORTED, "has an unsupported format. Save it as PDF, .docx or plain text.")
    return Format.TEXT, text.split("\f")
