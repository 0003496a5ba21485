"""Noticing that files have changed since they were read."""

import itertools
from pathlib import Path

BATCH = 48

_State = tuple[int, ...] | None


class Watch:
    """Looks at one key file every time and at the others in turns, so that its cost has a bound."""

    def __init__(self, key_file: Path) -> None:
        self._key = (key_file, _state(key_file))
        self._others: list[tuple[Path, _State]] = []
        self._turn = itertools.count()
        self._changed = False

    def add(self, path: Path) -> None:
        """Call it before reading the file or listing the folder."""
        self._others.append((path, _state(path)))

    def unchanged(self) -> bool:
        count = len(self._others)
        due = [self._key, *(self._others[next(self._turn) % count] for _ in range(min(BATCH, count)))]
        if any(_state(path) != state for path, state in due):
            self._changed = True
        return not self._changed


def _state(path: Path) -> _State:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns
