"""Time, memory, and the table."""

import subprocess
import sys
import time
from collections.abc import Callable, Iterable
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


def resident(pid: int) -> int:
    """A process's resident memory in MB."""
    return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(pid)])) * 1024 // 10**6


def ms(seconds: float) -> str:
    return f"{seconds * 1000:,.1f} ms"


def progress(step: str) -> None:
    print(f"{time.strftime('%X')} {step}", file=sys.stderr)


def table(rows: Iterable[Row]) -> str:
    lines = [f"| {row.what} | {row.measured} | {row.target} | {'yes' if row.is_met else '**no**'} |" for row in rows]
    return "\n".join(["| what | measured | target | met |", "| --- | --- | --- | --- |", *lines])
