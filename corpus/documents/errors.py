"""Why a file cannot be read, and the limits past which we do not try."""

from enum import StrEnum

MEGABYTE = 1024 * 1024
MAX_BYTES = 20 * MEGABYTE
MAX_UNPACKED_BYTES = 100 * MEGABYTE
MAX_PAGES = 500
MAX_CHARACTERS = 5_000_000  # twice what 500 dense pages hold


class Cause(StrEnum):
    SCAN = "scan"
    ENCRYPTED = "encrypted"
    DAMAGED = "damaged"
    EMPTY = "empty"
    TOO_LARGE = "too_large"
    TOO_MANY_PAGES = "too_many_pages"
    UNSUPPORTED = "unsupported"
    UNREADABLE = "unreadable"


class DocumentError(Exception):
    """A file that cannot be read. The message names the file, the cause and, where there is one, the remedy."""

    def __init__(self, name: str, cause: Cause, problem: str) -> None:
        super().__init__(name, cause, problem)
        self.name = name
        self.cause = cause
        self.problem = problem

    def __str__(self) -> str:
        return f"{self.name} {self.problem}"


def too_large_unpacked(name: str) -> DocumentError:
    problem = f"is too large when unpacked: the limit is {MAX_UNPACKED_BYTES // MEGABYTE} MB."
    return DocumentError(name, Cause.TOO_LARGE, problem)
