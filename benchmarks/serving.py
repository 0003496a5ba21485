"""A real `netzfrage serve` on loopback under 50 clients: its answers and its memory."""

import re
import subprocess
import sys
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import httpx

from benchmarks.answers import COMMAND
from benchmarks.questions import Questions
from benchmarks.report import Row, memory_of

CLIENTS = 50
MAX_MEMORY = 1500  # MB
MAX_GROWTH = 0.03
_PATIENCE = 180  # seconds


def under_load(count: int) -> Iterator[Row]:
    questions, tenth = Questions().mixed(count), count // 10
    with _server() as (pid, client), ThreadPoolExecutor(CLIENTS) as pool:

        def ask(question: str) -> bytes | None:
            try:
                return client.post("/v1/ask", json={"message": question}).raise_for_status().content
            except httpx.HTTPError:
                return None

        answers: list[bytes | None] = []
        memory, seconds = [], 0.0
        for start in range(0, count, tenth):
            started = time.perf_counter()
            answers += pool.map(ask, questions[start : start + tenth])
            seconds += time.perf_counter() - started
            memory.append(memory_of(pid))
        # A step that is no multiple of five, so that the sample has the same mix.
        sample = range(0, count, 19)
        differing = sum(ask(questions[position]) != answers[position] for position in sample)
    errors = answers.count(None)
    first, *_, last = memory
    yield Row(
        f"memory of the server after {tenth:,} and {count:,} questions",
        f"{first.resident:,} and {last.resident:,} MB resident, of which {first.own:,} and {last.own:,} MB are its own",
        f"under {MAX_MEMORY:,} MB resident, its own flat (within {MAX_GROWTH:.0%})",
        max(each.resident for each in memory) < MAX_MEMORY and last.own <= first.own * (1 + MAX_GROWTH),
    )
    yield Row(
        f"{CLIENTS} clients at once on the API",
        f"{errors} errors in {count:,}, {count / seconds:.0f} answers a second; {differing} of {len(sample)} differ",
        "no error, and the same answers as one by one",
        errors == differing == 0,
    )


@contextmanager
def _server() -> Iterator[tuple[int, httpx.Client]]:
    with subprocess.Popen([COMMAND, "serve", "--port", "0"], stdout=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r"http://[\d.:]+", server.stdout.readline() if server.stdout else "")
            if not address:
                sys.exit("The server did not start.")
            # Each client connects anew: one shared pool would spend the benchmark's time on its own lock.
            limits = httpx.Limits(max_keepalive_connections=0)
            with httpx.Client(base_url=address[0], timeout=_PATIENCE, limits=limits, trust_env=False) as client:
                deadline = time.monotonic() + _PATIENCE
                while client.get("/ready").json()["status"] != "ready":
                    if time.monotonic() > deadline:
                        sys.exit("The server did not get ready.")
                    time.sleep(0.5)
                yield server.pid, client
        finally:
            server.kill()
