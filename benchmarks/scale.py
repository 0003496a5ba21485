"""A library that grows by generated operators, each with a real tariff and guide, and four clauses of its own."""

import os
import shutil
from collections.abc import Iterator, Sequence
from pathlib import Path
from unittest.mock import patch

import numpy as np
import yaml

from assistant import Assistant, Settings
from benchmarks.answers import BLOCK, block_times
from benchmarks.questions import Questions, invented_name
from benchmarks.report import Row, memory_of, ms, progress, timed
from corpus.library import PACKAGE
from corpus.yaml_files import read_yaml
from index.embedding import Embedder

SLOWER = 1.5
_TARIFF = PACKAGE / "operators" / "herrenberg" / "2026-01-01" / "tariff.yaml"
_GUIDE = read_yaml(_TARIFF.with_name("guide.yaml"))
_POINTS = {
    "temporary-lead-time": "Bestellen Sie Baustrom in {town} mindestens {days} Werktage im Voraus.",
    "who-pays-new-connection": "Den neuen Anschluss in {town} bezahlt, wer ihn bestellt.",
    "flat-rate-limits": "Ab {days}0 m Länge rechnet das Stadtwerk {town} nach Aufwand ab.",
    "bkz-free-threshold": "In {town} bleiben die ersten 30 kW ohne Zuschuss.",
}


def growing(assistant: Assistant, sizes: tuple[int, int, int], count: int) -> Iterator[Row]:
    """`sizes` counts the generated operators; the first is the one to compare with."""
    few, some, many = sizes
    _grow(assistant, range(few))
    home = assistant.settings.home
    small = Assistant(Settings(home=shutil.copytree(home, home.with_name("small"))))
    small.warm_up()
    early = _grow(assistant, range(few, some)) / (some - few)
    yield from _compared(assistant, some, small, few, count)
    one_more = _one_more(assistant, some)
    before = memory_of(os.getpid()).own
    late = _grow(assistant, range(some, many)) / (many - some)
    memory = (memory_of(os.getpid()).own - before) / (many - some)
    yield from _compared(assistant, many, small, few, count)
    measured = f"{ms(early)} up to {some}, {ms(late)} up to {many}; {memory:.1f} MB of memory"
    yield Row("indexing, for each operator", measured, f"linear (within {SLOWER} ×)", late <= SLOWER * early)
    yield one_more


def _grow(assistant: Assistant, numbers: Sequence[int]) -> float:
    """Adds these operators, and returns the time that indexing takes."""
    progress(f"Indexing {len(numbers)} more operators")
    wanted = {_generate(assistant.settings.home, number).name for number in numbers}
    # The library looks at its files in turns, so it may take some calls to notice new folders.
    for _ in range(len(assistant.library.operators)):
        if wanted <= assistant.library.operators.keys():
            break
    return timed(assistant.warm_up)[0]


def _compared(large: Assistant, size: int, small: Assistant, few: int, count: int) -> Iterator[Row]:
    for whom, spread in ((str(few), few), ("any", size)):
        sides = [(large, _about(spread)), (small, _about(few))]
        rounds = [[block_times(*side) for side in sides] for _ in range(count // BLOCK)]
        (fee, clause), (usual_fee, usual_clause) = np.median(rounds, axis=0)
        yield Row(
            f"{size} operators, questions about {whom} of them",
            f"fee {ms(fee)} ({fee / usual_fee:.1f} ×), clause {ms(clause)} ({clause / usual_clause:.1f} ×)",
            f"{SLOWER} × the time with {few}",
            fee <= SLOWER * usual_fee and clause <= SLOWER * usual_clause,
        )


def _about(operators: int) -> Questions:
    return Questions([_town(number) for number in range(operators)])


def _one_more(assistant: Assistant, number: int) -> Row:
    with patch.object(Embedder, "__call__", autospec=True, side_effect=Embedder.__call__) as embed:
        _grow(assistant, [-1])
    shutil.rmtree(assistant.settings.home / "operators" / _town(-1).lower())
    texts = [text for call in embed.call_args_list for text in call.args[1] if text]
    own = sum(_town(-1) in text for text in texts)
    return Row(
        f"adding one operator to {number}",
        f"embeds {own} texts of its own and {len(texts) - own} others",
        "embeds only that one",
        0 < own == len(texts),
    )


def _town(number: int) -> str:
    # The step keeps neighbouring names unlike each other.
    return f"{invented_name(number * 7919)}stedt"


def _generate(home: Path, number: int) -> Path:
    town = _town(number)
    folder = home / "operators" / town.lower()
    edition = folder / _TARIFF.parent.name
    edition.mkdir(parents=True)
    shutil.copy(_TARIFF, edition)
    clauses = [
        {
            "id": f"99.{position}",
            "title": {"de": f"Regel {position}"},
            "points": [{"topics": [topic], "de": text.format(town=town, days=3 + number % 12)}],
        }
        for position, (topic, text) in enumerate(_POINTS.items(), 1)
    ]
    files = {
        edition / "guide.yaml": _GUIDE | {"clauses": _GUIDE["clauses"] + clauses},
        folder / "operator.yaml": {"format": 1, "name": f"Stadtwerk {town} GmbH", "short_name": town, "towns": [town]},
    }
    for path, content in files.items():
        path.write_text(yaml.safe_dump(content), encoding="utf-8")
    return folder
