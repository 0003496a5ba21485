"""Time, memory, and the table."""

import sys
import time
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import NamedTuple, ParamSpec, TypeVar

P = ParamSpec("P")
T = TypeVar("T")


class Row(NamedTuple):
    what: str
    measured: str
    target: str
    is_met: bool


def timed(work: Callable[P, T], *args: P.args, **kwargs: P.kwargs) -> tuple[float, T]:
    started = time.perf_counter()
    result = work(*args, **kwargs)
    return time.perf_counter() - started, result


class Memory(NamedTuple):
    """In MB. Beside its own memory, a process holds pages of files, which are shared and can be dropped at any time."""

    resident: int
    own: int


def memory_of(pid: int) -> Memory:
    status = dict(line.split(":", 1) for line in Path(f"/proc/{pid}/status").read_text().splitlines())
    return Memory(*(int(status[field].split()[0]) * 1024 // 10**6 for field in ("VmRSS", "RssAnon")))


def ms(seconds: float) -> str:
    return f"{seconds * 1000:,.1f} ms"


def progress(step: str) -> None:
    print(f"{time.strftime('%X')} {step}", file=sys.stderr)


def table(rows: Iterable[Row]) -> str:
    lines = [f"| {row.what} | {row.measured} | {row.target} | {'yes' if row.is_met else '**no**'} |" for row in rows]
    return "\n".join(["| what | measured | target | met |", "| --- | --- | --- | --- |", *lines])
