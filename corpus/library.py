"""Everything we know: operators and their editions, the statutes and the glossary."""

import threading
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from functools import cached_property
from pathlib import Path

from corpus.data_files import DataError, load
from corpus.documents_folder import read_folder
from corpus.edition import Edition
from corpus.edition_files import NOT_A_DATE, EditionFiles, folder_date, subfolders
from corpus.glossary import Glossary, Term
from corpus.guide import Guide
from corpus.manifest import Entry, StoreError, manifest_path, read_entries, read_original
from corpus.operator_names import Operator, id_fault, named
from corpus.originals import Original, in_force_from
from corpus.recognition import author, fits
from corpus.timeline import Timeline
from corpus.watch import Watch
from corpus.yaml_files import read_yaml

__all__ = ["Edition", "Library", "Operator", "Term"]

PACKAGE = Path(__file__).parent
OPERATOR = "operator.yaml"


class Library:
    """A snapshot that threads can share. An operator's files and documents are read when it is first asked for.

    It never fails on a user's file: what cannot be used is left out and named in `problems`.
    """

    def __init__(self, home: Path, documents: Path | None = None) -> None:
        self._home = home
        self._documents = documents
        self._lock = threading.RLock()
        self._problems: dict[str, None] = {}
        self._watch = Watch(manifest_path(home))
        self._timelines: dict[str, Timeline] = {}
        self._files: dict[str, list[EditionFiles]] = {}
        self._entries = self._read_entries()
        self.folders = self._operator_folders()
        self.operators: Mapping[str, Operator] = dict(self._read_operators())

    def editions(self, operator_id: str) -> Sequence[Edition]:
        """The earliest first."""
        return self._timeline(operator_id).editions

    def edition(self, operator_id: str, on: date) -> Edition | None:
        """None before the first edition."""
        return self._timeline(operator_id).on(on)

    @cached_property
    def statutes(self) -> Guide:
        return Guide.model_validate(read_yaml(PACKAGE / "statutes" / "guide.yaml"))

    @cached_property
    def glossary(self) -> tuple[Term, ...]:
        return Glossary.model_validate(read_yaml(PACKAGE / "statutes" / "glossary.yaml")).terms

    @cached_property
    def problems(self) -> tuple[str, ...]:
        """The files that cannot be used, each with its cause. To know them, it reads every file."""
        for operator_id in self.operators:
            for edition in self.editions(operator_id):
                if edition.files:
                    _ = edition.files.tariff, edition.files.guide
        return tuple(sorted(self._problems))

    def is_current(self) -> bool:
        """False after an add or a remove, and soon after a change to a file that was read."""
        return self._watch.unchanged()

    def recognise(self, original: Original) -> Operator | None:
        """The operator whose conditions these are, by their content."""
        operator = author(original.document, self.operators.values())
        return operator if operator and self._is_conditions_of(operator.id, original) else None

    def _report(self, problem: str) -> None:
        self._problems[problem] = None

    def _read_entries(self) -> dict[str, list[Entry]]:
        entries = defaultdict(list)
        try:
            for entry in read_entries(self._home):
                entries[entry.operator].append(entry)
        except StoreError as error:
            self._report(str(error))
        return dict(entries)

    def _subfolders(self, folder: Path) -> list[Path]:
        if not folder.is_relative_to(PACKAGE):
            self._watch.add(folder)
        try:
            return subfolders(folder)
        except FileNotFoundError:
            return []
        except OSError as error:
            self._report(f"{folder}: cannot be read: {error.strerror}")
            return []

    def _operator_folders(self) -> dict[str, list[Path]]:
        """By operator id: our folder, then the user's."""
        folders = defaultdict(list)
        for folder in self._subfolders(PACKAGE / "operators") + self._subfolders(self._home / "operators"):
            if fault := id_fault(folder.name):
                self._report(f"{folder}: {fault}")
            else:
                folders[folder.name].append(folder)
        return dict(folders)

    def _read_operators(self) -> Iterator[tuple[str, Operator]]:
        for operator_id in self.folders | self._entries:
            if operator := self._read_operator(operator_id):
                yield operator_id, operator

    def _read_operator(self, operator_id: str) -> Operator | None:
        folders, entries = self.folders.get(operator_id, []), self._entries.get(operator_id, [])
        for folder in reversed(folders):
            path = folder / OPERATOR
            if not folder.is_relative_to(PACKAGE):
                self._watch.add(path)
            try:
                if path.exists() or not (entries or len(folders) > 1):
                    return load(path, Operator, id=operator_id)
            except (DataError, OSError) as error:
                self._report(str(error))
        names = [entry.operator_name for entry in entries if entry.operator_name]
        return named(operator_id, names[-1] if names else None) if entries else None

    def _edition_files(self, operator_id: str) -> list[EditionFiles]:
        with self._lock:
            if operator_id not in self._files:
                dated = defaultdict(list)
                for folder in (each for own in self.folders.get(operator_id, []) for each in self._subfolders(own)):
                    if day := folder_date(folder):
                        dated[day].append(folder)
                    else:
                        self._report(f"{folder}: {NOT_A_DATE}")
                files: list[EditionFiles] = []
                for day in sorted(dated):
                    files.append(EditionFiles(day, dated[day], files[-1] if files else None, self._watch, self._report))
                self._files[operator_id] = files
            return self._files[operator_id]

    def _timeline(self, operator_id: str) -> Timeline:
        with self._lock:
            if operator_id not in self._timelines:
                operator, files = self.operators[operator_id], self._edition_files(operator_id)
                found, added = list(self._found(operator_id)), list(self._added(operator_id))
                self._timelines[operator_id] = Timeline(operator, files, found, added)
            return self._timelines[operator_id]

    def _added(self, operator_id: str) -> Iterator[Original]:
        for entry in self._entries.get(operator_id, []):
            try:
                yield read_original(self._home, entry)
            except StoreError as error:
                self._report(str(error))

    def _found(self, operator_id: str) -> Iterator[Original]:
        for original in self._folder_by_author.get(operator_id, []):
            if self._is_conditions_of(operator_id, original):
                yield original
            else:
                self._report(unrecognised(original))

    @cached_property
    def _folder_by_author(self) -> dict[str, list[Original]]:
        originals = defaultdict(list)
        for document in read_folder(self._documents, self._home, self._watch, self._report) if self._documents else ():
            original = Original(document, in_force_from(document))
            if operator := author(document, self.operators.values()):
                originals[operator.id].append(original)
            else:
                self._report(unrecognised(original))
        return dict(originals)

    def _is_conditions_of(self, operator_id: str, original: Original) -> bool:
        tariffs = [files.tariff for files in self._edition_files(operator_id) if files.tariff]
        if any(fits(original, tariff) for tariff in tariffs) if tariffs else fits(original, None):
            return True
        return any(original.resembles(held) for held in self._added(operator_id))


def unrecognised(original: Original) -> str:
    return (
        f"{original.document.name} is not recognised as the conditions of a known operator. "
        "To say whose they are, use `netzfrage add FILE --operator ID`."
    )
