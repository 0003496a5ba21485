"""The tariff and the guide of one dated edition, read when they are first needed."""

from collections.abc import Callable, Sequence
from datetime import date
from functools import cached_property
from pathlib import Path
from typing import TypeVar

from calculator import Tariff
from corpus.audit import PRICE_REFERENCE
from corpus.data_files import DataError, DraftError, fault_at, load
from corpus.guide import Guide, Point
from corpus.watch import Watch

TARIFF, GUIDE, CASES = "tariff.yaml", "guide.yaml", "cases.yaml"
NOT_A_DATE = "name an edition's folder after its first day, like 2027-01-01"
T = TypeVar("T")


class EditionFiles:
    def __init__(
        self,
        valid_from: date,
        folders: Sequence[Path],
        previous: "EditionFiles | None",
        watch: Watch,
        report: Callable[[str], None],
    ) -> None:
        """Of two folders for one date, a file in the later one wins."""
        self.valid_from = valid_from
        self.folders = folders
        self._previous = previous
        self._watch = watch
        self._report = report

    @cached_property
    def tariff(self) -> Tariff | None:
        """None where the file is broken: older prices must not stand in for it."""
        return self._load(TARIFF, read_tariff)

    @cached_property
    def guide(self) -> Guide | None:
        """Its own, or else that of the edition before."""
        return self.own_guide or (self._previous.guide if self._previous else None)

    @cached_property
    def own_guide(self) -> Guide | None:
        return self._load(GUIDE, lambda path: load(path, Guide))

    def _load(self, name: str, read: Callable[[Path], T]) -> T | None:
        for folder in reversed(self.folders):
            path = folder / name
            if not path.is_relative_to(Path(__file__).parent):
                self._watch.add(path)
            try:
                if path.exists():
                    return read(path)
            except DraftError as draft:
                self._report(str(draft))
            except (DataError, OSError) as error:
                self._report(str(error))
                break
        return None


def subfolders(folder: Path) -> list[Path]:
    return sorted(path for path in folder.iterdir() if path.is_dir() and not path.name.startswith((".", "_")))


def folder_date(folder: Path) -> date | None:
    try:
        day = date.fromisoformat(folder.name)
    except ValueError:
        return None
    return day if day.isoformat() == folder.name else None


def read_tariff(path: Path) -> Tariff:
    """Raises DataError."""
    tariff = load(path, Tariff)
    if folder_date(path.parent) not in (None, tariff.valid_from):
        raise DataError(fault_at(path, ["valid_from"], f"differs from the name of its folder, {path.parent.name}"))
    return tariff


def unknown_prices(point: Point, tariff: Tariff | None) -> list[str]:
    """The prices that a guide text refers to and the tariff lacks."""
    names = (name for name, _ in PRICE_REFERENCE.findall(f"{point.de} {point.en}"))
    return [name for name in dict.fromkeys(names) if tariff is None or name not in tariff.prices]
