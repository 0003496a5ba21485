"""What the store keeps on disk: one list of the added documents, and the text of each."""

import json
from datetime import date
from pathlib import Path
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from calculator import Record
from corpus.documents import Document
from corpus.operator_names import Name, id_fault
from corpus.originals import Original, digest


class StoreError(Exception):
    """Nothing was changed. The message says why."""


def _valid_id(operator_id: str) -> str:
    if fault := id_fault(operator_id):
        raise ValueError(fault)
    return operator_id


class Entry(Record):
    name: str
    operator: Annotated[str, AfterValidator(_valid_id)]
    operator_name: Name | None = None
    valid_from: date | None
    added_on: date
    clauses: int
    digest: str = Field(pattern=r"^[0-9a-f]{64}$")


class Manifest(Record):
    format: Literal[1] = 1
    entries: tuple[Entry, ...] = ()


def manifest_path(home: Path) -> Path:
    return home / "store" / "manifest.json"


def text_path(home: Path, text_digest: str) -> Path:
    return home / "store" / "texts" / f"{text_digest}.json"


def read_entries(home: Path) -> tuple[Entry, ...]:
    """In the order of adding."""
    path = manifest_path(home)
    try:
        content = json.loads(path.read_bytes())
        if content["format"] != 1:
            raise StoreError(f"{path} has format version {content['format']!r}, but this netzfrage reads version 1.")
        return Manifest.model_validate(content).entries
    except (FileNotFoundError, NotADirectoryError):
        return ()
    except OSError as error:
        raise StoreError(f"{path} cannot be read: {error.strerror}.") from error
    except (ValueError, KeyError, TypeError) as error:
        raise StoreError(f"{path} is damaged. Restore it, or delete it and add the documents again.") from error


def read_original(home: Path, entry: Entry) -> Original:
    try:
        document = Document.model_validate_json(text_path(home, entry.digest).read_bytes())
    except (OSError, ValueError):
        document = None
    if document is None or digest(document) != entry.digest:
        raise StoreError(f"{entry.name}: its stored text is missing or damaged. Add it again.")
    return Original(document, entry.valid_from)
