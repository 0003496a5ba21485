"""A library that grows by generated operators, each with a real tariff and a short guide of its own."""

import shutil
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple
from unittest.mock import patch

import yaml

from assistant import Assistant
from benchmarks.answers import answer_time
from benchmarks.questions import Questions, invented_name
from benchmarks.report import Row, ms, progress, timed
from corpus.library import PACKAGE
from index.embedding import Embedder

SLOWER = 1.5
_TARIFF = PACKAGE / "operators" / "herrenberg" / "2026-01-01" / "tariff.yaml"
_POINTS = {
    "temporary-lead-time": "Bestellen Sie Baustrom in {town} mindestens {days} Werktage im Voraus.",
    "who-pays-new-connection": "Den neuen Anschluss in {town} bezahlt, wer ihn bestellt.",
    "flat-rate-limits": "Ab {days}0 m Länge rechnet das Stadtwerk {town} nach Aufwand ab.",
    "bkz-free-threshold": "In {town} bleiben die ersten 30 kW ohne Zuschuss.",
}


class _Times(NamedTuple):
    indexing: float  # for each new operator
    answers: dict[str, tuple[float, float]]  # fee and clause, by whom the questions are about


def growing(assistant: Assistant, sizes: Sequence[int], count: int) -> Iterator[Row]:
    """`sizes` counts the generated operators; the first is the one to compare with."""
    times: dict[int, _Times] = {}
    for held, size in zip([0, *sizes], sizes, strict=False):
        progress(f"{size} generated operators")
        towns = [_town(number) for number in range(size)]
        for number in range(held, size):
            _generate(assistant.settings.home, number)
        seconds, _ = timed(_index, assistant)
        about = {"five of them": towns[:5], "any of them": towns}
        answers = {whom: _answer_times(assistant, Questions(some, size), count) for whom, some in about.items()}
        times[size] = _Times(seconds / (size - held), answers)
        if size == sizes[1]:
            one_more = _one_more(assistant, size)
    few, some, many = sizes
    for size in (some, many):
        for whom, (fee, clause) in times[size].answers.items():
            by_fee, by_clause = fee / times[few].answers[whom][0], clause / times[few].answers[whom][1]
            yield Row(
                f"{size} operators, questions about {whom}",
                f"fee {ms(fee)} ({by_fee:.1f} ×), clause {ms(clause)} ({by_clause:.1f} ×)",
                f"{SLOWER} × the time with {few}",
                max(by_fee, by_clause) <= SLOWER,
            )
    yield Row(
        "indexing, for each operator",
        f"{ms(times[some].indexing)} up to {some}, {ms(times[many].indexing)} up to {many}",
        f"linear (within {SLOWER} ×)",
        times[many].indexing <= SLOWER * times[some].indexing,
    )
    yield one_more


def _index(assistant: Assistant) -> None:
    # The library looks at its files in turns, so it takes some calls to notice a new folder.
    before = assistant.library
    wanted = {folder.name for folder in (assistant.settings.home / "operators").iterdir()}
    for _ in range(len(before.operators)):
        if wanted <= assistant.library.operators.keys():
            break
    assistant.warm_up()


def _answer_times(assistant: Assistant, questions: Questions, count: int) -> tuple[float, float]:
    fee = answer_time(assistant, [questions.fee() for _ in range(count)], "quote")
    return fee, answer_time(assistant, [questions.rule() for _ in range(count)], "clause")


def _one_more(assistant: Assistant, number: int) -> Row:
    folder = _generate(assistant.settings.home, -1)
    with patch.object(Embedder, "__call__", autospec=True, side_effect=Embedder.__call__) as embed:
        _index(assistant)
    shutil.rmtree(folder)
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
            "id": f"9.{position}",
            "title": {"de": f"Regel {position}"},
            "points": [{"topics": [topic], "de": text.format(town=town, days=3 + number % 12)}],
        }
        for position, (topic, text) in enumerate(_POINTS.items(), 1)
    ]
    files = {
        edition / "guide.yaml": {"format": 1, "clauses": clauses},
        folder / "operator.yaml": {"format": 1, "name": f"Stadtwerk {town} GmbH", "short_name": town, "towns": [town]},
    }
    for path, content in files.items():
        path.write_text(yaml.safe_dump(content), encoding="utf-8")
    return folder
