"""Adding and removing documents.

A change takes effect in one step, when the manifest is replaced. So readers need no lock, and a crash loses nothing.
"""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import date
from pathlib import Path, PureWindowsPath

from filelock import FileLock, Timeout

from corpus.atomic import write_atomically
from corpus.audit import Difference, PrintedPrice
from corpus.documents import Clause, read_document
from corpus.documents_folder import printable
from corpus.library import Library, unrecognised
from corpus.manifest import Entry, Manifest, StoreError, manifest_path, read_entries, read_original, text_path
from corpus.operator_names import Operator, id_fault
from corpus.originals import Original, digest, in_force_from
from corpus.recognition import company_name

__all__ = ["Added", "Entry", "Store", "StoreError"]

LOCK_SECONDS = 30
MAX_NAME = 200


@dataclass(frozen=True, slots=True)
class Added:
    entry: Entry
    operator: Operator
    clauses: tuple[Clause, ...]
    replaced: tuple[Entry, ...]
    has_tariff: bool
    differences: tuple[Difference, ...]  # rows of the tariff that give no figure any more
    unlisted: tuple[PrintedPrice, ...]  # amounts that the tariff lacks
    overtaken: tuple[str, ...]  # clauses with other figures than their guide text


class Store:
    def __init__(self, home: Path) -> None:
        self._home = home

    def entries(self) -> tuple[Entry, ...]:
        """In the order of adding. Raises StoreError."""
        return read_entries(self._home)

    def add(
        self,
        data: bytes,
        name: str,
        operator: str | None = None,
        *,
        operator_name: str | None = None,
        valid_from: date | None = None,
    ) -> Added:
        """Keeps a document in place of its former version. Raises DocumentError or StoreError.

        Without `operator` it must be recognised. `valid_from` overrules the day that the document names.
        """
        operator_name = _checked_name(operator, operator_name)
        document = read_document(data, printable(PureWindowsPath(name).name)[-MAX_NAME:] or "document")
        original = Original(document, valid_from or in_force_from(document))
        operator = self._owner(original, operator)
        entry = Entry(
            name=document.name,
            operator=operator,
            operator_name=operator_name,
            valid_from=original.valid_from,
            added_on=date.today(),
            clauses=len(original.clauses),
            digest=digest(document),
        )
        with self._changing() as entries:
            own = [each for each in entries if each.operator == operator]
            names = [company_name(document, operator), *(each.operator_name for each in own), operator_name]
            entry = entry.model_copy(update={"operator_name": next(filter(None, reversed(names)), None)})
            replaced = tuple(each for each in own if self._is_version_of(each, original))
            write_atomically(text_path(self._home, entry.digest), document.model_dump_json())
            self._commit([*(each for each in entries if each not in replaced), entry])
            return self._outcome(entry, original, replaced)

    def remove(self, name: str | None = None, operator: str | None = None) -> tuple[Entry, ...]:
        """Removes the document of that name, or without one all of that operator. Raises StoreError."""
        if name is None and operator is None:
            raise StoreError("Name a document or an operator.")
        with self._changing() as entries:
            removed = tuple(each for each in entries if name in (None, each.name) and operator in (None, each.operator))
            if not removed:
                wanted = " ".join(filter(None, [name and f"named {name!r}", operator and f"of {operator!r}"]))
                raise StoreError(f"No document {wanted} has been added.")
            if len(owners := sorted({each.operator for each in removed})) > 1:
                raise StoreError(f"{name!r} was added for {' and '.join(owners)}. Say which operator is meant.")
            self._commit([each for each in entries if each not in removed])
        return removed

    def _owner(self, original: Original, named: str | None) -> str:
        library = Library(self._home)
        recognised = library.recognise(original)
        if named is None:
            if recognised is None:
                raise StoreError(unrecognised(original))
            return recognised.id
        # Under the wrong id, a document would put every price of that operator in doubt.
        is_priced = named in library.operators and any(edition.tariff for edition in library.editions(named))
        if is_priced and recognised and recognised.name != library.operators[named].name:
            raise StoreError(f"{original.document.name} is a document of {recognised.name}, not of {named!r}.")
        return named

    def _is_version_of(self, entry: Entry, original: Original) -> bool:
        """The same file name, or much the same text for the same day. Other years' editions stay."""
        if entry.name == original.document.name:
            return True
        with suppress(StoreError):
            held = read_original(self._home, entry)
            is_same_text = held.document.pages == original.document.pages
            return is_same_text or (entry.valid_from == original.valid_from and held.resembles(original))
        return False

    def _outcome(self, entry: Entry, original: Original, replaced: tuple[Entry, ...]) -> Added:
        library = Library(self._home)
        editions = library.editions(entry.operator)
        citing = (each for each in editions if any(held.document == original.document for held in each.originals))
        edition = next(citing, editions[-1])
        return Added(
            entry,
            edition.operator,
            original.clauses,
            replaced,
            has_tariff=edition.tariff is not None,
            differences=edition.differences,
            unlisted=edition.audit.unlisted if edition.audit else (),
            overtaken=edition.overtaken,
        )

    @contextmanager
    def _changing(self) -> Iterator[tuple[Entry, ...]]:
        folder = manifest_path(self._home).parent
        try:
            folder.mkdir(parents=True, exist_ok=True)
            with FileLock(folder / "lock", timeout=LOCK_SECONDS):
                entries = self.entries()
                try:
                    yield entries
                finally:
                    self._sweep()
        except Timeout as error:
            raise StoreError(f"Another process has been changing {folder} for {LOCK_SECONDS} s. Try again.") from error
        except OSError as error:
            raise StoreError(f"{folder} cannot be written: {error.strerror}. Nothing was changed.") from error

    def _commit(self, entries: Sequence[Entry]) -> None:
        write_atomically(manifest_path(self._home), Manifest(entries=tuple(entries)).model_dump_json(indent=1))

    def _sweep(self) -> None:
        """Deletes the texts that the manifest does not list, and what an interrupted change left behind."""
        folder = manifest_path(self._home).parent
        listed = {text_path(self._home, entry.digest) for entry in self.entries()}
        for path in {*folder.glob("texts/*"), *folder.glob(".*.tmp")} - listed:
            with suppress(OSError):
                path.unlink()


def _checked_name(operator: str | None, name: str | None) -> str | None:
    if operator is not None and (fault := id_fault(operator)):
        raise StoreError(f"{fault}.")
    name = printable(" ".join((name or "").split()))
    if name and operator is None:
        raise StoreError("An operator's name needs its id as well.")
    if len(name) > MAX_NAME:
        raise StoreError(f"An operator's name may have {MAX_NAME} characters at most.")
    return name or None
