"""Reading a folder of originals. The text of a PDF or Word file is cached, since extracting it takes seconds."""

import hashlib
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path

from corpus.atomic import write_atomically
from corpus.documents import Document, DocumentError, Format, file_content, read_document
from corpus.watch import Watch

CACHE = Path("cache", "texts-1")  # count up when the readers change what they extract
_CLUTTER = (".", "~$", "Thumbs.db", "desktop.ini", "__MACOSX")


def read_folder(folder: Path, home: Path, watch: Watch, report: Callable[[str], None]) -> Iterator[Document]:
    """The readable documents in the folder and below it, the oldest file first."""
    for path in sorted(_files(folder, watch, report), key=_age):
        watch.add(path)
        try:
            yield _read(path, home / CACHE)
        except DocumentError as error:
            report(printable(str(error)))


def _files(folder: Path, watch: Watch, report: Callable[[str], None]) -> Iterator[Path]:
    watch.add(folder)
    try:
        for path in folder.iterdir():
            if path.name.startswith(_CLUTTER):
                continue
            if path.is_dir() and not path.is_symlink():
                yield from _files(path, watch, report)
            else:
                yield path
    except OSError as error:
        report(f"The documents folder {folder} cannot be read: {error.strerror}.")


def _age(path: Path) -> tuple[float, Path]:
    with suppress(OSError):
        return path.stat().st_mtime, path
    return 0, path


def _read(path: Path, cache: Path) -> Document:
    data = file_content(path)
    name = printable(path.name)
    cached = cache / f"{hashlib.sha256(data).hexdigest()}.json"
    with suppress(OSError, ValueError):
        return Document.model_validate_json(cached.read_bytes()).model_copy(update={"name": name})
    document = read_document(data, name)
    if document.format is not Format.TEXT:
        with suppress(OSError):  # a read-only home only costs time
            write_atomically(cached, document.model_dump_json())
    return document


def printable(name: str) -> str:
    """A file name without control characters, and without the stray bytes of another encoding."""
    return "".join(character if character.isprintable() else "_" for character in name)
