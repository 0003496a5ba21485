"""`python -m benchmarks`: progress on standard error, a Markdown table on standard output."""

import os
import platform
import shutil
import sys
import tempfile
from collections.abc import Iterator, Sequence
from enum import StrEnum, auto
from pathlib import Path
from typing import Annotated

import typer

from assistant import Assistant, Settings
from benchmarks import answers, scale, serving
from benchmarks.report import Row, progress, table


class Part(StrEnum):
    WARM = auto()
    COLD = auto()
    TYPED = auto()
    LONG = auto()
    LOAD = auto()
    SCALE = auto()


def main(
    parts: Annotated[list[Part] | None, typer.Argument(help="By default all.")] = None,
    quick: Annotated[bool, typer.Option("--quick", help="Small samples, only to see that it runs.")] = False,
) -> None:
    with tempfile.TemporaryDirectory(prefix="netzfrage-bench-") as folder:
        # Vectors lie under the hash of their text, so a copy changes no result and spares the first build.
        if (built := Settings().home / "index").exists():
            shutil.copytree(built, Path(folder, "home", "index"))
        # The processes that it starts inherit this: a fresh home, the embedded store and no chat model.
        for name in ("CHROMA_URL", "LLM", "TOKEN"):
            os.environ.pop(f"NETZFRAGE_{name}", None)
        os.environ["NETZFRAGE_HOME"] = str(Path(folder, "home"))
        assistant = Assistant()
        assistant.warm_up(progress)
        if assistant.rules.is_degraded:
            sys.exit("The embedding model is unavailable.")
        rows = list(_rows(assistant, parts or list(Part), quick, Path(folder)))
    print(table(rows))
    print(
        f"\n{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}, "
        f"{'with' if assistant.settings.documents else 'without'} the originals{', small samples' if quick else ''}."
    )


def _rows(assistant: Assistant, parts: Sequence[Part], quick: bool, folder: Path) -> Iterator[Row]:
    measurements = {
        Part.WARM: answers.warm(assistant, 60 if quick else 200, folder / "baseline"),
        Part.COLD: answers.cold(1 if quick else 3),
        Part.TYPED: answers.typed(assistant, 500 if quick else 10_000),
        Part.LONG: answers.long(assistant),
        Part.LOAD: serving.under_load(1000 if quick else 10_000),
        # Last, since it fills the home with operators.
        Part.SCALE: scale.growing(assistant, (5, 20, 60) if quick else (5, 50, 900), 20 if quick else 100),
    }
    for part, rows in measurements.items():
        if part in parts:
            progress(f"Measuring: {part}")
            for row in rows:
                progress(f"{row.what}: {row.measured}")
                yield row


typer.run(main)
