"""Which tariff and which documents hold for an operator on which day."""

from collections.abc import Sequence
from datetime import date
from functools import cached_property

from corpus.edition import Edition, audit_of
from corpus.edition_files import EditionFiles
from corpus.operator_names import Operator
from corpus.originals import Original


class Timeline:
    """An edition begins with each dated folder, and with each document that names a day of its own."""

    def __init__(
        self, operator: Operator, files: Sequence[EditionFiles], found: Sequence[Original], added: Sequence[Original]
    ) -> None:
        """`found` come from the documents folder, and give way to `added`. Within each, a later one wins."""
        self._operator = operator
        self._files = files
        self._found = found
        self._originals = [*found, *added]

    @cached_property
    def editions(self) -> tuple[Edition, ...]:
        starts = sorted({files.valid_from for files in self._files} | set(self._starts.values())) or [date.min]
        return tuple(self._edition(start, is_first=start == starts[0]) for start in starts)

    def on(self, day: date) -> Edition | None:
        begun = sum((edition.valid_from or date.min) <= day for edition in self.editions)
        if not begun:
            return None
        return (self._forewarned if day >= date.today() else self.editions)[begun - 1]

    @cached_property
    def _forewarned(self) -> list[Edition]:
        """Once a coming sheet changes a price and no tariff has the new one, the old one is not offered any more."""
        editions = list(self.editions)
        for position, edition in enumerate(editions):
            later = (each for each in editions[position + 1 :] if each.files and each.files is edition.files)
            if coming := [original for each in later for original in each.originals]:
                witnesses = [*edition.witnesses, *coming]
                editions[position] = Edition(
                    edition.operator, edition.valid_from, edition.files, edition.originals, witnesses
                )
        return editions

    @cached_property
    def _starts(self) -> dict[Original, date]:
        return {original: original.valid_from or self._likeliest_start(original) for original in self._originals}

    def _likeliest_start(self, original: Original) -> date:
        """An undated document goes with the latest tariff that it agrees with, or else with the latest of all."""
        if not self._files:
            return max((each.valid_from for each in self._originals if each.valid_from), default=date.min)
        agreeing = [files for files in self._files if original.amounts and _agrees(original, files)]
        return (agreeing or self._files)[-1].valid_from

    def _edition(self, start: date, is_first: bool) -> Edition:
        files = next((each for each in reversed(self._files) if each.valid_from <= start), None)
        begun = sorted((each for each in self._originals if self._starts[each] <= start), key=self._starts.__getitem__)
        in_force: list[Original] = []
        rivals: list[Original] = []
        for original in reversed(begun):
            if successor := next((later for later in in_force if self._replaces(later, original)), None):
                # Of two versions in the folder for one day, nobody has said which is right.
                if successor in self._found and self._starts[successor] == self._starts[original]:
                    rivals.append(original)
            elif not files or self._starts[original] >= files.valid_from or _agrees(original, files):
                in_force.append(original)
        return Edition(self._operator, None if is_first and not self._files else start, files, in_force, rivals)

    def _replaces(self, later: Original, earlier: Original) -> bool:
        is_newer_sheet = self._starts[later] > self._starts[earlier] and 0 < later.amounts <= 2 * earlier.amounts
        return is_newer_sheet or later.resembles(earlier)


def _agrees(original: Original, files: EditionFiles) -> bool:
    if not original.amounts:
        return True
    audit = audit_of(files.tariff, [original])
    return audit is not None and not audit.differences
